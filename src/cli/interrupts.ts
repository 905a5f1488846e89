import { RunSignals } from '../run/RunSignals.js';
import { EXIT } from './exitStatus.js';
import { warn } from './terminal.js';

/** A terminal and npx each pass on the same Ctrl-C. */
const ECHO_MS = 500;

/** The first Ctrl-C (or a scheduler's SIGTERM) ends the search in good order; a second Ctrl-C ends the process. */
export function watchInterrupts(): RunSignals {
  const signals = new RunSignals();
  let firstAt = 0;
  const interrupt = (signal: string): void => {
    if (signals.stopped) {
      if (signal === 'SIGINT' && performance.now() - firstAt > ECHO_MS) process.exit(EXIT.interrupted);
      return;
    }
    firstAt = performance.now();
    signals.stop();
    warn('\nInterrupted: storing the best design so far. Press Ctrl-C again to quit at once.');
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  return signals;
}
