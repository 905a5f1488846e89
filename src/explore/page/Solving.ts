/** Who solves what, and when: one thread follows the pattern, one the band, and one works out the exact figures. */

import type { Study } from '../../study/types.js';
import type { Answers, PageData, PlanView, Quality, Question } from '../messages.js';
import type { Ask } from './Lane.js';
import { Lane } from './Lane.js';
import type { Panels } from './Panels.js';
import { AT_FREQUENCY, OF_DESIGN } from './Panels.js';
import { SolverThread } from './SolverThread.js';

/** The exact figures take seconds, so they wait until a slider has rested this long. */
const REST_MS = 350;
/** The band takes many frames, so in a drag it would be overtaken, and only slow the pattern. It waits this long. */
const PAUSE_MS = 50;

export class Solving {
  private readonly lanes: Readonly<Record<'pattern' | 'band' | 'exact', Lane>>;
  private study: Study;
  private frequencyGHz = Number.NaN;
  /** The design whose plan and band are shown or under way, and the frequency of the ghost's pattern. */
  private begun: Study | undefined;
  private ghostGHz: number | undefined;
  private ghostPlan: PlanView | undefined;
  private resting: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly data: PageData,
    private readonly panels: Panels,
  ) {
    const lane = (): Lane => new Lane(new SolverThread(data));
    this.lanes = { pattern: lane(), band: lane(), exact: lane() };
    this.study = data.study;
  }

  /** A study that is the same object keeps its figures over the band. */
  solve(study: Study, frequencyGHz: number): void {
    const { lanes, panels } = this;
    if (study !== this.study) {
      panels.outdate(OF_DESIGN);
      lanes.band.run();
      lanes.exact.abandon();
      clearTimeout(this.resting);
      this.begun = undefined;
    }
    if (frequencyGHz !== this.ghostGHz) {
      panels.showGhost();
      this.ghostGHz = undefined;
    }
    panels.outdate(AT_FREQUENCY);
    [this.study, this.frequencyGHz] = [study, frequencyGHz];
    lanes.pattern.run((ask) => this.followFrequency(ask));
  }

  private question<Kind extends keyof Answers>(kind: Kind, quality: Quality, study = this.study): Question<Kind> {
    return { kind, quality, study, frequencyGHz: this.frequencyGHz };
  }

  private async followFrequency(ask: Ask): Promise<void> {
    const { panels, data } = this;
    const onRefusal = (message: string): void => panels.refuse(AT_FREQUENCY, message);
    const quick = await ask(this.question('pattern', 'quick'), onRefusal);
    if (quick) panels.showPattern(quick, 'quick');
    if (this.begun !== this.study) await this.beginDesign(ask);
    for (const quality of quick ? (['quick', 'exact'] as const) : []) {
      const pattern = quality === 'exact' && (await ask(this.question('pattern', quality), onRefusal));
      if (pattern) panels.showPattern(pattern, quality);
      const map = await ask(this.question('map', quality), onRefusal);
      if (map) panels.showMap(map, quality);
    }
    const ghost = this.ghostGHz === undefined && (await ask(this.question('pattern', 'exact', data.study), () => {}));
    if (!ghost) return;
    panels.showGhost(ghost);
    this.ghostGHz = this.frequencyGHz;
  }

  private async beginDesign(ask: Ask): Promise<void> {
    const { panels, lanes } = this;
    const onRefusal = (message: string): void => panels.refuse(OF_DESIGN, message);
    this.ghostPlan ??= await ask(this.question('plan', 'exact', this.data.study), onRefusal);
    const plan = await ask(this.question('plan', 'exact'), onRefusal);
    if (!plan) return;
    this.begun = this.study;
    panels.showPlan(plan, this.ghostPlan ?? plan);
    this.resting = setTimeout(() => lanes.band.run((askBand) => this.followBand(askBand, onRefusal)), PAUSE_MS);
  }

  private async followBand(ask: Ask, onRefusal: (message: string) => void): Promise<void> {
    const figures = await ask(this.question('figures', 'quick'), onRefusal);
    if (!figures) return;
    this.panels.showFigures(figures, 'quick');
    const { exact } = this.lanes;
    this.resting = setTimeout(() => exact.run((askExact) => this.followExactly(askExact, onRefusal)), REST_MS);
  }

  private async followExactly(ask: Ask, onRefusal: (message: string) => void): Promise<void> {
    for (const kind of ['figures', 'yield'] as const) {
      const figures = await ask(this.question(kind, 'exact'), onRefusal);
      if (figures) this.panels.showFigures(figures, 'exact');
      if (!figures?.awaitsYield) return;
    }
  }
}
