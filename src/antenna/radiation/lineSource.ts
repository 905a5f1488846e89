/** A travelling wave on a line of length L: the paper's equation 16, with k0 in Ψ and with decay. */
import { wavenumber } from '../crossSection.js';
import type { SolvedPoint } from '../points.js';
import { measureLobes } from './lobes.js';
import { DEGREE, decibels } from './Radiation.js';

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

/** The line source of a mode in dB below its own peak, against the angle from the axis in degrees. */
export function lineSourceDb(
  { betaOverK0, alphaOverK0, frequencyGHz }: SolvedPoint,
  lengthMm: number,
): (angleDeg: number) => number {
  const length = lengthMm * wavenumber(frequencyGHz);
  const intensity = (angle: number): number => lineSourceIntensity(betaOverK0, alphaOverK0, length, Math.cos(angle));
  let peak: number | undefined;
  return (angleDeg) => {
    peak ??= measureLobes(intensity, length).peak;
    return decibels(intensity(angleDeg * DEGREE) / peak);
  };
}
