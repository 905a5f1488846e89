import { wavenumber } from '../../antenna/crossSection.js';
import { GroundPlane } from '../../antenna/ground/GroundPlane.js';
import { RowEquation } from '../../antenna/row/RowEquation.js';
import { RowField } from '../../antenna/row/RowField.js';
import type { RowMatrix } from '../../antenna/row/RowMatrix.js';
import { RowSolution } from '../../antenna/row/RowSolution.js';
import { ROW_RESOLUTIONS } from '../../antenna/row/resolution.js';
import { Unresolvable } from '../../antenna/Unresolvable.js';
import { clamp } from '../../numerics/clamp.js';
import { memoize } from '../../numerics/memoize.js';
import type { Antenna, SlotRow } from '../Antenna.js';
import { postsOf } from '../Antenna.js';
import { treeDepthMm } from '../layout/placeDividers.js';
import { pathMmOf } from '../layout/serpentine.js';
import type { Solver, SolverSetting } from '../Solver.js';
import { secondModeCutOffsGHz } from '../secondMode.js';
import { groupIndexOf } from './guidedWaves.js';
import { crowding, overhang, postMisfits } from './rowFit.js';
import { rowOf } from './rowOf.js';

/** A search may stray this far into the least gap, and still get numbers that lead it back. */
const LEEWAY = 0.25;
/** The slots slow the wave further. */
const LOADING = 1.2;
const MOST_GROUP_INDEX = 12;
/** A slot counts as this many cells, which lets the longest row follow its ripple. */
const CELLS_A_SLOT = 1;
/** Matrices are held up to this size. Each function of a slot takes 16 bytes with each of about so many slots near it, and a far slot 90 in all. */
const HELD = { bytes: 6e7, least: 2, most: 100, nearSlots: 24, farBytes: 90 };
/** A field without its matrix is small, and serves the patterns and the maps. */
const MOST_FIELDS = 200;
/** Their time grows as the cube of their number. */
const MOST_POSTS = 100;
/** Half a wavelength deep, a slot resonates through the wall, and its own matrix is no longer smooth. */
const MOST_WALL_PHASE = 2.5;

/** Along the guide. */
export function guideLengthMm({ lengthMm = 0, radiator: { runOutMm, arrangement } }: Antenna<SlotRow>): number {
  if (arrangement?.kind === 'serpentine') return pathMmOf(arrangement) * (arrangement.bends.length + 1);
  return lengthMm + 2 * runOutMm + (arrangement ? 2 * treeDepthMm(arrangement) : 0);
}

export function rowSolver(antenna: Antenna<SlotRow>, { highestGHz, accuracy }: SolverSetting): Solver {
  const [culprit] =
    [crowding, overhang].map((find) => find(antenna, LEEWAY)).find(([, excessMm]) => excessMm > 0) ?? [];
  if (culprit) throw new Unresolvable(`there is no room for ${culprit}`);
  if (wavenumber(highestGHz) * (antenna.wall.thicknessMm ?? 0) > MOST_WALL_PHASE)
    throw new Unresolvable('the wall is nearly half a wavelength thick');
  if (postMisfits(antenna, LEEWAY).some(([, excessMm]) => excessMm > 0))
    throw new Unresolvable('there is no room for a post');
  if (antenna.radiator.posts && Math.min(...secondModeCutOffsGHz(antenna)) < highestGHz)
    throw new Unresolvable('a second mode propagates, which the posts would launch');
  if (postsOf(antenna).length > MOST_POSTS) throw new Unresolvable(`it has over ${MOST_POSTS} posts`);
  const row = rowOf(antenna, accuracy);

  // A serpentine has few slots, and near broadside it magnifies their errors.
  const rowResolution =
    accuracy === 'search' && row.runs
      ? { ...ROW_RESOLUTIONS.standard, tolerance: ROW_RESOLUTIONS.search.tolerance }
      : ROW_RESOLUTIONS[accuracy];
  const plane = row.ground && GroundPlane.of(row.ground.outline, wavenumber(highestGHz));
  const functions = rowResolution.coupled.voltage + 2 * rowResolution.coupled.sideways;
  const count = row.slots.length;
  const bytes = count * (16 * functions ** 2 * (row.posts ? count : HELD.nearSlots) + (HELD.farBytes * count) / 2);
  const groupIndex = Math.min(MOST_GROUP_INDEX, groupIndexOf(row.section, highestGHz) || MOST_GROUP_INDEX);
  const matrices = memoize<RowMatrix>(clamp(HELD.bytes / bytes, HELD.least, HELD.most));
  return {
    cells: CELLS_A_SLOT * row.slots.length,
    mostHeld: MOST_FIELDS,
    roundTripMm: 2 * LOADING * groupIndex * guideLengthMm(antenna),
    ringsUnseen: false,
    solve(frequencyGHz, nearField) {
      const near = (nearField as RowField | undefined)?.solution;
      const equation = new RowEquation(
        row,
        wavenumber(frequencyGHz),
        rowResolution,
        plane?.edgesAt(0),
        matrices,
        near?.equation,
      );
      return new RowField(new RowSolution(equation, near), plane);
    },
  };
}
