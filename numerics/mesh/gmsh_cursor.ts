/** Reads the values of a Gmsh file one by one, so that one parser serves ASCII and binary. */

import { InputError } from "../../support/errors.ts";
import { decodeText } from "../../support/files.ts";
import { parseNumber } from "../../support/numbers.ts";
import { quote } from "../../support/words.ts";

export class GmshCursor {
  readonly binary: boolean;
  /** The section being read, for messages. */
  section = "$MeshFormat";
  /** In a binary file, one character per byte, so that `at` indexes both. */
  private readonly text: string;
  private readonly view: DataView;
  private readonly token = /\S+/g;
  private at = 0;
  private littleEndian = true;
  private sizeBytes = 8;

  constructor(readonly path: string, private readonly bytes: Uint8Array) {
    const singleBytes = new TextDecoder("latin1");
    this.binary = /\$MeshFormat\s+\S+\s+1\s/.test(singleBytes.decode(bytes.subarray(0, 4096)));
    this.text = this.binary ? singleBytes.decode(bytes) : decodeText(bytes);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  fail(problem: string): never {
    const place = this.binary
      ? `byte ${this.at}`
      : `line ${this.text.slice(0, this.at).trimEnd().split("\n").length}`;
    throw new InputError(`${this.path}, ${place}: ${problem}`);
  }

  private truncated(): never {
    this.fail(`the file is truncated inside ${this.section}; copy or export it again`);
  }

  private unexpected(wanted: string, found: string): never {
    if (this.at >= this.text.length) this.truncated();
    this.fail(
      `expected ${wanted} in ${this.section} but found ${quote(found)}; export the mesh again`,
    );
  }

  /** Moves into the next section and returns its heading, or undefined after the last. */
  nextSection(): string | undefined {
    const heading = /(\$\w+)[ \t\r]*(?:\n|$)/g;
    heading.lastIndex = this.at;
    const match = heading.exec(this.text);
    if (match === null) return undefined;
    this.at = heading.lastIndex;
    return this.section = match[1];
  }

  private get sectionEnd(): string {
    const name = this.section.slice(1);
    return ["NOD", "ELM"].includes(name) ? `$END${name}` : `$End${name}`;
  }

  /** Anything left in a section means that its counts were wrong. */
  endSection(): void {
    const word = this.word();
    if (word !== this.sectionEnd) this.unexpected(this.sectionEnd, word);
  }

  skipSection(): void {
    const end = this.text.indexOf(this.sectionEnd, this.at);
    this.at = end < 0 ? this.text.length : end;
  }

  word(): string {
    this.token.lastIndex = this.at;
    const match = this.token.exec(this.text) ?? this.truncated();
    this.at = this.token.lastIndex;
    return match[0];
  }

  restOfLine(): string {
    const from = this.at;
    this.at = this.text.indexOf("\n", from) + 1 || this.text.length;
    if (this.binary) return decodeText(this.bytes.subarray(from, this.at)).trim();
    return this.text.slice(from, this.at).trim();
  }

  /** An integer that is written as text in binary files too. */
  textInteger(): number {
    const word = this.word(), value = Number(word);
    return Number.isSafeInteger(value) ? value : this.unexpected("a whole number", word);
  }

  /** Binary data open with the integer 1, which shows their byte order. */
  startBinary(sizeBytes: number): void {
    this.sizeBytes = sizeBytes;
    const at = this.advance(4);
    this.littleEndian = this.view.getInt32(at, true) === 1;
    if (this.view.getInt32(at, this.littleEndian) !== 1) {
      this.fail("the binary data are damaged, as by a transfer in text mode; copy the file again");
    }
  }

  private advance(bytes: number): number {
    if (this.at + bytes > this.bytes.length) this.truncated();
    this.at += bytes;
    return this.at - bytes;
  }

  int(): number {
    if (!this.binary) return this.textInteger();
    return this.view.getInt32(this.advance(4), this.littleEndian);
  }

  /** A `size_t`. */
  size(): number {
    if (!this.binary || this.sizeBytes === 4) return this.int();
    return Number(this.view.getBigUint64(this.advance(8), this.littleEndian));
  }

  double(): number {
    if (this.binary) return this.view.getFloat64(this.advance(8), this.littleEndian);
    const word = this.word();
    return parseNumber(word) ?? this.unexpected("a number", word);
  }

  /** Grows as it reads, so that a damaged count meets the end of the file, not of the memory. */
  list(count: number, kind: "int" | "size" | "double"): number[] {
    const values: number[] = [];
    while (values.length < count) values.push(this[kind]());
    return values;
  }
}
