import { refuse } from './InputError.js';
import type { ParsedStudy } from './input/schema.js';

export interface ScanPoint {
  readonly frequencyGHz: number;
  readonly angleFromAxisDeg: number;
}

export interface ScanTarget {
  /** 'ends' and 'table' hold the beam at `points`; 'linear' also holds it on the straight line between them. */
  readonly law: 'ends' | 'linear' | 'table';
  /** Ascending in frequency. */
  readonly points: readonly ScanPoint[];
  readonly toleranceDeg: number;
  /** How the study states its angles. */
  readonly measuredFrom: 'axis' | 'broadside';
}

const DEFAULT_TOLERANCE_DEG = 0.5;

/** Converts between the study's convention and angles from the axis, either way. */
export const convertAngle = (angleDeg: number, measuredFrom: ScanTarget['measuredFrom']): number =>
  measuredFrom === 'axis' ? angleDeg : 90 - angleDeg;

/** The straight line in frequency from the first target angle to the last. */
export function straightLineDeg({ points }: ScanTarget, frequencyGHz: number): number {
  const [first, last] = [points[0], points[points.length - 1]];
  const along = first === last ? 0 : (frequencyGHz - first.frequencyGHz) / (last.frequencyGHz - first.frequencyGHz);
  return first.angleFromAxisDeg + along * (last.angleFromAxisDeg - first.angleFromAxisDeg);
}

/** The angle from the axis that the beam must hold at this frequency, if any. */
export function wantedAngleDeg(scan: ScanTarget, frequencyGHz: number): number | undefined {
  if (scan.law === 'linear') return straightLineDeg(scan, frequencyGHz);
  return scan.points.find((point) => point.frequencyGHz === frequencyGHz)?.angleFromAxisDeg;
}

type Row = { frequency: number; angle: number; field: string };

function rowsOf({ from, to, law, table }: NonNullable<ParsedStudy['scan']>, band: readonly number[]): Row[] {
  const [lowest, highest] = [band[0], band[band.length - 1]];
  if (table) {
    if (from !== undefined || to !== undefined || law)
      refuse('scan', 'has both a table and from, to or law. Keep one form.');
    const rows = table.map(({ frequency, angle }, i) => ({
      frequency: Number(frequency.toPrecision(12)),
      angle,
      field: `scan.table[${i}]`,
    }));
    rows.sort((a, b) => a.frequency - b.frequency);
    rows.forEach(({ frequency, field }, i) => {
      if (frequency < lowest || frequency > highest)
        refuse(
          field,
          `${frequency} GHz lies outside the band, ${lowest} to ${highest} GHz. Widen the band or drop the row.`,
        );
      if (frequency === rows[i - 1]?.frequency) refuse(field, `${frequency} GHz appears twice. Remove one row.`);
    });
    return rows;
  }
  if (from === undefined)
    refuse('scan.from', "is missing. Give from and to, such as '60 deg' and '30 deg', or a table.");
  const first = { frequency: lowest, angle: from, field: 'scan.from' };
  if (band.length > 1)
    return [first, { frequency: highest, angle: to ?? refuse('scan.to', 'is missing. Add it.'), field: 'scan.to' }];
  if (to !== undefined && to !== from)
    refuse('scan', 'one frequency has one beam angle. Make from and to equal, or give the band two ends.');
  return [first];
}

export function planScan(scan: NonNullable<ParsedStudy['scan']>, band: readonly number[]): ScanTarget {
  const { measuredFrom = 'axis', tolerance = DEFAULT_TOLERANCE_DEG } = scan;
  const points = rowsOf(scan, band).map(({ frequency, angle, field }) => {
    if (angle < 0 || angle > 90) {
      refuse(
        field,
        `${angle} deg from ${measuredFrom === 'axis' ? 'the axis' : 'broadside'} is backward or below the ground plane. A uniform slot radiates forward: use 0 to 90 deg.`,
      );
    }
    return { frequencyGHz: frequency, angleFromAxisDeg: convertAngle(angle, measuredFrom) };
  });
  return { law: scan.table ? 'table' : (scan.law ?? 'ends'), points, toleranceDeg: tolerance, measuredFrom };
}
