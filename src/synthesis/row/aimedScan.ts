import type { ScanTarget } from '../../analysis/scanTarget.js';
import { wavenumber } from '../../antenna/crossSection.js';
import type { Plan } from '../plan/Plan.js';

/** A span's ends are first aimed this far past its angles, at least. */
const OVERREACH_DEG = { forYield: 1.5, otherwise: 0.3 };
/** A board's tolerances move the whole scan by about this share of the frequency, which is many degrees for a fast one. */
const DRIFT = 0.009;
/** A printed serpentine's narrow guide moves it by this over the wavelength, in mm, where that is more. It comes from the vias' places, and counts above 45 GHz. */
const BOARD_DRIFT_MM = 0.06;

/** For a scan this wide, and a design that is to have a yield. */
export function overreachDeg(widthDeg: number, [lowGHz, highGHz]: readonly number[], isFoldedBoard = false): number {
  const band = (2 * (highGHz - lowGHz)) / (highGHz + lowGHz);
  const drift = Math.max(
    DRIFT,
    isFoldedBoard ? (BOARD_DRIFT_MM * wavenumber((lowGHz + highGHz) / 2)) / (2 * Math.PI) : 0,
  );
  return Math.max(OVERREACH_DEG.forYield, (widthDeg * drift) / Math.max(band - 2 * drift, 4 * DRIFT));
}

/** The scan as angles at frequencies, at which a first design can be aimed. */
export function aimedScan({ scan, leastYield, study }: Plan): ScanTarget | undefined {
  if (scan?.law !== 'span') return scan;
  const [from, to] = scan.points;
  const beyondDeg =
    leastYield === undefined
      ? OVERREACH_DEG.otherwise
      : overreachDeg(
          from.angleFromAxisDeg - to.angleFromAxisDeg,
          [from.frequencyGHz, to.frequencyGHz],
          study.antenna.board !== undefined && study.antenna.slots?.layout === 'serpentine',
        );
  const points = scan.points.map((point, end) => ({
    ...point,
    angleFromAxisDeg: point.angleFromAxisDeg + (end ? -beyondDeg : beyondDeg),
  }));
  return { ...scan, law: 'ends', points };
}
