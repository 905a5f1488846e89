/**
 * Losses in the finite slot. What a cause absorbs is the power that the solved fields would give up in the structure with
 * that loss, less what they would in the structure without it. The far field is never consulted, so the budget's sum
 * is a check of both.
 */

import {
  type CrossSection,
  hasLossyDielectric,
  isLossy,
  losslessLayer,
  sectionWith,
  withLossTimes,
  withoutLoss,
} from '../crossSection.js';
import type { Losses } from '../radiation/SolvedField.js';
import { kernelsOf } from './kernels.js';
import { layOut } from './Layout.js';
import { SectionTables } from './SectionTable.js';
import { SlotEquation } from './SlotEquation.js';
import type { SlotSolution } from './SlotSolution.js';
import type { Station } from './Structure.js';

/** −Im(uᴴ·B·u − 2·Re(u*·A)·c + s·|A|²), summed along the antenna: twice the power that leaves the lines and the slot. */
function givenUp(equation: SlotEquation, { voltages, amplitudes }: SlotSolution): number {
  const { samples, pieces } = equation.layout;
  const convolved = equation.convolved(voltages);
  let power = 0;
  for (let at = 0; at < voltages.length; at += 2)
    power -= voltages[at] * convolved[at + 1] - voltages[at + 1] * convolved[at];
  equation.lines.forEach(({ s, coupling }, line) => {
    const wave = amplitudes[line];
    const squared = (point: number): number => wave[2 * point] ** 2 + wave[2 * point + 1] ** 2;
    pieces.forEach(({ fromMm, toMm }, i) => {
      power -= (s[2 * i + 1] * (toMm - fromMm) * equation.kernels.k0 * (squared(i) + squared(i + 1))) / 2;
    });
    coupling.forEach((values, face) => {
      samples.forEach(({ piece }, i) => {
        const at = 2 * (face * samples.length + i);
        power += 2 * values[2 * i + 1] * (voltages[at] * wave[2 * piece] + voltages[at + 1] * wave[2 * piece + 1]);
      });
    });
  });
  return power;
}

interface Cause {
  isIn(section: CrossSection): boolean;
  removed(section: CrossSection): CrossSection;
}

const CAUSES: Record<keyof Losses, Cause> = {
  wallHeat: {
    isIn: (section) => section.conductivity !== undefined,
    removed: (section) => sectionWith(section, { conductivity: undefined }),
  },
  absorber: {
    isIn: (section) => section.absorber !== undefined,
    removed: (section) => sectionWith(section, { absorber: section.absorber && withLossTimes(section.absorber, 0) }),
  },
  dielectricHeat: {
    isIn: hasLossyDielectric,
    removed: (section) =>
      sectionWith(section, {
        fill: withoutLoss(section.fill),
        cover: withoutLoss(section.cover),
        channel: section.channel && losslessLayer(section.channel),
      }),
  },
};

/** The causes are removed in one order, so each layout has one successor, which serves its whole band. */
function tablesWithout(tables: SectionTables, { removed }: Cause): SectionTables {
  const { structure, lowestK0, highestK0, resolution } = tables.layout;
  const sectionOf = (station: Station): CrossSection => removed(structure.sectionOf(station));
  tables.lessLossy ??= new SectionTables(
    layOut({ ...structure, sectionOf }, [lowestK0, highestK0], resolution, tables.layout),
  );
  return tables.lessLossy;
}

/** Shares of the incident power. `lostInCover` is the far field's. */
export function slotLosses(solution: SlotSolution, lostInCover: () => number): Losses {
  const heat = { wallHeat: 0, absorber: 0, dielectricHeat: 0 };
  let { equation, tables } = solution;
  let before: number | undefined;
  for (const name of Object.keys(CAUSES) as (keyof Losses)[]) {
    const { layout, kernels } = equation;
    const cause = CAUSES[name];
    if (!layout.pieces.some(({ section }) => cause.isIn(section))) continue;
    before ??= givenUp(equation, solution);
    tables = tablesWithout(tables, cause);
    equation = new SlotEquation(tables.layout, kernelsOf(tables, kernels.k0, kernels));
    const after = givenUp(equation, solution);
    heat[name] = (before - after) / solution.incident;
    before = after;
  }
  // A lossy cover also takes from the wave on its way out.
  if (solution.equation.layout.anchors[0].section.cover.some(isLossy)) heat.dielectricHeat += lostInCover();
  return heat;
}
