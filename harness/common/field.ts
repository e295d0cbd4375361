/** A plot's formula, and its values at the points of a run. */

import { evaluateAll, parse, variable, variablesOf } from "../../formula/mod.ts";
import type { Columns } from "../../numerics/mesh/mesh.ts";
import type { Solution } from "../../numerics/solution.ts";
import { InputError } from "../../support/errors.ts";
import { doublesOf } from "../../support/lists.ts";

/** A run at one time, whose variables are then the `final` ones. */
export type Scene = Omit<Solution, "state" | "scales" | "vectors">;

export interface Field {
  values: Float64Array;
  /** The variables that it names, whether final, initial or exact. */
  variables: string[];
  /** Whether it follows from the setup alone: the bottom, the initial state, the exact solution. */
  role?: "exact" | "given";
  /** The same formula on the exact solution, where that makes sense. */
  exact?: Float64Array;
}

function prefixed(prefix: string, columns: Columns = {}): Columns {
  return Object.fromEntries(Object.entries(columns).map(([name, v]) => [prefix + name, v]));
}

/** `fields` are a solver's further values at the points, and `settings` the numbers of its setup. */
export interface Subject {
  solution: Scene;
  fields: Columns;
  settings: Record<string, number>;
}

function bindingsOf(run: Subject): Record<string, number | Float64Array> {
  const { coordinates, initial, final, exact } = run.solution;
  const short: Record<string, string> = { gravity: "g", "time.end": "t" };
  const numbers = Object.entries(run.settings).map((
    [name, value],
  ) => [Object.hasOwn(short, name) ? short[name] : name.replace(/^constants\./, ""), value]);
  const columns = {
    ...final,
    ...run.fields,
    ...coordinates,
    ...prefixed("initial.", initial),
    ...prefixed("exact.", exact),
  };
  // Twice, so that the columns both lead a list of suggestions and win over a setting's name.
  return { ...columns, ...Object.fromEntries(numbers), ...columns };
}

/** Throws InputError for what is no formula, or names what the run does not have. */
export function evaluateField(text: string, run: Subject): Field {
  const { final, exact, weights } = run.solution, bindings = bindingsOf(run);
  const expr = parse(text, {
    lookup(name) {
      if (Object.hasOwn(bindings, name)) return variable(name);
      if (exact || !name.startsWith("exact.")) return undefined;
      throw new InputError(`${name} needs an exact solution; give the setup the key exact`);
    },
    names: () => Object.keys(bindings),
  });
  const [values] = evaluateAll([expr], bindings, weights.length);
  const names = [...variablesOf(expr)];
  const computed = names.filter((name) => name !== "b" && (name in final || name in run.fields));
  const namesExact = names.some((name) => name.startsWith("exact."));
  const variables = names.map((name) => name.replace(/^(initial|exact)\./, ""));
  const field = { values, variables: variables.filter((name) => name in final) };
  if (computed.length === 0) return { ...field, role: namesExact ? "exact" : "given" };
  if (!exact || namesExact || !computed.every((name) => name in exact)) return field;
  return { ...field, exact: evaluateAll([expr], { ...bindings, ...exact }, weights.length)[0] };
}

/** Whether a mesh in the plane is so narrow that a flow on it may be meant as one on a line. */
export function isStrip({ dimension, lattice: { panels, nx, ny } }: Scene): boolean {
  return dimension === 2 && panels === 1 && nx >= 4 * ny;
}

/** Of values on a strip, those on its first line of nodes. */
export function alongStrip({ lattice, rule }: Scene, values: Float64Array): Float64Array {
  const n = rule.abscissae.length;
  return doublesOf(lattice.nx * n, (k) => values[Math.floor(k / n) * n * n + k % n]);
}
