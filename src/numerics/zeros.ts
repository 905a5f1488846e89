/** A plain array of doubles. A search needs thousands of short ones, and typed arrays are slow to allocate. */
export function zeros(length: number): number[] {
  const values: number[] = new Array(length);
  for (let i = 0; i < length; i++) values[i] = -0;
  return values;
}
