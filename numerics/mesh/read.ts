/** Mesh files. The format is told from the content, whatever the file is called. */

import { InputError } from "../../support/errors.ts";
import { decodeText, readBytes } from "../../support/files.ts";
import { LONGEST_TEXT } from "../../support/table.ts";
import { parseAbaqus } from "./abaqus.ts";
import { parseGmsh } from "./gmsh.ts";
import type { Mesh } from "./mesh.ts";
import { unstructuredMesh } from "./unstructured.ts";

export function readMesh(path: string): Mesh {
  const bytes = readBytes(path, LONGEST_TEXT);
  const opening = decodeText(bytes.subarray(0, 2 ** 16));
  if (opening.includes("$MeshFormat")) return unstructuredMesh(path, parseGmsh(path, bytes));
  if (/^[ \t]*\*(heading|node|part)\b/im.test(opening)) {
    return unstructuredMesh(path, parseAbaqus(path, decodeText(bytes)));
  }
  throw new InputError(
    `${path} ${bytes.length === 0 ? "is empty" : "is neither a Gmsh nor an Abaqus mesh"}; ` +
      "write one with `gmsh -2 -format msh41`, or in HOHQMesh with the format ABAQUS",
  );
}
