/** An experiment file as one profile sees it. */

import type { KeyPath } from "../../support/errors.ts";
import type { Profile } from "../formats/results.ts";
import type { Experiment } from "./experiment.ts";
import type { Source } from "./source.ts";

export interface Profiled {
  source: Source;
  experiment: Experiment;
  profile: Profile;
}

/** A key's value in the profile, and where it stands. */
export function keyOf<Name extends "cases" | "checks" | "controls" | "reference" | "plots">(
  { experiment, profile }: Profiled,
  name: Name,
): [Experiment[Name], KeyPath] {
  const again = profile === "paper" ? experiment.paper?.[name] : undefined;
  return again ? [again as Experiment[Name], ["paper", name]] : [experiment[name], [name]];
}
