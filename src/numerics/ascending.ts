/** The distinct values, in ascending order. */
export const ascending = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);
