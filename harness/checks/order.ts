/** `order`: the observed order of convergence, from the true ratios of the finest usable levels. */

import { z } from "zod";
import { InputError } from "../../support/errors.ts";
import { choice } from "../../support/schema.ts";
import { figure } from "../../support/words.ts";
import type { MeasuredRun } from "../common/measurement.ts";
import type { Convergence } from "../formats/results.ts";
import {
  atMost,
  called,
  type CheckKind,
  checkSchema,
  finding,
  inconclusive,
  type Ranked,
  Tolerance,
  verdictOf,
} from "./check.ts";
import {
  errorsOn,
  isAboveFloor,
  type Ladder,
  LADDER_KEYS,
  laddersOf,
  type Level,
  observedOrder,
  relapseOf,
} from "./levels.ts";
import { stepsNote } from "./no_step.ts";
import { coarseness, isCoarse } from "./precision.ts";
import { inWords, Quantity } from "./quantity.ts";

const schema = checkSchema("order", {
  ...LADDER_KEYS,
  /** A number, or a formula in the settings such as degree + 1. */
  expect: z.union([z.number(), z.string()]),
  within: Tolerance,
  /** Whether a higher order than expected will do. */
  at_least: z.boolean().default(false),
  /** How many of the finest usable levels are fitted. */
  levels: z.union([z.int().min(2), choice(["all"])]).default(2),
  /** An error on the finest level that needs no order, as where a scheme may be exact. */
  or_below: Tolerance.optional(),
});

/** Either side of an order, this spans every order that a scheme is likely to have. */
const WIDEST = 3;

/** How far the order could move if each error were off by its floor. */
function doubtOf(levels: readonly Level[]): number {
  const middle = (levels.length - 1) / 2, observed = observedOrder(levels);
  return Math.max(...[1, -1].map((sign) => {
    const moved = levels.map((level, i) => (
      { ...level, error: level.error + sign * Math.sign(i - middle) * level.floor }
    ));
    return Math.abs(observedOrder(moved) - observed);
  }));
}

/** An error that may go without an order is at most this share of its data. */
const NEGLIGIBLE = 1e-3;

/** With `or_below`: that the finest error is too small to need an order, if it is. */
function exemptionOf(
  { or_below }: z.infer<typeof schema>,
  { label, rungs }: Ladder<MeasuredRun>,
  quantity: string,
  { level, error }: Level,
): Ranked | undefined {
  if (or_below === undefined) return undefined;
  const { run } = rungs.at(-1)!, { scale } = new Quantity(quantity, ["of"]).of(run);
  if (or_below > NEGLIGIBLE * scale) {
    throw new InputError(
      `an error of ${figure(or_below)} is not small beside data of ${figure(scale)}; ` +
        `give at most ${figure(NEGLIGIBLE * scale)}`,
      ["or_below"],
    );
  }
  const printed = (run.resolution ?? 0) * scale;
  const at = ` at ${figure(level)}`;
  const small = atMost(label, quantity + at, error, Math.max(or_below, printed));
  const required = `${small.required}, or an order`;
  return small.holds ? called(inWords(quantity, run) + at, { ...small, required }) : undefined;
}

function listed(levels: readonly Level[]): string {
  return levels.map(({ level }) => figure(level)).join(", ");
}

export const order: CheckKind<z.infer<typeof schema>> = {
  schema,
  property: "convergence",
  validate(spec, runs) {
    const expect = new Quantity(String(spec.expect), ["expect"]);
    for (const { rungs } of laddersOf(spec, runs, spec.levels === "all" ? 2 : spec.levels)) {
      const [first, ...rest] = rungs.map(({ run }) => expect.ofSettings(run));
      if (!Number.isFinite(first) || rest.some((other) => other !== first)) {
        throw new InputError(`give one finite order for all levels of ${spec.over}`, ["expect"]);
      }
      if (spec.within >= WIDEST || (first > 0 && spec.within >= first)) {
        throw new InputError(
          `an order of ${figure(first)} within ${
            figure(spec.within)
          } tells no scheme from another; ` +
            "within is a difference of orders, not a percentage: give one such as 0.2",
          ["within"],
        );
      }
    }
  },
  judge(spec, runs) {
    const { over, within } = spec, least = spec.levels === "all" ? 2 : spec.levels;
    const findings: Ranked[] = [], convergence: Convergence[] = [], unusable: string[] = [];
    for (const ladder of laddersOf(spec, runs, least)) {
      const { label } = ladder;
      const expect = new Quantity(String(spec.expect), ["expect"]).ofSettings(ladder.rungs[0].run);
      for (const quantity of spec.of) {
        const levels = errorsOn(ladder, quantity, spec.floor), usable = levels.filter(isAboveFloor);
        const name = inWords(quantity, ladder.rungs[0].run);
        const subject = `${name}${label && ` for ${label}`}`;
        if (!levels.every(({ error }) => Number.isFinite(error))) {
          unusable.push(`${subject} is not finite on every level`);
          continue;
        }
        const points = levels.map(({ level, error, floor }, i) => {
          const pair = levels.slice(Math.max(0, i - 1), i + 1).filter(isAboveFloor);
          return {
            level,
            error,
            floor,
            order: pair.length === 2 ? observedOrder(pair) : undefined,
          };
        });
        convergence.push({
          label,
          quantity,
          name,
          over: spec.against ?? over,
          kind: "algebraic",
          expect,
          points,
        });
        const exempt = exemptionOf(spec, ladder, quantity, levels.at(-1)!);
        if (exempt && !levels.every(isAboveFloor)) {
          findings.push(exempt);
          continue;
        }
        if (usable.length < least) {
          const floor = figure(levels.at(-1)!.floor);
          unusable.push(
            `${subject} is above the round-off floor (${floor}) on ${usable.length} of ${levels.length} levels, ` +
              `and an order needs ${least}; use coarser levels`,
          );
          continue;
        }
        const fitted = spec.levels === "all" ? usable : usable.slice(-least);
        const relapse = relapseOf(levels, fitted);
        if (relapse) {
          unusable.push(`${subject} ${relapse}; use other levels, or give floor`);
          continue;
        }
        const observed = observedOrder(fitted);
        const miss = spec.at_least ? expect - observed : Math.abs(expect - observed);
        const required = spec.at_least
          ? `at least ${figure(expect - within)}`
          : `${figure(expect)} ± ${figure(within)}`;
        const finer = levels.slice(levels.indexOf(fitted.at(-1)!) + 1);
        const span = `over ${listed(fitted)}` +
          (finer.length > 0 ? ` (round-off at ${listed(finer)})` : "");
        const what = `the order of ${name} ${span}`;
        const { run } = ladder.rungs.at(-1)!;
        // The levels that the claim is about may be lost to round-off, and coarser ones fitted instead.
        const blurred = miss > within && isCoarse(run) &&
          (miss <= within + doubtOf(fitted) || finer.length > 0);
        if (exempt && miss > within) {
          findings.push(exempt);
          continue;
        }
        findings.push({
          ...called(
            what,
            finding(label, `the order of ${quantity} ${span}`, observed, required, miss <= within),
          ),
          share: miss,
          unsettled: blurred
            ? `${what} is ${figure(observed)}, with errors near their floor, and ${coarseness(run)}`
            : undefined,
        });
      }
    }
    const verdict = verdictOf(findings);
    verdict.message += stepsNote(spec, runs);
    return {
      ...verdict,
      ...unusable.length > 0 && inconclusive(unusable[0]),
      findings: verdict.findings,
      convergence,
    };
  },
};
