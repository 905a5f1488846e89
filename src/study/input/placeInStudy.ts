/** Where in a user's files an error was thrown, though they ran as one bundle. */
import { SourceMap } from 'node:module';

const maps = new Map<string, { map: string; shown: (source: string) => string }>();
/** A thread works on one file at a time. */
const MAPS_KEPT = 4;
let count = 0;

/** The name under which the bundle's lines will appear in stack traces. */
export function nameBundle(map: string, shown: (source: string) => string): string {
  const name = `leaky-synth-study-${++count}.mjs`;
  maps.set(name, { map, shown });
  maps.delete(`leaky-synth-study-${count - MAPS_KEPT}.mjs`);
  return name;
}

/** Such as ' (at _helper.ts, line 3)'; empty if no study's code is on the stack. */
export function placeInStudy(error: unknown): string {
  const [, name, line, column] = /(leaky-synth-study-\d+\.mjs):(\d+):(\d+)/.exec(String((error as Error)?.stack)) ?? [];
  const bundle = maps.get(name);
  if (!bundle) return '';
  const entry = new SourceMap(JSON.parse(bundle.map)).findEntry(Number(line) - 1, Number(column) - 1);
  return 'originalSource' in entry ? ` (at ${bundle.shown(entry.originalSource)}, line ${entry.originalLine + 1})` : '';
}
