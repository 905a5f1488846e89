import { studyFilesOf } from '../run/batch/studyFiles.js';
import { type ListedStudy, listStudies } from '../run/studyJob.js';
import { messageOf } from '../study/InputError.js';
import type { Options } from './arguments.js';
import { EXIT, exitStatusOf, worse } from './exitStatus.js';
import { complain, sayFailure } from './terminal.js';

/** Visits each input's studies in turn. A bad one is reported and the rest go on. Returns the worst exit status. */
export async function forEachStudy(
  options: Options,
  visit: (study: ListedStudy, isAlone: boolean) => Promise<number>,
): Promise<number> {
  const files = studyFilesOf(options.inputs);
  let status: number = EXIT.met;
  const guarded = async (input: { name?: string; file: string }, action: () => Promise<void>): Promise<void> => {
    try {
      await action();
    } catch (error) {
      complain(error);
      sayFailure(options, input, messageOf(error));
      status = worse(status, exitStatusOf(error));
    }
  };
  for (const file of files) {
    await guarded({ file }, async () => {
      const studies = await listStudies(file, options.settings);
      for (const study of studies) {
        await guarded({ file, name: study.name }, async () => {
          status = worse(status, await visit(study, files.length === 1 && studies.length === 1));
        });
      }
    });
  }
  return status;
}
