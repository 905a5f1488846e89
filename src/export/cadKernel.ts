import type * as Replicad from 'replicad';
import { once } from '../numerics/memoize.js';

export type Cad = typeof Replicad;

/** OpenCascade is large and talkative, so it loads on first use and prints nowhere. */
export const loadCad: () => Promise<Cad> = once(async () => {
  const [cad, { default: start }] = await Promise.all([import('replicad'), import('replicad-opencascadejs')]);
  const silent = { print() {}, printErr() {} };
  cad.setOC(await (start as unknown as (options: object) => Promise<Parameters<Cad['setOC']>[0]>)(silent));
  return cad;
});
