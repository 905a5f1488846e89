/** A first study for a printed antenna. It is a row of pairs, which scans either way and bears a laminate's ε best. */

import { sort } from 'd3-array';
import { narrowingMm } from '../../analysis/board/equivalentGuide.js';
import { launchOf } from '../../analysis/board/launchOf.js';
import type { Walls } from '../../antenna/junction/Walls.js';
import { clamp } from '../../numerics/clamp.js';
import { connectorsFor } from '../../study/catalogue/connectors.js';
import type { Material } from '../../study/catalogue/materials.js';
import { MATERIALS } from '../../study/catalogue/materials.js';
import { materialsFor } from '../../study/catalogue/materialsFor.js';
import { placed, refuse } from '../../study/InputError.js';
import type { AntennaSpec, Study } from '../../study/types.js';
import { overreachDeg } from '../row/aimedScan.js';
import type { RowChoice } from '../row/rowChoice.js';
import { LAMINATES, resonantLengthMm, rowChoiceFor } from '../row/rowChoice.js';
import { isTooFast, pairsFor, rowFor, rowGoals, sheetFor, wavelengthAt, widthsFor } from '../row/rowStarter.js';
import { foldedSlots, foldFor, foldReason, spanGoals, widthRangeOf } from '../row/serpentineStarter.js';
import { between, mm, tidy } from '../starter/quantities.js';
import type { Starter } from '../starter/Starter.js';
import type { Specification } from '../starter/specification.js';
import { Unsuited } from '../starter/Unsuited.js';
import { USUAL } from './boardParts.js';

/** A via's diameter, as a share of the guide's width; its pitch, in diameters; and the largest usual drill in mm. */
const VIAS = { diameter: 0.07, pitch: 1.75, mostMm: 1 };
/** Above this, in GHz, the copper is half an ounce, which etches finer. */
const MOST_USUAL_COPPER_GHZ = 40;
/** Smooth foil loses less, and leaves less doubt of the wave's speed. RO4000 is not sold with rolled foil. Both are second-hand. */
const [ROLLED, LOW_PROFILE] = ['0.4 µm', '0.9 µm'];

/** A serpentine's runs then lie under half a wavelength apart, and its slots still radiate well. */
const BEST_FOLDED_EPS = 3;
/** On a denser laminate a straight row radiates so little that a serpentine has more gain. */
const MOST_STRAIGHT_EPS = 7;

/**
 * Above this frequency a serpentine's slots lie under 0.1 mm from their centre lines, and its far end gets little power. So it has
 * fewer slots, and needs its holes placed twice as well as usual.
 */
const FINE_FOLD = {
  aboveGHz: 45,
  count: 10,
  sideLobesDb: -12,
  tolerances: { holePosition: '25 µm', registration: '25 µm', viaDiameter: '12 µm' },
};

/** The stock thicknesses that a connector suits. */
function sheetsFor({ bandGHz: [, highGHz] }: Specification, { stockMm, eps }: Material): number[] {
  const rules = { gapMm: USUAL.gap, drillMm: USUAL.drill, webMm: USUAL.web, slotToViaMm: USUAL.slotToVia };
  return stockMm.filter(
    (thicknessMm) => launchOf({ eps, thicknessMm, rules }, wavelengthAt(highGHz), highGHz, connectorsFor(highGHz)).neck,
  );
}

function laminatesNamed(name: string): ReturnType<typeof materialsFor> {
  try {
    return name === '' ? [...LAMINATES] : materialsFor('fill', [name], MATERIALS);
  } catch (error) {
    throw placed('--printed', error);
  }
}

type Board = NonNullable<AntennaSpec['board']>;

/** For a guide of this solid width. */
function viaWalls(solidMm: number): Required<Walls> {
  const diameterMm = clamp(tidy(VIAS.diameter * solidMm, 1), USUAL.drill, VIAS.mostMm);
  const pitchMm = tidy(Math.max(VIAS.pitch * diameterMm, diameterMm + USUAL.web), 3);
  return { widthMm: solidMm + narrowingMm(diameterMm, pitchMm), solidMm, betweenMm: 0, vias: { diameterMm, pitchMm } };
}

const thicknessFor = (specification: Specification, fill: Material): number =>
  sheetFor(specification, { ...fill, stockMm: sheetsFor(specification, fill) });

