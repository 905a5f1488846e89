import type { Study } from './types.js';

/** What a command line or a caller can override. */
export type Settings = Pick<Study, 'seed' | 'budget' | 'optimizer'>;

/** The study with those settings that are given in place of its own. Anything but an object is left for the schema. */
export function withSettings(study: unknown, settings: Settings): unknown {
  if (typeof study !== 'object' || study === null || Array.isArray(study)) return study;
  return { ...study, ...Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)) };
}
