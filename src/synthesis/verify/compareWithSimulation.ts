/** Our answer for a meshed antenna, beside openEMS's. */

import { greatest } from 'd3-array';
import type { Antenna } from '../../analysis/Antenna.js';
import { arrangementOf, isPrinted } from '../../analysis/Antenna.js';
import { launchRadiation } from '../../analysis/board/launchNetwork.js';
import { hasEdges } from '../../analysis/row/rowOf.js';
import { WholeAntenna } from '../../analysis/WholeAntenna.js';
import { wavenumber, withLossTimes } from '../../antenna/crossSection.js';
import { measureLobes } from '../../antenna/radiation/lobes.js';
import { DEGREE, decibels } from '../../antenna/radiation/Radiation.js';
import type { Response } from '../../antenna/radiation/Response.js';
import { linspace } from '../../numerics/linspace.js';
import { monotoneCubic } from '../../numerics/monotoneCubic.js';
import { InputError } from '../../study/InputError.js';
import {
  BOARD_BOUNDS,
  BOUNDS,
  type Bounds,
  type Figures,
  FOLDED_PEAK_DEG,
  type Verification,
  type VerifiedPoint,
} from './Verification.js';

/** What the script writes. Powers are shares of the incident one. */
export interface Simulated {
  readonly cells: number;
  readonly steps: number;
  readonly points: readonly {
    readonly frequencyGHz: number;
    readonly reflected: number;
    readonly load: number;
    readonly outward: number;
    readonly unsettled: number;
    readonly gainDbi: readonly number[];
  }[];
}

/** Of two lobes this close in dB, either may be the peak. */
const TIED_DB = 1;
/** Side lobes below this level are lost in the mesh's own error. */
const LEAST_SIDE_LOBE_DB = -30;
/** Either would move the gain by about half its bound. */
const MOST_IMBALANCE = 0.05;
const MOST_UNSETTLED = 0.03;
const STORED_STEPS = 720;

/** The simulation holds each dielectric's conductivity, not its loss tangent, constant over the band. */
function withLossAt(antenna: Antenna, factor: number): Antenna {
  const scaled = <Lossy extends { readonly tanDelta?: number }>(part: Lossy): Lossy => ({
    ...part,
    tanDelta: (part.tanDelta ?? 0) * factor,
  });
  const { radiator: slot, fill, cover } = antenna;
  return {
    ...antenna,
    radiator:
      slot.kind !== 'longSlot'
        ? slot
        : {
            ...slot,
            plug: slot.plug && scaled(slot.plug),
            absorber: slot.absorber && {
              ...withLossTimes(slot.absorber, factor),
              conductivity: slot.absorber.conductivity,
            },
          },
    fill: fill.map(scaled),
    cover: cover.map(scaled),
  };
}

/** Throws an InputError where the full-wave solution has no answer. */
export function ourAnswers(antenna: Antenna, frequenciesGHz: readonly number[]): Response[] {
  const [lowest, highest] = [frequenciesGHz[0], frequenciesGHz[frequenciesGHz.length - 1]];
  return frequenciesGHz.map((frequencyGHz) => {
    const whole = new WholeAntenna(withLossAt(antenna, (lowest + highest) / 2 / frequencyGHz), {
      highestGHz: highest,
      accuracy: 'standard',
    });
    const slot = whole.responseAt(frequencyGHz);
    if (!slot?.beam)
      throw new InputError(
        `at ${frequencyGHz} GHz there is no answer of ours to compare, because ${whole.obstacleAt(frequencyGHz) ?? 'nothing is radiated'}.`,
      );
    return slot;
  });
}

/** The dielectric loss in a board's launches. What they radiate is in the simulation's outward power already. */
function launchLoss(antenna: Antenna, { ports }: Response, frequencyGHz: number): number {
  if (!isPrinted(antenna)) return 0;
  const passing = 1 + ports.reflected + ports.load;
  return Math.max(
    0,
    ports.launches -
      passing * launchRadiation(antenna.construction.board, antenna.guide.widthMm, wavenumber(frequencyGHz)),
  );
}

