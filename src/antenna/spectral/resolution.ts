import type { TailLayout } from '../../numerics/tailPanels.js';

/** Everything that trades accuracy for time. */
export interface Resolution {
  /** Chebyshev orders 0 … orders−1 for E_x; E_y has one function fewer. */
  readonly orders: number;
  readonly contourDigits: number;
  readonly tail: TailLayout;
  /** The tail's last panel starts where kx·t of the layer at the slot reaches this. */
  readonly settledDepth: number;
  /** Of the taper that drops the tails' oscillating part. */
  readonly sharpness: number;
  /** On ζ²/k0². */
  readonly rootTolerance: number;
  /** The largest ky/k0 that will be asked for, if that is beyond a guide mode's. */
  readonly farthestKy?: number;
}

const fine = (orders: number, nodes: number, contourDigits: number): Resolution => ({
  orders,
  contourDigits,
  tail: { halfOctaves: 4, nodes, lastNodes: 4 },
  settledDepth: 8,
  sharpness: 3.6,
  rootTolerance: 2e-9,
});

/** Level 0 explores. Each later level refines both basis and nodes, so two in a row bound the error of both. */
export const RESOLUTIONS: readonly Resolution[] = [
  {
    orders: 3,
    contourDigits: 3.5,
    tail: { halfOctaves: 7, nodes: 5, lastNodes: 2 },
    settledDepth: 2,
    sharpness: 2,
    rootTolerance: 2e-5,
  },
  {
    orders: 3,
    contourDigits: 4.5,
    tail: { halfOctaves: 6, nodes: 6, lastNodes: 2 },
    settledDepth: 3,
    sharpness: 2.6,
    rootTolerance: 8e-6,
  },
  fine(5, 8, 7.5),
  fine(8, 10, 9),
  fine(12, 11, 10),
  fine(18, 12, 11),
  fine(26, 13, 12),
  fine(36, 14, 13),
];
