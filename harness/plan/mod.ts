/** The first stage: from an experiment file to the plan of one profile. */

import { basename, extname } from "node:path";
import { forgetful, type Memo } from "../../support/memo.ts";
import { conform, isRecord } from "../../support/schema.ts";
import { select } from "../common/selection.ts";
import type { Profile } from "../formats/results.ts";
import { planChecks } from "./checks.ts";
import { planControl } from "./controls.ts";
import { Experiment } from "./experiment.ts";
import { withFilms } from "./films.ts";
import { withImages } from "./images.ts";
import { jobsOf, type Plan } from "./plan.ts";
import { keyOf } from "./profiled.ts";
import { Resolver } from "./resolver.ts";
import { planRuns, runsElsewhere } from "./runs.ts";
import type { Source } from "./source.ts";

/** The id that a file gives itself, or else its solver and its name. It serves malformed files too. */
export function idOf(path: string, data?: unknown): string {
  const { id, solver } = isRecord(data) ? data : {} as Record<string, unknown>;
  if (typeof id === "string" && Experiment.shape.id.safeParse(id).success) return id;
  const name = basename(path, extname(path));
  return Experiment.shape.solver.safeParse(solver).success ? `${solver}/${name}` : name;
}

/** Whether a file's data describe a code for the standard suite, rather than an experiment. */
export function describesCode(data: unknown): boolean {
  return isRecord(data) && "can" in data && !("checks" in data);
}

/** Throws Malformed. */
export function planOf(source: Source, profile: Profile, memo: Memo = forgetful): Plan {
  const resolver = new Resolver(source, memo);
  const plan = memo(
    ["plan", source.path, source.text, profile],
    () => ({ ...newPlan(source, profile, resolver), source: undefined }),
    (known) => jobsOf(known).every((job) => resolver.isCurrent(job)),
  );
  return { ...plan, source };
}

function newPlan(source: Source, profile: Profile, resolver: Resolver): Plan {
  if (describesCode(source.data)) {
    throw source.refuse(["can"], "this file describes a code; run it with stillwater suite");
  }
  const { value: experiment, flaws } = conform(Experiment, source.data);
  if (flaws) throw source.malformed(flaws);
  const file = { source, experiment, profile };
  const written = planRuns(file, resolver), elsewhere = runsElsewhere(file);
  const checks = planChecks(file, written, elsewhere), runs = withImages(written, checks, resolver);
  const [specs, key] = keyOf(file, "plots");
  specs?.forEach(({ where }, i) => source.at([...key, i, "where"], () => select(runs, where)));
  const id = idOf(source.path, experiment);
  const plan = { ...file, id, runs, elsewhere, checks, plots: { specs, key } };
  const [controls = [], controlsKey] = keyOf(file, "controls");
  return {
    ...plan,
    runs: withFilms(runs, specs),
    controls: controls.flatMap((spec, i) =>
      planControl(plan, spec, [...controlsKey, i], resolver) ?? []
    ),
  };
}
