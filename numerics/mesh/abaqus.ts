/**
 * Abaqus input files, as Gmsh, HOHQMesh and Abaqus/CAE write a plane mesh of one part. Sets of
 * line elements, element surfaces and sets of nodes name the boundaries.
 */

import { InputError } from "../../support/errors.ts";
import { parseNumber } from "../../support/numbers.ts";
import { quote, suggest } from "../../support/words.ts";
import { RADIANS_PER_DEGREE } from "../earth.ts";
import {
  type Edge,
  type ListedElement,
  type MeshFile,
  type Nodes,
  placeElements,
  TRIANGLE_REMEDY,
} from "./elements.ts";
import { applyHohqmeshComments } from "./hohqmesh.ts";

/** Element types; the digit captured is the number of nodes, or for a beam one less. */
const SURFACE_TYPE = /^(?:CPS|CPEG?|CAX|M3D|SFM3D|R3D|[AD]C2D|STRI|D?S)(\d)/;
const LINE_TYPE = /^(?:T[23]D|R2D|DC1D)([23])|^B[23]([12])/;

/** Keywords that create or move nodes or elements: to skip one would give another mesh. */
const UNSUPPORTED = ["INCLUDE", "NGEN", "NFILL", "NCOPY", "NMAP", "ELGEN", "ELCOPY"];

/** A keyword line that ends in a comma goes on. Some programs leave one there before the data. */
const PARAMETERS = /=|^(?:GENERATE|UNSORTED|INTERNAL)\b/i;

/** Rectangular, cylindrical and spherical coordinates of nodes. Angles are in degrees. */
const SYSTEMS = new Map<string, (point: number[]) => number[]>([
  ["R", ([x = 0, y = 0, z = 0]) => [x, y, z]],
  ["C", ([r = 0, theta = 0, z = 0]) => [...polar(r, theta), z]],
  ["S", ([R = 0, theta = 0, phi = 0]) => {
    const [r, z] = polar(R, phi);
    return [...polar(r, theta), z];
  }],
]);

/** Exact at right angles, so that a side along an axis lies on it. */
function polar(r: number, degrees: number): [number, number] {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of(degrees * RADIANS_PER_DEGREE))
    .map((value) => degrees % 90 === 0 ? Math.round(value) + 0 : value);
  return [r * cos, r * sin];
}

interface Row {
  line: number;
  text: string;
}

/** A keyword line and the data lines below it. */
interface Block {
  line: number;
  keyword: string;
  parameters: Map<string, string>;
  rows: Row[];
}

type Sets = Map<string, Set<number>>;

export function parseAbaqus(path: string, text: string): MeshFile {
  const lines = text.split("\n");
  const deck = new Deck(path);
  for (const block of splitBlocks(lines)) deck.read(block);
  const file = deck.meshFile();
  applyHohqmeshComments(path, lines, file);
  return file;
}

function fieldsOf(text: string): string[] {
  return text.split(",").map((field) => field.trim().replace(/^"|"$/g, "")).filter(Boolean);
}

function splitBlocks(lines: string[]): Block[] {
  const blocks: Block[] = [];
  let continued = false;
  lines.forEach((raw, index) => {
    const text = raw.trim(), line = index + 1, fields = text.split(",");
    if (/^[\s,]*$/.test(text) || text.startsWith("**")) return;
    if (text.startsWith("*")) {
      const keyword = fields.shift()!.slice(1).trim().toUpperCase();
      blocks.push({ line, keyword, parameters: new Map(), rows: [] });
    } else if (!(continued &&= PARAMETERS.test(text))) {
      return void blocks.at(-1)?.rows.push({ line, text });
    }
    for (const parameter of fields) {
      const [key, value = ""] = parameter.split("=");
      blocks.at(-1)!.parameters.set(key.trim().toUpperCase(), fieldsOf(value)[0] ?? "");
    }
    continued = text.endsWith(",");
  });
  return blocks;
}

