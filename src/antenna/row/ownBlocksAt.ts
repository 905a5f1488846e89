/**
 * Each slot's own matrix at one frequency. It does not resonate, so it is interpolated on a fixed lattice of frequencies and
 * lengths, whose few nodes serve every slot of a row, a whole band and a whole search.
 */

import { extent, min, range } from 'd3-array';
import { lagrangeWeights } from '../../numerics/lagrangeWeights.js';
import { memoize } from '../../numerics/memoize.js';
import type { CrossSection } from '../crossSection.js';
import { surfaceResistance, withoutLoss } from '../crossSection.js';
import { coverWaves } from '../radiation/throughCover.js';
import { OwnBlocks } from './OwnBlocks.js';
import { outsideKernel } from './outsideKernel.js';
import { Plates, waveCounts } from './Plates.js';
import type { Rectangle } from './Row.js';
import type { SlotBasis } from './SlotBasis.js';

const known = memoize<OwnBlocks>(200);

/** The steps of the logarithms, and how many nodes then interpolate to about 1e-6. */
const FREQUENCY = { step: 0.04, nodes: 4 };
const LENGTH = { step: 0.15, nodes: 6 };
/** Of the widest slot over the narrowest. A straight line in ln W is then good to about a thousandth. */
const MOST_SPREAD = 1.15;

/** Values on a lattice, each with its weight. */
type Stencil = readonly (readonly [node: number, weight: number])[];

/** The number of the first lattice node around a value. It writes the nodes' weights. */
function firstNodeOf(value: number, { step, nodes }: typeof LENGTH, weights: Float64Array): number {
  const place = Math.log(value) / step;
  const first = Math.floor(place) + 1 - nodes / 2;
  lagrangeWeights(place - first, weights);
  return first;
}

function frequencyStencil(k0: number): Stencil {
  const weights = new Float64Array(FREQUENCY.nodes);
  const first = firstNodeOf(k0, FREQUENCY, weights);
  return range(FREQUENCY.nodes).map((i) => [Math.exp((first + i) * FREQUENCY.step), weights[i]]);
}

/** Slots that differ in width only as a workshop makes them share the nodes of the narrowest and the widest. */
function widthStencil(width: number, least: number, most: number): Stencil {
  if (width === least || width === most || most > MOST_SPREAD * least) return [[width, 1]];
  const share = Math.log(width / least) / Math.log(most / least);
  return [
    [least, 1 - share],
    [most, share],
  ];
}

function addWeighed(total: Float64Array, start: number, block: Float64Array, weight: number): void {
  for (let at = 0; at < block.length; at++) total[start + at] += weight * block[at];
}

function tablesAt(section: CrossSection, k0: number, basis: SlotBasis): OwnBlocks {
  const thickness = k0 * (section.channel?.thicknessMm ?? 0);
  return known(
    JSON.stringify([section.fill, section.cover, section.conductivity, thickness, k0, basis.resolution]),
    () =>
      new OwnBlocks(basis, {
        thickness,
        resistance: surfaceResistance(section, k0),
        inside: Plates.of(section.fill, k0).rest,
        outside: outsideKernel(section.cover, k0, 16),
      }),
  );
}

/** The kernels jump where a wave between the plates gets a pole of its own, and bend where a cover's surface wave sets in. */
function isSmoothOver({ fill, cover }: CrossSection, ends: readonly number[]): boolean {
  const [below, above] = ends.map(
    (k0) => `${waveCounts({ layers: fill, end: 'metal' }, k0)} ${coverWaves(withoutLoss(cover), k0).length}`,
  );
  return below === above;
}

/** k0 is in rad/mm, and the slots in mm. The blocks follow each other, each row by row as (re, im) pairs. */
export function ownBlocksAt(
  section: CrossSection,
  k0: number,
  basis: SlotBasis,
  slots: readonly Rectangle[],
): Float64Array {
  const around = frequencyStencil(k0);
  const frequencies: Stencil = isSmoothOver(section, [around[0][0], around[around.length - 1][0]]) ? around : [[k0, 1]];
  const tables = frequencies.map(([node]) => tablesAt(section, node, basis));
  const blockLength = 2 * tables[0].size ** 2;
  const nodes = new Map<number, Float64Array[]>();
  const nodeAt = (width: number, index: number): Float64Array => {
    const ofWidth = nodes.get(width) ?? [];
    nodes.set(width, ofWidth);
    if (!ofWidth[index]) {
      const length = Math.exp((lowest + index) * LENGTH.step);
      ofWidth[index] = new Float64Array(blockLength);
      frequencies.forEach(([node, weight], i) => {
        addWeighed(ofWidth[index], 0, tables[i].at({ across: (node * width) / 2, along: (node * length) / 2 }), weight);
      });
    }
    return ofWidth[index];
  };
  const [least = 0, most = 0] = extent(slots, ({ width }) => width);
  const weights = new Float64Array(LENGTH.nodes);
  const lowest = firstNodeOf(min(slots, ({ length }) => length) ?? 1, LENGTH, weights);
  const blocks = new Float64Array(slots.length * blockLength);
  slots.forEach((slot, i) => {
    const first = firstNodeOf(slot.length, LENGTH, weights) - lowest;
    for (const [width, share] of widthStencil(slot.width, least, most))
      for (let k = 0; k < weights.length; k++)
        addWeighed(blocks, i * blockLength, nodeAt(width, first + k), share * weights[k]);
  });
  return blocks;
}
