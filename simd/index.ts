export { blendedDifferences } from './blendedDifferences';
export { combine } from './combinations';
export { factorWithPivots } from './complexFactors';
export { blocksTimes } from './diagonalBlocks';
export { addBlock, addMutual } from './faceMatrix';
export { convolveBlended, scramble } from './fourier';
export { guideKernels, radialKernels } from './pointKernels';
export { addRegion, clear } from './region';
export { eliminateDownTo } from './symmetricElimination';
export { factor } from './symmetricFactors';
export { solve } from './symmetricSolve';

/** The memory from this address on is the caller's. */
export const FREE = __heap_base;
