/** The equations and fluxes that an experiment states itself, typeset. */

import { SOLVERS } from "../../solvers/registry.ts";
import type { Memo } from "../../support/memo.ts";
import type { System } from "../formats/results.ts";
import { parseSetup } from "../plan/job.ts";
import type { Plan } from "../plan/plan.ts";

/** One for each set of formulas among the runs. */
export function systemsOf({ runs }: Plan, memo: Memo): System[] | undefined {
  const alike = Map.groupBy(
    runs.filter(({ job }) => SOLVERS.get(job.solver)?.typeset),
    ({ job }) =>
      JSON.stringify(SOLVERS.get(job.solver)!.formulas?.map((key) => job.setup[key.split(".")[0]])),
  );
  const systems = [...alike.values()].flatMap(([{ job, label }]) => {
    const formulas = memo(["formulas", job.key], () => {
      const { value } = parseSetup(job);
      return value?.solver?.typeset?.(value.setup) ?? [];
    });
    return formulas.length > 0 ? [{ run: label, formulas }] : [];
  });
  return systems.length > 0 ? systems : undefined;
}
