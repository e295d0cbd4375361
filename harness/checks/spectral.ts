/**
 * `spectral`: the error falls exponentially. An algebraic decay keeps its order as the level grows,
 * while under an exponential one the order grows in proportion to the level. So the order is fitted on
 * the coarser and on the finer half of the levels, and its growth must be nearer to the exponential's
 * than to none.
 */

import type { z } from "zod";
import { figure } from "../../support/words.ts";
import type { Convergence } from "../formats/results.ts";
import {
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
  decayRate,
  errorsOn,
  isAboveFloor,
  LADDER_KEYS,
  laddersOf,
  type Level,
  observedOrder,
} from "./levels.ts";
import { stepsNote } from "./no_step.ts";
import { inWords } from "./quantity.ts";

const LEAST_LEVELS = 3;

const schema = checkSchema("spectral", {
  ...LADDER_KEYS,
  /** The least factor by which the error falls for each unit of the level, on either half. */
  factor: Tolerance.refine((factor) => factor > 1, "give a factor above 1").default(1.5),
});

function atLeast(run: string, quantity: string, value: number, least: number): Ranked {
  return {
    ...finding(run, quantity, value, `at least ${figure(least)}`, value >= least),
    share: least / value,
  };
}

export const spectral: CheckKind<z.infer<typeof schema>> = {
  schema,
  property: "convergence",
  validate: (spec, runs) => void laddersOf(spec, runs, LEAST_LEVELS),
  judge(spec, runs) {
    const findings: Ranked[] = [], convergence: Convergence[] = [];
    for (const ladder of laddersOf(spec, runs, LEAST_LEVELS)) {
      const { label } = ladder;
      for (const quantity of spec.of) {
        const levels = errorsOn(ladder, quantity, spec.floor), usable = levels.filter(isAboveFloor);
        const name = inWords(quantity, ladder.rungs[0].run);
        const subject = `${name}${label && ` for ${label}`}`;
        if (!levels.every(({ error }) => Number.isFinite(error))) {
          return inconclusive(`${subject} is not finite on every level`);
        }
        const points = levels.map(({ level, error, floor }) => ({ level, error, floor }));
        convergence.push({
          label,
          quantity,
          name,
          over: spec.against ?? spec.over,
          kind: "exponential",
          points,
        });
        if (usable.length < LEAST_LEVELS) {
          const message =
            `${subject} is above the round-off floor on ${usable.length} levels, and ${LEAST_LEVELS} are needed`;
          return { ...inconclusive(`${message}; use coarser levels`), convergence };
        }
        const size = Math.floor(usable.length / 2) + 1;
        const [coarse, fine] = [usable.slice(0, size), usable.slice(-size)];
        const growth = (error: (level: Level) => number): number => {
          const [before, after] = [coarse, fine].map((half) =>
            observedOrder(half.map((level) => ({ ...level, error: error(level) })))
          );
          return after / before;
        };
        const exponential = growth(({ resolution }) =>
          Math.exp(-resolution / fine.at(-1)!.resolution)
        );
        const slowest = Math.exp(
          Math.min(...[coarse, fine].map((half) => decayRate(half, (x) => x))),
        );
        const held = (what: (of: string) => string, value: number, least: number): Ranked =>
          called(what(name), atLeast(label, what(quantity), value, least));
        findings.push(
          held((of) => `the fall of ${of} per unit of ${spec.over}`, slowest, spec.factor),
          held(
            (of) => `the growth of the order of ${of}`,
            growth(({ error }) => error),
            Math.sqrt(exponential),
          ),
        );
      }
    }
    const reason =
      "the order must grow by the geometric mean of no growth (algebraic decay) and that of an exponential";
    const verdict = verdictOf(findings, reason);
    return { ...verdict, message: verdict.message + stepsNote(spec, runs), convergence };
  },
};
