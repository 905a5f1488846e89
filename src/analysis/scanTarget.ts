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