function comparePoint(
  slot: Response,
  simulated: Simulated['points'][number],
  antenna: Antenna,
  bounds: Bounds,
): VerifiedPoint {
  const { frequencyGHz, reflected, load, outward, unsettled } = simulated;
  const length = (antenna.lengthMm ?? 0) * wavenumber(frequencyGHz);
  const curve = monotoneCubic(simulated.gainDbi);
  const gains = [
    (angle: number): number => slot.farField().gain(angle),
    (angle: number): number => 10 ** (curve(angle / Math.PI) / 10),
  ];
  const lobes = gains.map((gain) => measureLobes(gain, length));
  const ports = [
    { s11Db: slot.s11Db ?? Number.NaN, load: slot.budget?.load ?? Number.NaN },
    { s11Db: decibels(reflected), load },
  ];
  const [ours, openEms] = lobes.map(
    ({ peakAngle, peak, sideLobe }, side): Figures => ({
      peakFromAxisDeg: peakAngle / DEGREE,
      gainDbi: decibels(peak),
      sideLobeDb: sideLobe && decibels(sideLobe),
      ...ports[side],
      patternDbi: linspace(0, Math.PI, STORED_STEPS + 1).map((angle) =>
        Number(Math.max(-60, decibels(gains[side](angle))).toFixed(2)),
      ),
    }),
  );
  const [{ rival }] = lobes;
  const peaks = [ours.peakFromAxisDeg, ...(rival && decibels(rival.level) > -TIED_DB ? [rival.angle / DEGREE] : [])];
  const sideLobes = [ours, openEms].map(({ sideLobeDb }) =>
    Math.max(LEAST_SIDE_LOBE_DB, sideLobeDb ?? LEAST_SIDE_LOBE_DB),
  );
  const differences = {
    peakFromAxisDeg: Math.min(...peaks.map((peak) => Math.abs(peak - openEms.peakFromAxisDeg))),
    gainDbi: ours.gainDbi - openEms.gainDbi,
    sideLobeDb: sideLobes[0] - sideLobes[1],
    s11: 10 ** (ours.s11Db / 20) - 10 ** (openEms.s11Db / 20),
  };
  const { dielectricHeat = 0, absorber = 0, secondMode = 0 } = slot.budget ?? {};
  return {
    frequencyGHz,
    ours,
    openEms,
    differing: (Object.keys(BOUNDS) as (keyof typeof BOUNDS)[]).filter(
      (name) => !(Math.abs(differences[name]) <= bounds[name]),
    ),
    balance:
      reflected + load + outward + dielectricHeat + absorber + secondMode + launchLoss(antenna, slot, frequencyGHz),
    unsettled,
  };
}

function warningsOf(points: readonly VerifiedPoint[]): string[] {
  const unbalanced = greatest(points, ({ balance }) => Math.abs(balance - 1));
  const ringing = greatest(points, ({ unsettled }) => unsettled);
  return [
    unbalanced &&
      Math.abs(unbalanced.balance - 1) > MOST_IMBALANCE &&
      `At ${unbalanced.frequencyGHz} GHz the simulation's power adds up to ${(100 * unbalanced.balance).toFixed(0)} %. Its mesh is too coarse, or its ports are disturbed: export the script and lower FINE and AXIAL.`,
    ringing &&
      ringing.unsettled > MOST_UNSETTLED &&
      `At ${ringing.frequencyGHz} GHz the simulation's fields had not died away: they change by ${(100 * ringing.unsettled).toFixed(0)} % over the end of its record. Export the script and raise RECORD_NS, or add an absorber.`,
  ].filter((doubt) => typeof doubt === 'string');
}

/** Vias two cells wide narrow their guide by about 0.5 %. That moves a serpentine's beam by up to this many degrees. */
const MOST_MESH_SHIFT_DEG = 4;

function viaDoubts(antenna: Antenna, points: readonly VerifiedPoint[]): string[] {
  const isFolded = isPrinted(antenna) && arrangementOf(antenna)?.kind === 'serpentine';
  const shifts = points.map(({ ours, openEms }) => openEms.peakFromAxisDeg - ours.peakFromAxisDeg);
  const isShifted =
    points.some(({ differing }) => differing.includes('peakFromAxisDeg')) &&
    shifts.every((shift) => shift > 0 && shift < MOST_MESH_SHIFT_DEG);
  return isFolded && isShifted
    ? [
        "Its beam lies a little backward of ours at every frequency, as it does when coarse cells round the vias narrow the guide. Export the script and lower AXIAL to a fifth of a via's diameter.",
      ]
    : [];
}

export function compareWithSimulation(
  antenna: Antenna,
  answers: readonly Response[],
  simulated: Simulated,
): Verification {
  const usual = isPrinted(antenna) ? BOARD_BOUNDS : BOUNDS;
  const bounds = arrangementOf(antenna)?.kind === 'serpentine' ? { ...usual, peakFromAxisDeg: FOLDED_PEAK_DEG } : usual;
  const points = simulated.points.map((point, i) => comparePoint(answers[i], point, antenna, bounds));
  const { cells, steps } = simulated;
  return {
    agrees: points.every(({ differing }) => differing.length === 0),
    bounds,
    doubts: [...warningsOf(points), ...viaDoubts(antenna, points)],
    flangeMm: antenna.groundPlane?.widthMm,
    hasEdges: hasEdges(antenna) || undefined,
    cells,
    steps,
    points,
  };
}
