import type { Progress } from '../synthesis/runPlan.js';

const [STOP, EVALUATIONS, BUDGET, FEASIBLE] = [0, 1, 2, 3];

/** Shared memory, through which a busy thread learns of Ctrl-C and tells its progress. */
export class RunSignals {
  private readonly cells: Int32Array;

  constructor(readonly buffer = new SharedArrayBuffer(16)) {
    this.cells = new Int32Array(buffer);
  }

  stop(): void {
    Atomics.store(this.cells, STOP, 1);
  }

  get stopped(): boolean {
    return Atomics.load(this.cells, STOP) === 1;
  }

  get progress(): Progress {
    return { evaluations: this.cells[EVALUATIONS], budget: this.cells[BUDGET], feasible: this.cells[FEASIBLE] === 1 };
  }

  set progress({ evaluations, budget, feasible }: Progress) {
    this.cells[EVALUATIONS] = evaluations;
    this.cells[BUDGET] = budget;
    this.cells[FEASIBLE] = Number(feasible);
  }
}
