/** An array's corporate feed as a network. `decay` is the guide's γ, in 1/mm. */

import { range, sum } from 'd3-array';
import { tabulated } from '../../antenna/junction/tabulated.js';
import type { Walls } from '../../antenna/junction/Walls.js';
import { yDivider } from '../../antenna/junction/yDivider.js';
import { cascade, connect } from '../../antenna/network/connect.js';
import type { Matrix, Network } from '../../antenna/network/Network.js';
import { closedNetwork, line, matrixOf, twoPort } from '../../antenna/network/Network.js';
import type { RowsInStep } from '../../antenna/row/Row.js';
import type { Complex } from '../../numerics/complex.js';
import { abs, add, complex, div, exp, mul, scale, sqrt, weightedSum } from '../../numerics/complex.js';
import type { RowArray } from '../Antenna.js';
import type { Inlet, PlacedDivider } from './placeDividers.js';
import { bowShape, LEAD, placeDividers, RADIUS } from './placeDividers.js';

/** A bow of a wavelength or two then has steps too fine to reflect. */
const BOW_STEPS = 12;

/** The γ of each step of a guide that a bow widens by up to `widerMm`. */
export const bowDecays = ({ solidMm }: Walls, widerMm: number, decay: Complex): Complex[] =>
  range(BOW_STEPS).map((step) => {
    const widthMm = solidMm + widerMm * bowShape((step + 0.5) / BOW_STEPS);
    const root = sqrt(add(mul(decay, decay), complex((Math.PI / widthMm) ** 2 - (Math.PI / solidMm) ** 2)));
    return complex(Math.abs(root.re), Math.abs(root.im));
  });

/** From the junction's port to what one branch feeds. */
function branchOf(walls: Walls, divider: PlacedDivider, branch: number, decay: Complex): Network {
  const { branches, turn, bowAtMm, bowMm, bowLengthMm, portMm } = divider;
  const plain = (lengthMm: number): Network => line(1, exp(scale(decay, -lengthMm)));
  const pastBowMm = bowAtMm - branches[branch].outMm + 2 * RADIUS * walls.widthMm * (turn - Math.sin(turn));
  if (bowLengthMm === 0) return plain(portMm - bowAtMm + pastBowMm);
  const steps = bowDecays(walls, branch ? -bowMm : bowMm, decay).map((own) =>
    line(abs(decay) / abs(own), exp(scale(own, -bowLengthMm / BOW_STEPS))),
  );
  return cascade([plain(portMm - bowAtMm - bowLengthMm), ...steps, plain(pastBowMm)]);
}

/** With the networks that its branches feed, each by its port 0. Their other ports follow the neck's, in order. */
function feeding(walls: Walls, divider: PlacedDivider, fed: readonly Network[], decay: Complex): Network {
  const { septumMm, lean } = divider;
  const s = tabulated(yDivider(walls, septumMm, Math.abs(lean)), walls, decay)();
  const ports = lean < 0 ? [0, 2, 1] : [0, 1, 2];
  return [1, 0].reduce(
    (whole, branch) =>
      connect(whole, 1 + branch, connect(branchOf(walls, divider, branch, decay), 1, fed[branch], 0), 0),
    closedNetwork(
      matrixOf(3, (to, from) => s[ports[to]][ports[from]]),
      [1, 1, 1],
    ),
  );
}

const afterLead = ({ walls }: RowArray, tree: Network, decay: Complex): Network =>
  connect(line(1, exp(scale(decay, -LEAD * walls.widthMm))), 1, tree, 0);

const THROUGH = line(1, complex(1));

/** Port 0 is the common one, and the rows follow in order. */
export function treeNetwork(array: RowArray, decay: Complex): Network {
  const below = ({ divider }: Inlet): Network =>
    divider ? feeding(array.walls, divider, divider.branches.map(below), decay) : THROUGH;
  return afterLead(array, below(placeDividers(array).root), decay);
}

/** Of a three-port, with one port for a wave that has these real shares in its two branches. */
function projected(s: Matrix, shares: readonly number[]): Network {
  const toBranches = (row: readonly Complex[]): Complex => weightedSum(shares, row.slice(1));
  return closedNetwork(twoPort(s[0][0], toBranches(s[0]), toBranches(s.map(toBranches))), [1, 1]);
}

/** The same, with one port for the wave that the tree sends into matched rows. */
export function treeInStep(array: RowArray, decay: Complex): RowsInStep {
  function below({ divider }: Inlet): RowsInStep {
    if (!divider) return { network: THROUGH, shares: [1], waves: [complex(1)] };
    const fed = divider.branches.map(below);
    const { s } = feeding(
      array.walls,
      divider,
      fed.map(({ network }) => network),
      decay,
    );
    const passed = s[0].slice(1);
    const shares = passed.map((wave) => abs(wave) / Math.sqrt(sum(passed, (other) => abs(other) ** 2)));
    const network = projected(s, shares);
    return {
      network,
      shares: fed.flatMap((branch, i) => branch.shares.map((share) => share * shares[i])),
      waves: fed.flatMap((branch, i) => branch.waves.map((wave) => mul(wave, div(passed[i], network.s[1][0])))),
    };
  }
  const rows = below(placeDividers(array).root);
  return { ...rows, network: afterLead(array, rows.network, decay) };
}
