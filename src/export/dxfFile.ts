/** Outlines for cutting, at full size. The drawing's X is z. Its Y is y in the plan, and x in the side view, which lies below. */
import { Colors, DxfWriter, LWPolylineFlags, point2d, Units } from '@tarikjabiri/dxf';
import { max, pairs } from 'd3-array';
import type { Antenna } from '../analysis/Antenna.js';
import {
  depthStrip,
  fillStrip,
  outlineOf,
  runsByAbsorber,
  type Strip,
  slicesOf,
  slotRuns,
  slotStrip,
  spanStrip,
} from '../analysis/outlines.js';
import { sizeList, sizesAt } from '../analysis/profiles.js';
import type { Span } from '../antenna/finite/Structure.js';
import type { Body } from './Body.js';

/** How far a chord may stray from any one profile, in mm. An edge is the sum of two, and stays within 1 µm. */
const CHORD_MM = 3e-4;

function slicesAnInterval(antenna: Antenna): number {
  const strayOf = (count: number): number =>
    max(pairs(slicesOf(antenna, count)), ([from, to]) => {
      if (to.positionMm === from.positionMm) return 0;
      const middle = sizeList(sizesAt(antenna, (from.positionMm + to.positionMm) / 2 / (antenna.lengthMm ?? 1)));
      return max(middle, (value, i) => Math.abs(value - (sizeList(from)[i] + sizeList(to)[i]) / 2));
    }) ?? 0;
  let count = 4;
  while (strayOf(count) > CHORD_MM) count *= 2;
  return count;
}

export function dxfFile(body: Body): string {
  const { antenna } = body;
  const count = slicesAnInterval(antenna);
  const slices = body.toPorts(slicesOf(antenna, count));
  const ofSlot = (runs: readonly Span[]): Strip[] => runs.map((run) => slotStrip(slicesOf(antenna, count, run)));
  const present = new Set(body.parts().map(({ name }) => name));
  const layers: [name: string, colour: number, strips: Strip[]][] = [
    ['SLOT', Colors.Red, ofSlot(slotRuns(antenna))],
    ['ABSORBER', Colors.Magenta, ofSlot(runsByAbsorber(antenna).absorbing)],
    ['GUIDE_PLAN', Colors.White, [spanStrip(antenna, slices)]],
    ['GUIDE_SIDE', Colors.White, [depthStrip(antenna, slices)]],
    ...antenna.fill.map((_, i): [string, number, Strip[]] => [
      `FILL_${i + 1}`,
      Colors.Green,
      present.has(`fill-${i + 1}`) ? [fillStrip(antenna, slices, i)] : [],
    ]),
  ];
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  for (const [layerName, colour, strips] of layers) {
    if (strips.length > 0) dxf.addLayer(layerName, colour, 'Continuous');
    for (const strip of strips) {
      const vertices = outlineOf(strip).map(([along, across]) => ({
        point: point2d(Number(along.toFixed(7)), Number(across.toFixed(7))),
      }));
      dxf.addLWPolyline(vertices, { flags: LWPolylineFlags.Closed, layerName });
    }
  }
  return `${dxf.stringify()}\n`;
}
