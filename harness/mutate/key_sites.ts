/** The mutants of formulas that an experiment file gives, under keys of its setup. */

import { SOLVERS } from "../../solvers/registry.ts";
import { formatKey } from "../../support/errors.ts";
import { sha256 } from "../../support/files.ts";
import { type Job, parseSetup } from "../plan/job.ts";
import { applyLayers, originOf } from "../plan/overrides.ts";
import type { Plan } from "../plan/plan.ts";
import { type Candidate, describeChange, type Rewriting } from "./candidate.ts";
import { changesOf, isEquivalent } from "./changes.ts";

/** With the formulas that it keeps in files of their own. */
function setupOf({ solver, setup, folder }: Job): Job["setup"] {
  return SOLVERS.get(solver)?.inlined?.(setup, folder) ?? setup;
}

function valueAt(setup: unknown, path: readonly string[]): unknown {
  return path.reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], setup);
}

/** Every number and text at or below a path. */
function formulasAt(setup: unknown, path: string[]): [path: string[], text: string][] {
  const value = valueAt(setup, path);
  if (typeof value === "string" || typeof value === "number") return [[path, String(value)]];
  if (typeof value !== "object" || value === null) return [];
  return Object.keys(value).flatMap((key) => formulasAt(setup, [...path, key]));
}

/** The job with the formula rewritten; or none, if it does not have that formula. */
export function rewritten(job: Job, { path, from, to }: Rewriting): Job | undefined {
  const written = setupOf(job);
  if (String(valueAt(written, path)) !== from) return undefined;
  const setup = applyLayers([
    { path: [], value: written, origin: [] },
    { path, value: to, origin: [] },
  ]);
  return { ...job, setup, key: sha256(JSON.stringify([job.key, path, to])) };
}

/** Under `keys`, or else under those that the run's solver names as its `formulas`. */
export function keyCandidates({ id, source, runs }: Plan, keys?: readonly string[]): Candidate[] {
  const found = new Map<string, Candidate>();
  for (const { job, layers } of runs) {
    const own = keys ?? SOLVERS.get(job.solver)?.formulas ?? [];
    for (const [path, formula] of own.flatMap((key) => formulasAt(setupOf(job), key.split(".")))) {
      const origin = originOf(layers, path.map((key) => /^\d+$/.test(key) ? Number(key) : key));
      for (const { from, to, text } of changesOf(formula)) {
        const name = JSON.stringify([id, path, formula, text]);
        const rewriting = { experiment: id, path, from: formula, to: text };
        // A word such as `wall` is no formula, and what the schema refuses tests no check.
        if (found.has(name) || parseSetup(rewritten(job, rewriting)!).flaws) continue;
        found.set(name, {
          id: name,
          site: `${source.file}: ${formatKey(origin)}`,
          change: describeChange(from, to),
          solver: job.solver,
          formula,
          mutated: text,
          isEquivalent: () => isEquivalent(formula, text),
          rewriting,
        });
      }
    }
  }
  return [...found.values()];
}
