const HOPELESS_VIOLATION = 0.2;
const HOPELESS_WINDOW = 5;
const HOPELESS_GAIN = 0.03;

/** Decides when a polish has ended, since NLopt offers no tolerance on the objective. */
export class Progress {
  hasEnded = false;
  private stalls = 0;
  private lastMerit = Number.POSITIVE_INFINITY;
  private readonly records: number[] = [];

  constructor(
    private readonly tolerance: number,
    private readonly mostIterations: number,
  ) {}

  /** Once an iteration: the merit at its point, and the merit and violation of the best point so far. */
  record(merit: number, bestMerit: number, bestViolation: number): void {
    const still = Math.abs(merit - this.lastMerit) < this.tolerance * Math.max(Math.abs(merit), 0.02);
    this.stalls = still ? this.stalls + 1 : 0;
    this.lastMerit = merit;
    const earlier = this.records.at(-HOPELESS_WINDOW) ?? Number.POSITIVE_INFINITY;
    const hopeless = bestViolation > HOPELESS_VIOLATION && bestMerit > (1 - HOPELESS_GAIN) * earlier;
    this.hasEnded = this.records.push(bestMerit) > this.mostIterations || this.stalls >= 2 || hopeless;
  }
}
