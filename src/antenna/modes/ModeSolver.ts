import { distance } from '../../numerics/complex.js';
import { type CrossSection, isCentred, type Model, wavenumber } from '../crossSection.js';
import type { WarningCode } from '../points.js';
import { DispersionEquation } from '../spectral/DispersionEquation.js';
import { RESOLUTIONS } from '../spectral/resolution.js';
import { Unresolvable } from '../Unresolvable.js';
import { secondModeCutOffGHz } from './closedGuide.js';
import { BandFollower, closedRoot, identifyMode, nearThreshold } from './followRoot.js';
import { type Mode, modeAt, type NoMode, noMode, zetaOf } from './Mode.js';
import type { Root } from './modelRoot.js';
import { refineRoot } from './refineRoot.js';
import { type SurfaceWaves, surfaceWaves } from './surfaceWaves.js';

/** On ζ/k0. Two levels in a row must agree to a third of this. */
const ACCURACY: Record<Model, number> = { uniform: 1e-6, 'full-wave': 1e-5 };
const TRACKING_LEVEL = 1;
/** Past this share of dF/ds the slot's own mode is close enough to trade character with ours. */
const SLOT_MODE_NEAR = 0.4;
const NEAR_LIGHT_LINE = 0.85;
const NONE: readonly WarningCode[] = [];

/** Solves one cross-section at ascending frequencies. */
export class ModeSolver {
  /** The finest level that a checked point has needed. */
  finestLevel = TRACKING_LEVEL;
  private readonly equations: DispersionEquation[] = [];
  private surfaceWaves: SurfaceWaves | undefined;

  constructor(
    private readonly section: CrossSection,
    private readonly model: Model,
    private readonly frequenciesGHz: readonly number[],
  ) {}

  /**
   * One pass at one level of resolution, as a search needs it. It ends early, after the first point that fails
   * `wanted`. The mode's identity is checked only at the top, and only if the slot's mode may be near.
   */
  quick(level: number, wanted: (mode: Mode | NoMode) => boolean = () => true): (Mode | NoMode)[] {
    const modes: (Mode | NoMode)[] = [];
    let suspect = false;
    const resonant = this.slotResonates();
    this.follow(
      level,
      (frequencyGHz, root) => {
        suspect ||= root.slotShare > SLOT_MODE_NEAR / 2 || root.s.re > NEAR_LIGHT_LINE;
        const last = modes.length === this.frequenciesGHz.length - 1 && modes.length > 0;
        const doubtful = resonant || (last && suspect && !this.identityHolds(level, root));
        return modeAt(frequencyGHz, this.equation(level), root, doubtful ? ['doubtful-mode'] : NONE);
      },
      (mode) => {
        modes.push(mode);
        return wanted(mode);
      },
    );
    return modes;
  }

  /** Every point refined until it converges, identified afresh, and given its warnings. */
  checked(): (Mode | NoMode)[] {
    const modes: (Mode | NoMode)[] = [];
    const secondMode = secondModeCutOffGHz(this.section, this.highestGHz()) ?? Number.POSITIVE_INFINITY;
    this.follow(
      TRACKING_LEVEL,
      (frequencyGHz, tracked, identified) => {
        const { equation, root, converged } = this.converge(tracked);
        const conditions: [WarningCode, boolean][] = [
          ['second-mode', frequencyGHz >= secondMode],
          ['slot-mode-near', root.slotShare > SLOT_MODE_NEAR],
          ['doubtful-mode', !identified && !this.identityHolds(TRACKING_LEVEL, tracked)],
          ['slot-resonance', this.slotResonates()],
          ['transition', nearThreshold(equation, root.k0, root.s)],
          ['unconverged', !converged],
        ];
        return modeAt(
          frequencyGHz,
          equation,
          root,
          conditions.filter(([, holds]) => holds).map(([code]) => code),
        );
      },
      (mode) => {
        modes.push(mode);
        return true;
      },
    );
    return modes;
  }

  private highestGHz(): number {
    return this.frequenciesGHz[this.frequenciesGHz.length - 1];
  }

  private equation(level: number): DispersionEquation {
    this.surfaceWaves ??= surfaceWaves(this.section.cover, wavenumber(this.highestGHz()));
    this.equations[level] ??= new DispersionEquation(this.section, this.model, RESOLUTIONS[level], this.surfaceWaves);
    return this.equations[level];
  }

  /** A uniform field in a centred broad-wall slot is orthogonal to the dominant mode. */
  private uncoupled(): boolean {
    return this.model === 'uniform' && this.section.wall === 'broad' && isCentred(this.section);
  }

  /** With ε ≈ −ε across the slot plane the slot's capacitance vanishes, and likewise its inductance for μ. */
  private slotResonates(): boolean {
    const inside = this.section.channel ?? this.section.fill[0];
    const [outside] = this.section.cover;
    if (!outside) return false;
    return Math.abs(outside.eps / inside.eps + 1) < 0.3 || Math.abs(outside.mu / inside.mu + 1) < 0.3;
  }

  /** Identifies the mode at the lowest frequency and follows it. Where it is lost, it is identified again. */
  private follow(
    level: number,
    describe: (frequencyGHz: number, root: Root, identified: boolean) => Mode | NoMode,
    accept: (mode: Mode | NoMode) => boolean,
  ): void {
    let follower: BandFollower | undefined;
    const solve = (frequencyGHz: number): Mode | NoMode => {
      const k0 = wavenumber(frequencyGHz);
      const followed = follower?.rootAt(k0);
      if (followed) return describe(frequencyGHz, followed, false);
      const equation = this.equation(level);
      const root = this.uncoupled() ? closedRoot(equation, k0) : identifyMode(equation, k0);
      follower = root && !this.uncoupled() ? new BandFollower(equation, root) : undefined;
      return root ? describe(frequencyGHz, root, true) : noMode(frequencyGHz, 'no-root');
    };
    for (const frequencyGHz of this.frequenciesGHz) {
      let mode: Mode | NoMode;
      try {
        mode = solve(frequencyGHz);
      } catch (error) {
        if (!(error instanceof Unresolvable)) throw error;
        follower = undefined;
        mode = noMode(frequencyGHz, 'beyond-solver', error.message);
      }
      if (!accept(mode)) return;
    }
  }

  private identityHolds(level: number, followed: Root): boolean {
    const equation = this.equation(level);
    const identified = identifyMode(equation, followed.k0);
    const slack = Math.min(3e-4, 0.1 * followed.separation) + 10 * equation.resolution.rootTolerance;
    return identified !== undefined && distance(identified.s, followed.s) < slack;
  }

  private converge(tracked: Root): { equation: DispersionEquation; root: Root; converged: boolean } {
    let [level, root, change] = [TRACKING_LEVEL, tracked, this.uncoupled() ? 0 : Number.POSITIVE_INFINITY];
    while (change > ACCURACY[this.model] / 3 && level + 1 < RESOLUTIONS.length) {
      const finer = refineRoot(this.equation(level + 1), root.k0, 1, root.s, root, 0.3 * root.separation);
      if (!finer) break;
      change = distance(zetaOf(finer.s), zetaOf(root.s));
      root = finer;
      level++;
    }
    this.finestLevel = Math.max(this.finestLevel, level);
    return { equation: this.equation(level), root, converged: change <= ACCURACY[this.model] };
  }
}
