/**
 * The dominant mode between all slots of one guide. Its phase from slot to slot multiplies up, so one pass forward and one back
 * stand for a full matrix.
 */
import { groups, range } from 'd3-array';
import type { Complex } from '../../numerics/complex.js';
import { exp, scale } from '../../numerics/complex.js';
import { rowStart } from '../../numerics/Skyline.js';
import type { Coupling } from './Coupling.js';
import { addMultiple, onShapes, writeDot } from './Coupling.js';

/** Whether slot i lies after slot j, where i is the later in the row's own list. */
export const liesAfter = (places: readonly number[], i: number, j: number): boolean => places[i] >= places[j];

export class GuidedWave implements Coupling {
  /** Each guide's slots, in order along it. */
  private readonly runs: readonly (readonly number[])[];
  /** To each slot from the one before it, as (re, im) pairs. */
  private readonly steps: Float64Array;
  private readonly wave = new Float64Array(4);

  /** `couplings` has each slot's to the forward wave, and to the backward one. `places` are along the guide, in 1/k0. */
  constructor(
    private readonly couplings: readonly (readonly Float64Array[])[],
    places: readonly number[],
    runOf: readonly number[],
    decay: Complex,
    private readonly stride: number,
  ) {
    this.runs = groups(range(places.length), (i) => runOf[i])
      .map(([, run]) => run.sort((i, j) => places[i] - places[j]))
      .filter((run) => run.length > 1);
    this.steps = new Float64Array(2 * places.length);
    for (const run of this.runs)
      for (let k = 1; k < run.length; k++) {
        const { re, im } = exp(scale(decay, places[run[k - 1]] - places[run[k]]));
        this.steps[2 * run[k]] = re;
        this.steps[2 * run[k] + 1] = im;
      }
  }

  addTimes(x: Float64Array, out: Float64Array): void {
    const { couplings, stride, steps, wave } = this;
    for (const run of this.runs)
      for (let way = 0; way < 2; way++) {
        wave[0] = wave[1] = 0;
        for (let k = 1; k < run.length; k++) {
          const from = run[way ? run.length - k : k - 1];
          const to = run[way ? run.length - k - 1 : k];
          writeDot(couplings[from][1 - way], x, from * stride, wave, 2);
          const step = 2 * (way ? from : to);
          const re = wave[0] + wave[2];
          const im = wave[1] + wave[3];
          wave[0] = re * steps[step] - im * steps[step + 1];
          wave[1] = re * steps[step + 1] + im * steps[step];
          addMultiple(couplings[to][way], wave, 0, out, to * stride);
        }
      }
  }

  addReactions(shapes: Float64Array, packed: Float64Array): void {
    const { steps } = this;
    const [taken, launched] = [0, 1].map((way) =>
      onShapes(
        this.couplings.map((ways) => ways[way]),
        shapes,
      ),
    );
    for (const run of this.runs)
      run.forEach((from, first) => {
        let re = launched[2 * from];
        let im = launched[2 * from + 1];
        for (let k = first + 1; k < run.length; k++) {
          const to = run[k];
          const next = re * steps[2 * to] - im * steps[2 * to + 1];
          im = re * steps[2 * to + 1] + im * steps[2 * to];
          re = next;
          const at = rowStart(Math.max(to, from)) + 2 * Math.min(to, from);
          packed[at] += re * taken[2 * to] - im * taken[2 * to + 1];
          packed[at + 1] += re * taken[2 * to + 1] + im * taken[2 * to];
        }
      });
  }
}
