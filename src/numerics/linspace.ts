/** `count` evenly spaced values with exact ends. */
export function linspace(from: number, to: number, count: number): number[] {
  const values = [from];
  for (let i = 1; i < count; i++) values.push(i === count - 1 ? to : from + ((to - from) * i) / (count - 1));
  return values;
}
