/** Mesh files. The format is told from the content, whatever the file is called. */

import { InputError } from "../../support/errors.ts";
import { decodeText, readBytes, readRange } from "../../support/files.ts";
import { LONGEST_TEXT } from "../../support/table.ts";
import { parseAbaqus } from "./abaqus.ts";
import type { MeshFile } from "./elements.ts";
import { parseGmsh } from "./gmsh.ts";
import { isIsm, parseIsm } from "./hohqmesh.ts";
import type { Mesh } from "./mesh.ts";
import { unstructuredMesh } from "./unstructured.ts";

/** Formats that cannot be read, by what they open with. */
const FOREIGN: [RegExp, string][] = [
  [/^\s*MESH2D\b|^E[346][TQ] \d/m, "a mesh of SMS (2DM)"],
  [/^# vtk DataFile|<VTKFile\b/, "a VTK file"],
  [/^\s*MeshVersionFormatted\b/m, "a mesh of Medit"],
  [/^MFEM /, "a mesh of MFEM"],
  [/^NDIME\s*=/m, "a mesh of SU2"],
  [/^(CDF|.HDF)/, "a NetCDF or HDF5 file (to cut a mesh from a grid, add the key cut)"],
  [/^\s*(Point|Line|Rectangle|SetFactory)\s*\(/m, "Gmsh's geometry, not yet meshed"],
  [/^\s*\\begin\{(CONTROL_INPUT|MODEL)\}/m, "HOHQMesh's control file, not yet meshed"],
];

function parse(path: string): MeshFile {
  const opening = decodeText(readRange(path, 0, 2 ** 16));
  const bytes = (): Uint8Array => readBytes(path, LONGEST_TEXT);
  if (/\$MeshFormat|^\s*\$NOD\s/.test(opening)) return parseGmsh(path, bytes());
  if (/^[ \t]*\*(heading|node|part)\b/im.test(opening)) {
    return parseAbaqus(path, decodeText(bytes()));
  }
  if (isIsm(opening)) return parseIsm(path, decodeText(bytes()));
  const kind = opening.trim() === ""
    ? "empty"
    : FOREIGN.find(([pattern]) => pattern.test(opening))?.[1] ??
      "no mesh of Gmsh, Abaqus or HOHQMesh";
  throw new InputError(
    `${path} is ${kind}; write a mesh with \`gmsh -2 -format msh41\`, or with HOHQMesh`,
  );
}

export function readMesh(path: string): Mesh & { format: string } {
  const file = parse(path);
  return { ...unstructuredMesh(path, file), format: file.format };
}
