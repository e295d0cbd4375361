/** The key `inputs`: files for the program's folder. Templates are filled here, so that a fault shows early. */

import { type Expr, parse, toExpr, variable } from "../../../formula/mod.ts";
import { BOX_SIDES } from "../../../numerics/mesh/box.ts";
import type { Keys } from "../../../solvers/common/keys/keys.ts";
import { below, InputError } from "../../../support/errors.ts";
import { readText } from "../../../support/files.ts";
import { conform } from "../../../support/schema.ts";
import { gridOf, type Problem } from "./problem.ts";
import type { Input, InputTable } from "./program.ts";
import { type Names, numberIn, render } from "./template.ts";

export interface TableInput extends Omit<InputTable, "columns" | "header"> {
  columns: Expr[];
  /** From the names that depend on the table's own size. */
  header?(own: Names): string;
}

export type PlannedInput = { text: string } | { copy: string } | { folder: true } | TableInput;

/** What a column may name. i and j count cells from 1; on a side, the discharge is positive inward. */
const COLUMN_VARIABLES = "x y i j t b h surface u v hu hv discharge".split(" ");

/** Stands in for a table's own names while its header is tried. */
const SOME_TABLE: Names = { rows: 1, mx: 1, my: 1, xs: "", ys: "", ts: "" };

/** The full path of a file or folder that must exist. */
export function pathOf(keys: Keys, given: string): string {
  const { value, flaws } = conform(keys.file(), given);
  if (flaws) throw new InputError(flaws[0].message);
  return value;
}

function tableOf(
  { columns, header, ...rest }: InputTable,
  problem: Problem,
  names: Names,
): TableInput {
  if (!gridOf(problem) || !(problem.initial ?? problem.exact)) {
    throw new InputError("a table needs the problem; give mesh.domain, mesh.cells and initial");
  }
  if (BOX_SIDES.includes(rest.at!) && problem.time.end === undefined) {
    throw new InputError("a table on a side runs in time; give time.end", ["at"]);
  }
  const scope = {
    names: () => [...COLUMN_VARIABLES, ...Object.keys(names)],
    lookup(name: string): Expr | undefined {
      if (COLUMN_VARIABLES.includes(name)) return variable(name);
      const value = numberIn(names, name);
      return value === undefined ? undefined : toExpr(value);
    },
  };
  const exprs = columns.map((text, i) => below(["columns", i], () => parse(String(text), scope)));
  if (!header) return { ...rest, columns: exprs };
  const text = header === true ? columns.join(rest.separator ?? " ") : header;
  const filled = (own: Names): string =>
    below(["header"], () => render(text, { ...names, ...own }));
  filled(SOME_TABLE);
  return { ...rest, columns: exprs, header: filled };
}

export function planInput(input: Input, keys: Keys, problem: Problem, names: Names): PlannedInput {
  if ("columns" in input) return tableOf(input, problem, names);
  if ("text" in input) return { text: below(["text"], () => render(input.text, names)) };
  if ("copy" in input) return { copy: below(["copy"], () => pathOf(keys, input.copy)) };
  if ("folder" in input) return input;
  return below(["template"], () => ({
    text: render(readText(pathOf(keys, input.template)), names, input.template),
  }));
}
