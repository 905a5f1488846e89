const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where f is highest, by golden sections. */
export function maximumBetween(f: (x: number) => number, from: number, to: number, iterations: number): number {
  let [low, high] = [from, to];
  let inner = low + GOLDEN * (high - low);
  let best = f(inner);
  for (let iteration = 0; iteration < iterations; iteration++) {
    const other = inner - low > high - inner ? high - GOLDEN * (high - low) : low + GOLDEN * (high - low);
    const value = f(other);
    const loser = value > best ? inner : other;
    const winner = value > best ? other : inner;
    if (loser < winner) low = loser;
    else high = loser;
    inner = winner;
    best = Math.max(best, value);
  }
  return inner;
}

export interface Top {
  readonly place: number;
  readonly value: number;
}

/** Of the parabola through f at `place` and `step` to each side of it. NaN unless it opens downward. */
export function parabolaTop(place: number, step: number, before: number, middle: number, after: number): Top {
  const bend = 2 * middle - before - after;
  const shift = bend > 0 ? (after - before) / (2 * bend) : Number.NaN;
  return { place: place + shift * step, value: middle + (shift * (after - before)) / 4 };
}

/** Newton's method on central differences over `step`. Undefined unless it settles to within a step. */
export function topNear(f: (x: number) => number, start: number, step: number, rounds: number): Top | undefined {
  let top: Top = { place: start, value: Number.NaN };
  let move = Number.NaN;
  for (let round = 0; round < rounds; round++) {
    const { place } = top;
    if (Number.isNaN(place)) return undefined;
    top = parabolaTop(place, step, f(place - step), f(place), f(place + step));
    move = Math.abs(top.place - place);
  }
  return move < step ? top : undefined;
}
