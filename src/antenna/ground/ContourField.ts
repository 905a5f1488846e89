/**
 * The axial magnetic field u on the antenna's outside, at one wavenumber kt across the axis, from a narrow slot in its
 * face. Galerkin's method with linear functions, on Burton and Miller's combination of the two boundary equations:
 *
 *     W·u + j·kt·(u/2 − K·u) = ∂G/∂n + j·kt·G        ⟨f, W·u⟩ = ∬ G·(f′u′ − kt²·n·n′·f·u)       K·u = ∮ u·∂G/∂n′
 *
 * Either equation alone fails wherever the hollow inside the contour would resonate. Lengths are in mm.
 */
import { ComplexFactors } from '../../numerics/ComplexFactors.js';
import { add, type Complex, complex, mul, scale } from '../../numerics/complex.js';
import { forEachGaussNode, gaussLegendre } from '../../numerics/gaussLegendre.js';
import { pairAt } from '../spectral/guideTerm.js';
import { cornerImages, type Panel, staticFields } from './Contour.js';
import { smoothGreen } from './lineGreen.js';

/** Two Gauss nodes, as shares of a panel. */
const SHARES = Array.from(gaussLegendre(2).nodes, (node) => (1 + node) / 2);
const green = new Float64Array(4);
/** Of a pair of panels: for each pair of ends, G and ∂G/∂n′ as (re, im). */
const sums = new Float64Array(16);

/** Adds the smooth part to `sums`. `offset` is ln(kt)/2π. */
function addSmoothReactions(test: Panel, source: Panel, kt: number, offset: number): void {
  for (let nodes = 0; nodes < 4; nodes++) {
    const s = SHARES[nodes >> 1];
    const t = SHARES[nodes & 1];
    const dx = source.x + t * source.length * source.tx - test.x - s * test.length * test.tx;
    const dz = source.z + t * source.length * source.tz - test.z - s * test.length * test.tz;
    const distance = Math.sqrt(dx * dx + dz * dz);
    smoothGreen(kt * distance, green);
    const slope = (kt * (dz * source.tx - dx * source.tz)) / (distance || 1);
    for (let ends = 0; ends < 4; ends++) {
      const weight = ((test.length * source.length) / 4) * (ends >> 1 ? s : 1 - s) * (ends & 1 ? t : 1 - t);
      sums[4 * ends] += weight * (green[0] - offset);
      sums[4 * ends + 1] += weight * green[1];
      sums[4 * ends + 2] += weight * slope * green[2];
      sums[4 * ends + 3] += weight * slope * green[3];
    }
  }
}

/** Adds panel i's reactions with every panel to the matrix, and those of its image. */
function addPanel(
  matrix: Float64Array,
  panels: readonly Panel[],
  i: number,
  images: readonly number[],
  statics: Float64Array,
  kt: number,
): void {
  const count = panels.length;
  const offset = Math.log(kt) / (2 * Math.PI);
  const test = panels[i];
  for (let j = 0; j < count; j++) {
    const source = panels[j];
    for (let at = 0; at < 16; at++) sums[at] = at & 1 ? 0 : statics[8 * (i * count + j) + (at >> 1)];
    addSmoothReactions(test, source, kt, offset);
    const chargeRe = (sums[0] + sums[4] + sums[8] + sums[12]) / (test.length * source.length);
    const chargeIm = (sums[1] + sums[5] + sums[9] + sums[13]) / (test.length * source.length);
    const current = kt * kt * (test.tx * source.tx + test.tz * source.tz);
    for (let ends = 0; ends < 4; ends++) {
      const isSameEnd = ends >> 1 === (ends & 1);
      const sign = isSameEnd ? 1 : -1;
      const overlap = i === j ? test.length / (isSameEnd ? 3 : 6) : 0;
      const re = sign * chargeRe - current * sums[4 * ends] + kt * sums[4 * ends + 3];
      const im = sign * chargeIm - current * sums[4 * ends + 1] + kt * (overlap / 2 - sums[4 * ends + 2]);
      const row = i + (ends >> 1);
      const column = j + (ends & 1);
      const at = 2 * ((row % count) * count + (column % count));
      matrix[at] += re;
      matrix[at + 1] += im;
      if (images[i + 1] === i) continue;
      const image = 2 * (images[row] * count + images[column]);
      matrix[image] += re;
      matrix[image + 1] += im;
    }
  }
}

