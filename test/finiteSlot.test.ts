import { max, pairs, range, sum } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { crossSectionOf } from '../src/analysis/crossSectionOf.js';
import { slotSolver } from '../src/analysis/longSlot/slotSolver.js';
import { WholeAntenna } from '../src/analysis/WholeAntenna.js';
import { SLOT_RESOLUTIONS } from '../src/antenna/finite/resolution.js';
import { Response } from '../src/antenna/radiation/Response.js';
import { RESOLUTIONS } from '../src/antenna/spectral/resolution.js';
import { abs, complex, distance, div } from '../src/numerics/complex.js';
import { linspace } from '../src/numerics/linspace.js';
import { seededRandom } from '../src/numerics/random.js';
import antennas from './fixtures/antennas.json';
import { antennaOf, profileOf, randomAntenna, responseOf, scatteringOf } from './support/antennas.js';
import { k0At, pointOf } from './support/sections.js';

const { standard } = SLOT_RESOLUTIONS;
function resolvedAs(resolution, written, frequencyGHz, highestGHz = frequencyGHz) {
  const field = slotSolver(antennaOf(written), { highestGHz }, resolution).solve(frequencyGHz);
  return new Response(() => field);
}

const DOUBLED = {
  perWavelength: 2 * standard.perWavelength,
  stationTolerance: standard.stationTolerance / 20,
  panelNodes: 2 * standard.panelNodes,
  panelTolerance: standard.panelTolerance / 100,
  thinWallPhase: standard.thinWallPhase / 2,
  sections: [RESOLUTIONS[3]],
  mostDense: standard.mostDense,
  iterationTolerance: standard.iterationTolerance,
};

describe.each(antennas)('$name', ({ study, openEms }) => {
  const highestGHz = openEms.at(-1).frequencyGHz;

  it.each(openEms)('agrees with openEMS at $frequencyGHz GHz', (wanted) => {
    const { beam, budget } = responseOf(study.antenna, wanted.frequencyGHz, highestGHz);
    expect(Math.abs(beam.peakFromAxisDeg - wanted.peakFromAxisDeg)).toBeLessThan(0.6);
    expect(Math.abs(beam.gainDbi - wanted.gainDbi)).toBeLessThan(0.5);
    expect(Math.abs(beam.sideLobeDb - wanted.sideLobeDb)).toBeLessThan(2);
    expect(Math.abs(budget.load - wanted.load)).toBeLessThan(0.04);
  });

  it.each(openEms)('holds still at $frequencyGHz GHz when the resolution is doubled', ({ frequencyGHz }) => {
    const [usual, finer] = [standard, DOUBLED].map(
      (resolution) => resolvedAs(resolution, study.antenna, frequencyGHz, highestGHz).beam,
    );
    expect(Math.abs(usual.peakFromAxisDeg - finer.peakFromAxisDeg)).toBeLessThan(0.05);
    expect(Math.abs(usual.gainDbi - finer.gainDbi)).toBeLessThan(0.05);
  });
});

/** The antenna with each length that varies changed by `change`. */
const mapProfiles = (antenna, change) =>
  JSON.parse(JSON.stringify(antenna), (key, value) =>
    ['width', 'offset', 'thickness'].includes(key) ? change(value) : value,
  );

