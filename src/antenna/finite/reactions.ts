/** The entries that the kernel and the masses give the slot's matrix. */
import { blendedDifferences, differencesStart } from '../../numerics/blendedDifferences.js';
import type { Skyline } from '../../numerics/Skyline.js';
import { FACE_PAIRS } from './Remainder.js';
import type { SlotEquation } from './SlotEquation.js';

/** Where the voltages lie in a matrix. */
export interface Placing {
  readonly skyline: Skyline;
  /** For each face, each sample's row. They rise with the sample, and at one sample with the face. */
  readonly rows: readonly Int32Array[];
}

/** With zeros as far as `blendedDifferences` reads. */
function cutShort(kernel: Float64Array, reach: number): Float64Array {
  const values = new Float64Array(2 * (reach + 2));
  values.set(kernel.subarray(0, 2 * reach));
  return values;
}

function putPair(
  packed: Float64Array,
  { layout: { samples }, masses }: SlotEquation,
  { skyline, rows }: Placing,
  pair: number,
  entries: Float64Array,
  reach: number,
): void {
  const [to, from] = FACE_PAIRS[pair].map((face) => rows[face]);
  const indices = new Int32Array(samples.length);
  for (let i = 0, first = 0; i < samples.length; i++) {
    const { index } = samples[i];
    indices[i] = index;
    while (index - indices[first] > reach) first++;
    const start = differencesStart(index, reach) + index;
    const row = skyline.placeOf(to[i], 0);
    for (let j = first; j <= i; j++) {
      const at = 2 * (start - indices[j]);
      const place = row + 2 * from[j];
      packed[place] = entries[at];
      packed[place + 1] = entries[at + 1];
    }
    for (let j = first; to !== from && j <= i; j++) {
      const mirrored = skyline.placeOf(to[j], from[i]);
      packed[mirrored] = packed[row + 2 * from[j]];
      packed[mirrored + 1] = packed[row + 2 * from[j] + 1];
    }
    const own = skyline.placeOf(to[i], from[i]);
    packed[own] += masses[pair][2 * i];
    packed[own + 1] += masses[pair][2 * i + 1];
  }
}

/** For matrices that are factored, used at once and dropped, since fresh pages cost a third as much as factoring. */
let workspace = new Float64Array(0);

function clearedWorkspace(length: number): Float64Array {
  if (workspace.length < length) workspace = new Float64Array(length);
  return workspace.subarray(0, length).fill(0);
}

/**
 * A matrix that holds the reactions between the voltages. The next call overwrites one that `isFleeting`. With a `band`, only cells
 * that are less than so many apart react.
 */
export function reactionsOf(
  equation: SlotEquation,
  placing: Placing,
  isFleeting: boolean,
  band?: number,
): Float64Array {
  const { layout, kernels, masses } = equation;
  const { length } = placing.skyline;
  const packed = isFleeting ? clearedWorkspace(length) : new Float64Array(length);
  const reach = band ?? layout.cells.length - 2;
  for (const pair of masses.keys()) {
    const own = kernels.anchors.map(({ stiffness }) => (band ? cutShort(stiffness[pair], band) : stiffness[pair]));
    putPair(packed, equation, placing, pair, blendedDifferences(own, layout.cellWeights, reach), reach);
  }
  return packed;
}
