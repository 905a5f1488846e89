import { expect, it } from 'vitest';
import modes from './fixtures/modes.json';
import { workspace } from './support/command.js';
import { fixed, quick } from './support/studies.js';

const reference = (name) => modes.find((row) => row.name === name).fullWave.betaOverK0;
const rowsOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(','));

it('one free value is tabulated against frequency, and drawn as lines', () => {
  const study = fixed(
    { band: { from: '8 GHz', to: '12 GHz', points: 5 }, sweep: { points: 5 } },
    { cover: { thickness: '0.5 mm', eps: { min: 2, max: 10 } } },
  );
  const space = workspace({ 'a.json': study });
  expect(space.synth('sweep', 'a.json').status).toBe(0);
  const [heading, ...rows] = rowsOf(space.read('results/a/sweep.csv'));
  expect(heading.slice(0, 3)).toEqual(['cover.eps', 'frequencyGHz', 'betaOverK0']);
  expect([...new Set(rows.map(([eps]) => eps))]).toEqual(['2', '4', '6', '8', '10']);
  expect(Number(rows.find(([eps, frequency]) => eps === '4' && frequency === '12')[2])).toBeCloseTo(
    reference('cover eps 4 at 12 GHz'),
    5,
  );
  expect(space.read('results/a/beta.svg').match(/aria-label="line"/g)).toHaveLength(5);
});

it('two give a heat map, in which designs that do not fit are left blank', () => {
  const slot = { width: { oneOf: ['1 mm', '4 mm'] }, offset: { min: '1 mm', max: '5 mm', step: '2 mm' } };
  const space = workspace({ 'a.json': fixed({}, { slot }) });
  space.synth('sweep', 'a.json', '--out', 'out');
  const rows = rowsOf(space.read('out/sweep.csv')).slice(1);
  expect(rows.map((row) => row[6])).toEqual(['leaky', 'leaky', 'leaky', 'does-not-fit', 'leaky', 'leaky']);
  expect(Number(rows[4][3])).toBeCloseTo(reference('hollow, slot 4 mm at 3 mm'), 5);
  expect(/aria-label="cell".*?<\/g>/s.exec(space.read('out/beta-map-9GHz.svg'))[0].match(/<rect/g)).toHaveLength(5);
});

it.each([
  [fixed(), /has none/],
  [quick({}, { length: { min: '1 m', max: '2 m' } }), /has 3: cover.thickness, cover.eps, length/],
  [quick({ sweep: { points: 2000 } }), /12000000 cells.*limit is 250000/],
])('a study that cannot be swept is refused at once: %#', (study, message) => {
  expect(workspace({ 'a.json': study }).synth('sweep', 'a.json')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

it('a sweep that is run again leaves none of the last run’s maps, and keeps the user’s files', () => {
  const study = (band) =>
    fixed(
      { band, sweep: { points: 2 } },
      { cover: { thickness: { min: '0.5 mm', max: '1 mm' }, eps: { min: 2, max: 3 } } },
    );
  const space = workspace({ 'a.json': study('9 GHz'), 'b.json': study('10 GHz'), 'out/mine.svg': '' });
  for (const file of ['a.json', 'b.json']) space.synth('sweep', file, '--out', 'out');
  expect(Object.keys(space.tree('out')).filter((name) => /beta-map|mine/.test(name))).toEqual([
    'beta-map-10GHz.svg',
    'mine.svg',
  ]);
});