describe.each(range(40))('random antenna %d', (seed) => {
  const random = seededRandom(seed, 'finite slot');
  const antenna = randomAntenna(random);
  const frequencyGHz = 8.5 + 3 * random();

  it('has a budget that adds up to 1, of parts that are not negative', () => {
    const parts = Object.values({ ...responseOf(antenna, frequencyGHz).budget });
    expect(Math.abs(sum(parts) - 1), JSON.stringify([frequencyGHz, antenna])).toBeLessThan(0.01);
    expect(Math.min(...parts)).toBeGreaterThan(-1e-4);
  });

  it('keeps its S21, and swaps S11 for S22, when it is turned round', () => {
    const even = { ...antenna, slot: { ...antenna.slot, absorber: undefined } };
    const turned = mapProfiles(even, (value) =>
      value.profile ? { ...value, profile: value.profile.toReversed() } : value,
    );
    const [forward, backward] = [even, turned].map((written) => scatteringOf(responseOf(written, frequencyGHz)));
    expect(distance(forward[1], backward[1])).toBeLessThan(3e-3);
    expect(distance(forward[0], backward[2])).toBeLessThan(3e-3);
  });

  it('is the same by iteration as by factorisation', () => {
    const [dense, iterated] = [1e4, 0].map((mostDense) =>
      resolvedAs({ ...standard, mostDense }, antenna, frequencyGHz),
    );
    for (const i of [0, 1, 2]) expect(distance(scatteringOf(dense)[i], scatteringOf(iterated)[i])).toBeLessThan(1e-4);
    expect(dense.beam.gainDbi).toBeCloseTo(iterated.beam.gainDbi, 3);
  });

  it('is the uniform slot when its profiles are constant', () => {
    const uniform = mapProfiles(antenna, (value) => value.profile?.[1] ?? value);
    const constant = mapProfiles(antenna, (value) =>
      value.profile ? { ...value, profile: value.profile.map(() => value.profile[1]) } : value,
    );
    const [one, other] = [uniform, constant].map((written) => responseOf(written, frequencyGHz));
    expect(distance(scatteringOf(one)[1], scatteringOf(other)[1])).toBeLessThan(1e-9);
    expect(one.beam.gainDbi).toBeCloseTo(other.beam.gainDbi, 8);
  });
});

it.each(range(8))('the middle of long plugged slot %d decays at the mode’s ζ', (seed) => {
  const random = seededRandom(seed, 'decay');
  const written = {
    guide: 'WR-90',
    slot: {
      wall: seed % 2 ? 'broad' : 'narrow',
      width: `${1.5 + random()} mm`,
      offset: `${4 + 3 * random()} mm`,
      thickness: `${1 + 2 * random()} mm`,
      // The plug's loss damps the slot's own mode before it reaches the middle.
      plug: { eps: 3, tanDelta: 0.2 },
    },
    cover: seed < 4 ? [] : { thickness: `${3 * random()} mm`, eps: 3, tanDelta: 0.01 },
    length: '600 mm',
    metal: 'aluminium',
  };
  const { solution } = responseOf(written, 9).farField();
  const { layout } = solution.equation;
  const amplitudeAt = (share) => {
    const { piece } = layout.samples[Math.round(share * layout.samples.length)];
    return [layout.pieces[piece].fromMm * k0At(9), complex(...solution.amplitudes[0].slice(2 * piece, 2 * piece + 2))];
  };
  // Fitted over many points, so that the weak wave from the far end averages out.
  const points = linspace(0.25, 0.65, 60).map(amplitudeAt);
  const { betaOverK0, alphaOverK0 } = pointOf(crossSectionOf(antennaOf(written)), 9);
  const errors = points.map(([y, amplitude]) => {
    const along = y - points[0][0];
    const mode = complex(Math.cos(betaOverK0 * along), -Math.sin(betaOverK0 * along));
    const ratio = div(div(amplitude, points[0][1]), mode);
    return { along, phase: Math.atan2(ratio.im, ratio.re), level: Math.log(abs(ratio)) + alphaOverK0 * along };
  });
  const middle = errors.at(-1).along / 2;
  const gradientOf = (key) =>
    sum(errors, (error) => error[key] * (error.along - middle)) / sum(errors, ({ along }) => (along - middle) ** 2);
  expect(Math.hypot(gradientOf('phase'), gradientOf('level'))).toBeLessThan(3e-4);
});

