// Drives baselines/mode.edp on a tensor grid that is graded toward the slot's edges.
import { spawnSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { wavenumber } from '../dist/src/antenna/crossSection.js';
import { inScratchFolder, pathOf, timed } from './measure.mjs';

// Debian's build does not know where its own plug-ins are.
const env = { FF_LOADPATH: '/usr/lib/freefem++', ...process.env };

/** The FreeFem++ that has the plug-in for edge elements, if there is one. */
export const FREEFEM = inScratchFolder((cwd) => {
  writeFileSync(join(cwd, 'probe.edp'), 'load "Element_Mixte"\n');
  return ['FreeFem++-nw', 'FreeFem++'].find(
    (name) => spawnSync(name, ['-v', '0', 'probe.edp'], { cwd, env, stdio: 'ignore' }).status === 0,
  );
});

const WAVELENGTH = 2 * Math.PI;
const [CLEARANCE, ABSORBER] = [0.4 * WAVELENGTH, WAVELENGTH];

/** Nodes through every mark. Cells grow with their distance from the nearest edge, up to `largest`. */
function graded(marks, edges, { smallest, growth }, largest) {
  const sizeAt = (x) => Math.min(largest, smallest + growth * Math.min(...edges.map((edge) => Math.abs(x - edge))));
  const sorted = [...new Set(marks)].sort((a, b) => a - b);
  return sorted.flatMap((to, i) => {
    if (i === 0) return [to];
    const walk = [sorted[i - 1]];
    while (walk.at(-1) < to) walk.push(walk.at(-1) + sizeAt(walk.at(-1)) / 50);
    const cells = Math.ceil(walk.length / 50);
    return Array.from({ length: cells }, (_, cell) =>
      cell + 1 === cells ? to : walk[Math.floor(((cell + 1) * walk.length) / cells)],
    );
  });
}

function problemText({ wallMm, slotWidthMm, slotCentreMm, fill, cover }, k0, shift, mesh) {
  const faces = (layers, sign) =>
    layers.map((_, i) => sign * k0 * layers.slice(0, i + 1).reduce((sum, layer) => sum + layer.thicknessMm, 0));
  const [inner, outer, wall] = [faces(fill, -1), faces(cover, 1), wallMm * k0];
  const edges = [-0.5, 0.5].map((side) => (slotCentreMm + side * slotWidthMm) * k0);
  const top = (outer.at(-1) ?? 0) + CLEARANCE;
  const largest = WAVELENGTH / mesh.cellsAWavelength;
  const xs = graded(
    [-CLEARANCE - ABSORBER, -CLEARANCE, 0, ...edges, wall, wall + CLEARANCE, wall + CLEARANCE + ABSORBER],
    edges,
    mesh,
    largest,
  );
  const zs = graded([...inner, 0, ...outer, top, top + ABSORBER], [0], mesh, largest / 1.5);
  const grids = {
    xOut: xs,
    xIn: xs.filter((x) => x >= 0 && x <= wall),
    zOut: zs.filter((z) => z >= 0),
    zIn: zs.filter((z) => z <= 0),
  };
  const values = {
    slotLeft: edges[0],
    slotRight: edges[1],
    absorberLeft: -CLEARANCE,
    absorberRight: wall + CLEARANCE,
    absorberTop: top,
    absorberDepth: ABSORBER,
  };
  const steps = [
    ...fill.map(({ eps }, i) => [inner[i - 1] ?? 0, eps]).reverse(),
    ...cover.map(({ eps }, i) => [outer[i], eps]),
  ];
  return [
    ...Object.entries(grids).map(
      ([name, grid]) => `real[int] ${name} = [${grid.map((value) => value.toExponential(15)).join(',\n')}];`,
    ),
    ...Object.entries(values).map(([name, value]) => `real ${name} = ${value};`),
    `func epsilon = ${steps.reduceRight((rest, [below, eps]) => `(y < ${below} ? ${eps.toFixed(9)} : ${rest})`, '1.')};`,
    `complex shift = ${shift.re} + (${shift.im}) * 1i;\n`,
  ].join('\n');
}

/** ζ/k0 nearest to the shift in ζ², with FreeFem++'s wall time. */
export function finiteElementRoot(section, frequencyGHz, shift, mesh) {
  return inScratchFolder((cwd) => {
    writeFileSync(join(cwd, 'problem.idp'), problemText(section, wavenumber(frequencyGHz), shift, mesh));
    copyFileSync(pathOf('baselines/mode.edp'), join(cwd, 'mode.edp'));
    const { seconds, stdout } = timed(FREEFEM, ['-v', '0', 'mode.edp'], { cwd, env });
    const [re, im, unknowns] = stdout.split('RESULT ').at(-1).split(/\s+/).map(Number);
    return { seconds, re, im, unknowns };
  });
}
