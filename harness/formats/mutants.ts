/** mutants.json, format 1: what became of each mutant. */

import { z } from "zod";
import { Provenance } from "./results.ts";

export const MUTANTS_FORMAT = 1;

export const Mutant = z.object({
  /** FILE:LINE in the package's source, or FILE: KEY of an experiment. */
  site: z.string(),
  change: z.string(),
  outcome: z.enum(["killed", "survived", "equivalent"]),
  /** EXPERIMENT: CHECK, for one that was killed. */
  by: z.string().nullable(),
  /** The solver whose formula it is, or `common` for one that they share. */
  solver: z.string(),
  /** The formula as it is written, and as it was run. */
  formula: z.string(),
  mutated: z.string(),
  /** The kind of the check that rejected it; or a run's fate: `breakdown`, `hang` or `error`. */
  kind: z.string().optional(),
  /** What that check found, or why it survived. */
  message: z.string(),
  /** How many runs it was put through, of those that reach its formula. */
  runs: z.object({ tried: z.number(), reaching: z.number() }),
  /** Its place in the sample, from 1. */
  number: z.number(),
});
export type Mutant = z.infer<typeof Mutant>;

/** A check that could kill: how many mutants were put to it, and how many of them it rejected. */
export const Killer = z.object({
  experiment: z.string(),
  name: z.string(),
  kind: z.string(),
  met: z.number(),
  killed: z.number(),
});
export type Killer = z.infer<typeof Killer>;

export const Mutants = z.object({
  format: z.literal(MUTANTS_FORMAT),
  seed: z.number(),
  /** How many mutants there were to draw from, and how many all shards together drew. */
  population: z.number(),
  sample: z.number(),
  /** The estimated seconds of runs after which a mutant was let go, if there was such a limit. */
  budget: z.number().optional(),
  provenance: Provenance,
  mutants: z.array(Mutant),
  checks: z.array(Killer),
  /** Checks that do not hold even for the right scheme, and so were not counted. */
  unusable: z.array(z.string()),
});
export type Mutants = z.infer<typeof Mutants>;

export interface MutantScore extends Record<Mutant["outcome"], number> {
  solver: string;
  /** Killed, over killed and survived. NaN if there are none of either. */
  share: number;
}

/** For each solver, and last for all together. */
export function scoresOf({ mutants }: Pick<Mutants, "mutants">): MutantScore[] {
  // This runs in the library's caller, and Node 20 has no Map.groupBy.
  const groups = [...new Set(mutants.map(({ solver }) => solver))]
    .sort((a, b) => a.localeCompare(b))
    .map((id) => [id, mutants.filter(({ solver }) => solver === id)] as const);
  return [...groups, ["all", mutants] as const].map(([solver, own]) => {
    const [killed, survived, equivalent] = Mutant.shape.outcome.options
      .map((outcome) => own.filter((mutant) => mutant.outcome === outcome).length);
    return { solver, killed, survived, equivalent, share: killed / (killed + survived) };
  });
}
