/** What is asked of a code in a case. It follows from theory, and from what the code claims. */

import { mapValues } from "../../../support/lists.ts";
import { isRecord } from "../../../support/schema.ts";
import type { StandardCase } from "./cases.ts";
import type { Can } from "./description.ts";
import type { Fit } from "./fit.ts";

type Check = Record<string, unknown>;

/** The swept key, and its values from the coarsest grid to the finest. */
export interface Grids {
  over: string;
  cells: number[];
}

/** The order that theory gives a scheme of the design order p, how far below it may lie, and why. */
const ORDERS: Record<
  NonNullable<StandardCase["converges"]>,
  (p: number) => { expect: number; within: number; levels: number; reason: string }
> = {
  smooth: (p) => ({
    expect: p,
    within: 0.5,
    levels: 2,
    reason: "on a smooth flow the order must be nearer to the one claimed than to the one below, " +
      "which leaves room for a limiter that clips extrema",
  }),
  kinks: (p) => ({
    expect: Math.min(p, 2),
    within: Math.min(p, 2) / 2,
    levels: 3,
    reason: "the kinks of the bottom allow second order at most, and where they fall in their " +
      "cells changes the error by as much as one refinement does, so half of the order is asked",
  }),
  ends: () => ({
    expect: 1,
    within: 0.5,
    levels: 3,
    reason: "most codes treat friction and open ends to first order, and near the critical depth " +
      "an error in the head moves the depth by its square root",
  }),
  fronts: () => ({
    expect: 1,
    within: 0.65,
    levels: 3,
    reason:
      "at a shock or a shore a scheme of any order is of first order at best. The theory of " +
      "monotone schemes promises 1/2, but only in the limit, so a little less is asked; a scheme " +
      "that converges to something else shows an order near 0",
  }),
};

/** The cases' steady flows are about a metre deep. */
const KEPT_STEADY = 1e-5;

function convergence({ converges, steady }: StandardCase, can: Can, { over }: Grids): Check[] {
  if (!converges) return [];
  const asked = ORDERS[converges](can.order);
  const kept = "; a scheme that keeps the flow to five digits has no order to show";
  return [{
    kind: "order",
    claim: "The depth converges to the exact one",
    of: "error.h.l1",
    over,
    at_least: true,
    ...asked,
    // Only a smooth flow brings a good code near its round-off, which the usual floor overstates.
    ...converges !== "smooth" && { floor: 0 },
    ...steady && { or_below: KEPT_STEADY, reason: asked.reason + kept },
  }];
}

/** The case's own checks, with its words for the two ends of the ladder filled in. */
function own({ checks }: StandardCase, { over, cells }: Grids): Check[] {
  const ends: Check = { coarsest: { [over]: cells[0] }, finest: { [over]: cells.at(-1) } };
  const filled = (where: unknown): unknown => typeof where === "string" ? ends[where] : where;
  return checks.map((check) => ({
    ...check,
    where: filled(check.where),
    runs: isRecord(check.runs) ? mapValues(check.runs, filled) : undefined,
  }));
}

export function checksOf(one: StandardCase, can: Can, { closed }: Fit, grids: Grids): Check[] {
  const dry = one.has.includes("dry");
  const mass = closed && (!dry || one.rest || can.keeps.includes("mass-at-shores"));
  return [
    ...own(one, grids),
    ...convergence(one, can, grids),
    ...mass
      ? [{ kind: "conserves", name: "mass", claim: "The mass is kept", of: "h", as_printed: true }]
      : [],
    ...dry
      ? [{
        kind: "bound",
        name: "positivity",
        property: "positivity",
        claim: "No depth is negative",
        holds: "lowest.h >= -1e-12 * initial.h.max",
        reason: "a depth that is the difference of two levels may be below 0 by their round-off",
      }]
      : [],
    ...closed && !one.rest && can.keeps.includes("energy")
      ? [{ kind: "entropy", name: "energy", claim: "The energy never rises", expect: "decays" }]
      : [],
  ];
}
