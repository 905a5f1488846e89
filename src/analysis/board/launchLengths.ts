/** Where a launch's parts lie along the axis, in mm. The model and the artwork both take that from here. */

import type { Antenna } from '../Antenna.js';
import { runOutOf } from '../Antenna.js';
import type { Board, Neck } from './Board.js';
import { CONNECTOR_BLOCK } from './Board.js';

/** Of line between the connector's block and the taper. */
const FREE_LINE_MM = 2;
/** What most board houses keep between copper and a routed edge. */
export const USUAL_EDGE_MM = 0.2;

/** The strip at one place, from the board's edge. Past the block it has no coplanar grounds. */
export interface LaunchStation {
  readonly inwardMm: number;
  readonly widthMm: number;
  readonly gapMm?: number;
}

/** Both sizes run straight from each to the next. The last is the guide's mouth. */
export function launchStations({ launch, rules }: Board, neck: Neck): LaunchStation[] {
  const { lineWidthMm, mouthWidthMm, taperLengthMm } = launch;
  const { widthMm, gapMm, lengthMm, flareMm, lineGapMm } = neck;
  const edgeMm = rules.edgeMm ?? USUAL_EDGE_MM;
  const flaredMm = edgeMm + lengthMm + flareMm;
  const blockMm = Math.max(CONNECTOR_BLOCK.depthMm, flaredMm + lengthMm);
  return [
    { inwardMm: edgeMm, widthMm, gapMm },
    { inwardMm: edgeMm + lengthMm, widthMm, gapMm },
    { inwardMm: flaredMm, widthMm: lineWidthMm, gapMm: lineGapMm },
    { inwardMm: blockMm, widthMm: lineWidthMm, gapMm: lineGapMm },
    { inwardMm: blockMm + FREE_LINE_MM, widthMm: lineWidthMm },
    { inwardMm: blockMm + FREE_LINE_MM + taperLengthMm, widthMm: mouthWidthMm },
  ];
}

/** From the end of the antenna's length to the guide's mouth. Half a width more lets the launch's near field die before the first slot. */
export const mouthDistanceMm = (antenna: Antenna): number =>
  (runOutOf(antenna) || antenna.guide.widthMm / 2) + antenna.guide.widthMm / 2;

/** From a guide's mouth to the centres of its last two vias. */
export const viaRingMm = ({ viaDiameterMm, rules }: Board): number => viaDiameterMm / 2 + rules.slotToViaMm;
