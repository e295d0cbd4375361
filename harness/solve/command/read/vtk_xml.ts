/** VTK's XML files: text, base64 or appended, with or without zlib; and collections of them. */

import { Buffer } from "node:buffer";
import { inflateSync } from "node:zlib";
import { XMLParser } from "fast-xml-parser";
import { InputError, messageOf } from "../../../../support/errors.ts";
import type { VtkArray, VtkData } from "./vtk_mesh.ts";
import { bytesPerValue, fromBytes, fromWords } from "./vtk_values.ts";

/** An element: its attributes under `$`, its text, and its children by name. */
type Element = { $?: Record<string, string>; "#text"?: string } & {
  [child: `${Uppercase<string>}${string}`]: Element[] | undefined;
};

/** The files that a collection names, with their times if it has them. */
export type Collection = { file: string; time?: number }[];

const parser = new XMLParser({
  ...{ ignoreAttributes: false, attributesGroupName: "$", attributeNamePrefix: "" },
  ...{ parseTagValue: false, processEntities: false, alwaysCreateTextNode: true },
  isArray: (name: string, _path: unknown, _leaf: boolean, attribute: boolean) =>
    !attribute && name !== "$",
});

function numbersIn(text?: string): number[] | undefined {
  return text?.trim().split(/\s+/).map(Number);
}

/** A header and its data may be encoded apart, each with its own padding. */
function fromBase64(text: string): Buffer {
  return Buffer.concat(text.split(/=+/).map((part) => Buffer.from(part, "base64")));
}

class VtkFile {
  readonly root: Element;
  private readonly appended?: { bytes: Buffer; raw: boolean };
  private readonly offsets: number[];

  /** Appended bytes are no XML, and are cut off first. */
  constructor(readonly file: string, content: Uint8Array) {
    const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
    const cut = bytes.indexOf("<AppendedData");
    if (bytes.lastIndexOf("</VTKFile>") < 0) {
      this.fail("does not end with </VTKFile>; it is partial");
    }
    if (cut >= 0) {
      const start = bytes.indexOf("_", cut) + 1, end = bytes.lastIndexOf("</AppendedData>");
      const raw = /raw/.test(bytes.toString("latin1", cut, start));
      this.appended = { bytes: bytes.subarray(start, end), raw };
    }
    const text = cut < 0 ? bytes.toString() : `${bytes.toString("utf8", 0, cut)}</VTKFile>`;
    this.offsets = [...text.matchAll(/\boffset\s*=\s*["']\s*(\d+)/g)].map(([, at]) => Number(at));
    try {
      this.root = parser.parse(text).VTKFile[0];
    } catch (error) {
      this.fail(`is not VTK's XML (${messageOf(error)}); it may be partial`);
    }
  }

  fail(problem: string): never {
    throw new InputError(`${this.file} ${problem}`);
  }

  /** Those of numbers. */
  arrays(parent?: Element[]): VtkArray[] {
    return (parent?.[0].DataArray ?? []).filter(({ $ }) => $?.type !== "String").map((array) => {
      const { Name: name = "", NumberOfComponents = 1, type, format, offset } = array.$ ?? {};
      const text = array["#text"] ?? "";
      const values = format === "binary" || format === "appended"
        ? this.decode(
          format === "binary" ? fromBase64(text) : this.appendedAt(Number(offset)),
          type,
        )
        : fromWords(this.file, text.match(/\S+/g) ?? []);
      return { name, components: Number(NumberOfComponents), ...values };
    });
  }

  private appendedAt(offset: number): Buffer {
    const { bytes, raw } = this.appended ?? this.fail("lacks its appended data; it is partial");
    if (raw) return bytes.subarray(offset);
    const end = Math.min(bytes.length, ...this.offsets.filter((other) => other > offset));
    return fromBase64(bytes.toString("latin1", offset, end));
  }

  /** The header is the count of bytes; or the count of blocks, two sizes, and each block's size. */
  private decode(bytes: Buffer, type: string): ReturnType<typeof fromBytes> {
    const { header_type = "UInt32", byte_order, compressor } = this.root.$ ?? {};
    const { file } = this, little = byte_order !== "BigEndian";
    let at = 0;
    const take = (size: number): Buffer =>
      at + size <= bytes.length
        ? bytes.subarray(at, at += size)
        : this.fail("ends within an array; it is partial");
    const header = (count: number): number[] => [
      ...fromBytes(file, take(count * bytesPerValue(file, header_type)), header_type, little)
        .values,
    ];
    if (!compressor) return fromBytes(file, take(header(1)[0]), type, little);
    if (compressor !== "vtkZLibDataCompressor") {
      this.fail(`is packed by ${compressor}; write it with zlib, or with no compression`);
    }
    const blocks = header(header(3)[0]).map(take).map((block) => {
      try {
        return inflateSync(block);
      } catch {
        return this.fail("has an array that cannot be unpacked; it may be partial");
      }
    });
    return fromBytes(file, Buffer.concat(blocks), type, little);
  }
}

function pieceOf(vtk: VtkFile, set: Element, piece: Element): VtkData {
  const data: VtkData = {
    points: vtk.arrays(piece.Points)[0]?.values,
    axes: piece.Coordinates && vtk.arrays(piece.Coordinates).map(({ values }) => values),
    onCells: vtk.arrays(piece.CellData),
    onPoints: vtk.arrays(piece.PointData),
    fields: vtk.arrays(set.FieldData),
  };
  const range = numbersIn(piece.$?.Extent);
  if (range) {
    const spacing = numbersIn(set.$?.Spacing) ?? [1, 1],
      origin = numbersIn(set.$?.Origin) ?? [0, 0];
    return {
      ...data,
      shape: [0, 2, 4].map((i) => range[i + 1] - range[i] + 1),
      origin: [0, 1].map((axis) => origin[axis] + range[2 * axis] * spacing[axis]),
      spacing,
    };
  }
  const [cells] = [piece.Cells, piece.Polys, piece.Lines].flatMap((parent) => {
    const arrays = vtk.arrays(parent);
    const [connectivity, ends, types] = ["connectivity", "offsets", "types"]
      .map((wanted) => arrays.find(({ name }) => name === wanted)?.values);
    return connectivity && ends?.length ? { connectivity, ends, types } : [];
  });
  return { ...data, cells };
}

/** The pieces that the file holds, and the files that it names: frames in a .pvd, pieces in a .pvtu. */
export function parseXmlVtk(
  file: string,
  bytes: Uint8Array,
): { pieces: VtkData[]; named: Collection } {
  const vtk = new VtkFile(file, bytes), type = vtk.root.$?.type;
  const set = vtk.root[type as "Piece"]?.[0] ?? vtk.fail("holds no data set; check its type");
  const parts = set.DataSet ?? set.Piece ?? vtk.fail("has no piece; it may be partial");
  const named = parts.flatMap(({ $ = {} }) => {
    const other = $.file ?? $.Source;
    return other ? { file: other, time: numbersIn($.timestep)?.[0] } : [];
  });
  return { named, pieces: named.length > 0 ? [] : parts.map((part) => pieceOf(vtk, set, part)) };
}
