/** The runs of an experiment, each with its reference if it has one. */

import { labelOf, type Point } from "../common/selection.ts";
import { layersOf } from "./overrides.ts";
import type { PlannedRun } from "./plan.ts";
import { keyOf, type Profiled } from "./profiled.ts";
import type { Resolver } from "./resolver.ts";
import { combinationsOf } from "./sweep.ts";
import { vocabularyOf } from "./vocabulary.ts";

function domainOf({ settings }: Pick<Point, "settings">): string {
  return Object.entries(settings).filter(([key]) => /^mesh\.(domain|radius)/.test(key))
    .map(([, value]) => value).join();
}

export function planRuns(file: Profiled, resolver: Resolver): PlannedRun[] {
  const { source } = file, wordsFor = vocabularyOf(file);
  const [reference, referenceKey] = keyOf(file, "reference");
  const runs = combinationsOf(file).map(({ solver, parameters, layers }): PlannedRun => {
    const finer = reference && [...layers, ...layersOf(reference.set, [...referenceKey, "set"])];
    const run = {
      parameters,
      label: labelOf(parameters),
      layers,
      words: wordsFor(solver),
      ...resolver.resolve(solver, layers),
    };
    const other = finer && resolver.resolve(reference.solver ?? solver, finer);
    if (other && domainOf(other) !== domainOf(run)) {
      throw source.refuse(referenceKey, "its domain is not the run's; give both the same");
    }
    return { ...run, reference: other?.job };
  });
  if (runs.every(({ job, reference }) => job.key === reference?.key)) {
    throw source.refuse(referenceKey, "it is the run itself, so every error is 0; set a finer one");
  }
  return runs;
}

/** The runs of the other profile, as far as their parameters go. */
export function runsElsewhere(file: Profiled): Point[] {
  return combinationsOf({ ...file, profile: file.profile === "quick" ? "paper" : "quick" })
    .map(({ parameters }) => ({ parameters, label: "", settings: {} }));
}
