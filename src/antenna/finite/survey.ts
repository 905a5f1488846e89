/** A first look along an antenna, which settles how finely it must be resolved. */

import { greatest, least, range } from 'd3-array';
import type { Complex } from '../../numerics/complex.js';
import { abs, complex, distance } from '../../numerics/complex.js';
import type { CrossSection } from '../crossSection.js';
import { isOrdinary, plugAt, sectionWith } from '../crossSection.js';
import { closedDominantMode } from '../modes/closedGuide.js';
import { surfaceWaves } from '../modes/surfaceWaves.js';
import type { Resolution } from '../spectral/resolution.js';
import { Unresolvable } from '../Unresolvable.js';
import { dominantKind } from './closedModes.js';
import type { SlotResolution } from './resolution.js';
import { SectionAdmittance } from './SectionAdmittance.js';
import type { Structure } from './Structure.js';
import { sidesOf, singularitiesFor } from './sidesOf.js';
import { plugIndex, slotModeIndex } from './slotScales.js';

export interface Survey {
  /** How many voltages are unknown at each sample: the outer face's, and the inner's if it is not eliminated. */
  readonly faces: 1 | 2;
  /** β/k0 of the slowest wave, roughly. */
  readonly slowest: number;
  /** The same away from the absorber. */
  readonly slowestUndamped: number;
  readonly sectionResolution: Resolution;
}

/** Even an open slot's pattern needs the grid to reach well past the speed of light. */
const LEAST_INDEX = 1.3;
/** Past this phase across the wall the channel nears its half-wave resonance, and carries a wave of its own. */
const THICKEST_WALL_PHASE = 0.95 * Math.PI;
const SURVEY_POINTS = 9;

/** An s well clear of every pole. */
const PROBE = complex(0.5, 0.7);

/** The inner face's voltage is eliminated only while it is at most this many times the outer's. */
const MOST_INNER_VOLTAGE = 1.4;

function probe(
  section: CrossSection,
  faces: 1 | 2,
  resolution: Resolution,
  slowestThreshold: number,
  k0: number,
): Complex[] {
  const kind = dominantKind(section);
  const singularities = singularitiesFor(slowestThreshold, PROBE.im / 2);
  const sides = sidesOf(section, { k0, harmonics: kind.harmonic + 1, singularities, resolution });
  return new SectionAdmittance(sides, { k0, faces, kinds: [kind], resolution }).at(PROBE);
}

function convergedResolution(
  section: CrossSection,
  { sections, sectionTolerance }: SlotResolution,
  slowestThreshold: number,
  k0: number,
): number {
  const admittanceAt = (level: number): Complex => probe(section, 1, sections[level], slowestThreshold, k0)[0];
  let coarser: Complex | undefined;
  for (let level = 0; level < sections.length - 1; level++) {
    coarser ??= admittanceAt(level);
    const finer = admittanceAt(level + 1);
    if (distance(coarser, finer) < sectionTolerance * abs(finer)) return level;
    coarser = finer;
  }
  return sections.length - 1;
}

/** k0 is the band's highest, in rad/mm. Throws Unresolvable for an antenna beyond the method. */
export function survey(structure: Structure, resolution: SlotResolution, k0: number): Survey {
  const sections = structure.runs.flatMap(([from, to]) =>
    range(SURVEY_POINTS).map((i) =>
      structure.sectionOf(structure.stationAt(from + ((to - from) * (i + 0.5)) / SURVEY_POINTS)),
    ),
  );
  const [{ cover, channel }] = sections;
  if (!cover.every(isOrdinary)) throw new Unresolvable('the cover has a negative ε or μ');
  const wallPhase = k0 * (channel?.thicknessMm ?? 0) * Math.sqrt(channel?.eps ?? 1);
  const last = sections[sections.length - 1];
  const { eps = 1, mu = 1 } = plugAt(last, k0) ?? {};
  if (Math.max(wallPhase, k0 * (channel?.thicknessMm ?? 0) * Math.sqrt(eps * mu)) > THICKEST_WALL_PHASE)
    throw new Unresolvable('the wall is about half a wavelength thick, or more');
  const threshold = Math.max(
    ...surfaceWaves(cover, k0)
      .at(k0)
      .map(({ kt2 }) => Math.sqrt(kt2.re)),
  );
  // The field across the slot is hardest to resolve where the slot is widest, or nearest to a corner.
  const gapOf = ({ slotCentreMm, slotWidthMm, wallMm }: CrossSection): number =>
    Math.min(slotCentreMm, wallMm - slotCentreMm) / slotWidthMm;
  const hardest = new Set([
    greatest(sections, (section) => section.slotWidthMm),
    least(sections, gapOf),
  ] as CrossSection[]);
  const level = Math.max(...[...hardest].map((section) => convergedResolution(section, resolution, threshold, k0)));
  // A dense layer at the slot can bring the channel near to resonance even in a thin wall.
  const isResonant = (section: CrossSection): boolean => {
    const [, mutual, inner] = probe(section, 2, resolution.sections[0], threshold, k0);
    return abs(mutual) > MOST_INNER_VOLTAGE * abs(inner);
  };
  const faces =
    channel &&
    (wallPhase > resolution.thinWallPhase || [...hardest, ...(last.absorber?.spectrum ? [last] : [])].some(isResonant))
      ? 2
      : 1;
  const guided = sections.map((section) => Math.sqrt(Math.max(0, closedDominantMode(section, k0))));
  const slowestOf = (some: readonly CrossSection[]): number =>
    Math.max(
      LEAST_INDEX,
      threshold,
      ...guided,
      ...some.flatMap((section) => [slotModeIndex(section, k0), faces === 2 ? plugIndex(section, k0) : 1]),
    );
  return {
    faces,
    slowest: slowestOf(sections),
    slowestUndamped: slowestOf(sections.map((section) => sectionWith(section, { absorber: undefined }))),
    sectionResolution: resolution.sections[level],
  };
}
