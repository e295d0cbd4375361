/** A mutant before it is tried. */

import type { VectorOperation } from "../../formula/mod.ts";
import type { Mutant } from "../formats/mutants.ts";

/** What a worker alters while it solves. A place is FILE:LINE:COLUMN, as a stack trace has it. */
export type Alteration =
  & { place: string }
  & ({ text: string } | { operation: VectorOperation });

/** A formula of an experiment's setup, and what takes its place in the runs that have it. */
export interface Rewriting {
  experiment: string;
  path: string[];
  from: string;
  to: string;
}

export type Candidate =
  & Pick<Mutant, "site" | "change" | "solver" | "formula" | "mutated">
  & {
    /** It names the change and not the line, so an edit elsewhere leaves a seed's sample alone. */
    id: string;
    isEquivalent(): boolean;
  }
  & ({ alteration: Alteration; rewriting?: undefined } | {
    alteration?: undefined;
    rewriting: Rewriting;
  });

export function describeChange(from: string, to: string): string {
  return to === "" ? `${from} left out` : `${to} for ${from}`;
}
