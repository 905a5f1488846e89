import seedrandom from 'seedrandom';

/** Uniform on [0, 1). Each `purpose` has a stream of its own, so one part's draws never shift another's. */
export const seededRandom = (seed: number, purpose: string): (() => number) => seedrandom(`${seed} ${purpose}`);

/** Standard normal, by Box and Muller. */
export const normal = (random: () => number): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

export const randomIndex = (length: number, random: () => number): number => Math.floor(random() * length);
