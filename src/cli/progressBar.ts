import type { Voice } from './terminal.js';

export interface ProgressBar {
  update(done: number, total: number, remark?: string): void;
  /** Wipes the bar, so that a line can be printed. The next update draws it again. */
  clear(): void;
}

/** A bar on standard error if that is a terminal, and otherwise nothing. */
export async function progressBar({ quiet }: Voice, noun: string): Promise<ProgressBar> {
  if (quiet || !process.stderr.isTTY) return { update() {}, clear() {} };
  const { SingleBar } = await import('cli-progress');
  const bar = new SingleBar({
    format: `[{bar}] {value}/{total} ${noun}{remark}`,
    barsize: 24,
    clearOnComplete: true,
    linewrap: true,
    gracefulExit: false,
  });
  return {
    update(done, total, remark = '') {
      if (!bar.isActive) bar.start(total, done, { remark });
      bar.setTotal(total);
      bar.update(done, { remark });
    },
    clear: () => bar.stop(),
  };
}
