import { expect, it } from 'vitest';
import { jsonLines, workspace } from '../support/command.js';
import { fault } from '../support/faults.js';

const resultOf = (study, ...flags) =>
  jsonLines(workspace({ 'a.json': study }).synth('a.json', '--json', '--workers', '1', ...flags).stdout)[0];

it('advice names the value that meets the study when freed, and says what that gave', () => {
  const study = fault('wrong-advice.yaml');
  // In this guide the scan and the side lobes can be had only for 2 dB of gain.
  const { status, fixedValues } = resultOf({ ...study, limits: { ...study.limits, gain: { min: '15 dBi' } } });
  expect(status).toBe('unmet');
  expect(fixedValues[0]).toMatchObject({ path: 'guide.width', direction: 'smaller', tried: { met: true } });
  expect(fixedValues[0].tried.objective).toBeGreaterThan(15);
}, 900_000);

it.each(['1', '3'])('seed %s finds the small part of the box that has a leaky wave', (seed) => {
  const { points, metrics } = resultOf(fault('bound-everywhere.yaml'), '--seed', seed);
  expect([...new Set(points.map(({ regime }) => regime))]).toEqual(['leaky']);
  expect(metrics.gain).toBeGreaterThan(7);
});
