/** The checks of one profile, named, and validated against the runs that they select. */

import { kindOf } from "../checks/mod.ts";
import { type Point, requireEveryValue, select } from "../common/selection.ts";
import type { PlannedCheck, PlannedRun } from "./plan.ts";
import { keyOf, type Profiled } from "./profiled.ts";

export function planChecks(file: Profiled, runs: PlannedRun[], elsewhere: Point[]): PlannedCheck[] {
  const { source, profile } = file, [specs, listKey] = keyOf(file, "checks");
  const checks = specs.flatMap((spec, i): PlannedCheck[] => {
    const key = [...listKey, i];
    const earlier = specs.slice(0, i);
    if (spec.name !== undefined && earlier.some(({ name }) => name === spec.name)) {
      throw source.refuse([...key, "name"], "another check has this name; choose another");
    }
    if (spec.profile !== undefined && spec.profile !== profile) return [];
    const chosen = source.at([...key, "where"], () => select(runs, spec.where));
    source.at([...key, "where"], () => requireEveryValue([...runs, ...elsewhere], spec.where));
    source.at(key, () => kindOf(spec).validate?.(spec, chosen, elsewhere));
    const alike = earlier.filter(({ kind, name }) => (name ?? kind) === spec.kind).length;
    return [{
      spec,
      key,
      name: spec.name ?? (alike > 0 ? `${spec.kind} ${alike + 1}` : spec.kind),
    }];
  });
  if (checks.length === 0) {
    throw source.refuse(listKey, `no check belongs to the profile ${profile}; add one`);
  }
  const [, second] = checks.filter(({ spec }) => spec.kind === "regression");
  if (second) {
    throw source.refuse(second.key, "an experiment has one fixture; keep one regression check");
  }
  return checks;
}