/** What the blocks have said so far. */
class Deck {
  private readonly nodes: Nodes = new Map();
  private readonly quadrilaterals = new Map<number, ListedElement>();
  private readonly lines = new Map<number, Edge["ends"]>();
  private readonly faces: Edge[] = [];
  private readonly nodeSets: Sets = new Map();
  private readonly elementSets: Sets = new Map();

  constructor(private readonly path: string) {}

  read(block: Block): void {
    const { keyword, parameters, rows } = block;
    const moved = (keyword === "INSTANCE" || keyword === "SYSTEM") && rows.length > 0;
    if (UNSUPPORTED.includes(keyword) || parameters.has("INPUT") || moved) {
      this.fail(block, `this *${keyword} cannot be read; list every node and element in the file`);
    }
    if (keyword === "NODE") this.readNodes(block);
    if (keyword === "ELEMENT") this.readElements(block);
    if (keyword === "NSET") this.readSet(block, this.nodeSets);
    if (keyword === "ELSET") this.readSet(block, this.elementSets);
    if (keyword === "SURFACE" && !/node/i.test(parameters.get("TYPE") ?? "")) this.readFaces(block);
  }

  meshFile(): MeshFile {
    const edges: Edge[] = [...this.faces];
    // The format has no end mark. Lines left without an element are what betrays a truncated file.
    for (const ends of this.lines.values()) edges.push({ ends });
    for (const [name, labels] of this.elementSets) {
      for (const label of labels) {
        const ends = this.lines.get(label);
        if (ends === undefined) continue;
        edges.push({ ends, name });
        this.nodeSets.delete(name);
      }
    }
    for (const [name, set] of this.nodeSets) {
      const isRegion = set.size === this.nodes.size && this.elementSets.has(name);
      if (isRegion) this.nodeSets.delete(name);
    }
    const quadrilaterals = placeElements(this.path, [...this.quadrilaterals.values()], this.nodes);
    return { format: "Abaqus", quadrilaterals, edges, nodeSets: this.nodeSets };
  }

  private fail({ line }: { line: number }, problem: string): never {
    throw new InputError(`${this.path}, line ${line}: ${problem}`);
  }

  /** A blank field is 0, as it is to Abaqus. */
  private numbers(row: Row): number[] {
    const fields = row.text.split(",");
    while (fields.at(-1)?.trim() === "") fields.pop();
    return fields.map((field) => {
      const value = field.trim() === "" ? 0 : parseNumber(field.trim());
      if (value !== undefined && Number.isFinite(value)) return value;
      this.fail(row, `${quote(field.trim())} is not a number; write numbers between commas`);
    });
  }

  private readNodes(block: Block): void {
    const { rows, parameters } = block, system = parameters.get("SYSTEM") ?? "R";
    const toCartesian = SYSTEMS.get(system.toUpperCase()) ??
      this.fail(block, `the nodes have SYSTEM=${system}, which is not known; use R, C or S`);
    const set = setNamed(this.nodeSets, parameters.get("NSET"));
    for (const row of rows) {
      const [number, ...point] = this.numbers(row);
      if (row.text.split(",").length < 3) {
        this.fail(
          row,
          `node ${number} lacks a coordinate; if the file is truncated, copy it again`,
        );
      }
      if (this.nodes.has(number)) {
        this.fail(row, `node ${number} is defined twice; export one part, or renumber the nodes`);
      }
      this.nodes.set(number, toCartesian(point));
      set?.add(number);
    }
  }

