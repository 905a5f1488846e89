/** The longest simulation, in a file of its own so that the others run beside it. */
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT, workspace } from '../support/command.js';

it('openEMS agrees on a small board, from its connector’s pin', async () => {
  const space = workspace();
  space.synth('solve', join(ROOT, 'test', 'fixtures', 'short', 'board.json'), '--out', 'out');
  const status = await space.start('verify', 'out', '--workers', '1').ended;
  const { points, doubts } = space.json('out/verification.json');
  for (const { ours, openEms } of points) {
    expect(Math.abs(ours.peakFromAxisDeg - openEms.peakFromAxisDeg)).toBeLessThan(0.5);
    expect(Math.abs(ours.gainDbi - openEms.gainDbi)).toBeLessThan(0.4);
    expect(Math.abs(ours.sideLobeDb - openEms.sideLobeDb)).toBeLessThan(1.5);
    expect(Math.abs(10 ** (ours.s11Db / 20) - 10 ** (openEms.s11Db / 20))).toBeLessThan(0.08);
  }
  expect([status, points.length, doubts]).toEqual([0, 3, []]);
}, 2_400_000);
