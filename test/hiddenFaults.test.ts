/** What a design can hide behind targets that it meets. */
import { sum } from 'd3-array';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError, solve, synthesize } from '../src/index.js';
import { studyFiles } from '../src/report/pages/studyPage.js';
import { terminalSummary } from '../src/report/terminalSummary.js';
import { parseYaml } from '../src/study/input/parseYaml.js';
import { planStudy } from '../src/synthesis/plan/planStudy.js';
import { specificationOf } from '../src/synthesis/starter/specification.js';
import { starterFor } from '../src/synthesis/starter/starterFor.js';
import { workspace } from './support/command.js';
import { fault } from './support/faults.js';
import { alternating, pairs } from './support/rows.js';

const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

it('lobes off the scan plane are measured, warned of, mapped and limited', async () => {
  const study = fault('butterfly-lobes.yaml');
  const result = await solve(study);
  expect([result.status, result.metrics.sideLobeLevel < -25]).toEqual(['met', true]);
  expect(result.metrics.offPlaneLobeLevel).toBeGreaterThan(-12.8);
  expect(codesOf(result)).toContain('off-plane-lobe');
  expect(studyFiles(result).get('half-space.svg')).toMatch(/half space/);
  expect((await solve({ ...study, band: '9.4 GHz', limits: { offPlaneLobeLevel: { max: '-20 dB' } } })).status).toBe(
    'unmet',
  );
});

// By generators/off_plane.py.
it.each([
  [alternating(), '9 GHz', -9.48],
  [pairs(), '24 GHz', -11.29],
])(
  'the highest lobe in the half space is that of an independent method of moments: %#',
  async (antenna, band, levelDb) => {
    expect(Math.abs((await solve({ antenna, band })).metrics.offPlaneLobeLevel - levelDb)).toBeLessThan(0.5);
  },
);

it('the least radiated share is the band’s own, whatever its points and limits', async () => {
  const study = fault('least-radiated.yaml');
  const [few, limited] = await Promise.all(
    [study, { ...study, band: { ...study.band, points: 101 }, limits: { radiatedPower: { min: 0.1 } } }].map(solve),
  );
  expect(few.metrics.radiatedPower).toBeCloseTo(limited.metrics.radiatedPower, 3);
  expect(few.metrics.radiatedPower).toBeLessThan(
    Math.min(...few.radiation.map(({ budget }) => budget.radiated)) - 0.01,
  );
});

it.each(['copper', 'PEC'])('power in TE20 has its own line and a warning, with walls of %s', async (metal) => {
  const study = fault('second-mode-heat.yaml');
  const result = await solve({ ...study, antenna: { ...study.antenna, metal } });
  const [{ budget }] = result.radiation;
  expect([budget.secondMode > 0.25, budget.wallHeat < 0.01]).toEqual([true, true]);
  expect(sum(Object.values(budget))).toBeCloseTo(1, 2);
  expect(codesOf(result)).toContain('second-mode-power');
});

it('an antenna that radiates next to nothing says so', async () => {
  expect(codesOf(await solve({ antenna: alternating({ length: '8 mm' }), band: '9 GHz' }))).toContain(
    'little-radiated',
  );
});

it('a web that no shop can mill is unmet, unless the study says that its shop can', async () => {
  const study = fault('thin-walls.yaml');
  const missed = (await solve(study)).targets.filter(({ met }) => !met);
  expect(missed).toMatchObject([
    { name: expect.stringMatching(/metal between two slots/), achieved: expect.closeTo(0.3 - 0.057, 9) },
  ]);
  expect((await solve({ ...study, antenna: { ...study.antenna, rules: { web: '0.05 mm' } } })).status).toBe('met');
});

