import { distance } from '../../numerics/complex.js';
import { once } from '../../numerics/memoize.js';
import { type CrossSection, isCentred, type Model, wavenumber } from '../crossSection.js';
import type { WarningCode } from '../points.js';
import { DispersionEquation } from '../spectral/DispersionEquation.js';
import { RESOLUTIONS } from '../spectral/resolution.js';
import { Unresolvable } from '../Unresolvable.js';
import type { Check } from './checksAlong.js';
import { checksAlong } from './checksAlong.js';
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

/** Whether the slot's own mode is far enough away that the two cannot trade places. */
const isCalm = ({ slotShare, s }: Root): boolean => slotShare <= SLOT_MODE_NEAR / 2 && s.re <= NEAR_LIGHT_LINE;

/** Solves one cross-section at ascending frequencies. */
export class ModeSolver {
  /** The finest level that a checked point has needed. */
  finestLevel = TRACKING_LEVEL;
  private readonly equations: DispersionEquation[] = [];
  private surfaceWaves: SurfaceWaves | undefined;
  private readonly secondModeGHz = once(
    () => secondModeCutOffGHz(this.section, this.highestGHz()) ?? Number.POSITIVE_INFINITY,
  );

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
    const steps = this.follow(level);
    for (const frequencyGHz of this.frequenciesGHz) {
      const mode = this.guarded(frequencyGHz, () => {
        const { root } = steps(frequencyGHz);
        if (!root) return noMode(frequencyGHz, 'no-root');
        suspect ||= !isCalm(root);
        const last = modes.length === this.frequenciesGHz.length - 1 && modes.length > 0;
        const doubtful = resonant || (last && suspect && !this.identityHolds(level, root));
        return modeAt(frequencyGHz, this.equation(level), root, doubtful ? ['doubtful-mode'] : NONE);
      });
      modes.push(mode);
      if (!wanted(mode)) break;
    }
    return modes;
  }

  /** Every point converged, its mode identified afresh, and given its warnings. */
  checked(): (Mode | NoMode)[] {
    const { frequenciesGHz } = this;
    const modes: (Mode | NoMode)[] = new Array(frequenciesGHz.length);
    const steps = this.follow(TRACKING_LEVEL);
    const stretches: { first: number; roots: Root[] }[] = [];
    frequenciesGHz.forEach((frequencyGHz, i) => {
      const found = this.guarded(frequencyGHz, () => steps(frequencyGHz));
      if ('point' in found) modes[i] = found;
      else if (!found.root) modes[i] = noMode(frequencyGHz, 'no-root');
      else if (found.isIdentified) stretches.push({ first: i, roots: [found.root] });
      else stretches[stretches.length - 1].roots.push(found.root);
    });
    for (const { first, roots } of stretches) {
      this.checkStretch(first, roots).forEach((mode, i) => {
        modes[first + i] = mode;
      });
    }
    return modes;
  }

  /** The first root was identified, and the others were followed from it. */
  private checkStretch(first: number, roots: readonly Root[]): (Mode | NoMode)[] {
    const beyond = new Map<number, NoMode>();
    const check = (i: number): Check => {
      const made = this.guarded(this.frequenciesGHz[first + i], () => ({
        ...this.converge(roots[i]),
        identityHolds: i === 0 || this.identityHolds(TRACKING_LEVEL, roots[i]),
      }));
      if (!('point' in made)) return made;
      beyond.set(i, made);
      return { equation: this.equation(TRACKING_LEVEL), root: roots[i], converged: false, identityHolds: false };
    };
    const resonant = this.slotResonates();
    const secondMode = this.secondModeGHz();
    return checksAlong(roots, check, isCalm).map(({ equation, root, converged, identityHolds }, i) => {
      const frequencyGHz = this.frequenciesGHz[first + i];
      return (
        beyond.get(i) ??
        this.guarded(frequencyGHz, () => {
          const warnings: WarningCode[] = [];
          if (frequencyGHz >= secondMode) warnings.push('second-mode');
          if (root.slotShare > SLOT_MODE_NEAR) warnings.push('slot-mode-near');
          if (!identityHolds) warnings.push('doubtful-mode');
          if (resonant) warnings.push('slot-resonance');
          if (nearThreshold(equation, root.k0, root.s)) warnings.push('transition');
          if (!converged) warnings.push('unconverged');
          return modeAt(frequencyGHz, equation, root, warnings);
        })
      );
    });
  }

  private guarded<Value>(frequencyGHz: number, compute: () => Value): Value | NoMode {
    try {
      return compute();
    } catch (error) {
      if (!(error instanceof Unresolvable)) throw error;
      return noMode(frequencyGHz, 'beyond-solver', error.message);
    }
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

  /** Gives the root at each frequency in turn: identified at the first and followed. Where it is lost, it is identified again. */
  private follow(level: number): (frequencyGHz: number) => { root: Root | undefined; isIdentified: boolean } {
    let follower: BandFollower | undefined;
    return (frequencyGHz) => {
      const k0 = wavenumber(frequencyGHz);
      // If a step throws, the follower is not used again.
      const previous = follower;
      follower = undefined;
      const followed = previous?.rootAt(k0);
      if (followed) {
        follower = previous;
        return { root: followed, isIdentified: false };
      }
      const equation = this.equation(level);
      const root = this.uncoupled() ? closedRoot(equation, k0) : identifyMode(equation, k0);
      if (root && !this.uncoupled()) follower = new BandFollower(equation, root);
      return { root, isIdentified: true };
    };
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
