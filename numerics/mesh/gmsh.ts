/** Gmsh's MSH formats 1, 2.2 and 4.1, ASCII and binary. Physical curves name the boundaries. */

import { InputError } from "../../support/errors.ts";
import {
  type ListedElement,
  type MeshFile,
  type Nodes,
  placeElements,
  TRIANGLE_REMEDY,
} from "./elements.ts";
import { GmshCursor } from "./gmsh_cursor.ts";

/** Gmsh's element types, by order from 1. Incomplete quadrilaterals have no inner nodes. */
const LINES = [1, 8, 26, 27, 28, 62, 63, 64, 65, 66];
const QUADRILATERALS = [3, 10, 36, 37, 38, 47, 48, 49, 50, 51];
const INCOMPLETE_QUADRILATERALS = [3, 16, 39, 40, 41, 57, 58, 59, 60, 61];
const TRIANGLES = [2, 9, 20, 21, 22, 23, 24, 25, 42, 43, 44, 45, 46, 52, 53, 54, 55, 56];
const POINT = 15;

/** What the sections have said so far. */
interface Contents {
  nodes: Nodes;
  quadrilaterals: ListedElement[];
  /** One entry for each physical group that a line element belongs to. */
  lines: { ends: [number, number]; group: number }[];
  groupNames: Map<number, string>;
  groupsOfCurve: Map<number, number[]>;
}

type SectionReader = (cursor: GmshCursor, contents: Contents) => void;

const SECTIONS_1: Record<string, SectionReader> = { $NOD: readNodes2, $ELM: readElements1 };

const SECTIONS_2: Record<string, SectionReader> = {
  $PhysicalNames: readNames,
  $Nodes: readNodes2,
  $ParametricNodes: readNodes2,
  $Elements: readElements2,
};

const SECTIONS_4: Record<string, SectionReader> = {
  $PhysicalNames: readNames,
  $Entities: readEntities,
  $PartitionedEntities: (cursor) => cursor.fail("the mesh is partitioned; save it in one piece"),
  $Nodes: readNodes4,
  $Elements: readElements4,
};

export function parseGmsh(path: string, bytes: Uint8Array): MeshFile {
  const cursor = new GmshCursor(path, bytes);
  const contents: Contents = {
    nodes: new Map(),
    quadrilaterals: [],
    lines: [],
    groupNames: new Map(),
    groupsOfCurve: new Map(),
  };
  // Format 1 has no section that gives the version.
  let version = 1, readers = SECTIONS_1;
  const seen = new Set<SectionReader>();
  for (let section; (section = cursor.nextSection()); cursor.endSection()) {
    if (section === "$MeshFormat") {
      version = readVersion(cursor);
      readers = version === 4.1 ? SECTIONS_4 : SECTIONS_2;
    } else if (section in readers) {
      seen.add(readers[section]);
      readers[section](cursor, contents);
    } else cursor.skipSection();
  }
  for (const section of version === 1 ? ["$NOD", "$ELM"] : ["$Nodes", "$Elements"]) {
    if (seen.has(readers[section])) continue;
    throw new InputError(
      `${path} has no ${section} section: it is truncated, or was saved before meshing; ` +
        "export it again",
    );
  }
  return {
    format: `Gmsh ${version}${cursor.binary ? ", binary" : ""}`,
    quadrilaterals: placeElements(path, contents.quadrilaterals, contents.nodes),
    edges: contents.lines.map(({ ends, group }) => ({
      ends,
      name: contents.groupNames.get(group) || String(group),
    })),
  };
}

function readVersion(cursor: GmshCursor): number {
  const version = Number(cursor.word());
  cursor.textInteger();
  const sizeBytes = cursor.textInteger();
  if (Math.floor(version) !== 2 && version !== 4.1) {
    cursor.fail(`MSH version ${version} cannot be read; save with \`-format msh41\` or \`msh22\``);
  }
  cursor.restOfLine();
  if (cursor.binary) cursor.startBinary(sizeBytes);
  return version;
}

function readNames(cursor: GmshCursor, { groupNames }: Contents): void {
  for (let left = cursor.textInteger(); left > 0; left--) {
    const dimension = cursor.textInteger(), group = cursor.textInteger();
    const name = cursor.restOfLine().replace(/^"|"$/g, "");
    if (dimension === 1) groupNames.set(group, name);
  }
}

function readEntities(cursor: GmshCursor, { groupsOfCurve }: Contents): void {
  cursor.list(4, "size").forEach((count, dimension) => {
    for (let left = count; left > 0; left--) {
      const entity = cursor.int();
      cursor.list(dimension === 0 ? 3 : 6, "double"); // its bounding box
      const groups = cursor.list(cursor.size(), "int");
      if (dimension > 0) cursor.list(cursor.size(), "int"); // the entities that bound it
      if (dimension === 1) groupsOfCurve.set(entity, groups);
    }
  });
}