it('a stated foil is warned of, and a search does not choose one', async () => {
  const band = '23 GHz';
  expect(codesOf(await solve({ antenna: pairs(), band }))).toContain('foil-wall');
  expect((await solve({ antenna: pairs({}, { rules: { wall: '0.2 mm' } }), band })).status).toBe('unmet');
  const antenna = pairs({ count: 3, thickness: { min: '0.03 mm', max: '0.6 mm' } });
  const { geometry, status } = await synthesize({ antenna, band, maximize: 'gain', budget: 80 });
  expect([status, geometry.slot.thicknessMm >= 0.3]).toEqual(['met', true]);
});

it('countless vias are refused at once', () => {
  const study = fault('tiny-vias.yaml');
  expect(() => planStudy(study)).toThrow(/^antenna\.board\.vias: .*Check its unit/);
  study.antenna.board.vias = { diameter: '6 µm', pitch: '10 µm' };
  study.antenna.slots.count = 40;
  expect(() => planStudy(study)).toThrow(/^antenna\.board\.vias: there are \d+ in each row/);
});

it('a row that is too long is refused by its own fields', () => {
  // At 9.7 GHz, 250 wavelengths hold 430 slots that are 18 mm apart.
  const row = (count) => ({ antenna: alternating({ count, pitch: '18 mm' }), band: '9.1 to 9.7 GHz' });
  expect(() => planStudy(row(440))).toThrow(/^antenna\.slots: the row spans .*Lower its count/);
  expect(() => planStudy(row(420))).not.toThrow();
});

it('the advice of synth init works when it is followed', () => {
  const specifications = fc.record({
    lowGHz: fc.integer({ min: 2, max: 120 }),
    percent: fc.integer({ min: 1, max: 90 }),
    from: fc.integer({ min: -50, max: 50 }),
    span: fc.integer({ min: 1, max: 39 }),
    printed: fc.constantFrom(undefined, '', 'RO4350B'),
  });
  const start = (flags, printed) => starterFor('a', specificationOf(flags), printed);
  let followed = 0;
  const follows = ({ lowGHz, percent, from, span, printed }) => {
    const flags = {
      band: `${lowGHz} to ${(lowGHz * (100 + percent)) / 100} GHz`,
      scan: `${from} deg to ${from + span} deg from broadside`,
    };
    try {
      start(flags, printed);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      for (const [, flag, value] of error.message.matchAll(/--(scan|band) "(.*?)"/g)) {
        planStudy(start({ ...flags, [flag]: value }, printed).study);
        followed++;
      }
    }
  };
  fc.assert(fc.property(specifications, follows), {
    seed: 1,
    numRuns: 25,
    examples: [[{ lowGHz: 57, percent: 12, from: -30, span: 60, printed: '' }]],
  });
  expect(followed).toBeGreaterThan(10);
});

it('a scan that a straight row gives only on a dense laminate, with next to no gain, gets a serpentine', () => {
  const flags = { band: '23 to 25 GHz', scan: '-20 deg to 20 deg from broadside' };
  expect(JSON.stringify(starterFor('a', specificationOf(flags), ''))).toContain('"layout":"serpentine"');
});

it('angles asked from broadside are shown from broadside', async () => {
  const scan = { from: '-5 deg', to: '5 deg', measuredFrom: 'broadside' };
  const result = await solve({ antenna: pairs({ count: 3 }), band: '23 to 23.5 GHz', scan });
  for (const text of [terminalSummary(result), ...studyFiles(result).values()])
    expect(text).not.toMatch(/from (the )?axis/);
});

it('YAML with CR line ends is read', () => {
  expect(parseYaml('antenna:\r  guide: WR-90\rband: 9 GHz\r')).toEqual({ antenna: { guide: 'WR-90' }, band: '9 GHz' });
});

it('synth solve takes a results folder', () => {
  const space = workspace({ 'a.json': { antenna: alternating({ count: 2 }), band: '9 GHz' } });
  space.synth('solve', 'a.json', '--out', 'out');
  expect(JSON.parse(space.synth('solve', 'out', '--json').stdout).metrics).toEqual(
    space.json('out/result.json').metrics,
  );
});
