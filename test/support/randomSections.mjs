/** An X-band cross-section from well inside ordinary use to its edges: thin layers, wide slots, slots at a corner. */
export function randomSection(random) {
  const between = (low, high) => low + (high - low) * random();
  const spread = (low, high) => low * (high / low) ** random();
  const layer = (thicknessMm, eps) => ({
    thicknessMm,
    eps,
    mu: 1,
    tanDelta: eps > 1 && random() < 0.2 ? spread(1e-4, 0.05) : 0,
  });
  const wall = random() < 0.2 ? 'broad' : 'narrow';
  const [wallMm, depthMm] = wall === 'broad' ? [23, 10] : [10, 23];
  const slotWidthMm = spread(0.05, 0.8 * wallMm);
  const slotCentreMm = random() < 0.1 ? slotWidthMm / 2 : between(slotWidthMm / 2, wallMm - slotWidthMm / 2);
  const filled = random() < 0.2 ? spread(0.001, 1) : between(0, depthMm / 2);
  const fill = [layer(filled, spread(1.2, 10.2)), layer(depthMm - filled, 1)];
  const cover = Array.from({ length: Math.floor(between(0.5, 2.4)) }, () => layer(spread(0.02, 4), between(1.5, 10)));
  return { wall, wallMm, slotWidthMm, slotCentreMm, fill: random() < 0.5 ? fill : fill.reverse(), cover };
}

/** Compares a 3-point band with one of `count` points. A second guide mode alone excuses no difference. */
export function compareBands(solve, count) {
  const fine = solve(count);
  return solve(3).map(({ point }, i) => {
    const other = fine[(i * (count - 1)) / 2].point;
    return {
      agree: Math.hypot(point.betaOverK0 - other.betaOverK0, point.alphaOverK0 - other.alphaOverK0) < 1e-5,
      warned: [point, other].some(
        ({ regime, warnings }) => regime === 'unsolved' || warnings.some((code) => code !== 'second-mode'),
      ),
    };
  });
}
