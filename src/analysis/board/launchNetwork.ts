/** A launch as a two-port, from the connector's pin to the guide. The connector itself is taken as matched and lossless. */

import { pairs, range, sum } from 'd3-array';
import { FREE_SPACE_OHMS, surfaceResistance } from '../../antenna/crossSection.js';
import { cascade } from '../../antenna/network/connect.js';
import type { Feed, Network } from '../../antenna/network/Network.js';
import { closedNetwork, line, twoPort } from '../../antenna/network/Network.js';
import { dispersedEps, groundedCoplanar, microstrip } from '../../antenna/network/planarLines.js';
import { Guide } from '../../antenna/row/Guide.js';
import { complex, div, exp, scale, sub } from '../../numerics/complex.js';
import { memoize } from '../../numerics/memoize.js';
import type { Antenna } from '../Antenna.js';
import { isPrinted, runOutOf } from '../Antenna.js';
import { crossSectionOf } from '../crossSectionOf.js';
import type { Board, Neck } from './Board.js';
import { FINISHES } from './Board.js';
import { launchStations, mouthDistanceMm, viaRingMm } from './launchLengths.js';

export const CONNECTOR_OHMS = 50;
/** Of each stretch whose sizes change. A taper of half a wavelength then has steps too fine to reflect. */
const STEPS = 8;
/** The guide's odd modes that store energy at the mouth. Their sum converges as 1/n². */
const MODES = 15;
/** What fields outside the plates do at the mouth. Each is a factor fitted to openEMS on 27 boards, which `npm run bench -- launches` runs. */
const FITTED = {
  /** The share of the power that is radiated: over (k0·h)² by the strip, and over (s/a)² past vias that end s before the mouth. */
  radiated: 0.13,
  leaked: 1.3,
  /** The logarithm of the guide's impedance changes by these, times h·(π/a)²/β and (s/a)². */
  edge: -0.5,
  setback: 5.5,
  /** A susceptance across the guide, in its own admittance, over k0²·h/β; and a reactance in series, over η·k0·h·s/a. */
  shunt: -0.8,
  series: -0.42,
};
/** The least β/k and the most s/a of those boards. Beyond them, the terms keep their last values. */
const FITTED_TO = { filling: 0.5, setback: 0.22 };

const setbackOf = (board: Board, guideWidthMm: number): number =>
  Math.min(FITTED_TO.setback, viaRingMm(board) / guideWidthMm);

/** Of the power that passes one launch. k0 is in rad/mm. */
export const launchRadiation = (board: Board, guideWidthMm: number, k0: number): number =>
  FITTED.radiated * (k0 * board.thicknessMm) ** 2 + FITTED.leaked * setbackOf(board, guideWidthMm) ** 2;

function lineOf(board: Board, widthMm: number, gapMm: number | undefined, lengthMm: number, k0: number): Network {
  const { thicknessMm, finish = 'silver' } = board;
  const { eps, tanDelta, conductivity = Number.POSITIVE_INFINITY } = { ...board, ...board.effective };
  const planar =
    gapMm === undefined ? microstrip(widthMm / thicknessMm, eps) : groundedCoplanar(widthMm, gapMm, thicknessMm, eps);
  const index = Math.sqrt(dispersedEps(planar, thicknessMm, eps, k0));
  // Pozar, Microwave Engineering, equations 3.198 and 3.199. Of the two conductors only the strip is plated.
  const dielectric = (k0 * eps * (index * index - 1) * tanDelta) / (2 * index * (eps - 1) || 1);
  const resistance = FREE_SPACE_OHMS * surfaceResistance({ conductivity }, k0) * ((1 + FINISHES[finish]) / 2);
  const nepers = (dielectric + resistance / (planar.ohms * widthMm)) * lengthMm;
  return line(planar.ohms, exp(complex(-nepers, -k0 * index * lengthMm)));
}

/** A reactance in series or a susceptance in shunt, normalised to the line of these `ohms`. */
function reactive(place: 'series' | 'shunt', value: number, ohms: number): Network {
  const passed = div(complex(2), complex(2, value));
  const reflected = scale(sub(complex(1), passed), place === 'series' ? 1 : -1);
  return closedNetwork(twoPort(reflected, passed, reflected), [ohms, ohms]);
}

