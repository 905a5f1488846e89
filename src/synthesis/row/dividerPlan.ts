/** Which rows each divider of an array feeds, and in what ratio. */

import { least, range, sum } from 'd3-array';
import { memoize } from '../../numerics/memoize.js';
import { rowAmplitudes } from './rowAmplitudes.js';

export interface Split {
  readonly branches: readonly [Split | null, Split | null];
  /** Of the first branch's power over the second's. */
  readonly ratioDb: number;
  /** The largest such ratio at or below it, either way. */
  readonly worstDb: number;
}

/** Each group has the powers of two rows, or of one. Of the shallowest trees, the one whose most unequal divider is least so. */
function splitOf(groups: readonly (readonly number[])[]): Split | null {
  const joined = (branches: Split['branches'], first: number, second: number): Split => {
    const ratioDb = 10 * Math.log10(first / second);
    return {
      branches,
      ratioDb,
      worstDb: Math.max(Math.abs(ratioDb), ...branches.map((branch) => branch?.worstDb ?? 0)),
    };
  };
  if (groups.length === 1) return groups[0].length === 1 ? null : joined([null, null], groups[0][0], groups[0][1]);
  const depth = Math.ceil(Math.log2(groups.length));
  const cuts = range(1, groups.length).filter((cut) => Math.max(cut, groups.length - cut) <= 2 ** (depth - 1));
  return mildest(
    cuts.map((cut) => {
      const [first, second] = [groups.slice(0, cut), groups.slice(cut)];
      return joined([splitOf(first), splitOf(second)], sum(first.flat()), sum(second.flat()));
    }),
  );
}

const mildest = (splits: readonly (Split | null)[]): Split | null =>
  least(splits, (split) => Number(split?.worstDb.toFixed(6))) ?? null;

const plans = memoize<Split | null>(50);

/** Rows are paired first, so that at most one stands alone: two such could not part from the wall that they share. */
export const dividerPlan = (count: number, sideLobeDb?: number): Split | null =>
  plans(`${count} ${sideLobeDb}`, () => {
    const powers = rowAmplitudes(count, sideLobeDb).map((amplitude) => amplitude ** 2);
    const paired = (from: number, to: number): number[][] => range(from, to, 2).map((i) => powers.slice(i, i + 2));
    if (count % 2 === 0) return splitOf(paired(0, count));
    return mildest(
      range(0, count, 2).map((lone) => splitOf([...paired(0, lone), [powers[lone]], ...paired(lone + 1, count)])),
    );
  });