/** `statics` comes from `staticReactions`. */
export function contourFactors(panels: readonly Panel[], statics: Float64Array, kt: number): ComplexFactors {
  const count = panels.length;
  const matrix = new Float64Array(2 * count * count);
  const images = cornerImages(panels);
  // A panel's image starts at the image of its end, and has the same reactions.
  for (let i = 0; i < count; i++) if (images[i + 1] >= i) addPanel(matrix, panels, i, images, statics, kt);
  return new ComplexFactors(matrix, count);
}

/** A Gauss node of the contour, with its panel's outward normal. */
interface Node {
  readonly x: number;
  readonly z: number;
  readonly nx: number;
  readonly nz: number;
  readonly panel: number;
  readonly share: number;
  readonly weight: number;
}

export function nodesOf(panels: readonly Panel[]): Node[] {
  const nodes: Node[] = [];
  panels.forEach(({ x, z, tx, tz, length }, panel) => {
    forEachGaussNode(0, length, 3, (along, weight) => {
      nodes.push({ x: x + along * tx, z: z + along * tz, nx: -tz, nz: tx, panel, share: along / length, weight });
    });
  });
  return nodes;
}

export class ContourField {
  /** u times the weight, at each node. */
  private readonly sources: Complex[] = [];

  /** The slot lies at `slotMm` from the face's middle. */
  constructor(
    panels: readonly Panel[],
    private readonly nodes: readonly Node[],
    factors: ComplexFactors,
    private readonly kt: number,
    private readonly slotMm: number,
  ) {
    const u = factors.solve(this.driveOf(panels));
    for (const { panel, share, weight } of nodes)
      this.sources.push(
        add(
          scale(pairAt(u, 2 * panel), weight * (1 - share)),
          scale(pairAt(u, 2 * ((panel + 1) % panels.length)), weight * share),
        ),
      );
  }

  /** The far field `roll` radians from the normal, over that of the same slot in an infinite ground plane. */
  toward(roll: number): Complex {
    const [kx, kz] = [this.kt * Math.sin(roll), this.kt * Math.cos(roll)];
    let re = 0.5;
    let im = 0;
    for (let i = 0; i < this.nodes.length; i++) {
      const { x, z, nx, nz } = this.nodes[i];
      const phase = kx * (x - this.slotMm) + kz * z;
      const slope = (kx * nx + kz * nz) / 2;
      const cos = Math.cos(phase);
      const sin = Math.sin(phase);
      re -= slope * (this.sources[i].re * sin + this.sources[i].im * cos);
      im += slope * (this.sources[i].re * cos - this.sources[i].im * sin);
    }
    return complex(re, im);
  }

  /** The field at the slot, less the 2·G of an infinite ground plane. The face itself adds nothing to it. */
  reflection(): Complex {
    let sum = complex(0);
    for (let i = 0; i < this.nodes.length; i++) sum = add(sum, mul(this.sources[i], this.slopeAt(this.nodes[i])));
    return scale(sum, 2);
  }

  /** ∂G/∂n of the slot's own field. It leaves the smooth G in `green`. */
  private slopeAt({ x, z, nx, nz }: Node): Complex {
    const distance = Math.sqrt((x - this.slotMm) ** 2 + z * z) || 1e-9;
    smoothGreen(this.kt * distance, green);
    const cosine = ((x - this.slotMm) * nx + z * nz) / distance;
    return scale(complex(this.kt * green[2] - 1 / (2 * Math.PI * distance), this.kt * green[3]), cosine);
  }

  private driveOf(panels: readonly Panel[]): Float64Array {
    const { kt, slotMm } = this;
    const drive = new Float64Array(2 * panels.length);
    const addAt = (panel: number, share: number, re: number, im: number): void => {
      const next = 2 * ((panel + 1) % panels.length);
      drive[2 * panel] += (1 - share) * re;
      drive[2 * panel + 1] += (1 - share) * im;
      drive[next] += share * re;
      drive[next + 1] += share * im;
    };
    const offset = Math.log(kt) / (2 * Math.PI);
    for (const node of this.nodes) {
      const { re, im } = this.slopeAt(node);
      const smooth = green[0] - offset;
      addAt(node.panel, node.share, node.weight * (re - kt * green[1]), node.weight * (im + kt * smooth));
    }
    for (let i = 0; i < panels.length; i++) {
      const [falling, rising] = staticFields(panels[i], slotMm, 0);
      addAt(i, 0, 0, kt * falling);
      addAt(i, 1, 0, kt * rising);
    }
    // Just above the face, the source's ∂G/∂n on it is half a delta.
    const under = panels.findIndex(({ x, length }) => slotMm <= x + length);
    addAt(under, (slotMm - panels[under].x) / panels[under].length, 0.5, 0);
    return drive;
  }
}