  private readElements({ rows, parameters }: Block): void {
    const type = parameters.get("TYPE")?.toUpperCase() ?? "";
    const surface = SURFACE_TYPE.exec(type), line = LINE_TYPE.exec(type);
    const size = Number(surface?.[1] ?? line?.[1] ?? Number(line?.[2]) + 1);
    // Gmsh puts every curve in a set "Line<n>" of its own, beside the groups that the user named.
    const name = parameters.get("ELSET");
    const set = setNamed(this.elementSets, /^Line\d+$/.test(name ?? "") ? undefined : name);
    for (let k = 0; k < rows.length; k++) {
      const row = rows[k], [label, ...nodes] = this.numbers(row);
      if (surface && (size === 3 || size === 6)) {
        this.fail(row, `element ${label} is a triangle (${type}); ${TRIANGLE_REMEDY}`);
      }
      if (!line && ![4, 8, 9].includes(size)) {
        this.fail(row, `element ${label} has type ${quote(type)}; use CPS4, CPS8 or M3D9`);
      }
      while (nodes.length < size && rows[k].text.endsWith(",") && k + 1 < rows.length) {
        nodes.push(...this.numbers(rows[++k]));
      }
      if (nodes.length > size) {
        this.fail(
          row,
          `element ${label} lists ${nodes.length} nodes, but a ${type} has ${size}; Abaqus has ` +
            "no elements above order 2, so save a mesh of higher order with `-format msh41`",
        );
      }
      if (nodes.length < size) {
        this.fail(
          row,
          `element ${label} lists ${nodes.length} of the ${size} nodes of a ${type}; ` +
            "if the file is truncated, copy it again",
        );
      }
      if (this.lines.has(label) || this.quadrilaterals.has(label)) {
        this.fail(row, `element ${label} is defined twice; renumber the elements`);
      }
      if (line) this.lines.set(label, [nodes[0], nodes[size - 1]]);
      else this.quadrilaterals.set(label, { label, order: size === 4 ? 1 : 2, nodes });
      set?.add(label);
    }
  }

  /** A field of a set or a surface is a number, or the name of an earlier set. */
  private members(row: Row, field: string, sets: Sets): number[] {
    if (/^\d+$/.test(field)) return [Number(field)];
    const set = findSet(sets, field) ??
      this.fail(row, `no set is named ${quote(field)}; ${suggest(field, [...sets.keys()])}`);
    return [...set];
  }

  private readSet(block: Block, sets: Sets): void {
    const set = setNamed(sets, block.parameters.get(block.keyword)) ??
      this.fail(block, `the set has no name; add ${block.keyword}=name`);
    for (const row of block.rows) {
      const members = block.parameters.has("GENERATE")
        ? this.range(row)
        : fieldsOf(row.text).flatMap((field) => this.members(row, field, sets));
      for (const member of members) set.add(member);
    }
  }

  private range(row: Row): number[] {
    const [first, last, step = 1] = this.numbers(row);
    const length = Math.floor((last - first) / step) + 1;
    // A range may pass over gaps in the numbering, but one far beyond the mesh is damaged.
    const listed = this.nodes.size + this.quadrilaterals.size + this.lines.size;
    if (!(length >= 1 && length < Math.min(2 ** 24, 2 ** 20 + 10 * listed))) {
      this.fail(row, `${quote(row.text)} is not a usable range; write first, last, step`);
    }
    return Array.from({ length }, (_, k) => first + k * step);
  }

  /** Face Sk, on a shell Ek, runs from an element's corner k to its next. */
  private readFaces({ rows, parameters }: Block): void {
    for (const row of rows) {
      const [elements, face = ""] = fieldsOf(row.text);
      if (!/^[SE][1-4]$/i.test(face)) continue;
      const k = Number(face[1]);
      for (const label of this.members(row, elements, this.elementSets)) {
        const { nodes } = this.quadrilaterals.get(label) ??
          this.fail(row, `the file defines no quadrilateral ${label}; correct the surface`);
        this.faces.push({ ends: [nodes[k - 1], nodes[k % 4]], name: parameters.get("NAME") });
      }
    }
  }
}

/** Abaqus ignores the letter case of names. */
function findSet(sets: Sets, name: string): Set<number> | undefined {
  const upper = name.toUpperCase();
  return sets.get(name) ?? [...sets].find(([known]) => known.toUpperCase() === upper)?.[1];
}

/** The set of that name, made if it is new. */
function setNamed(sets: Sets, name: string | undefined): Set<number> | undefined {
  if (!name) return undefined;
  return findSet(sets, name) ?? sets.set(name, new Set()).get(name);
}
