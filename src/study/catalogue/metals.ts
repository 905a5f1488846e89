/** Handbook DC conductivities in S/m. Roughness makes real walls lose more. */
export const METALS: ReadonlyMap<string, number> = new Map([
  ['silver', 6.29e7],
  ['copper', 5.8e7],
  ['gold', 4.1e7],
  ['aluminium', 3.77e7],
  ['aluminum', 3.77e7],
  ['brass', 1.6e7],
]);
