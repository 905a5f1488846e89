import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { MessagePort } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import { InputError, messageOf } from '../study/InputError.js';
import { packageFile } from '../synthesis/result/version.js';

export type Reply = { value: unknown } | { isInputError: boolean; message: string; stack?: string };

/** A runaway study ends its own thread instead of the process. */
const HEAP_MB = 2048;
/** Address space for a thread's compiled code. The default is four times this, which counts under `ulimit -v`. */
const CODE_MB = 32;

const isPort = (value: unknown): boolean => value instanceof MessagePort;

/** Worker threads that run the tasks of worker.ts. `Tasks` names those that the owner uses. */
export class Pool<Tasks extends Record<string, (...input: never[]) => unknown>> {
  private readonly threads: Piscina;

  constructor(size: number) {
    // Only now, since most commands start no thread.
    const piscina: typeof import('piscina') = createRequire(import.meta.url)('piscina');
    this.threads = new piscina.Piscina({
      filename: pathToFileURL(packageFile('dist', 'src', 'run', 'worker.js')).href,
      minThreads: size,
      maxThreads: size,
      atomics: 'disabled',
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB, codeRangeSizeMb: CODE_MB },
    });
    // A thread that dies also rejects its task, which is where it is reported.
    this.threads.on('error', () => {});
  }

  /** `label` names the study in the message if the thread dies. */
  async run<Name extends keyof Tasks>(
    label: string,
    name: Name,
    ...input: Parameters<Tasks[Name]>
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    let reply: Reply;
    try {
      reply = await this.threads.run({ name, input }, { transferList: input.filter(isPort) });
    } catch (error) {
      throw new InputError(`${label}: the study crashed its thread (${messageOf(error)}). Check its own code.`);
    }
    if ('value' in reply) return reply.value as Awaited<ReturnType<Tasks[Name]>>;
    throw reply.isInputError
      ? new InputError(reply.message)
      : Object.assign(new Error(reply.message), { stack: reply.stack });
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }
}
