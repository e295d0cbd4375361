/** Bad input that shows only once runs are solved, such as a check that names no metric. */

import { InputError, type KeyPath } from "../../support/errors.ts";
import type { Problem } from "../formats/results.ts";
import type { Plan } from "../plan/plan.ts";

export class Problems {
  private readonly byKey = new Map<string, Problem>();

  constructor(private readonly source: Plan["source"]) {}

  get all(): Problem[] {
    return [...this.byKey.values()];
  }

  /** The first at each key is kept. */
  report(key: KeyPath, message: string): void {
    const problem = this.source.problem(key, message);
    if (!this.byKey.has(problem.key)) this.byKey.set(problem.key, problem);
  }

  /** Records the InputError of `work` as a problem below `key`, and returns it. */
  placing<T>(key: KeyPath, work: () => T): T | InputError {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.report([...key, ...error.key], error.message);
      return error;
    }
  }
}
