/** The shapes that parts are made of, against plain geometry. */
import { pairs, sum } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { sectionOf, volumeRangeOf } from '../src/export/body/Part.js';
import { boundsOf, box, framesAt, prismsOf, roundOutlineOf, silhouetteOf } from '../src/export/body/shapes.js';

const areaOf = (corners) => sum(pairs([...corners, corners[0]]), ([[a, b], [c, d]]) => a * d - b * c) / 2;
const stretch = (y, z, x = [0, 1]) => box(x, y, z).stretches[0];
const frame = (z, x, y) => ({ z, x, y });
/** Its upper x is 1 + 3·t·(1 − t) and its lower y is −t³, where t = (z − 1)/3. */
const bulge = {
  stretches: [
    [frame(1, [0, 1], [0, 2]), frame(2, [0, 2], [0, 2]), frame(3, [0, 2], [0, 2]), frame(4, [0, 1], [-1, 2])],
  ],
};
const roundSlot = (axis, y, z) => ({ ...box([1, 3], y, z), ends: { axis, areRound: true } });

describe('stretches', () => {
  const spansOf = (...stretches) => prismsOf(stretches).map((prism) => boundsOf([prism]).z);
  const first = stretch([0, 2], [1, 5]);

  it('hang together where they overlap', () => {
    expect(spansOf(first, stretch([1, 3], [5, 9]))).toEqual([[1, 9]]);
  });

  it.each([
    ['across', stretch([3, 4], [5, 9]), [5, 9]],
    ['in depth', stretch([0, 2], [5, 9], [2, 3]), [5, 9]],
    ['along', stretch([0, 2], [6, 9]), [6, 9]],
  ])('fall apart at a gap %s', (_, second, span) => {
    expect(spansOf(first, second)).toEqual([[1, 5], span]);
  });

  it('are drawn back by a micron where they meet in an edge', () => {
    expect(spansOf(stretch([0, 1], [0, 1]), first, stretch([2, 4], [5, 9]))).toEqual([
      [0, 4.999],
      [5.001, 9],
    ]);
  });

  it('are drawn back at their very end if they are cubic', () => {
    const [before] = prismsOf([...bulge.stretches, stretch([2, 4], [4, 9])]);
    expect(before.stretches[0].map(({ z }) => z)).toEqual([1, 2, 3, 3.999]);
  });

  it('are dropped if they have no thickness, and kept if they taper to none', () => {
    const wedge = [frame(5, [0, 1], [0, 2]), frame(7, [0, 0], [0, 2])];
    expect(spansOf(first, wedge, stretch([0, 2], [7, 9], [0, 0]))).toEqual([[1, 7]]);
  });
});

describe('a prism with cubic edges', () => {
  it('has their values as its frame, from its start to just short of its end', () => {
    expect([0.9, 1, 2.5, 4].map((z) => framesAt(bulge, z))).toEqual([
      [],
      [frame(1, [0, 1], [0, 2])],
      [frame(2.5, [0, 1.75], [-0.125, 2])],
      [],
    ]);
  });

  it('is bounded by the curves, and not by their control points', () => {
    expect(boundsOf([bulge])).toEqual({ x: [0, 1.75], y: [-1, 2], z: [1, 4] });
  });

  it.each([
    ['x', (t) => 1 + 3 * t * (1 - t), (value) => value > 0],
    ['y', (t) => -(t ** 3), (value) => value < 2],
  ])('has a silhouette along %s within half a micron, with no more chords than that needs', (axis, edge, isOnEdge) => {
    const chords = pairs(silhouetteOf(bulge, axis).filter(([, value]) => isOnEdge(value)));
    const strays = chords.map(([[z0, a], [z1, b]]) => Math.abs((a + b) / 2 - edge(((z0 + z1) / 2 - 1) / 3)));
    expect(Math.max(...strays)).toBeLessThan(5e-4);
    expect(Math.max(...strays)).toBeGreaterThan(4e-4);
  });
});

describe.each([
  ['z', [4, 6], [10, 17]],
  ['y', [10, 17], [4, 6]],
])('a slot of 7 × 2 with round ends along %s', (axis, y, z) => {
  const slot = roundSlot(axis, y, z);

  it('has the outline of a stadium, within half a micron', () => {
    const corners = silhouetteOf(slot, 'y');
    const lost = 10 + Math.PI - areaOf(corners);
    // A chord that strays by s from its arc cuts off two thirds of s times its length.
    expect([lost > 0, lost < (2 / 3) * 5e-4 * 2 * Math.PI, corners.length < 150]).toEqual([true, true, true]);
    const alongOf = ([atZ, atY]) => (axis === 'z' ? [atZ, atY] : [atY, atZ]);
    for (const [along, across] of corners.map(alongOf))
      expect(Math.hypot(Math.abs(along - 13.5) - 2.5, across - 5)).toBeCloseTo(1, 9);
  });

  it('reaches its tips with any number of chords, and is square from the side', () => {
    expect(Math.abs(areaOf(roundOutlineOf(slot, 1)))).toBeCloseTo(10 + 2, 9);
    expect(Math.abs(areaOf(silhouetteOf(slot, 'x')))).toBeCloseTo(2 * (z[1] - z[0]), 9);
    expect(Math.abs(areaOf(silhouetteOf({ ...slot, ends: { axis, areRound: false } }, 'y')))).toBeCloseTo(14, 9);
  });
});

describe('a tube under a plate', () => {
  const prisms = [box([0, 1], [-5, 15], [0, 20]), box([-6, 0], [-1, 11], [0, 20])];
  const hollow = box([-5, 0], [0, 10], [0, 20]);
  const hole = { axis: 'x', centre: [0, -3, 5], lengthMm: 0.5, diameterMm: 3 };
  const part = { prisms, cuts: [hollow, box([0, 1], [4, 6], [8, 12]), hole] };

  it('has an outer and an inner outline, which a slot joins into one', () => {
    const outlinesAt = (z) => sectionOf(part, z).map((corners) => [corners.length, areaOf(corners)]);
    expect([outlinesAt(5).sort(), outlinesAt(10), outlinesAt(21)]).toEqual([
      [
        [4, -50],
        [8, 92],
      ],
      [[16, 40]],
      [],
    ]);
  });

  it('has its volume, less up to that of a drilled hole', () => {
    const whole = 42 * 20 - 8;
    expect(volumeRangeOf(part)).toEqual([expect.closeTo(whole - 1.125 * Math.PI, 6), expect.closeTo(whole, 6)]);
  });
});

it('volumes follow cubic edges and round ends', () => {
  const plate = { prisms: [box([1, 3], [0, 10], [0, 20])], cuts: [roundSlot('z', [4, 7], [10, 17])] };
  // 3·∫(1 + 3t − 3t²)·(2 + t³) dt, and a plate without a stadium.
  expect([volumeRangeOf({ prisms: [bulge], cuts: [] }), volumeRangeOf(plate)]).toEqual(
    [10.05, 2 * (200 - 12 - 2.25 * Math.PI)].map((volume) => [0, 1].map(() => expect.closeTo(volume, 4))),
  );
});
