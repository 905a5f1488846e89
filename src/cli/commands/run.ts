import { isFolder, studyFilesOf } from '../../run/batch/studyFiles.js';
import { listStudies } from '../../run/studyJob.js';
import { InputError, messageOf } from '../../study/InputError.js';
import type { Options } from '../arguments.js';
import { sayFailure } from '../terminal.js';

/** `synth STUDY...`: one study, or a batch. */
export default async function run(options: Options): Promise<number> {
  const { inputs, settings, shard } = options;
  if (inputs.length === 0)
    throw new InputError(
      "name a study, as in 'synth study.ts'. 'synth init' writes one, and 'synth --help' lists the rest.",
    );
  if (settings.optimizer !== undefined)
    (await import('../../study/optimizerNamed.js')).optimizerNamed(String(settings.optimizer), '--optimizer');
  const batch = async (): Promise<number> => (await import('../runMany.js')).runMany(studyFilesOf(inputs), options);
  if (inputs.length > 1 || shard || isFolder(inputs[0])) return batch();
  try {
    // The solver loads while esbuild, in a process of its own, compiles the study.
    const [[study], { runOne }] = await Promise.all([listStudies(inputs[0], settings), import('../runOne.js')]);
    if (study.job.index === undefined) return await runOne(study, options);
  } catch (error) {
    sayFailure(options, { file: inputs[0] }, messageOf(error));
    throw error;
  }
  return batch();
}
