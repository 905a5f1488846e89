/** A travelling wave on a line of length L: the paper's equation 16, with k0 in Ψ and with decay. */

/**
 * |∫₀ᴸ exp(−jζy)·exp(jy·cos θ) dy|², lengths in 1/k0. With α = 0 this is (L·sin Ψ/Ψ)², Ψ = ½·L·(cos θ − β).
 */
export function lineSourceIntensity(beta: number, alpha: number, length: number, cosine: number): number {
  const detuning = cosine - beta;
  const squaredRate = alpha * alpha + detuning * detuning;
  if (squaredRate * length * length < 1e-20) return length * length;
  const ripple = 4 * Math.exp(-alpha * length) * Math.sin((detuning * length) / 2) ** 2;
  return (Math.expm1(-alpha * length) ** 2 + ripple) / squaredRate;
}
