/** A row of slots, solved at one frequency. */

import { abs2, add, complex, mul, phasor } from '../../numerics/complex.js';
import { once } from '../../numerics/memoize.js';
import { isLossy, withoutLoss } from '../crossSection.js';
import { EdgeRadiation } from '../ground/EdgeRadiation.js';
import type { Edges, GroundPlane } from '../ground/GroundPlane.js';
import { SlopeDiffraction } from '../ground/SlopeDiffraction.js';
import type { Network } from '../network/Network.js';
import { type Losses, type PlaneWave, type Ports, SolvedField } from '../radiation/SolvedField.js';
import { slowestWaveOf } from './outsideKernel.js';
import { RowAperture } from './RowAperture.js';
import type { RowSolution } from './RowSolution.js';

/** Tracks lie on a grid of this many radians from the plane's middle, so that a search shares their tables. */
const TRACK_STEP = 0.1;

export class RowField extends SolvedField {
  readonly ports: Ports;
  private readonly inScanPlane: () => RowAperture;
  private readonly everywhere: () => RowAperture;

  constructor(
    readonly solution: RowSolution,

    plane?: GroundPlane,
  ) {
    const { equation, s11, s21, isFed } = solution;
    const { row, k0, length, breadth } = equation;
    super({ k0, length, spread: breadth / 2, incident: 1, cover: row.section.cover });
    this.ports = {
      isFed,
      s11,
      s21,
      reflected: abs2(s11),
      load: abs2(s21),
      secondMode: solution.inOtherModes,
      launches: row.feed && isFed ? solution.network().heat[0][0].re : 0,
      phase: equation.phase,
    };
    this.inScanPlane = once(() => new RowAperture(solution, 1, false));
    this.everywhere = once(() => new RowAperture(solution, slowestWaveOf(this.cover, k0), true));
    this.edges = plane ? this.edgesOf(plane) : row.softPlaneMm ? new SlopeDiffraction(k0, row.softPlaneMm) : undefined;
  }

  network(): Network {
    return this.solution.network();
  }

  /**
   * The cover's loss is what its loss adds to the power that leaves the slots. The guide's is what enters it and leaves
   * neither by a port nor by a slot, shared between walls and fill as their losses along the guide are.
   */
  heat(radiated: () => number): Losses {
    const { equation, fields } = this.solution;
    const { cover, fill, conductivity } = equation.row.section;
    const outward = equation.outwardPower(fields, cover);
    const inCover = cover.some(isLossy)
      ? outward - equation.outwardPower(fields, withoutLoss(cover)) + this.radiated(true) - radiated()
      : 0;
    const isGuideLossy = conductivity !== undefined || fill.some(isLossy);
    const inGuide = isGuideLossy
      ? Math.max(0, 1 - this.ports.reflected - this.ports.load - this.ports.secondMode - this.ports.launches - outward)
      : 0;
    const wallHeat = inGuide * equation.guide.wallShare;
    return { wallHeat, absorber: 0, dielectricHeat: inGuide - wallHeat + inCover };
  }

  excitation(): { positionMm: number; power: number }[] {
    const { equation, voltages } = this.solution;
    return equation.row.slots.map(({ y }, i) => ({ positionMm: y, power: abs2(voltages[i]) }));
  }

  protected waveInScanPlane(ky: number): PlaneWave {
    const aperture = this.inScanPlane();
    return this.withCopies([aperture.along(0, 0, ky), aperture.along(0, 1, ky)], 0);
  }

  protected wavesAt(ky: number): (kx: number) => PlaneWave {
    this.middle = this.everywhere().middle;
    const waveAt = this.everywhere().wavesAt(ky);
    return (kx) => this.withCopies(waveAt(kx), kx);
  }

  /** Times the array factor. */
  private withCopies(wave: PlaneWave, kx: number): PlaneWave {
    const { row, rows } = this.solution.equation;
    if (!row.copies || !rows) return wave;
    const turn = kx * this.k0 * row.copies.pitchMm;
    const step = phasor(turn);
    const fromFirst = rows.waves.reduceRight((total, own) => add(mul(total, step), own));
    const factor = mul(fromFirst, phasor((-turn * (row.copies.count - 1)) / 2));
    return [mul(wave[0], factor), mul(wave[1], factor)];
  }

  /** Each track has the pattern of its own place, and the power of the middle line, as in the equation. */
  private edgesOf(plane: GroundPlane): EdgeRadiation {
    const { k0 } = this;
    const { outline, middleMm } = this.solution.equation.row.ground as NonNullable<
      typeof this.solution.equation.row.ground
    >;
    const aperture = this.everywhere();
    const tracks = aperture.tracks.map((x, track) => ({
      centreMm: x / k0,
      edges: { ...plane.edgesAt(0), toward: towardFrom(plane, x / k0 - middleMm, TRACK_STEP / plane.highestK0) },
      spectrum: (ky: number) => aperture.along(track, 0, ky),
    }));
    return new EdgeRadiation(k0, outline.widthMm, slowestWaveOf(this.cover, k0), tracks);
  }
}

/** Linear between the two nearest lines of the grid. */
function towardFrom(plane: GroundPlane, placeMm: number, stepMm: number): Edges['toward'] {
  const line = Math.floor(placeMm / stepMm);
  const share = placeMm / stepMm - line;
  return (roll) => {
    const [below, above] = [line, line + 1].map((i) => plane.edgesAt(i * stepMm).toward(roll));
    return (kt) => {
      const [a, b] = [below(kt), above(kt)];
      return complex(a.re + share * (b.re - a.re), a.im + share * (b.im - a.im));
    };
  };
}
