// Random studies that are known to be feasible, because their targets are read off a design that the search never sees.
import { InputError, solve } from '../dist/src/index.js';
import { seededRandom } from '../dist/src/numerics/random.js';
import { GUIDES } from '../dist/src/study/catalogue/guides.js';
import { MATERIALS } from '../dist/src/study/catalogue/materials.js';

const GUIDE_NAMES = ['WR-187', 'WR-137', 'WR-90', 'WR-62', 'WR-42', 'WR-28'];
const mm = (value) => `${value} mm`;

function draw(random, withCatalogue) {
  const between = (low, high) => low + (high - low) * random();
  const pick = (items) => items[Math.floor(random() * items.length)];
  const name = pick(GUIDE_NAMES);
  const { widthMm, heightMm } = GUIDES.find((guide) => guide.name === name);
  const wall = random() < 0.2 ? 'broad' : 'narrow';
  const [span, depth] = wall === 'narrow' ? [heightMm, widthMm] : [widthMm, heightMm];
  const length = (low, high) => [mm(between(low, high)), { min: mm(low), max: mm(high) }];
  const layer = (thickness, eps) => {
    if (!withCatalogue) {
      const [value, range] = length(...thickness);
      return [
        { thickness: value, eps: between(...eps) },
        { thickness: range, eps: { min: eps[0], max: eps[1] } },
      ];
    }
    const sheets = MATERIALS.flatMap(({ name, stockMm }) =>
      stockMm.filter((t) => t >= thickness[0] && t <= thickness[1]).map((t) => ({ material: name, thickness: mm(t) })),
    );
    return [
      pick(sheets),
      { material: 'any', thickness: { min: mm(thickness[0]), max: mm(thickness[1]), stock: true } },
    ];
  };
  const width = length(0.08 * heightMm, 0.4 * heightMm);
  const offset = length(0.2 * heightMm, wall === 'narrow' ? span / 2 : 0.4 * span);
  const fill = layer([0, 0.5 * depth], [1.2, 10.2]);
  const cover = layer([0.01 * widthMm, 0.12 * widthMm], [2, 10]);
  const sides = [pick(['far', 'slot']), { oneOf: ['far', 'slot'] }];
  const [hidden, open] = [0, 1].map((i) => ({
    guide: name,
    slot: { wall, width: width[i], offset: offset[i] },
    fill: { ...fill[i], side: sides[i] },
    cover: cover[i],
    length: mm(30 * widthMm),
  }));
  const lowGHz = (between(1.1, 1.4) * 149.9) / widthMm;
  const band = { from: `${lowGHz.toFixed(2)} GHz`, to: `${(lowGHz * between(1.15, 1.4)).toFixed(2)} GHz`, points: 9 };
  return { hidden, open, band };
}

async function studyFrom({ hidden, open, band }) {
  const { points } = await solve({ antenna: hidden, band });
  const [from, to] = [points[0].angleFromAxisDeg, points.at(-1).angleFromAxisDeg];
  if (!(to > 15 && from < 75 && from > to)) return undefined;
  const scan = { from: `${from.toFixed(2)} deg`, to: `${to.toFixed(2)} deg`, tolerance: '0.1 deg' };
  const { status, metrics } = await solve({ antenna: hidden, band, scan });
  if (status !== 'met' || metrics.leakedPower < 0.3) return undefined;
  const limits = {
    leakedPower: { min: 0.97 * metrics.leakedPower },
    scanNonlinearity: { max: metrics.scanNonlinearity + 0.1 },
  };
  return { antenna: open, band, scan, limits };
}

/** Every third study chooses both layers from the catalogue's stock sheets. */
export async function hiddenDesignStudies(count, seed) {
  const random = seededRandom(seed, 'hidden designs');
  const studies = [];
  while (studies.length < count) {
    const study = await studyFrom(draw(random, studies.length % 3 === 2)).catch((error) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (study) studies.push({ name: `hidden-${studies.length + 1}`, ...study });
  }
  return studies;
}