describe('a slot of half a wavelength', () => {
  const [a, b, offsetMm, frequencyGHz] = [22.86, 10.16, 3, 9.375];
  const wavelengthMm = 299.792458 / frequencyGHz;
  const slot = { wall: 'broad', width: '0.5 mm', offset: `${a / 2 - offsetMm} mm` };
  /** The slot as a shunt admittance, from S21 = 2/(2 + y) at its centre. */
  function admittanceOf(lengthMm) {
    const [, s21] = scatteringOf(responseOf({ guide: 'WR-90', slot, length: `${lengthMm} mm` }, frequencyGHz));
    const phase = Math.sqrt(1 - (wavelengthMm / 2 / a) ** 2) * k0At(frequencyGHz) * lengthMm;
    const inverse = div(complex(Math.cos(phase), -Math.sin(phase)), s21);
    return complex(2 * inverse.re - 2, 2 * inverse.im);
  }

  it('resonates, with Stevenson’s conductance', () => {
    const lengths = linspace(0.4, 0.56, 33);
    const admittances = lengths.map((share) => admittanceOf(share * wavelengthMm));
    const resonance = admittances.findIndex(({ im }) => im < 0);
    expect(lengths[resonance]).toBeGreaterThan(0.46);
    expect(lengths[resonance]).toBeLessThan(0.505);
    // A. F. Stevenson, J. Appl. Phys. 19 (1948): g = 2.09·(λg/λ)·(a/b)·cos²(πλ/2λg)·sin²(πx/a).
    const beta = Math.sqrt(1 - (wavelengthMm / 2 / a) ** 2);
    const conductance =
      (2.09 / beta) * (a / b) * Math.cos((Math.PI * beta) / 2) ** 2 * Math.sin((Math.PI * offsetMm) / a) ** 2;
    expect(max(admittances, ({ re }) => re) / conductance).toBeCloseTo(1, 1);
  });

  it('acts alike as a short antenna and as the first of two runs, where the second cuts no current', () => {
    const lengthMm = 0.48 * wavelengthMm;
    const offset = profileOf([a / 2 - offsetMm, a / 2 - offsetMm, a / 2], true);
    const width = profileOf([0.5, 0, 0, 0, 0, 0, 0, 0.01], true);
    const [alone, paired] = [
      { guide: 'WR-90', slot, length: `${lengthMm} mm` },
      { guide: 'WR-90', slot: { ...slot, width, offset }, length: `${8 * lengthMm} mm` },
    ].map((written) => scatteringOf(responseOf(written, frequencyGHz))[0]);
    expect(distance(alone, paired) / abs(alone)).toBeLessThan(0.03);
  });
});

it('a meander points where openEMS says, which it does only if its slant couples to the current along the axis', () => {
  // From `synth verify`. Without that coupling the peaks are 0.5° to 0.65° nearer the axis.
  const slot = {
    wall: 'broad',
    width: '3 mm',
    offset: profileOf([9.5, 7, 4.5, 5.5]),
    thickness: '1.27 mm',
    plug: 'PTFE',
    absorber: { length: '30 mm', conductivity: '0.5 S/m' },
  };
  for (const [frequencyGHz, peakDeg] of [
    [9, 50.06],
    [10, 44.42],
    [11, 38.58],
  ])
    expect(
      Math.abs(responseOf({ guide: 'WR-90', slot, length: '180 mm' }, frequencyGHz).beam.peakFromAxisDeg - peakDeg),
    ).toBeLessThan(0.3);
});

it('a slot 200 wavelengths long leaks and points as its mode does, and its budget adds up', () => {
  const written = {
    guide: 'WR-90',
    slot: { width: '0.5 mm', thickness: '2 mm', plug: { eps: 2.1, tanDelta: 0.01 } },
    length: '6 m',
  };
  const { beam, budget } = responseOf(written, 10);
  const { angleFromAxisDeg, alphaOverK0 } = pointOf(crossSectionOf(antennaOf(written)), 10);
  expect(beam.peakFromAxisDeg).toBeCloseTo(angleFromAxisDeg, 2);
  // The ends take the same share from a slot half as long.
  const shorter = responseOf({ ...written, length: '3 m' }, 10).budget;
  expect(budget.load / shorter.load).toBeCloseTo(Math.exp(-2 * alphaOverK0 * k0At(10) * 3000), 2);
  expect(sum(Object.values({ ...budget }))).toBeCloseTo(1, 2);
});

it('a slot that wanders across the broad wall has enough anchors where the second mode nears its cut-off', () => {
  const antenna = {
    guide: { width: '23.386 mm', height: '10.16 mm' },
    slot: { wall: 'broad', width: '1.053 mm', offset: profileOf([4.363, 4.721, 12.18, 11.138]) },
    length: '365.949 mm',
  };
  for (const frequencyGHz of [9.6, 12]) {
    const [usual, finer] = [standard, { ...standard, stationTolerance: 1e-5 }].map(
      (resolution) => resolvedAs(resolution, antenna, frequencyGHz, 12).beam.gainDbi,
    );
    expect(Math.abs(usual - finer)).toBeLessThan(0.02);
  }
});

