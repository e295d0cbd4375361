/** A control: the runs of a check with one thing spoilt, which that check must then reject. */

import { InputError, type KeyPath } from "../../support/errors.ts";
import { quote, suggest } from "../../support/words.ts";
import { kindOf } from "../checks/mod.ts";
import { labelOf, matches, select } from "../common/selection.ts";
import type { Control } from "./experiment.ts";
import { withImages } from "./images.ts";
import { layersOf } from "./overrides.ts";
import type { Plan, PlannedControl } from "./plan.ts";
import type { Profiled } from "./profiled.ts";
import type { Resolver } from "./resolver.ts";

/** A control that both profiles share is left to the one that has its check. */
export function planControl(
  plan: Omit<Plan, "controls">,
  spec: Control,
  key: KeyPath,
  resolver: Resolver,
): PlannedControl | undefined {
  const { source, runs, elsewhere } = plan;
  const claims = plan.checks.filter((check) => check.spec.differs === undefined);
  const byName = claims.filter((check) => check.spec.name === spec.fails);
  const checks = byName.length > 0
    ? byName
    : claims.filter((check) => check.spec.kind === spec.fails);
  if (checks.length === 0) {
    if (isForOtherProfile(plan, spec)) return undefined;
    const known = [
      ...new Set(claims.flatMap((check) => [check.spec.name ?? [], check.spec.kind].flat())),
    ];
    const message = `no check that is meant to hold is called ${quote(spec.fails)}`;
    throw source.refuse([...key, "fails"], `${message}; ${suggest(spec.fails, known)}`);
  }
  const covered = runs.filter((run) => checks.some((check) => matches(run, check.spec.where)));
  const chosen = source.at([...key, "where"], () => select(covered, spec.where));
  const judges = checks.filter(({ spec: check, name }) => {
    const own = chosen.filter((run) => matches(run, check.where));
    try {
      if (own.length > 0) kindOf(check).validate?.(check, own, [...runs, ...elsewhere]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw source.refuse([...key, "where"], `too few runs are left for ${name}: ${error.message}`);
    }
    return own.length > 0;
  });
  const overrides = layersOf(spec.set, [...key, "set"]);
  // A control's run keeps the parameters and the reference of the run that it spoils.
  const spoilt = chosen.map((run) => {
    const layers = [...run.layers, ...overrides];
    return { ...run, layers, job: resolver.resolve(run.job.solver, layers).job };
  });
  return {
    spec,
    key,
    name: spec.name ?? labelOf(spec.set),
    checks: judges,
    runs: withImages(spoilt, judges, resolver),
  };
}

function isForOtherProfile(file: Profiled, { fails }: Control): boolean {
  const { checks, paper } = file.experiment;
  const others = file.profile === "quick" ? paper?.checks ?? checks : checks;
  return !paper?.controls &&
    others.some(({ name, kind, profile, differs }) =>
      [name, kind].includes(fails) && profile !== file.profile && differs === undefined
    );
}
