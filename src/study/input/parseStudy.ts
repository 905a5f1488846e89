import type { core } from 'zod';
import { InputError } from '../InputError.js';
import { type ParsedStudy, studySchema } from './schema.js';

interface Fault {
  readonly path: readonly PropertyKey[];
  readonly message: string;
  /** How unlike the schema's branch the input is. */
  readonly weight: number;
  readonly unknownKey: boolean;
}

const MOST_FAULTS_SHOWN = 6;
const WRONG_TYPE = 1000;

const fieldName = (path: readonly PropertyKey[]): string =>
  path.map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i > 0 ? '.' : ''}${String(key)}`)).join('');

function describe(issue: core.$ZodIssue, value: unknown): string {
  if (value === undefined) return 'is missing. Add it.';
  if (issue.code === 'too_big') return `is too long. The limit is ${issue.maximum}.`;
  if (issue.code === 'too_small') return 'is empty. Fill it in or remove it.';
  if (issue.code !== 'invalid_type') return issue.message;
  const found = value === null ? 'null' : Array.isArray(value) ? 'a list' : `a ${typeof value}`;
  const expected = {
    object: 'an object in { }',
    record: 'an object in { }',
    array: 'a list in [ ]',
    string: 'text in quotes',
  };
  return `expected ${expected[issue.expected as keyof typeof expected] ?? `a ${issue.expected}`}, but found ${found}.`;
}

/** A fault deeper in a branch hardly counts against it, unless it is that no choice was written at all. */
const weightWithin = ({ path, message }: Fault): number =>
  path.at(-1) === 'oneOf' && message.startsWith('is missing') ? 0.1 : 0.001;

/** Of a union's branches, only the one that the author most likely meant is reported. */
function faultsOf(issue: core.$ZodIssue, above: readonly PropertyKey[], input: unknown): Fault[] {
  const path = [...above, ...issue.path];
  if (issue.code === 'invalid_union' && issue.errors.length > 0) {
    const weightOf = (faults: Fault[]): number =>
      faults.reduce((sum, fault) => sum + (fault.path.length === path.length ? fault.weight : weightWithin(fault)), 0);
    return issue.errors
      .map((issues) => issues.flatMap((inner) => faultsOf(inner, path, input)))
      .reduce((best, faults) => (weightOf(faults) < weightOf(best) ? faults : best));
  }
  const value = path.reduce<unknown>((node, key) => Object(node)[key], input);
  const unknownKey = issue.code === 'unrecognized_keys';
  const wrongType = issue.code === 'invalid_type' || (issue.code === 'custom' && issue.params?.wrongType);
  return [
    {
      path,
      message: describe(issue, value),
      weight: unknownKey
        ? issue.keys.length - Number(issue.message.includes('Did you mean')) / 2
        : wrongType
          ? WRONG_TYPE
          : 1,
      unknownKey,
    },
  ];
}

/** Checks a study's shape and reads its quantities. */
export function parseStudy(input: unknown): ParsedStudy {
  const parsed = studySchema.safeParse(input);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.flatMap((issue) => faultsOf(issue, [], input));
  // A misspelt key also shows up as a missing one beside it.
  const misspelt = new Set(faults.filter((fault) => fault.unknownKey).map((fault) => fieldName(fault.path)));
  const lines = faults
    .filter(({ path, message }) => !(message.startsWith('is missing') && misspelt.has(fieldName(path.slice(0, -1)))))
    .map(({ path, message }) => `${fieldName(path) || 'study'}: ${message}`);
  throw new InputError(lines.slice(0, MOST_FAULTS_SHOWN).join('\n'));
}
