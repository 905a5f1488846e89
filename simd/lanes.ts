/** Arithmetic on two doubles at once. The compiler inlines all of it. */

export const DOUBLE = 8;
export const VECTOR = 16;

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function both(value: f64): v128 {
  return f64x2.splat(value);
}

export function over(value: v128): v128 {
  return f64x2.div(both(1), value);
}

/** `yes` in the lanes where the comparison holds, and `no` in the other. */
export function where(holds: v128, yes: v128, no: v128): v128 {
  return v128.bitselect(yes, no, holds);
}

/** The parts of the product (a + jb)·(c + jd), in each lane. */
export function productRe(a: v128, b: v128, c: v128, d: v128): v128 {
  return sub(mul(a, c), mul(b, d));
}

export function productIm(a: v128, b: v128, c: v128, d: v128): v128 {
  return add(mul(a, d), mul(b, c));
}

export function squaredSize(re: v128, im: v128): v128 {
  return add(mul(re, re), mul(im, im));
}

/** Two (re, im) pairs become their real parts and their imaginary parts, and the other way round. */
export function firsts(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

export function seconds(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

export function swapped(value: v128): v128 {
  return v128.shuffle<f64>(value, value, 1, 0);
}

/** j times one (re, im) pair. */
export function turned(value: v128): v128 {
  return v128.xor(swapped(value), f64x2(-0.0, 0.0));
}

/** (re + j·im) times one (re, im) pair. Each of `re` and `im` fills both lanes. */
export function times(re: v128, im: v128, value: v128): v128 {
  return add(mul(re, value), mul(im, turned(value)));
}
