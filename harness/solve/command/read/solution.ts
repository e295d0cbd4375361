/** A program's solution, from whatever files it writes, as one table with our names. */

import { basename, dirname, join } from "node:path";
import { isNetcdf } from "../../../../numerics/binary/netcdf.ts";
import { InputError } from "../../../../support/errors.ts";
import { exists } from "../../../../support/files.ts";
import { doublesOf, listOf, mapValues } from "../../../../support/lists.ts";
import { count, quote } from "../../../../support/words.ts";
import { axesOf, gridOf, type Problem, timesOf } from "../../../plan/command/problem.ts";
import type { SolutionOutput } from "../../../plan/command/program.ts";
import { rowsAt } from "../states.ts";
import { identify, meaningOf, type NamedTable, requireFinite, tableOf } from "./columns.ts";
import type { Printed } from "./digits.ts";
import { readNetcdf } from "./netcdf.ts";
import { openingOf, type Outputs, STDOUT } from "./outputs.ts";
import { joined, rowsOf, type Sheet } from "./sheet.ts";
import { readTable, timeIn } from "./text.ts";
import { readVtk } from "./vtk.ts";

const KNOWN = ["t", "x", "y", "weight", "b", "h", "surface", "u", "hu", "v", "hv"];

function formatOf(path: string): SolutionOutput["format"] {
  if (!exists(path)) return "table";
  if (isNetcdf(path)) return "netcdf";
  return /^# vtk DataFile|<VTKFile/i.test(openingOf(path)) ? "vtk" : "table";
}

function sheetsIn(
  outputs: Outputs,
  file: string,
  spec: SolutionOutput,
): Sheet[] | Promise<Sheet[]> {
  const { format = formatOf(outputs.path(file)), columns, time, skip } = spec;
  const isDepth = (name: string): boolean =>
    columns?.h ?? columns?.surface
      ? name === (columns.h ?? columns.surface)
      : ["h", "surface"].includes(meaningOf(name, columns !== undefined));
  if (format === "netcdf") return [readNetcdf(file, outputs.path(file), isDepth)];
  if (format === "vtk") return readVtk(outputs, file, isDepth);
  const timeLine = typeof time === "object" && "line" in time && !("beside" in time)
    ? time.line
    : undefined;
  return readTable(file, outputs.text(file), { skip, timeLine, mixed: file === STDOUT });
}

/** The time that stands outside a file's rows: in its name, in a file beside it, or in its title. */
function timeOf(outputs: Outputs, sheet: Sheet, { time }: SolutionOutput): number | undefined {
  if (typeof time !== "object") return sheet.time;
  const { file } = sheet;
  const find = (text: string, pattern: string, where: string): number => {
    const found = timeIn(text, new RegExp(pattern, "m"), where);
    if (found !== undefined) return found;
    throw new InputError(`${where} does not match ${quote(pattern)}; correct the key time`);
  };
  if ("name" in time) return find(file, time.name, `the name ${file}`) * Number(time.every ?? 1);
  if ("beside" in time) {
    const other = outputs.one(join(dirname(file), basename(file).replace(...time.beside)));
    return find(outputs.text(other), time.line, other);
  }
  if (sheet.lines) return sheet.time;
  return find(openingOf(outputs.path(file)), time.line, file);
}

/** The frames are those of case.json's times, in order: a file for each, or one after another. */
function atAskedTimes(sheets: Sheet[], times: number[]): Sheet[] {
  const [first] = sheets, rows = first.columns[0].length / times.length;
  const frames = sheets.length === 1 && Number.isInteger(rows)
    ? times.map((_, i) => rowsOf(first, i * rows, (i + 1) * rows))
    : sheets;
  if (frames.length === times.length) return frames.map((one, i) => ({ ...one, time: times[i] }));
  throw new InputError(
    `the program wrote ${count(frames.length, "frame")} for the ${times.length} times of ` +
      "case.json; write one at each, or say under time where their times are",
  );
}

