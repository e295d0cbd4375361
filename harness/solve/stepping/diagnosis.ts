/** Noticing that a run has broken down, and saying what, where and when. */

import type { Columns } from "../../../numerics/mesh/mesh.ts";
import type { Points } from "../../../numerics/points.ts";
import { extent } from "../../../numerics/quadrature.ts";
import type { Discretisation } from "../../../solvers/solver.ts";
import { figure } from "../../../support/words.ts";
import type { Clock } from "./clock.ts";
import type { Balance } from "./entropy_budget.ts";

/** A step this much shorter than the run's longest, or this many more steps than foreseen, is a stall. */
const COLLAPSE = 1e-6, OVERRUN = 200;

function depthIsAllowed({ depth, monitor }: Discretisation): boolean {
  const lowest = monitor.tally.read("lowest");
  return depth === "any" || lowest > 0 || (depth === "non-negative" && lowest === 0);
}

/** A value that is not finite anywhere in the state or its rate shows in one of these sums. */
export function isSound(
  run: Discretisation,
  { total, rate, supplied, size, unitStep }: Balance,
): boolean {
  return Number.isFinite(total + rate + supplied + size) && unitStep > 0 && depthIsAllowed(run);
}

export function firstNonFinite(columns: Columns, points: Points): string | undefined {
  for (const [name, values] of Object.entries(columns)) {
    const point = values.findIndex((value) => !Number.isFinite(value));
    if (point >= 0) return `${name} is ${values[point]} at ${points.describe(point)}`;
  }
}

/** The message for a run that is not sound. Its arrays must be readable. */
export function diagnose(run: Discretisation, { t, steps }: Clock): string {
  const variables = run.variables(run.read());
  const when = `t = ${figure(t, 6)}`;
  const invalid = firstNonFinite(
    steps === 0 && variables.b ? { b: variables.b, ...variables } : variables,
    run.points,
  );
  const lowest = run.monitor.tally.read("lowest");
  const shallowest = variables.h.indexOf(extent(variables.h)[0]);
  const place = shallowest < 0 ? "" : ` at ${run.points.describe(shallowest)}`;
  if (steps === 0) {
    if (invalid) {
      return `${invalid}, ${when}; check the formulas of the initial state and the bottom`;
    }
    if (!depthIsAllowed(run)) {
      return `the depth h is ${
        figure(lowest)
      }${place}, ${when}; this setup needs water everywhere: raise the surface`;
    }
    return `dU/dt is not finite at ${when}; check the formulas of the sources and the boundary data`;
  }
  const fell = lowest <= 0 && !depthIsAllowed(run)
    ? `the depth h fell to ${figure(lowest)}`
    : undefined;
  const what = invalid
    ? [invalid, fell].filter(Boolean).join(" after ")
    : fell
    ? fell + place
    : "dU/dt is not finite";
  return `${what}, ${when} (step ${steps}); try a shorter step or a more dissipative scheme`;
}

/** Ends a run whose step shrinks to nothing, or that creeps on without end. */
export class StallWatch {
  private longest = 0;
  private allowed = Infinity;

  /** The message, if a step of `dt` means that the run has stalled. */
  check(dt: number, { t, steps, end }: Clock): string | undefined {
    if (steps === 0) this.allowed = OVERRUN * (end / dt + 50);
    this.longest = Math.max(this.longest, Math.min(dt, end));
    if (dt > COLLAPSE * this.longest && steps < this.allowed) return undefined;
    return `the run stalled at t = ${figure(t, 6)} (step ${steps}): dt has shrunk from ${
      figure(this.longest)
    } to ` +
      `${
        figure(dt)
      }; look for a wave speed that grows without bound, as where the depth nears zero`;
  }
}
