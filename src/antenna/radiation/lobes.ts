import { bracketedRoot } from '../../numerics/bracketedRoot.js';

export interface Lobes {
  /** Radians from the axis. */
  readonly peakAngle: number;
  readonly peak: number;
  /** Radians between the half-power points. A lobe that reaches the axis is mirrored about it. */
  readonly beamwidth: number;
  /** The highest other maximum over the peak; null if the pattern has none. */
  readonly sideLobe: number | null;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

function maximumBetween(f: (x: number) => number, from: number, to: number): number {
  let [low, high] = [from, to];
  let inner = low + GOLDEN * (high - low);
  let best = f(inner);
  for (let iteration = 0; iteration < 26; iteration++) {
    const other = low + high - inner;
    const value = f(other);
    const [loser, winner] = value > best ? [inner, other] : [other, inner];
    if (loser < winner) low = loser;
    else high = loser;
    inner = winner;
    best = Math.max(best, value);
  }
  return inner;
}

/** Measures a power pattern on 0 ≤ θ ≤ π from a source `length` long, in 1/k0. */
export function measureLobes(intensity: (angle: number) => number, length: number): Lobes {
  // Eight samples to the narrowest lobe, which is 2π/length wide.
  const count = Math.max(180, Math.ceil(4 * length));
  const step = Math.PI / count;
  const samples = Array.from({ length: count + 1 }, (_, i) => intensity(i * step));
  const maxima: number[] = [];
  samples.forEach((value, i) => {
    if (value > (samples[i - 1] ?? 0) && value >= (samples[i + 1] ?? 0)) maxima.push(i);
  });
  const [main, side] = maxima
    .sort((a, b) => samples[b] - samples[a])
    .slice(0, 4)
    .map((index) => {
      const angle = maximumBetween(intensity, Math.max(0, index - 1) * step, Math.min(count, index + 1) * step);
      return { index, angle, value: intensity(angle) };
    })
    .sort((a, b) => b.value - a.value);
  if (!main) return { peakAngle: Number.NaN, peak: Number.NaN, beamwidth: Number.NaN, sideLobe: null };

  const halfPowerAngle = (direction: 1 | -1): number | undefined => {
    let i = main.index;
    while (samples[i] >= main.value / 2) i += direction;
    if (samples[i] === undefined) return undefined;
    return bracketedRoot((angle) => intensity(angle) - main.value / 2, (i - direction) * step, i * step, 1e-10);
  };
  const [low, high] = [halfPowerAngle(-1), halfPowerAngle(1)];
  const beamwidth =
    low === undefined ? 2 * (high ?? Math.PI / 2) : high === undefined ? 2 * (Math.PI - low) : high - low;
  return { peakAngle: main.angle, peak: main.value, beamwidth, sideLobe: side ? side.value / main.value : null };
}
