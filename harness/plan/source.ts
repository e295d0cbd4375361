/** An experiment file as text and as data, and the line on which each of its keys stands. */

import type { LineCounter, Node } from "yaml";
import { isGarbled } from "../../support/code_page.ts";
import { below, formatKey, InputError, type KeyPath, messageOf } from "../../support/errors.ts";
import { decodeText, displayPath, encodingOf, readBytes } from "../../support/files.ts";
import { forgetful, type Memo } from "../../support/memo.ts";
import type { Flaw } from "../../support/schema.ts";
import { pastedRemedy } from "../../support/words.ts";
import { yaml } from "../../support/yaml.ts";
import { formatProblem, type Problem } from "../formats/results.ts";
import { MAX_ALIASES, MAX_FILE_BYTES, MAX_NESTING } from "./limits.ts";

/** Everything that is wrong with one file. */
export class Malformed extends Error {
  constructor(readonly problems: Problem[]) {
    super(problems.map(formatProblem).join("\n"));
  }
}

const REMEDIES: Record<string, string> = {
  TAB_AS_INDENT: "indent with spaces",
  DUPLICATE_KEY: "keep one of the two",
  MULTIPLE_DOCS: "give each experiment a file of its own",
};

/** The line on which a key or an item stands, and the same for what lies below it. */
interface Outline {
  line: number;
  below: Map<string, Outline>;
}

function outlineOf(marker: Node, value: unknown, lines: LineCounter): Outline {
  const { isMap, isNode, isScalar, isSeq } = yaml(), below = new Map<string, Outline>();
  for (const { key, value: inner } of isMap(value) ? value.items : []) {
    if (isScalar(key) && typeof key.value === "string") {
      below.set(key.value, outlineOf(key, inner, lines));
    }
  }
  for (const [i, item] of isSeq(value) ? value.items.entries() : []) {
    if (isNode(item)) below.set(String(i), outlineOf(item, item, lines));
  }
  return { line: lines.linePos(marker.range![0]).line, below };
}

export class Source {
  readonly file: string;
  readonly text: string;
  readonly data: unknown;
  private readonly outline: Outline;

  /** Reads YAML 1.2, of which JSON is a part: the file's, or `text` made from it. Throws Malformed. */
  constructor(readonly path: string, text?: string, memo: Memo = forgetful) {
    this.file = displayPath(path);
    try {
      this.text = text ?? this.decode(readBytes(path, MAX_FILE_BYTES));
    } catch (error) {
      throw error instanceof InputError ? this.unreadable(1, error.message) : error;
    }
    [this.data, this.outline] = memo(["yaml", this.text], () => this.parse());
  }

  /** The line of a key; or, where the file does not have it, of the nearest key above it. */
  lineOf(key: KeyPath): number {
    let { outline } = this;
    for (const part of key) {
      if (!outline.below.has(String(part))) break;
      outline = outline.below.get(String(part))!;
    }
    return outline.line;
  }

  problem(key: KeyPath, message: string): Problem {
    // In { h: if(x < 0, 1, 2) } YAML takes the commas for its own, and the pieces for keys.
    const split = /^unknown key "[^"(]*\)|ends early/.test(message);
    const hint = split ? " (inside { } or [ ], put a formula that has commas in quotes)" : "";
    return {
      file: this.file,
      line: this.lineOf(key),
      key: formatKey(key),
      message: message + hint,
    };
  }

  /** The error for flaws at keys of the file; the first few are enough. */
  malformed(flaws: readonly Flaw[]): Malformed {
    return new Malformed(flaws.slice(0, 8).map(({ key, message }) => this.problem(key, message)));
  }

  refuse(key: KeyPath, message: string): Malformed {
    return this.malformed([{ key, message }]);
  }

  /** Places the InputError of `work` below a key of the file. */
  at<T>(key: KeyPath, work: () => T): T {
    try {
      return below(key, work);
    } catch (error) {
      throw error instanceof InputError ? this.refuse(error.key, error.message) : error;
    }
  }

  private parse(): [data: unknown, outline: Outline] {
    const tooDeep = `nested more than ${MAX_NESTING} deep; flatten it`;
    if (/([[{]\s*){200}|(- +){200}/.test(this.text)) throw this.unreadable(1, tooDeep);

    const { LineCounter, parseDocument } = yaml(), lines = new LineCounter();
    const options = { lineCounter: lines, prettyErrors: false, stringKeys: true, merge: true };
    const document = parseDocument(this.text, options);
    const [error] = [...document.errors, ...document.warnings];
    if (error) {
      const remedy = REMEDIES[error.code] ?? pastedRemedy(this.text) ??
        "check the indentation, brackets and quotes here";
      const what = error.code === "MULTIPLE_DOCS" ? "a second document" : error.message;
      throw this.unreadable(lines.linePos(error.pos[0]).line, `${what}; ${remedy}`);
    }
    if (document.contents === null) {
      throw this.unreadable(
        1,
        "the file is empty; write solver, setup and checks, or start from stillwater new",
      );
    }
    let data: unknown;
    try {
      data = document.toJS({ maxAliasCount: MAX_ALIASES });
    } catch (error) {
      const remedy = `define each anchor before its alias, and use at most ${MAX_ALIASES} aliases`;
      throw this.unreadable(1, `${messageOf(error)}; ${remedy}`);
    }
    if (isDeeperThan(MAX_NESTING, data)) throw this.unreadable(1, tooDeep);
    return [data, outlineOf(document.contents, document.contents, lines)];
  }

  /** A code page other than Windows-1252 may stay in comments, whose letters are then left out. */
  private decode(bytes: Uint8Array): string {
    const text = decodeText(bytes);
    if (encodingOf(bytes) !== "windows-1252" || !isGarbled(text)) return text;
    const foreign = /[^\0-\x7f]/g, comment = /^((?:[^"'#]|"[^"]*"|'[^']*')*?)(?:^|\s)#.*/;
    const line = text.split("\n").findIndex((one) => one.replace(comment, "$1").match(foreign));
    if (line < 0) return text.replace(foreign, "\ufffd");
    throw this.unreadable(
      line + 1,
      "the text is not UTF-8, nor does it read as Western European (Windows-1252), so its " +
        "letters would be garbled; save the file as UTF-8",
    );
  }

  private unreadable(line: number, message: string): Malformed {
    return new Malformed([{ file: this.file, line, key: "", message }]);
  }
}

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(depth - 1, inner));
}
