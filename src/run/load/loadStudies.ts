import { basename, extname } from 'node:path';
import { CEILINGS } from '../../study/ceilings.js';
import { InputError } from '../../study/InputError.js';
import { formatStored } from '../store/storedResult.js';
import type { Library } from './bundleStudy.js';
import { readText } from './readText.js';

export const STUDY_EXTENSIONS: readonly string[] = [
  '.ts',
  '.mts',
  '.cts',
  '.js',
  '.mjs',
  '.cjs',
  '.json',
  '.jsonc',
  '.yaml',
  '.yml',
];

export const isYaml = (file: string): boolean => /\.ya?ml$/i.test(file);

export interface StudyFile {
  /** Not yet checked. Each has a name: its own, or else the file's. */
  readonly studies: readonly unknown[];
  readonly isList: boolean;
  /** For a program, the text that its functions may depend on. */
  readonly sources: readonly string[];
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A result that nobody has edited needs no tolerant parser, which takes ten times as long. */
function asStored(text: string): unknown {
  try {
    const stored = JSON.parse(text);
    return formatStored(stored) === text ? stored : undefined;
  } catch {
    return undefined;
  }
}

async function read(file: string, library: Library): Promise<{ exported: unknown; sources: readonly string[] }> {
  const extension = extname(file).toLowerCase();
  const isData = extension.startsWith('.json');
  const text = readText(file, isData ? CEILINGS.resultBytes : CEILINGS.fileBytes);
  if (!STUDY_EXTENSIONS.includes(extension))
    throw new InputError('is not a study. A study is a .ts, .js, .json or .yaml file.');
  if (isYaml(file)) return { exported: (await import('../../study/input/parseYaml.js')).parseYaml(text), sources: [] };
  if (!isData) return (await import('./loadModule.js')).loadModule(file, library);
  const isResult = text.slice(0, 100).includes('"formatVersion"');
  if (text.length > CEILINGS.fileBytes && !isResult)
    throw new InputError(`is larger than the limit of ${CEILINGS.fileBytes / 1e6} MB.`);
  const exported =
    (isResult ? asStored(text) : undefined) ?? (await import('../../study/input/parseJson.js')).parseJson(text);
  return { exported, sources: [] };
}

export async function loadStudies(file: string, library: Library): Promise<StudyFile> {
  const { exported, sources } = await read(file, library);
  const isList = Array.isArray(exported);
  const items: unknown[] = isList ? exported : [exported];
  if (items.length === 0) throw new InputError('holds an empty list of studies.');
  if (items.length > CEILINGS.studies)
    throw new InputError(`holds ${items.length} studies; the limit is ${CEILINGS.studies}.`);
  const stem = basename(file, extname(file)).slice(0, 100);
  const studies = Array.from(items, (study, i) =>
    isObject(study) && study.name === undefined ? { ...study, name: isList ? `${stem}-${i + 1}` : stem } : study,
  );
  return { studies, isList, sources };
}
