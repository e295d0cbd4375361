/** VTK's legacy files, in text or binary, up to version 5.1. */

import { Buffer } from "node:buffer";
import { InputError } from "../../../../support/errors.ts";
import { listOf } from "../../../../support/lists.ts";
import { quote } from "../../../../support/words.ts";
import type { VtkCells, VtkData } from "./vtk_mesh.ts";
import { bytesPerValue, fromBytes, fromWords, type Values } from "./vtk_values.ts";

const TYPES: Record<string, string> = {
  ...{ float: "Float32", double: "Float64", char: "Int8", short: "Int16", int: "Int32" },
  ...{ long: "Int64", vtkidtype: "Int32", vtktypeint32: "Int32", vtktypeint64: "Int64" },
};

const COMPONENTS: Record<string, number> = { VECTORS: 3, NORMALS: 3, TENSORS: 9 };

class Cursor {
  binary = false;
  /** A character for each byte. */
  private readonly text: string;
  private at = 0;

  constructor(readonly file: string, private readonly bytes: Uint8Array) {
    this.text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  }

  line(): string {
    const end = this.text.indexOf("\n", this.at) + 1 || this.text.length;
    return this.text.slice(this.at, this.at = end).trim();
  }

  /** The words of the next line that has any; none at the end of the file. */
  words(): string[] {
    while (this.at < this.text.length) {
      const line = this.line();
      if (line) return line.split(/\s+/);
    }
    return [];
  }

  /** The words of the next line, if it starts with this one. */
  optional(keyword: string): string[] | undefined {
    const { at } = this, words = this.words();
    if (words[0]?.toUpperCase() === keyword) return words;
    this.at = at;
  }

  values(count: number, legacyType = "int"): Values {
    const { file } = this, name = legacyType.toLowerCase().replace("unsigned_", "");
    const cut = (): never => {
      throw new InputError(`${file} ends within an array; it is partial, or its counts are wrong`);
    };
    if (!(Number.isInteger(count) && count >= 0 && count <= this.text.length)) cut();
    if (this.binary) {
      const type = TYPES[name] ?? name, end = this.at + count * bytesPerValue(file, type);
      if (end > this.bytes.length) cut();
      return fromBytes(file, this.bytes.subarray(this.at, this.at = end), type, false);
    }
    const word = /\S+/g;
    word.lastIndex = this.at;
    const words = listOf(count, () => word.exec(this.text)?.[0] ?? cut());
    this.at = word.lastIndex;
    return fromWords(file, words);
  }

  /** Ranges and units, which end at a blank line. */
  skipMetadata(): void {
    if (this.optional("METADATA")) { while (this.line()); }
  }
}

/** Version 5 lists offsets and corners apart. Before it, each cell starts with its count. */
function readCells(cursor: Cursor, count: number, size: number): VtkCells {
  const offsets = cursor.optional("OFFSETS");
  if (offsets) {
    const ends = cursor.values(count, offsets[1]).values.subarray(1);
    cursor.skipMetadata();
    return { ends, connectivity: cursor.values(size, cursor.words()[1]).values };
  }
  const { values } = cursor.values(size), ends: number[] = [], connectivity: number[] = [];
  for (let at = 0; at < size && values[at] >= 0; at += values[at] + 1) {
    for (const corner of values.subarray(at + 1, at + 1 + values[at])) connectivity.push(corner);
    ends.push(connectivity.length);
  }
  return { ends: Float64Array.from(ends), connectivity: Float64Array.from(connectivity) };
}

export function parseLegacyVtk(file: string, bytes: Uint8Array): VtkData {
  const cursor = new Cursor(file, bytes), data: VtkData = { onCells: [], onPoints: [], fields: [] };
  cursor.line(); // The version,
  cursor.line(); // and a title.
  cursor.binary = /^binary$/i.test(cursor.words()[0]);
  let arrays = data.fields, tuples = 0;
  const add = (name: string, components: number, count: number, type: string): void => {
    const values = cursor.values(components * count, type);
    arrays.push({ name: name.replaceAll("%20", " "), components, ...values });
  };

  for (let words; cursor.skipMetadata(), (words = cursor.words()).length > 0;) {
    const keyword = words[0].toUpperCase(), [, name = "", type] = words;
    const numbers = words.slice(1).map(Number), [count, size] = numbers;
    if (keyword === "DIMENSIONS") data.shape = numbers;
    else if (keyword === "ORIGIN") data.origin = numbers;
    else if (keyword === "SPACING" || keyword === "ASPECT_RATIO") data.spacing = numbers;
    else if (keyword === "POINTS") data.points = cursor.values(3 * count, type).values;
    else if (/^[XYZ]_COORDINATES$/.test(keyword)) {
      (data.axes ??= [])["XYZ".indexOf(keyword[0])] = cursor.values(count, type).values;
    } else if (["CELLS", "POLYGONS", "LINES", "VERTICES"].includes(keyword)) {
      data.cells = readCells(cursor, count, size);
    } else if (keyword === "CELL_TYPES" && data.cells) {
      data.cells.types = cursor.values(count).values;
    } else if (keyword === "CELL_DATA") [arrays, tuples] = [data.onCells, count];
    else if (keyword === "POINT_DATA") [arrays, tuples] = [data.onPoints, count];
    else if (keyword === "SCALARS") {
      cursor.optional("LOOKUP_TABLE");
      add(name, numbers[2] ?? 1, tuples, type);
    } else if (Object.hasOwn(COMPONENTS, keyword)) add(name, COMPONENTS[keyword], tuples, type);
    else if (keyword === "FIELD") {
      for (let i = 0; i < size; i++) {
        cursor.skipMetadata();
        const [name, components, count, type] = cursor.words();
        add(name, Number(components), Number(count), type);
      }
    } else if (keyword !== "DATASET") {
      throw new InputError(
        `${file} has ${
          quote(words[0])
        } where a section should start; check the counts before it, ` +
          "and write the data as SCALARS, VECTORS or FIELD",
      );
    }
  }
  return data;
}