function readNode(cursor: GmshCursor, nodes: Nodes, number: number): void {
  const point = cursor.list(3, "double");
  if (nodes.has(number)) cursor.fail(`node ${number} is defined twice; renumber the nodes`);
  if (!point.every(Number.isFinite)) {
    cursor.fail(`node ${number} is at (${point.join(", ")}); give it finite coordinates`);
  }
  nodes.set(number, point);
}

function readNodes2(cursor: GmshCursor, { nodes }: Contents): void {
  const count = cursor.textInteger();
  if (cursor.binary) cursor.restOfLine();
  for (let left = count; left > 0; left--) {
    readNode(cursor, nodes, cursor.int());
    if (cursor.section !== "$ParametricNodes") continue;
    // The node's entity, and its place on that curve or surface.
    const [dimension] = cursor.list(2, "int");
    cursor.list(dimension < 3 ? dimension : 0, "double");
  }
}

function readNodes4(cursor: GmshCursor, { nodes }: Contents): void {
  const [blocks] = cursor.list(4, "size");
  for (let left = blocks; left > 0; left--) {
    const [dimension, , parametric] = cursor.list(3, "int");
    for (const number of cursor.list(cursor.size(), "size")) {
      readNode(cursor, nodes, number);
      if (parametric) cursor.list(dimension, "double");
    }
  }
}

/** Reads the nodes of one element, which are integers of the given `width`, and files it. */
function readElement(
  cursor: GmshCursor,
  contents: Contents,
  { label, type, groups }: { label: number; type: number; groups: number[] },
  width: "int" | "size",
): void {
  const complete = QUADRILATERALS.indexOf(type) + 1;
  const order = complete || INCOMPLETE_QUADRILATERALS.indexOf(type) + 1;
  if (order > 0) {
    const nodes = cursor.list(complete ? (order + 1) ** 2 : 4 * order, width);
    contents.quadrilaterals.push({ label, order, nodes });
  } else if (LINES.includes(type)) {
    const [a, b] = cursor.list(LINES.indexOf(type) + 2, width);
    // Group 0 is none, and a sign only gives the curve's direction within its group.
    for (const group of groups) {
      if (group !== 0) contents.lines.push({ ends: [a, b], group: Math.abs(group) });
    }
  } else if (type === POINT) {
    cursor.list(1, width);
  } else if (TRIANGLES.includes(type)) {
    cursor.fail(`element ${label} is a triangle; ${TRIANGLE_REMEDY}`);
  } else {
    cursor.fail(
      `element ${label} has Gmsh type ${type}, which is no quadrilateral, line or point; ` +
        "mesh a plane surface with `gmsh -2`",
    );
  }
}

function readElements1(cursor: GmshCursor, contents: Contents): void {
  for (let left = cursor.int(); left > 0; left--) {
    // The last two are the element's entity and its number of nodes.
    const [label, type, group] = cursor.list(5, "int");
    readElement(cursor, contents, { label, type, groups: [group] }, "int");
    dropRepeat(contents.quadrilaterals);
  }
}

function readElements2(cursor: GmshCursor, contents: Contents): void {
  let left = cursor.textInteger();
  if (cursor.binary) cursor.restOfLine();
  while (left > 0) {
    // Binary files give the type and the number of tags once for a run of elements.
    const run = cursor.binary ? cursor.list(3, "int") : undefined;
    for (let k = run?.[1] ?? 1; k > 0; k--, left--) {
      const label = cursor.int(), type = run?.[0] ?? cursor.int();
      const groups = cursor.list(run?.[2] ?? cursor.int(), "int").slice(0, 1);
      readElement(cursor, contents, { label, type, groups }, "int");
      dropRepeat(contents.quadrilaterals);
    }
  }
}

/** Format 2.2 repeats an element, straight after itself, for each further group it belongs to. */
function dropRepeat(elements: ListedElement[]): void {
  const previous = elements.at(-2);
  if (previous && elements.at(-1)!.nodes.every((node) => previous.nodes.includes(node))) {
    elements.pop();
  }
}

function readElements4(cursor: GmshCursor, contents: Contents): void {
  const [blocks] = cursor.list(4, "size");
  for (let block = 0; block < blocks; block++) {
    const [, entity, type] = cursor.list(3, "int");
    const groups = contents.groupsOfCurve.get(entity) ?? [];
    for (let left = cursor.size(); left > 0; left--) {
      readElement(cursor, contents, { label: cursor.size(), type, groups }, "size");
    }
  }
}
