import { sum } from 'd3-array';
import { wavenumber } from '../../antenna/crossSection.js';
import { type Layout, layOut } from '../../antenna/finite/Layout.js';
import type { SlotResolution } from '../../antenna/finite/resolution.js';
import { SLOT_RESOLUTIONS } from '../../antenna/finite/resolution.js';
import { SectionTables } from '../../antenna/finite/SectionTable.js';
import { SlotFarField } from '../../antenna/finite/SlotFarField.js';
import { SlotSolution } from '../../antenna/finite/SlotSolution.js';
import { Unresolvable } from '../../antenna/Unresolvable.js';
import type { Antenna, LongSlot } from '../Antenna.js';
import { feedOf } from '../board/launchNetwork.js';
import { isPinched } from '../profiles.js';
import type { Solver, SolverSetting } from '../Solver.js';
import { structureOf } from '../structureOf.js';

/** A guide's group index is 1/cos θ or more; this one serves beams up to 60° from the axis. */
const LEAST_GROUP_INDEX = 2;

const HELD = { cells: 200_000, solutions: 400 };

/** In unknowns. Up to here a frequency costs less than a row of the table. */
const MOST_QUICK = 300;

interface SlotSolver extends Solver {
  readonly layout: Layout;
}

/** An absorber slows the wave only where it lies. */
function roundTripOf({ pieces, cells, stepMm, slowest, slowestUndamped }: Layout): number {
  const dampedMm = sum(pieces, ({ fromMm, toMm, section }) => (section.absorber ? toMm - fromMm : 0));
  const [damped, undamped] = [slowest, slowestUndamped].map((index) => Math.max(LEAST_GROUP_INDEX, index));
  return 2 * (undamped * stepMm * cells.length + (damped - undamped) * dampedMm);
}

export function slotSolver(
  antenna: Antenna<LongSlot>,
  { highestGHz, lowestGHz = highestGHz, accuracy, near, keepsFactors, isTwoPort }: SolverSetting,
  resolution: SlotResolution = SLOT_RESOLUTIONS[accuracy],
): SlotSolver {
  if (isPinched(antenna)) throw new Unresolvable('the slot closes to a point and opens again');
  const layout = layOut(
    structureOf(antenna),
    [wavenumber(lowestGHz), wavenumber(highestGHz)],
    resolution,
    (near as SlotSolver | undefined)?.layout,
  );
  const tables = new SectionTables(layout, near !== undefined);
  const feed = feedOf(antenna);
  const { cells, samples, faces } = layout;
  return {
    layout,
    cells: cells.length,
    mostHeld: Math.min(HELD.solutions, HELD.cells / cells.length),
    roundTripMm: roundTripOf(layout),
    ringsUnseen: samples.length * faces > resolution.mostDense && !antenna.radiator.absorber,
    isMostlyPreparation: samples.length * faces <= MOST_QUICK,
    solve: (frequencyGHz, nearField) =>
      new SlotFarField(
        new SlotSolution(tables, wavenumber(frequencyGHz), {
          near: (nearField as SlotFarField | undefined)?.solution,
          keepFactors: keepsFactors,
          isTwoPort,
          feed,
        }),
      ),
  };
}
