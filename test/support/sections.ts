import { ModeSolver } from '../../src/antenna/modes/ModeSolver.js';

export const layer = (thicknessMm, eps = 1, mu = 1, tanDelta = 0) => ({ thicknessMm, eps, mu, tanDelta });
export const k0At = (frequencyGHz) => (2 * Math.PI * frequencyGHz) / 299.792458;

/** The paper's 23 × 10 mm guide with a centred 1 mm slot in its narrow wall. */
export const narrow = (changes = {}) => ({
  wall: 'narrow',
  wallMm: 10,
  slotWidthMm: 1,
  slotCentreMm: 5,
  fill: [layer(23)],
  cover: [],
  ...changes,
});
export const broad = (changes = {}) =>
  narrow({ wall: 'broad', wallMm: 23, slotCentreMm: 7, fill: [layer(10)], ...changes });

export const modesOf = (section, frequenciesGHz, model = 'full-wave') =>
  new ModeSolver(section, model, frequenciesGHz).checked();
export const pointOf = (section, frequencyGHz = 9, model = 'full-wave') =>
  modesOf(section, [frequencyGHz], model)[0].point;
export const apart = (a, b) => Math.hypot(a.betaOverK0 - b.betaOverK0, a.alphaOverK0 - b.alphaOverK0);

/** β/k0 of the closed, hollow guide. */
export const closedBeta = (frequencyGHz) => Math.sqrt(1 - (Math.PI / (23 * k0At(frequencyGHz))) ** 2);

/** A row of fixtures/thick.json as a cross-section. */
export const thickSectionOf = (row) => ({
  ...row,
  wall: row.name.startsWith('broad') ? 'broad' : 'narrow',
  channel: layer(row.slotThicknessMm, row.plug.eps, 1, row.plug.tanDelta),
});
