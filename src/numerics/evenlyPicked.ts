import { linspace } from './linspace.js';

/** At most `count` of the items, evenly spread, with both ends. */
export function evenlyPicked<T>(items: readonly T[], count: number): T[] {
  return items.length <= count
    ? [...items]
    : linspace(0, items.length - 1, count).map((index) => items[Math.round(index)]);
}
