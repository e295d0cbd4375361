/** The numbers of a VTK array, in text or in bytes. */

import { InputError } from "../../../../support/errors.ts";
import { doublesOf, listOf } from "../../../../support/lists.ts";
import { parseNumber } from "../../../../support/numbers.ts";
import { quote } from "../../../../support/words.ts";
import { DOUBLE, printedAs, SINGLE } from "./digits.ts";
import type { VtkArray } from "./vtk_mesh.ts";

export type Values = Pick<VtkArray, "values" | "printed">;

const TYPE = /^(?:Float(?:32|64)|U?Int(?:8|16|32|64))$/;
const SAMPLES = 256;

/** `type` is as XML files name it. */
export function bytesPerValue(file: string, type: string): number {
  if (TYPE.test(type)) return Number(/\d+/.exec(type)) / 8;
  throw new InputError(`${file} has an array of type ${quote(type)}; write numbers`);
}

export function fromBytes(file: string, bytes: Uint8Array, type: string, little: boolean): Values {
  const size = bytesPerValue(file, type);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const getter = `get${/Int64/.test(type) ? "Big" : ""}${type.replace("UInt", "Uint")}`;
  const read = view[getter as "getFloat64"].bind(view);
  return {
    values: doublesOf(Math.floor(bytes.length / size), (i) => Number(read(i * size, little))),
    printed: type === "Float32" ? SINGLE : DOUBLE,
  };
}

/** Writers of text often say "float" of doubles, so the digits count and the type does not. */
export function fromWords(file: string, words: readonly string[]): Values {
  const values = doublesOf(words.length, (i) => {
    const value = parseNumber(words[i]);
    if (value !== undefined) return value;
    throw new InputError(
      `${file} has ${quote(words[i])} among an array's numbers; check its counts`,
    );
  });
  const count = Math.min(SAMPLES, words.length);
  return {
    values,
    printed: printedAs(listOf(count, (i) => words[Math.floor(i * words.length / count)])),
  };
}
