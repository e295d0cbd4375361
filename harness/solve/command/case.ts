/** What a program finds in its folder: case.json, initial.csv, the tables that they name, and `inputs`. */

import { dirname, join, normalize } from "node:path";
import { type Expr, postOrder } from "../../../formula/mod.ts";
import type { Columns } from "../../../numerics/mesh/mesh.ts";
import { largestMagnitude } from "../../../numerics/quadrature.ts";
import { isTime } from "../../../numerics/time_series.ts";
import { isStated } from "../../../solvers/common/keys/boundary.ts";
import { below, InputError, messageOf } from "../../../support/errors.ts";
import { mapValues, named } from "../../../support/lists.ts";
import { kindOf } from "../../plan/command/names.ts";
import {
  axesOf,
  facesOf,
  type Grid,
  gridOf,
  isSteady,
  overBottom,
  pointsAt,
  sampleAt,
  type Side,
  sidesOf,
  spread,
  timesOf,
  uniformValue,
} from "../../plan/command/problem.ts";
import {
  CASE_FILE,
  type CommandSetup,
  INITIAL_FILE,
  MOST_CELLS,
  outputNames,
} from "../../plan/command/setup.ts";
import { firstNonFinite } from "../stepping/diagnosis.ts";
import { flowsOf, placesOf, stateAt } from "./states.ts";
import { inputTable, inTime, linesOf, stateBeyond } from "./tables.ts";

/** In characters: so much is written at a time. */
const PIECE = 2 ** 20;

function coordinatesOf(places: Float64Array[]): Columns {
  return named(["x", "y"].slice(0, places.length), places);
}

/** Leaves out what a line does not have. A flow across the line stays. */
function forDimension({ hv, ...columns }: Columns): Columns {
  return hv && (columns.y || largestMagnitude(hv) > 0) ? { ...columns, hv } : columns;
}

class CaseFolder {
  readonly written = new Set<string>();

  constructor(private readonly folder: string, private readonly setup: CommandSetup) {}

  /** Makes a file with `write`, or with none a folder. */
  put(name: string, write?: (path: string) => void): void {
    const path = join(this.folder, name);
    try {
      Deno.mkdirSync(write ? dirname(path) : path, { recursive: true });
      write?.(path);
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(`${name} cannot be written (${messageOf(error)})`);
    }
    this.written.add(normalize(name));
  }

  lines(name: string, lines: Iterable<string>): void {
    this.put(name, (path) => {
      let text = "", append = false;
      for (const line of lines) {
        if ((text += `${line}\n`).length < PIECE) continue;
        Deno.writeTextFileSync(path, text, { append });
        [text, append] = ["", true];
      }
      Deno.writeTextFileSync(path, text, { append });
    });
  }

  /** A file of ours must never pass for the program's output. */
  isFree(name: string): boolean {
    return !outputNames(this.setup).some((output) => normalize(output) === name);
  }

  table(name: string, columns: Columns): { file: string } {
    const lines = function* (): Generator<string> {
      yield Object.keys(columns).join();
      yield* linesOf(Object.values(columns), ",");
    };
    if (this.isFree(name)) this.lines(name, lines());
    return { file: name };
  }

  /** A number; or a table with t if the value changes, and coordinates if it differs from place to place. */
  value(file: string, key: string, given: Expr, places: (grid: Grid) => Float64Array[]): unknown {
    const { setup } = this, expr = overBottom(given, setup);
    const uniform = uniformValue(setup, expr, () => places(this.grid()));
    if (uniform !== undefined) return uniform;
    const everywhere = postOrder([expr]).every((node) => !node.name || isTime(node));
    const at = everywhere ? [Float64Array.of(0)] : places(this.grid());
    if (isSteady(expr)) {
      return this.table(file, { ...coordinatesOf(at), [key]: sampleAt(at, [expr])[0] });
    }
    const rows = inTime({ [key]: expr }, at, this.end());
    return this.table(file, at[0].length > 1 ? rows : { t: rows.t, [key]: rows[key] });
  }

  side(side: Side): object {
    const { name, condition } = side, kind = kindOf(condition);
    const faces = (grid: Grid): Float64Array[] => facesOf(grid, side);
    if (isStated(condition)) {
      const values = mapValues(
        { ...condition },
        (expr, key) => this.value(`${name}-${key}.csv`, key, expr!, faces),
      );
      return { kind, ...values };
    }
    if (kind !== "exact") return { kind };
    const grid = this.grid(),
      rows = inTime(stateBeyond(this.setup, grid, side), faces(grid), this.end());
    return { kind, ...this.table(`${name}.csv`, forDimension(rows)) };
  }

  private grid(): Grid {
    const grid = gridOf(this.setup);
    if (grid) return grid;
    throw new InputError("a table of the problem needs the grid; give domain and cells", ["mesh"]);
  }

  private end(): number {
    const { end } = this.setup.time;
    if (end !== undefined) return end;
    throw new InputError("a table of the problem runs in time; give end", ["time"]);
  }
}

/** b and the initial state on the setup's grid, as far as it states them. */
function startOf(setup: CommandSetup, grid: Grid): Columns {
  const places = placesOf(grid, setup.values);
  const start = stateAt(flowsOf(setup, grid).initial ?? [setup.bottom], places);
  const invalid = setup.described && firstNonFinite(start, pointsAt(places.centres));
  if (invalid) throw new InputError(`${invalid} in the initial state; check its formula`);
  return { ...coordinatesOf(places.centres), ...start };
}

/** Returns the names of the files. Throws InputError for a fault of the setup. */
export function writeCase(path: string, setup: CommandSetup): Set<string> {
  const folder = new CaseFolder(path, setup), grid = gridOf(setup), sides = sidesOf(setup);
  const { name, gravity, mesh, friction, rain } = setup;
  const centres = (grid: Grid): Float64Array[] => spread(axesOf(grid));
  const description = {
    ...{ name, gravity, ...grid ?? mesh, end: setup.time.end, times: timesOf(setup) },
    boundary: sides.length === 0
      ? undefined
      : Object.fromEntries(sides.map((side) => [side.name, folder.side(side)])),
    friction: !friction ? {} : {
      [friction.law]: folder.value("friction.csv", friction.law, friction.coefficient, centres),
    },
    rain: folder.value("rain.csv", "rain", rain, centres),
  };
  if (folder.isFree(CASE_FILE)) folder.lines(CASE_FILE, [JSON.stringify(description, null, 1)]);

  let start: Columns | undefined;
  try {
    if (grid && grid.cells.reduce((a, b) => a * b) <= MOST_CELLS) start = startOf(setup, grid);
  } catch (error) {
    // A program that has its own problem may hold it on other points, or in the plane for a line.
    if (setup.described || !(error instanceof InputError)) throw error;
  }
  if (start) folder.table(INITIAL_FILE, forDimension(start));

  for (const [file, input] of Object.entries(setup.inputs())) {
    below(["inputs", file], () => {
      if ("columns" in input) folder.lines(file, inputTable(input, setup, grid!, start!));
      else if ("text" in input) folder.put(file, (to) => Deno.writeTextFileSync(to, input.text));
      else if ("copy" in input) folder.put(file, (to) => Deno.copyFileSync(input.copy, to));
      else folder.put(file);
    });
  }
  return folder.written;
}
