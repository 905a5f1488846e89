export { combine } from './combinations';
export { addRegion, clear } from './region';
export { eliminateDownTo } from './symmetricElimination';
export { factor } from './symmetricFactors';

/** The memory from this address on is the caller's. */
export const FREE = __heap_base;