it('nothing jumps where two higher modes near cut-off together', () => {
  // Near 10.3 GHz the second and third modes of this guide have almost one s, and each becomes a line.
  const antenna = antennaOf({
    guide: { width: '21.4 mm', height: '10.16 mm' },
    slot: {
      width: profileOf([0.5, 1.6, 3, 3.4, 0.7]),
      offset: '3.5 mm',
      thickness: '1.27 mm',
      plug: { eps: 2.1, tanDelta: 0.05 },
    },
    fill: { thickness: profileOf([3.5, 4, 4, 3.6]), eps: 3.31 },
    length: '400 mm',
    leadIn: '60 mm',
  });
  // Each frequency tops its own band, and so has no more lines than it needs.
  const slots = linspace(10.25, 10.55, 61).map((highestGHz) =>
    new WholeAntenna(antenna, { highestGHz, accuracy: 'standard' }).responseAt(highestGHz),
  );
  expect(new Set(slots.map((slot) => slot.farField().solution.equation.lines.length)).size).toBeGreaterThan(1);
  expect(max(pairs(slots, (one, next) => Math.abs(one.beam.gainDbi - next.beam.gainDbi)))).toBeLessThan(0.02);
  expect(max(pairs(slots, (one, next) => Math.abs(one.beam.sideLobeDb - next.beam.sideLobeDb)))).toBeLessThan(0.2);
});

it.each([
  ['a knot of the slot', (a, step) => ({ ...a, slot: { ...a.slot, width: profileOf([1, 2 + step, 4, 3]) } })],
  ['a knot of the fill', (a, step) => ({ ...a, fill: { ...a.fill, thickness: profileOf([1.5, 1.9 + step, 2]) } })],
  ['the cover', (a, step) => ({ ...a, cover: { thickness: `${0.5 + step} mm`, eps: 2.2 } })],
  ['the length', (a, step) => ({ ...a, length: `${300 + 10 * step} mm` })],
])('a first-order change of %s has the slope of full solutions', (_, changed) => {
  const written = changed(
    {
      guide: 'WR-90',
      slot: { width: profileOf([1, 2, 4, 3]), thickness: '1.27 mm', plug: { eps: 2.1, tanDelta: 0.05 } },
      fill: { thickness: profileOf([1.5, 1.9, 2]), eps: 6 },
      length: '300 mm',
    },
    0,
  );
  const whole = new WholeAntenna(antennaOf(written), { highestGHz: 10, accuracy: 'standard', keepsFactors: true });
  const gradientOf = (solve, step) => {
    const [above, below] = [step, -step].map((signed) => scatteringOf(solve(changed(written, signed)))[1]);
    return complex((above.re - below.re) / step, (above.im - below.im) / step);
  };
  const quick = gradientOf((near) => whole.perturbed(antennaOf(near)).responseAt(10), 1e-4);
  const full = gradientOf((near) => responseOf(near, 10), 0.02);
  expect(distance(quick, full) / abs(full)).toBeLessThan(0.03);
});

it('the budget counts the power that leaves in a second mode', () => {
  const slot = { wall: 'broad', width: '1 mm', offset: '2 mm', thickness: '1 mm' };
  const { budget, s11Db, s21Db } = responseOf({ guide: 'WR-90', slot, length: '9 mm' }, 14);
  // A resonant slot near the edge sends more into TE20 than the sum may be out by.
  expect(budget.secondMode).toBeGreaterThan(0.02);
  expect([budget.reflected, budget.load]).toEqual([s11Db, s21Db].map((level) => expect.closeTo(10 ** (level / 10), 9)));
  expect(Math.abs(sum(Object.values({ ...budget })) - 1)).toBeLessThan(0.01);
});

it('a hollow feed below its cut-off lets no power in', () => {
  const filled = { guide: 'WR-90', slot: { width: '1 mm' }, fill: { thickness: '22 mm', eps: 2 }, length: '100 mm' };
  expect(responseOf(filled, 6).budget.load).toBeGreaterThan(0);
  expect(responseOf({ ...filled, leadIn: '30 mm' }, 6)).toMatchObject({ network: null, beam: null, budget: null });
});
