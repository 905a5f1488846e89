import { range } from 'd3-array';

/** The last gaps before a guide's mouth share what is left of a pitch. So few, a little wider, hardly change the guide. */
const STRETCHED_GAPS = 6;

/**
 * The places of vias from 0 to `lengthMm`, at their pitch but for the last few. A last via that stood farther from the mouth would let
 * the wave leak past it: 0.2 mm more costs a launch nearly 1 dB at 78 GHz.
 */
export function viaRun(lengthMm: number, pitchMm: number): number[] {
  const gaps = Math.floor(lengthMm / pitchMm + 1e-9);
  const stretched = Math.min(gaps, STRETCHED_GAPS);
  const spareMm = lengthMm - gaps * pitchMm;
  return range(gaps + 1).map((i) => i * pitchMm + (spareMm * Math.max(0, i - gaps + stretched)) / (stretched || 1));
}
