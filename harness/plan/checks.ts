/** The checks of one profile, named, and validated against the runs that they select. */

import type { KeyPath } from "../../support/errors.ts";
import { conform } from "../../support/schema.ts";
import { CheckSpec, kindOf } from "../checks/mod.ts";
import { type Point, requireEveryValue, select } from "../common/selection.ts";
import type { PlannedCheck, PlannedRun } from "./plan.ts";
import { keyOf, type Profiled } from "./profiled.ts";

/** It judges the claim's own runs, unless it has a `where`. */
function insteadOf({ source }: Profiled, claim: PlannedCheck): PlannedCheck | undefined {
  const given = claim.spec.differs?.instead, key = [...claim.key, "differs", "instead"];
  if (!given) return undefined;
  const { value: spec, flaws } = conform(CheckSpec, given);
  if (flaws) throw source.malformed(flaws.map((flaw) => ({ ...flaw, key: [...key, ...flaw.key] })));
  const stray = (["differs", "profile"] as const).find((name) => spec[name] !== undefined);
  if (stray) {
    throw source.refuse(
      [...key, stray],
      "this check must hold wherever the claim is judged; leave the key out",
    );
  }
  if (spec.kind === "regression") {
    throw source.refuse([...key, "kind"], "a fixture states no finding; choose another kind");
  }
  return { spec: { where: claim.spec.where, ...spec }, key, name: claim.name };
}

export function planChecks(file: Profiled, runs: PlannedRun[], elsewhere: Point[]): PlannedCheck[] {
  const { source, profile } = file, [specs, listKey] = keyOf(file, "checks");
  const validate = (spec: CheckSpec, key: KeyPath): void => {
    const chosen = source.at([...key, "where"], () => select(runs, spec.where));
    source.at([...key, "where"], () => requireEveryValue([...runs, ...elsewhere], spec.where));
    source.at(key, () => kindOf(spec).validate?.(spec, chosen, elsewhere));
  };
  const checks = specs.flatMap((spec, i): PlannedCheck[] => {
    const key = [...listKey, i];
    const earlier = specs.slice(0, i);
    if (spec.name !== undefined && earlier.some(({ name }) => name === spec.name)) {
      throw source.refuse([...key, "name"], "another check has this name; choose another");
    }
    if (spec.profile !== undefined && spec.profile !== profile) return [];
    validate(spec, key);
    const alike = earlier.filter(({ kind, name }) => (name ?? kind) === spec.kind).length;
    const name = spec.name ?? (alike > 0 ? `${spec.kind} ${alike + 1}` : spec.kind);
    const instead = insteadOf(file, { spec, key, name });
    if (instead) validate(instead.spec, instead.key);
    return [{ spec, key, name, instead }];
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
