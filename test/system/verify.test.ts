/** `synth verify` with the real openEMS. It takes one thread, as other tests run beside it. */
import { spawn } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { DEBIAN_PYTHON, MAIN, ROOT, until, workspace } from '../support/command.js';

import { alternating, milledSerpentine, printedArray } from '../support/rows.js';

function solved(name) {
  const space = workspace();
  space.synth('solve', join(ROOT, 'test', 'fixtures', 'short', `${name}.json`), '--out', 'out');
  return space;
}

it.each(['meander', 'thickCover', 'row'])(
  'openEMS agrees on the short antenna %s, and the report keeps its patterns',
  async (name) => {
    const space = solved(name);
    const status = await space.start('verify', 'out', '--workers', '1').ended;
    const { points, doubts } = space.json('out/verification.json');
    for (const { ours, openEms } of points) {
      expect(Math.abs(ours.peakFromAxisDeg - openEms.peakFromAxisDeg)).toBeLessThan(0.6);
      expect(Math.abs(ours.gainDbi - openEms.gainDbi)).toBeLessThan(0.5);
      expect(Math.abs(ours.sideLobeDb - openEms.sideLobeDb)).toBeLessThan(2);
    }
    expect([status, points.length, doubts]).toEqual([0, 3, []]);
    space.synth('report', 'out');
    expect(space.read('out/report.html')).toMatch(/openEMS agrees.*leaky-synth against openEMS/s);
  },
  1_500_000,
);

it('Ctrl-C ends the simulation, and leaves nothing behind', async () => {
  const space = solved('meander');
  const before = space.hashes('out');
  mkdirSync(space.path('tmp'));
  const child = spawn(process.execPath, [MAIN, 'verify', 'out', '--workers', '1'], {
    cwd: space.cwd,
    env: { ...process.env, TMPDIR: space.path('tmp') },
  });
  let progress = '';
  child.stderr.on('data', (text) => {
    progress += text;
  });
  await until(() => /step \d+ of \d+, about/.test(progress));
  child.kill('SIGINT');
  expect(await new Promise((resolve) => child.on('close', resolve))).toBe(130);
  expect([space.hashes('out'), readdirSync(space.path('tmp'))]).toEqual([before, []]);
});

it('a study’s name reaches the generated script as text', () => {
  const name = '"""\nimport os; os.mkdir("run") # \\ $& щель 📡';
  const space = workspace({
    'a.json': { name, antenna: { guide: 'WR-90', slot: { width: '2 mm' }, length: '50 mm' }, band: '9 GHz' },
  });
  space.synth('solve', 'a.json', '--out', 'out');
  space.synth('export', 'out', '--format', 'openems', 'parameters', '--out', '.');
  const check =
    'import ast, json, antenna_openems as a; ast.parse(open("hfss_parameters.py").read()); print(json.dumps(a.NAME))';
  expect(JSON.parse(space.run(DEBIAN_PYTHON, ['-c', check]).stdout)).toBe(name);
  expect(space.has('run')).toBe(false);
});

it.each([
  ['a milled serpentine', milledSerpentine(), '9.5 GHz', 3],
  ['a printed array', printedArray(2), '24 GHz', 16],
  ['a row with posts', alternating({ posts: { diameter: '1 mm', displacement: '8 mm', shift: '5 mm' } }), '9.5 GHz', 8],
])('the script builds %s from its plan, with an open guide at each port', (_, antenna, band, slots) => {
  const space = workspace({ 'a.json': { antenna, band } });
  space.synth('solve', 'a.json', '--out', 'out');
  space.synth('export', 'out', '--format', 'openems', '--out', '.');
  const check = `
import json, numpy as np, antenna_openems as a
a.add_structure(), a.add_probes()
boxes = [np.sort([box.GetStart(), box.GetStop()], axis=0) for box in a.metal.GetAllPrimitives()]
is_metal = lambda *at: any(np.all((low <= at) & (at <= high)) for low, high in boxes)
across = lambda z, y: [is_metal(-a.HEIGHT / 2, y + share * a.PORT_WIDTH, z) for share in (-0.51, -0.45, 0, 0.45, 0.51)]
slots = [is_metal(a.WALL / 2, (y0 + y1) / 2, (z0 + z1) / 2) for y0, y1, z0, z1 in a.HOLES]
print(json.dumps([[across(z + way * a.PORT_WIDTH, y) for z, y, way in a.PORTS], slots]))`;
  const guide = [true, false, false, false, true];
  expect(JSON.parse(space.run(DEBIAN_PYTHON, ['-c', check]).stdout)).toEqual([
    [guide, guide],
    new Array(slots).fill(false),
  ]);
});

it('the script reads a field in the layouts of openEMS 0.0.35 and 0.37 alike', () => {
  const space = solved('meander');
  space.synth('export', 'out', '--format', 'openems', '--out', '.');
  const check = `
import h5py, numpy as np, antenna_openems as a
field = np.arange(72).reshape(3, 2, 3, 4) * (1 + 2j)
old = field.transpose(0, 3, 2, 1)
for name, sets in dict(old=dict(f0_real=old.real, f0_imag=old.imag), new=dict(f0=field)).items():
    with h5py.File(name + ".h5", "w") as file:
        for key, data in sets.items(): file["FieldData/FD/" + key] = data
        for axis, count in zip("xyz", (2, 3, 4)): file["Mesh/" + axis] = np.arange(count)
    print(np.array_equal(a.read_dump(name, 0)[0], field))`;
  expect(space.run(DEBIAN_PYTHON, ['-c', check]).stdout).toBe('True\nTrue\n');
});
