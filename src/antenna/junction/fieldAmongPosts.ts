/**
 * The field of line sources among round metal posts between two plates, in cylindrical harmonics. Graf's addition theorem
 * (DLMF 10.23.7) takes each post's harmonics to every other post, where the total field vanishes.
 */

import { cumsum, range } from 'd3-array';
import { ComplexFactors } from '../../numerics/ComplexFactors.js';
import type { Complex } from '../../numerics/complex.js';
import { add, complex, mul, scale } from '../../numerics/complex.js';
import { hankel } from '../../numerics/hankel.js';
import type { Corner } from '../../numerics/polygons.js';
import { pairAt } from '../spectral/guideTerm.js';
import type { Post } from './Walls.js';

const hankels = new Float64Array(16);

/** Writes Hₙ(k·r)·exp(jnφ) for n from −most to most, as (re, im) pairs. At the centre itself they count as zero. */
function writeWaves(kx: number, ky: number, most: number, waves: Float64Array): void {
  const radius = Math.sqrt(kx * kx + ky * ky);
  if (radius < 1e-9) {
    waves.fill(0);
    return;
  }
  hankel(radius, Math.max(2, most + 1), hankels);
  for (let n = 0, cos = 1, sin = 0; n <= most; n++) {
    const re = hankels[2 * n];
    const im = hankels[2 * n + 1];
    const sign = n % 2 ? -1 : 1;
    waves[2 * (most + n)] = re * cos - im * sin;
    waves[2 * (most + n) + 1] = im * cos + re * sin;
    waves[2 * (most - n)] = sign * (re * cos + im * sin);
    waves[2 * (most - n) + 1] = sign * (im * cos - re * sin);
    const next = (cos * kx - sin * ky) / radius;
    sin = (sin * kx + cos * ky) / radius;
    cos = next;
  }
}

/** Hₙ/Jₙ on a post's surface. */
function ownTerm(kRadius: number, order: number): Complex {
  const values = new Float64Array(2 * Math.abs(order) + 4);
  hankel(kRadius, Math.abs(order) + 2, values);
  return complex(1, values[2 * Math.abs(order) + 1] / values[2 * Math.abs(order)]);
}

export interface PostProblem {
  /** With a parity, those with x ≥ 0. Each then has its mirror image at −x. */
  readonly posts: readonly Post[];
  /** The highest harmonic on a post. */
  readonly harmonics: number;
  /** In rad/mm. */
  readonly k: number;
  /** The sign of the image's field: 1 for a magnetic wall at x = 0, −1 for an electric one, and 0 for no image. */
  readonly parity: 1 | 0 | -1;
}

/** For each source with its image, the field at each probe. */
export function fieldAmongPosts(
  { posts, harmonics, k, parity }: PostProblem,
  sources: readonly Corner[],
  probes: readonly Corner[],
): Complex[][] {
  const isOwnImage = ([x]: Post): boolean => parity !== 0 && x <= 1e-9;
  const ordersOf = (post: Post): number[] => range(isOwnImage(post) ? Number(parity < 0) : -harmonics, harmonics + 1);
  const orders = posts.map(ordersOf);
  const starts = [0, ...cumsum(orders, ({ length }) => length)];
  const size = starts[posts.length];
  const most = 2 * harmonics;
  const [direct, image] = [0, 1].map(() => new Float64Array(4 * most + 2));
  /** Calls `visit` for each harmonic n from a centre and its image, as it arrives in each harmonic m at a place. */
  const between = (
    [x, y]: Corner | Post,
    ms: readonly number[],
    [fromX, fromY]: Corner | Post,
    ns: readonly number[],
    visit: (row: number, column: number, re: number, im: number) => void,
  ): void => {
    writeWaves(k * (x - fromX), k * (y - fromY), most, direct);
    if (parity) writeWaves(k * (x + fromX), k * (y - fromY), most, image);
    for (let row = 0; row < ms.length; row++)
      for (let column = 0; column < ns.length; column++) {
        const at = 2 * (most + ns[column] - ms[row]);
        const mirrored = 2 * (most - ns[column] - ms[row]);
        visit(row, column, direct[at] + parity * image[mirrored], direct[at + 1] + parity * image[mirrored + 1]);
      }
  };
  const addTo = (values: Float64Array, index: number, re: number, im: number): void => {
    values[2 * index] += re;
    values[2 * index + 1] += im;
  };

  const matrix = new Float64Array(2 * size * size);
  posts.forEach((post, i) => {
    posts.forEach((other, j) => {
      between(post, orders[i], other, orders[j], (row, column, re, im) =>
        addTo(matrix, (starts[i] + row) * size + starts[j] + column, re, im),
      );
    });
    orders[i].forEach((order, row) => {
      // On the mirror plane a post's uniform harmonic is its own image.
      const { re, im } = scale(ownTerm((k * post[2]) / 2, order), isOwnImage(post) && order === 0 ? 2 : 1);
      addTo(matrix, (starts[i] + row) * (size + 1), re, im);
    });
  });
  const factors = new ComplexFactors(matrix, size);
  return sources.map((source) => {
    const strengths = new Float64Array(2 * size);
    posts.forEach((post, i) => {
      between(post, orders[i], source, [0], (row, _, re, im) => addTo(strengths, starts[i] + row, -re, -im));
    });
    factors.solveInPlace(strengths, 0);
    return probes.map((probe) => {
      let field = complex(0);
      between(probe, [0], source, [0], (_row, _column, re, im) => {
        field = complex(re, im);
      });
      posts.forEach((post, j) => {
        between(probe, [0], post, orders[j], (_, column, re, im) => {
          field = add(field, mul(complex(re, im), pairAt(strengths, 2 * (starts[j] + column))));
        });
      });
      return field;
    });
  });
}
