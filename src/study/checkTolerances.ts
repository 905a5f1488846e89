import type { Tolerances } from '../analysis/dimensions.js';
import { asList } from './asList.js';
import { refuse } from './InputError.js';

/** A tolerance on something that the antenna lacks would be ignored, and the yield would flatter. */
export function checkTolerances(
  tolerances: Tolerances,
  mostLayers: (stack: 'fill' | 'cover') => number,
  hasLength: boolean,
): void {
  for (const stack of ['fill', 'cover'] as const) {
    const [stated, layers] = [asList(tolerances[stack]).length, mostLayers(stack)];
    if (stated > layers)
      refuse(`tolerances.${stack}`, `is for ${stated} layer(s), but the antenna has ${layers}. Remove the extra.`);
  }
  if (tolerances.length && !hasLength)
    refuse('tolerances.length', 'the antenna has no length. Add antenna.length or remove this.');
}
