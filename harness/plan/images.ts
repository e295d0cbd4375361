/** The further runs that a check of symmetry needs: each run's problem, transformed. */

import { kindOf } from "../checks/mod.ts";
import { matches } from "../common/selection.ts";
import type { PlannedCheck, PlannedImage, PlannedRun } from "./plan.ts";
import type { Resolver } from "./resolver.ts";

/** Throws Malformed where a symmetry has no meaning. */
export function withImages(
  runs: readonly PlannedRun[],
  checks: readonly PlannedCheck[],
  resolver: Resolver,
): PlannedRun[] {
  const all = checks.flatMap((check) => check.instead ? [check, check.instead] : check);
  return runs.map((run) => {
    const images = new Map<string, PlannedImage>();
    for (const { spec, key } of all.filter(({ spec }) => matches(run, spec.where))) {
      for (const symmetry of kindOf(spec).symmetries?.(spec) ?? []) {
        images.set(symmetry, {
          symmetry,
          job: resolver.image(run.job, symmetry, [...key, "under"]),
        });
      }
    }
    return { ...run, images: images.size > 0 ? [...images.values()] : undefined };
  });
}