function boardOf(
  specification: Specification,
  fill: Material,
  solidMm: number,
  width: Board['width'],
  leastMm: number,
): Board {
  const { diameterMm, pitchMm } = viaWalls(solidMm).vias;
  if (diameterMm > 0.2 * leastMm)
    throw new Unsuited(
      '--band',
      `is too high for a board of ${fill.name}: its guide would be ${mm(leastMm)} wide, which a drill of ${USUAL.drill} mm cannot wall`,
    );
  return {
    laminate: fill.name,
    thickness: `${thicknessFor(specification, fill)} mm`,
    copper: specification.bandGHz[1] > MOST_USUAL_COPPER_GHZ ? '18 µm' : '35 µm',
    roughness: /^RO4/.test(fill.name) ? LOW_PROFILE : ROLLED,
    width,
    vias: { diameter: mm(diameterMm), pitch: mm(pitchMm, 3) },
  };
}

function straightBoard(name: string, specification: Specification, choice: RowChoice): Starter {
  const { fill = LAMINATES[0] } = choice;
  const walls = viaWalls(choice.widthMm);
  const [leastMm, mostMm] = widthsFor(specification, choice).map((solidMm) => solidMm + walls.widthMm - walls.solidMm);
  const goals = spanGoals(specification);
  const study: Study = {
    name,
    antenna: {
      board: boardOf(specification, fill, choice.widthMm, between(leastMm, mostMm, 3), leastMm),
      slots: pairsFor(specification, choice, USUAL.gap),
    },
    ...goals,
    limits: { ...rowGoals(specification, choice).limits, ...goals.limits },
  };
  return {
    study,
    reason: `It is a row of paired slots on ${fill.name}, whose ε gives the scan's speed without a grating lobe. On a board, a long slot's beam would move three times as far with ε.`,
  };
}

/** Undefined if no laminate has one. */
function foldedBoard(name: string, specification: Specification, laminates: readonly Material[]): Starter | undefined {
  for (const fill of sort(laminates, ({ eps }) => Math.abs(eps - BEST_FOLDED_EPS))) {
    const fold = foldFor(specification, fill.eps, viaWalls);
    if (!fold) continue;
    const resonantMm = resonantLengthMm((specification.bandGHz[0] + specification.bandGHz[1]) / 2, fill.eps);
    const isFine = specification.bandGHz[1] > FINE_FOLD.aboveGHz;
    const slots = foldedSlots(specification, fold, Math.max(USUAL.gap, 0.09 * resonantMm), [
      0.86 * resonantMm,
      1.11 * resonantMm,
    ]);
    const antenna = {
      board: boardOf(specification, fill, fold.walls.solidMm, widthRangeOf(fold), fold.walls.solidMm),
      slots: isFine && !specification.askedLengthMm ? { ...slots, count: FINE_FOLD.count } : slots,
    };
    const loss = foldReason(specification, fold, fill.tanDelta, thicknessFor(specification, fill));
    const reason = `It is a serpentine on ${fill.name}, because a straight row scans too slowly. ${loss}`;
    if (!isFine) return { study: { name, antenna, ...spanGoals(specification) }, reason };
    const { askedSideLobesDb = FINE_FOLD.sideLobesDb } = specification;
    return {
      study: {
        name,
        antenna,
        tolerances: { board: FINE_FOLD.tolerances },
        ...spanGoals({ ...specification, askedSideLobesDb }),
      },
      reason: `${reason} A board house's usual tolerances would lose about half of these boards, so the study states half of them for the holes. Ask yours whether it holds those.`,
    };
  }
  return undefined;
}

/** With no `laminate`, the one that suits the scan. */
export function boardStarter(name: string, specification: Specification, laminate: string): Starter {
  if (specification.guide) refuse('--guide', 'has no place beside --printed. Leave it out.');
  const [from, to] = specification.anglesDeg;
  if (!(from > to)) throw new Unsuited('--scan', 'needs a range of angles for a board');
  const laminates = laminatesNamed(laminate).filter((fill) => sheetsFor(specification, fill).length > 0);
  if (laminates.length === 0)
    throw new Unsuited(
      '--printed',
      `no end-launch connector suits ${laminate || 'any laminate'} in this band, in any of its thicknesses`,
    );
  // Slots that radiate strongly speed the scan up, and so give half of the room that the tolerances need.
  const beyondDeg = overreachDeg(from - to, specification.bandGHz) / 2;
  const reaching: Specification = { ...specification, anglesDeg: [from + beyondDeg, to - beyondDeg] };
  const { eps = Number.POSITIVE_INFINITY } = rowChoiceFor(reaching, laminates)?.fill ?? {};
  const folded =
    isTooFast(reaching) && eps > MOST_STRAIGHT_EPS ? foldedBoard(name, specification, laminates) : undefined;
  return folded ?? straightBoard(name, specification, rowFor(reaching, laminates));
}
