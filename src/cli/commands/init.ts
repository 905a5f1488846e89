import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { writeAtomically } from '../../run/store/atomicWrite.js';
import { InputError } from '../../study/InputError.js';
import { STUDY_EXTENSIONS } from '../../study/input/loadStudies.js';
import { starterText } from '../../synthesis/starterStudy.js';
import type { Options } from '../arguments.js';
import { EXIT } from '../exitStatus.js';
import { say, sayJson } from '../terminal.js';

const isStudyPath = (path: string): boolean => STUDY_EXTENSIONS.includes(extname(path).toLowerCase());

/** `synth init [FILE]`. --out names the file, or the folder for it. */
export default async function init(options: Options): Promise<number> {
  const { inputs, out = '.', band = '8 GHz to 11 GHz', scan = '60 deg to 30 deg', guide } = options;
  const named = inputs[0] ?? 'study';
  const withExtension = isStudyPath(named) ? named : `${named}.ts`;
  const file = isStudyPath(out) ? out : options.out === undefined ? withExtension : join(out, withExtension);
  if (existsSync(file))
    throw new InputError(`${file}: already exists. Name another file, as in 'synth init other.ts'.`);
  const format = extname(file).toLowerCase().startsWith('.json') ? 'json' : 'module';
  const text = starterText({ name: basename(file, extname(file)), band, scan, guide }, format);
  writeAtomically(dirname(file), new Map([[basename(file), text]]));
  sayJson(options, { file });
  say(options, `Wrote ${file}. Edit it, then run: synth ${/\s/.test(file) ? `"${file}"` : file}`);
  return EXIT.met;
}