/**
 * The strip is a pair of plates between magnetic walls, whose even current drives the guide's odd modes. The dominant one is a
 * transformer, and the others an inductance in series.
 */
function mouthOf(board: Board, guideWidthMm: number, k0: number): Network {
  const { thicknessMm, launch } = board;
  const { eps } = board.effective ?? board;
  const strip = microstrip(launch.mouthWidthMm / thicknessMm, eps);
  const { ohms } = strip;
  const platesMm = Math.min(
    guideWidthMm,
    (FREE_SPACE_OHMS * thicknessMm) / (ohms * Math.sqrt(dispersedEps(strip, thicknessMm, eps, k0))),
  );
  const [guideOhms, ...stored] = range(1, 2 * MODES, 2).map((order) => {
    const half = (order * Math.PI * platesMm) / (2 * guideWidthMm);
    const index = Math.sqrt(Math.abs(eps - ((order * Math.PI) / (k0 * guideWidthMm)) ** 2));
    return ((2 * thicknessMm * FREE_SPACE_OHMS) / guideWidthMm / index) * (Math.sin(half) / half) ** 2;
  });
  const cutOff = Math.PI / guideWidthMm;
  const beta = Math.sqrt(Math.max(eps * (FITTED_TO.filling * k0) ** 2, eps * k0 ** 2 - cutOff ** 2));
  const setback = setbackOf(board, guideWidthMm);
  const seenOhms =
    guideOhms * Math.exp((FITTED.edge * thicknessMm * cutOff ** 2) / beta + FITTED.setback * setback ** 2);
  return cascade([
    line(ohms, complex(Math.exp(-launchRadiation(board, guideWidthMm, k0) / 2))),
    reactive('series', (sum(stored) + FITTED.series * FREE_SPACE_OHMS * k0 * thicknessMm * setback) / ohms, ohms),
    reactive('shunt', (FITTED.shunt * k0 ** 2 * thicknessMm) / beta, seenOhms),
  ]);
}

/** Port 0 is the connector's, and port 1 the guide's mouth, whose waves are those of TE10. k0 is in rad/mm. */
export function launchNetwork(board: Board, neck: Neck, guideWidthMm: number, k0: number): Network {
  const lines = pairs(launchStations(board, neck)).flatMap(([from, to]) => {
    const steps = from.widthMm === to.widthMm ? 1 : STEPS;
    return range(steps).map((step) => {
      const at = (start: number, end: number): number => start + ((step + 0.5) / steps) * (end - start);
      const gapMm = from.gapMm && to.gapMm && at(from.gapMm, to.gapMm);
      return lineOf(board, at(from.widthMm, to.widthMm), gapMm, (to.inwardMm - from.inwardMm) / steps, k0);
    });
  });
  return cascade([line(CONNECTOR_OHMS, complex(1)), ...lines, mouthOf(board, guideWidthMm, k0)]);
}

/** Most of a search's steps leave the launch as it is. */
const launches = memoize<Network>(200);

/** From a connector up to the radiator's own ports; undefined where the figures are taken in the guide. */
export function feedOf(antenna: Antenna): Feed | undefined {
  const board = isPrinted(antenna) ? antenna.construction.board : undefined;
  const neck = board?.launch.neck;
  if (!board || !neck) return undefined;
  const section = crossSectionOf(antenna);
  const runMm = mouthDistanceMm(antenna) - runOutOf(antenna);
  const key = JSON.stringify([board, antenna.guide.widthMm]);
  return (k0, impedance) => {
    const launch = launches(`${k0} ${key}`, () => launchNetwork(board, neck, antenna.guide.widthMm, k0));
    const run = line(launch.impedances[1], exp(scale(Guide.dominantDecay(section, k0), -k0 * runMm)));
    // The mouth's waves are the guide's own, whichever impedance names them.
    return { ...cascade([launch, run]), impedances: [CONNECTOR_OHMS, impedance] };
  };
}
