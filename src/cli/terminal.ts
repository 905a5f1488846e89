/** Standard output carries the command's answer and nothing else; the rest goes to standard error. */
import { InputError } from '../study/InputError.js';

const writeOut = process.stdout.write.bind(process.stdout);

export interface Voice {
  readonly json: boolean;
  readonly quiet: boolean;
}

/** Sends whatever a study prints to standard error, and ends quietly if the reader of either stream goes away. */
export function claimStandardOutput(): void {
  process.stdout.write = process.stderr.write.bind(process.stderr);
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
}

export function say({ json, quiet }: Voice, text: string): void {
  if (!json && !quiet) writeOut(`${text}\n`);
}

export function sayJson({ json }: Voice, value: object): void {
  if (json) writeOut(`${JSON.stringify(value)}\n`);
}

export function warn(text: string): void {
  process.stderr.write(`${text.replace(/[^\P{Cc}\n]/gu, ' ')}\n`);
}

export function complain(error: unknown): void {
  warn(
    error instanceof InputError
      ? error.message
      : `leaky-synth failed; please report this.\n${(error as Error)?.stack ?? error}`,
  );
}

/** With --json, an input that has no result still gets its line. */
export function sayFailure(
  voice: Voice,
  input: { name?: string; file: string },
  message: string,
  status = 'failed',
): void {
  sayJson(voice, { name: input.name, file: input.file, status, error: message });
}

export async function flushed(): Promise<void> {
  await new Promise((resolve) => writeOut('', resolve));
  await new Promise((resolve) => process.stderr.write('', resolve));
}
