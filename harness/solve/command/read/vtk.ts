/** A program's VTK file, or the files that it names, as a sheet for each time. */

import { dirname, join } from "node:path";
import { InputError } from "../../../../support/errors.ts";
import { readBytes } from "../../../../support/files.ts";
import { LONGEST_TEXT } from "../../../../support/table.ts";
import { openingOf, type Outputs } from "./outputs.ts";
import { joined, type Sheet } from "./sheet.ts";
import { parseLegacyVtk } from "./vtk_legacy.ts";
import { sheetOf } from "./vtk_mesh.ts";

/** A collection names frames, and a frame its pieces. */
const DEEPEST = 2;

function whole(pieces: Sheet[]): Sheet {
  const [first] = pieces;
  if (pieces.some(({ names }) => names!.join() !== first.names!.join())) {
    throw new InputError(
      `the pieces of ${first.file} have different arrays; write the same in each`,
    );
  }
  return {
    ...first,
    columns: first.columns.map((_, c) => joined(pieces.map((one) => one.columns[c]))),
  };
}

export async function readVtk(
  outputs: Outputs,
  file: string,
  isDepth: (name: string) => boolean,
  depth = 0,
): Promise<Sheet[]> {
  const path = outputs.path(file), opening = openingOf(path);
  const bytes = /^ascii\s*$/im.test(opening)
    ? new TextEncoder().encode(outputs.text(file))
    : readBytes(path, LONGEST_TEXT);
  if (opening.startsWith("#")) return [sheetOf(file, parseLegacyVtk(file, bytes), isDepth)];
  const { pieces, named } = (await import("./vtk_xml.ts")).parseXmlVtk(file, bytes);
  if (pieces.length > 0) return [whole(pieces.map((data) => sheetOf(file, data, isDepth)))];
  if (depth === DEEPEST) throw new InputError(`${file} names further files; name those in files`);
  const sheets: Sheet[] = [];
  for (const other of named) {
    const name = outputs.one(join(dirname(file), other.file));
    for (const sheet of await readVtk(outputs, name, isDepth, depth + 1)) {
      sheets.push({ ...sheet, time: other.time ?? sheet.time });
    }
  }
  return [...Map.groupBy(sheets, ({ time }) => time).values()].map(whole);
}
