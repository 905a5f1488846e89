import { range } from 'd3-array';
import type { Cad } from './cadKernel.js';
import type { NamedSolid } from './solids.js';

/** The mesh keeps within this share of the wall's thickness of the true surface. */
const MESH_TOLERANCE = 1e-3;

export async function stepFile(cad: Cad, solids: readonly NamedSolid[]): Promise<string> {
  return cad.exportSTEP([...solids], { unit: 'mm', modelUnit: 'mm' }).text();
}

/** A file of its own for each solid: where two touch, one file's mesh would not be watertight. */
export function stlFile({ name, shape }: NamedSolid, wallMm: number): string {
  const { vertices, triangles } = shape.mesh({ tolerance: MESH_TOLERANCE * wallMm, angularTolerance: 0.1 });
  const facets = range(0, triangles.length, 3).map((at) => {
    const [a, b, c] = triangles.slice(at, at + 3).map((index) => vertices.slice(3 * index, 3 * index + 3));
    const normal = range(3).map((i) => {
      const [j, k] = [(i + 1) % 3, (i + 2) % 3];
      return (b[j] - a[j]) * (c[k] - a[k]) - (b[k] - a[k]) * (c[j] - a[j]);
    });
    const size = Math.hypot(...normal) || 1;
    const line = (values: readonly number[]): string => values.map((value) => Number(value.toFixed(6)) + 0).join(' ');
    return `facet normal ${line(normal.map((value) => value / size))}\n outer loop\n${[a, b, c].map((vertex) => `  vertex ${line(vertex)}\n`).join('')} endloop\nendfacet\n`;
  });
  return `solid ${name}\n${facets.join('')}endsolid ${name}\n`;
}
