/** `symmetry`: the problem in another frame, or in other units, has that same solution. */

import { z } from "zod";
import { extent } from "../../numerics/quadrature.ts";
import type { Solution } from "../../numerics/solution.ts";
import { counterpart, type Motion, SYMMETRIES } from "../../solvers/common/symmetry/motion.ts";
import { InputError } from "../../support/errors.ts";
import { theVariable, withoutArticle } from "../../support/names.ts";
import { choice, oneOrMore } from "../../support/schema.ts";
import { figure } from "../../support/words.ts";
import type { Image, MeasuredRun, Measurement } from "../common/measurement.ts";
import { VISIBLE_DRIFT } from "../common/roundoff.ts";
import {
  atMost,
  type CheckKind,
  checkSchema,
  finding,
  type Ranked,
  Tolerance,
  verdictOf,
} from "./check.ts";
import { requireSteps } from "./drift.ts";
import { coarseness, floorOf, isSingle, percent } from "./precision.ts";
import { coarsenessOfPlaces, pairPoints } from "./symmetry_points.ts";
import { relative } from "./wording.ts";

const schema = checkSchema("symmetry", {
  under: oneOrMore(choice(SYMMETRIES)),
  within: Tolerance.refine(
    (within) => within < 1,
    "this could not fail; give a fraction of the data's size, below 1",
  ).optional(),
  /** Whether it is enough that nothing shows in the digits that a program prints. */
  as_printed: z.boolean().optional(),
});
type Spec = z.infer<typeof schema>;

/** As for a fixture: two runs each have their round-off, and a moving flow amplifies it. */
const AMPLIFICATION = 8;

const REASON =
  `${AMPLIFICATION} times the bound on one run's round-off, since two runs each have ` +
  "theirs and a moving flow amplifies it; the rounding of the coordinates counts too, as a share " +
  "of the distance between points";

/** East and north turn from place to place, so on the sphere the Cartesian velocity is compared. */
function comparedIn({ state, vectors, coordinates }: Solution): string[] {
  return "Z" in coordinates ? ["h", ...vectors.velocity] : state.filter((name) => name !== "b");
}

/** The largest difference of a variable from its counterpart, in the run's units. NaN if any is. */
function distanceOf(
  name: string,
  [own, other]: Solution["final"][],
  motion: Motion,
  pairs: Int32Array,
): number {
  const twin = counterpart(motion, name), moved = other[twin.name];
  if (!own[name] || !moved) return NaN;
  return own[name].reduce(
    (most, value, i) => Math.max(most, Math.abs(value - moved[pairs[i]] / twin.factor)),
    0,
  );
}

function compareWith(spec: Spec, run: MeasuredRun, image: Image, twin: Measurement): Ranked[] {
  const { symmetry, motion } = image, solutions = [run.solution, twin.solution];
  const pairs = pairPoints(run.solution, twin.solution, motion);
  if (!pairs) {
    return [{
      ...finding(run.label, `the points under ${symmetry}`, NaN, "the run's, moved", false),
      unsettled:
        `under ${symmetry} the points are not the run's, moved; take the mesh from the setup`,
    }];
  }
  const roundoff = AMPLIFICATION *
    (run.roundoff + run.epsilon * Math.max(...solutions.map(coarsenessOfPlaces)));
  const printed = 2 * Math.max(run.resolution ?? 0, twin.resolution ?? 0);
  const allowed = spec.within ?? roundoff + (spec.as_printed ? printed : 0);

  const names = comparedIn(run.solution), { scales } = run.solution;
  const distanceAt = (when: "initial" | "final", name: string): number =>
    distanceOf(name, solutions.map((solution) => solution[when]), motion, pairs);
  const astray = names.find((name) =>
    distanceAt("initial", name) > Math.max(allowed, roundoff + printed) * scales[name]
  );

  return names.flatMap((name): Ranked[] => {
    const scale = scales[name], after = distanceAt("final", name);
    const subject = theVariable(name, run.words ?? {}), under = `under ${symmetry}`;
    const quantity = `the difference in ${withoutArticle(subject)} ${under}`;
    const found = atMost(run.label, `the difference in ${name} ${under}`, after, allowed * scale);
    if (spec.within !== undefined) found.floor = floorOf(run, AMPLIFICATION * scale);
    const ranked = relative(found, allowed * scale, {
      name: quantity,
      lead: `${under} ${subject} differs by`,
      scale,
    });
    const open = (why: string): Ranked[] => [{ ...ranked, holds: false, unsettled: why }];
    if (!ranked.holds && astray) {
      return open(
        `under ${symmetry} ${astray} differs by ${
          figure(distanceAt("initial", astray))
        } from the ` +
          "start; move any jump in the data off the nodes",
      );
    }
    const blur = printed + (isSingle(run) ? roundoff : 0);
    const blurred = spec.within === undefined
      ? printed > roundoff && !spec.as_printed
      : !ranked.holds || spec.within < printed / 4;
    if (blurred && blur > 0 && after <= (allowed + blur) * scale) {
      return open(`${quantity} is held to ${figure(allowed * scale)}, and ${coarseness(run)}`);
    }
    const shallowness = motion.vectors ? 1 : extent(run.solution.final.h)[1] / scales.h;
    const share = after / scale / shallowness;
    return spec.within === undefined && ranked.holds && share > VISIBLE_DRIFT
      ? open(`${quantity} is ${percent(share)} of its own size, and ${coarseness(run)}`)
      : [ranked];
  });
}

function findingsOf(spec: Spec, run: MeasuredRun): Ranked[] {
  if (run.solution.weights.length === 0) {
    throw new InputError("this check compares solutions; give output.solution");
  }
  return run.images!.filter(({ symmetry }) => spec.under.includes(symmetry)).flatMap((image) => {
    const { measurement, failure } = image.outcome;
    if (measurement) return compareWith(spec, run, image, measurement);
    const quantity = `the solution under ${image.symmetry}`;
    const lost = finding(run.label, quantity, NaN, `found, but ${failure.message}`, false);
    // A program that crashes says nothing of its scheme.
    return failure.cause === "breakdown"
      ? lost
      : { ...lost, unsettled: `the run under ${image.symmetry} failed: ${failure.message}` };
  });
}

export const symmetry: CheckKind<Spec> = {
  schema,
  property: "behaviour",
  symmetries: ({ under }) => under,
  validate: (_spec, runs) => requireSteps(runs),
  judge: (spec, runs) =>
    verdictOf(
      runs.flatMap((run) => findingsOf(spec, run)),
      spec.within === undefined ? REASON : undefined,
    ),
};