/** Rows without coordinates are the cells in order. Ghosts are those outside the domain. */
function placeRows(table: NamedTable, spec: SolutionOutput, problem: Problem): NamedTable {
  const grid = gridOf(problem), { file, columns } = table, { ghosts = 0, transpose } = spec;
  const rows = (columns.h ?? columns.surface).length;
  if (!columns.x && grid) {
    const axes = axesOf(grid, false, ghosts), [mx, my = 1] = axes.map(({ length }) => length);
    if (rows % (mx * my) !== 0) {
      throw new InputError(
        `${file} has no column x, and its ${rows} rows are not the ${mx * my} cells in order; ` +
          "name x under columns, or give ghosts or skip",
      );
    }
    const strides = transpose ? [my, 1] : [1, mx];
    axes.forEach((along, axis) => {
      columns["xy"[axis]] = doublesOf(
        rows,
        (i) => along[Math.floor(i / strides[axis]) % along.length],
      );
    });
  }
  if (!grid || ghosts === 0) return table;
  const inside = listOf(rows, (row) => row).filter((row) =>
    grid.domain.every(([low, high], axis) => {
      const place = columns["xy"[axis]]?.[row];
      return !(place < low || place > high);
    })
  );
  const [kept, others] = [columns, table.others]
    .map((all) => mapValues(all, (values) => rowsAt(values, inside)));
  const lines = table.lines && Int32Array.from(inside, (row) => table.lines![row]);
  return { ...table, columns: kept, others, lines };
}

/** A velocity beside its discharge is not needed, and where there is no water it may be 0 / 0. */
function tidyVelocities({ columns }: NamedTable): void {
  const { h, surface, b } = columns;
  for (const name of ["u", "v"].filter((name) => columns[name])) {
    const isDry = (row: number): boolean => (h ? h[row] : surface[row] - b?.[row]) <= 0;
    if (columns[`h${name}`]) delete columns[name];
    else columns[name] = columns[name].map((u, row) => !Number.isFinite(u) && isDry(row) ? 0 : u);
  }
}

function frameOf(sheet: Sheet, spec: SolutionOutput, problem: Problem): NamedTable {
  const { file, names, time } = sheet;
  const named = tableOf(sheet, identify(sheet, spec.columns, KNOWN)), { columns } = named;
  if (!(columns.h ?? columns.surface) || !(columns.x ?? gridOf(problem))) {
    throw new InputError(
      `${file} has the columns ${(names ?? Object.keys(columns)).join(", ")}; it needs x, and h ` +
        "or surface: say under columns which they are",
    );
  }
  if (time !== undefined && (spec.time || !columns.t)) columns.t = sheet.columns[0].map(() => time);
  const table = placeRows(named, spec, problem);
  tidyVelocities(table);
  requireFinite(table);
  return table;
}

/** A frame of zeros shows less of its format than the others. */
function clearest(formats: Printed[]): Printed {
  const digits = Math.max(...formats.map((one) => one.digits ?? 0));
  return digits > 0 ? { digits } : formats.find((one) => one.decimals !== undefined) ?? {};
}

/** In the order of time. Of two frames of one time, as at the end of many a run, the later counts. */
function merge(frames: NamedTable[], file: string): NamedTable {
  if (frames.length === 1) return frames[0];
  const [first] = frames,
    namesOf = ({ columns }: NamedTable): string => Object.keys(columns).join(", ");
  const odd = frames.find((frame) => namesOf(frame) !== namesOf(first));
  if (odd) {
    throw new InputError(
      `${odd.file} has ${namesOf(odd)}, and ${first.file} has ${namesOf(first)}; ` +
        "give files a pattern that only the frames match",
    );
  }
  if (!first.columns.t) {
    throw new InputError(
      `${file} is ${frames.length} frames with no time; say under time where it is`,
    );
  }
  const keyOf = ({ columns: { t, x, y } }: NamedTable): string =>
    [t[0], t.at(-1), x[0], y?.[0]].join();
  const kept = [...new Map(frames.map((frame) => [keyOf(frame), frame])).values()]
    .sort((a, b) => a.columns.t[0] - b.columns.t[0]);
  const others = Object.keys(first.others).filter((name) => kept.every((one) => one.others[name]));
  return {
    file,
    columns: mapValues(first.columns, (_, name) => joined(kept.map((one) => one.columns[name]))),
    printed: mapValues(first.printed, (_, name) => clearest(kept.map((one) => one.printed[name]))),
    others: Object.fromEntries(
      others.map((name) => [name, joined(kept.map((one) => one.others[name]))]),
    ),
  };
}

/** Throws Breakdown for a value that matters and is not finite, and InputError for any other fault. */
export async function readSolution(
  outputs: Outputs,
  spec: SolutionOutput,
  problem: Problem,
): Promise<NamedTable> {
  let sheets: Sheet[] = [];
  for (const file of outputs.all(spec.files)) {
    for (const sheet of await sheetsIn(outputs, file, spec)) {
      sheets.push({ ...sheet, time: timeOf(outputs, sheet, spec) });
    }
  }
  if (spec.time === "times") sheets = atAskedTimes(sheets, timesOf(problem)!);
  return merge(sheets.map((sheet) => frameOf(sheet, spec, problem)), spec.files);
}
