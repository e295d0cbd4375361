/** The figures of a scorecard, from the result of one code in one case. */

import type { ExperimentResult } from "../formats/results.ts";
import type { Figures } from "../formats/suite.ts";

/** In an open domain, mass and energy change by what crosses its ends, and are left out. */
export function scoreOf({ runs, checks }: ExperimentResult, closed: boolean): Figures {
  const ended = runs.filter(({ status }) => status === "ok").map(({ metrics }) => metrics);
  const over = (pick: typeof Math.max, values: number[]): number | undefined =>
    values.length > 0 && values.every(Number.isFinite) ? pick(...values) : undefined;
  const share = (change: string, whole: string): number | undefined =>
    over(Math.max, closed ? ended.map((m) => Math.max(0, m[change] / Math.abs(m[whole]))) : []);
  const order = checks.find(({ kind }) => kind === "order")?.findings
    .find(({ quantity }) => quantity.startsWith("the order"));
  return {
    error: runs.at(-1)?.metrics["error.h.l1"],
    order: order?.measured ?? undefined,
    mass: share("drift.h.integral", "initial.h.integral"),
    depth: over(Math.min, ended.map((metrics) => metrics["lowest.h"])),
    energy: share("entropy.rise.max", "initial.entropy.integral"),
  };
}
