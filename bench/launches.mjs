// The model of one launch against openEMS, on several laminates. Both are without loss, so S21 shows what the launch radiates.
import { readFileSync } from 'node:fs';
import { max } from 'd3-array';
import { artworkOf } from '../dist/src/analysis/board/artworkOf.js';
import { launchStations } from '../dist/src/analysis/board/launchLengths.js';
import { launchNetwork } from '../dist/src/analysis/board/launchNetwork.js';
import { guidePlanOf } from '../dist/src/analysis/layout/guidePlanOf.js';
import { wavenumber } from '../dist/src/antenna/crossSection.js';
import { abs } from '../dist/src/numerics/complex.js';
import { linspace } from '../dist/src/numerics/linspace.js';
import { findPython } from '../dist/src/run/runOpenEms.js';
import { planStudy } from '../dist/src/synthesis/plan/planStudy.js';
import { pathOf, timed } from './measure.mjs';

/** Laminate, thickness, width, the vias' diameter and pitch, and band. The model's constants know nothing of those held out. */
const BOARDS = JSON.parse(readFileSync(pathOf('launches.json'), 'utf8'));

/** The simulation's job, and our S-parameters at its frequencies. */
function launchCase([laminate, thickness, width, diameter, pitch, [from, to]]) {
  const written = {
    board: {
      laminate: { material: laminate, tanDelta: 0 },
      thickness: `${thickness} mm`,
      roughness: '0 mm',
      width: `${width} mm`,
      vias: { diameter: `${diameter} mm`, pitch: `${pitch} mm` },
    },
    slot: { width: '0.3 mm' },
    length: '10 mm',
  };
  const { antenna } = planStudy({ antenna: written, band: `${from} to ${to} GHz` }).space.at([]);
  const board = { ...antenna.construction.board, effective: undefined };
  const { padVias, outline, centreMm } = artworkOf(antenna, from);
  const frequenciesGHz = linspace(from, to, 5);
  const job = {
    frequenciesGHz,
    eps: board.eps,
    heightMm: thickness,
    widthMm: width,
    viaDiameterMm: diameter,
    viaPitchMm: pitch,
    setbackMm: guidePlanOf(antenna).ports[0].setbackMm,
    stations: launchStations(board, board.launch.neck).map(({ inwardMm, widthMm, gapMm = 0 }) => [
      inwardMm,
      widthMm,
      gapMm,
    ]),
    stitches: padVias
      .filter(({ at: [z, y] }) => z < 0 && y > centreMm)
      .map(({ at: [z, y], diameterMm }) => [z - outline.z[0], y - centreMm, diameterMm]),
  };
  const ours = () =>
    frequenciesGHz.map(
      (frequencyGHz) => launchNetwork(board, board.launch.neck, antenna.guide.widthMm, wavenumber(frequencyGHz)).s,
    );
  return { job, ours };
}

export default function launches() {
  console.log(
    'One launch: the worst |S11| in openEMS, and the largest differences from it in |S11|, in S11 itself and in S21',
  );
  for (const row of [...BOARDS.heldOut, ...BOARDS.fitted]) {
    const { job, ours } = launchCase(row);
    const { stdout } = timed(findPython(), ['-B', pathOf('baselines/launch.py')], { input: JSON.stringify(job) });
    const { s11, s21Db } = JSON.parse(stdout.split('\n').find((line) => line.startsWith('{')));
    const figures = [
      max(s11, (parts) => Math.hypot(...parts)),
      max(ours(), (s, i) => Math.abs(abs(s[0][0]) - Math.hypot(...s11[i]))),
      max(ours(), ([[{ re, im }]], i) => Math.hypot(re - s11[i][0], im - s11[i][1])),
      max(ours(), (s, i) => Math.abs(20 * Math.log10(abs(s[1][0])) - s21Db[i])),
    ];
    console.log(
      `  ${row[1]} mm of ${row[0]}, ${row[5].join(' to ')} GHz: ${figures.map((figure) => figure.toFixed(3)).join(', ')} dB`,
    );
  }
}
