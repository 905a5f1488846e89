/** A root of f between two points where its signs differ, by Ridders' method (IEEE Trans. Circuits Syst. 26, 1979). */
export function bracketedRoot(f: (x: number) => number, from: number, to: number, tolerance: number): number {
  let a = from;
  let b = to;
  let fa = f(a);
  let fb = f(b);
  let root = Number.NaN;
  if (fa === 0) return a;
  if (fb === 0) return b;
  for (let iteration = 0; iteration < 100; iteration++) {
    const middle = (a + b) / 2;
    const fMiddle = f(middle);
    const next = middle + ((middle - a) * Math.sign(fa - fb) * fMiddle) / Math.sqrt(fMiddle * fMiddle - fa * fb);
    if (Math.abs(next - root) <= tolerance) return next;
    root = next;
    const fRoot = f(root);
    if (fRoot === 0 || Number.isNaN(fRoot)) return root;
    if (fMiddle * fRoot < 0) {
      a = middle;
      fa = fMiddle;
    } else if (fb * fRoot < 0) {
      a = b;
      fa = fb;
    }
    b = root;
    fb = fRoot;
  }
  return root;
}
