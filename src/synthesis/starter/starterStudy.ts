/** A first study for a wish. Its sizes are those of the main example, in wavelengths at the band's low end. */
import { convertAngle } from '../../analysis/scanTarget.js';
import { usualWallMm } from '../../study/catalogue/guides.js';
import type { Range, Study } from '../../study/types.js';
import { meanEps, squaredCosine, type Wish } from './wish.js';

/** The least that a workshop makes, in mm: a foil wall, an eroded slot, a film. */
const LEAST_MM = { wall: 0.1, slot: 0.03, layer: 0.025 };
/** A thinner wall leaves even a narrow slot leaking, and one much thicker throttles a wide slot. */
const WALL = 0.035;
const HEIGHT = 0.27;
/** Up to this mean ε the guide is wide enough to be fed hollow, through a lead-in, if the beam starts below the angle. */
const HOLLOW_FEED = { mostEps: 1.35, mostAngleDeg: 62 };
/** The absorber's conductivity in S/m for each GHz, which gives it a loss tangent of about a half. */
const ABSORBER_PER_GHZ = 0.06;

const tidy = (value: number, digits: number): number => Number(value.toPrecision(digits));
const mm = (value: number, digits = 2): string => `${tidy(value, digits)} mm`;
const between = (least: number, most: number, digits = 2): Range<string> => ({
  min: mm(least, digits),
  max: mm(most, digits),
});

export function starterStudy(name: string, wish: Wish): Study {
  const { bandGHz, anglesDeg, measuredFrom, guide, lengthMm, wavelengthMm } = wish;
  const eps = Math.max(1, meanEps(wish));
  const widthFor = (filling: number): number =>
    wavelengthMm / (2 * Math.sqrt(Math.max(0.05, filling - squaredCosine(anglesDeg[0]))));
  const isFedHollow = guide !== undefined || (eps <= HOLLOW_FEED.mostEps && anglesDeg[0] <= HOLLOW_FEED.mostAngleDeg);
  const widths = isFedHollow
    ? [0.53 * wavelengthMm, 1.08 * widthFor(1)]
    : [0.65 * widthFor(eps), Math.min(1.25 * widthFor(eps), widthFor(1))];
  const heightMm = guide?.heightMm ?? tidy(Math.min(HEIGHT * wavelengthMm, 0.75 * widths[0]), 2);
  const widthMm = guide?.widthMm ?? widths[0];
  const tubeMm = guide && usualWallMm(guide.widthMm);
  const wallMm =
    tubeMm && tubeMm < 1.5 * WALL * wavelengthMm ? tubeMm : Math.max(LEAST_MM.wall, tidy(WALL * wavelengthMm, 2));
  const layerMm = Math.max(LEAST_MM.layer, 0.006 * wavelengthMm);
  const angle = (end: 0 | 1): string => `${tidy(convertAngle(anglesDeg[end], measuredFrom), 10)} deg`;
  return {
    name,
    antenna: {
      guide: guide?.name ?? { width: between(widths[0], widths[1], 3), height: mm(heightMm) },
      metal: bandGHz[0] < 40 ? 'aluminium' : 'copper',
      slot: {
        thickness: mm(wallMm, 4),
        width: { ...between(Math.max(LEAST_MM.slot, 0.007 * wavelengthMm), 0.7 * heightMm), knots: 9 },
        plug: { material: 'PTFE' },
        absorber: { length: mm(lengthMm / 10), conductivity: `${tidy(ABSORBER_PER_GHZ * bandGHz[0], 2)} S/m` },
      },
      fill: {
        thickness: { ...between(layerMm, (isFedHollow ? 0.3 : 0.8) * widthMm), knots: 6 },
        eps: { min: 2, max: 10 },
        tanDelta: 0.001,
      },
      cover: { material: 'PTFE', thickness: between(layerMm, Math.max(2 * layerMm, 0.05 * wavelengthMm)) },
      length: mm(lengthMm, 10),
      ...(isFedHollow ? { leadIn: mm(2 * wavelengthMm) } : {}),
    },
    band: { from: `${bandGHz[0]} GHz`, to: `${bandGHz[1]} GHz` },
    scan: { from: angle(0), to: angle(1), measuredFrom, of: 'pattern', tolerance: '0.5 deg' },
    limits: {
      sideLobeLevel: { max: `${wish.sideLobesDb} dB` },
      reflection: { max: '-20 dB' },
      radiatedPower: { min: '50 %' },
    },
    maximize: 'gain',
    seed: 1,
  };
}
