/** The keys `equations` and `scheme` as they are written, in the experiment or in files of their own. */

import { resolve } from "node:path";
import type { Document } from "yaml";
import { z } from "zod";
import { formatKey, InputError, type KeyPath, messageOf } from "../../support/errors.ts";
import { displayPath, readText } from "../../support/files.ts";
import { choice, conform, isRecord, object, reporting } from "../../support/schema.ts";
import { pastedRemedy } from "../../support/words.ts";
import { yaml } from "../../support/yaml.ts";
import type { Keys } from "../common/keys/keys.ts";
import { DISSIPATIONS } from "./system.ts";

export const MOST_VARIABLES = 16;
const MOST_NAMES = 200, LONGEST_FILE = 2 ** 18;

const text = z.union([z.number(), z.string()]), texts = z.array(text);
const names = z.record(z.string(), text)
  .refine((all) => Object.keys(all).length <= MOST_NAMES, `give at most ${MOST_NAMES} names`)
  .default({});

const EQUATIONS = object({
  file: z.string().optional(),
  state: z.array(z.string()).min(1).max(MOST_VARIABLES),
  let: names,
  flux: texts,
  nonconservative: texts.optional(),
  source: texts.optional(),
  entropy: text,
  entropy_flux: text,
  speed: text,
  wall: texts.optional(),
  positive: texts.max(MOST_VARIABLES).default([]),
  ranges: z.record(z.string(), z.tuple([text, text], "give [low, high]")).default({}),
  vectors: z.array(z.array(z.string()).min(1).max(2)).optional(),
});

const SCHEME = object({
  file: z.string().optional(),
  let: names,
  volume: object({ flux: texts, nonconservative: texts.optional() }),
  interface: object({ flux: texts.optional(), nonconservative: texts.optional() }).default({}),
  dissipation: z.union([choice(DISSIPATIONS), texts]).default("none"),
});

export interface Written {
  equations: z.infer<typeof EQUATIONS>;
  scheme: z.infer<typeof SCHEME>;
}

type Data = Record<string, unknown>;

function overlay(base: unknown, top: unknown): unknown {
  if (!isRecord(base) || !isRecord(top)) return top;
  const own = Object.entries(top).map(([key, value]) => [key, overlay(base[key], value)]);
  return { ...base, ...Object.fromEntries(own) };
}

/** A file of formulas. The keys beside `file` take the place of its own. */
class Included {
  readonly content: Data;
  private readonly lines = new (yaml().LineCounter)();
  private readonly document: Document;

  constructor(private readonly path: string, private readonly beside: Data) {
    const options = { lineCounter: this.lines, prettyErrors: false, stringKeys: true, merge: true };
    const content = readText(path, LONGEST_FILE);
    this.document = yaml().parseDocument(content, options);
    const [error] = [...this.document.errors, ...this.document.warnings];
    if (error) {
      const remedy = pastedRemedy(content) ?? "check the indentation, brackets and quotes";
      throw this.fault(
        error.pos[0],
        `${error.message}; ${remedy}`,
      );
    }
    let data: unknown;
    try {
      data = this.document.toJS();
    } catch (error) {
      throw this.fault(0, `${messageOf(error)}; define each anchor before its alias`);
    }
    if (!isRecord(data) || "file" in data) {
      throw this.fault(0, "give the keys themselves here, as a map without file");
    }
    const { file: _, ...own } = beside;
    this.content = overlay(data, own) as Data;
  }

  /** The error at a key of the content, with this file's line if the key comes from it. */
  place(key: KeyPath, message: string): InputError {
    const top = key.reduce<unknown>(
      (inner, part) => Array.isArray(inner) ? inner : (inner as Data | undefined)?.[part],
      this.beside,
    );
    if (top !== undefined) return new InputError(message, key);
    const node = key.map((_, i) => this.document.getIn(key.slice(0, i + 1), true)).findLast(
      yaml().isNode,
    );
    return this.fault(node?.range?.[0] ?? 0, `${formatKey(key)}: ${message}`);
  }

  private fault(offset: number, message: string): InputError {
    const { line } = this.lines.linePos(offset);
    return new InputError(`${displayPath(this.path)}:${line || 1}: ${message}`, ["file"]);
  }
}

/** The schemas of both keys for one setup, which remember the files that they have read. */
export class WrittenKeys {
  readonly shape: { [Key in keyof Written]: z.ZodType<Written[Key]> };
  private readonly included = new Map<unknown, Included>();

  constructor(private readonly keys: Keys) {
    this.shape = {
      equations: this.including("equations", EQUATIONS),
      scheme: this.including("scheme", SCHEME),
    };
  }

  /** Gives the InputError of `work` the file and line of its formula. */
  placing<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [section, ...below] = error.key;
      const placed = this.included.get(section)?.place(below, error.message);
      throw placed ? new InputError(placed.message, [section, ...placed.key]) : error;
    }
  }

  private including<T>(section: keyof Written, schema: z.ZodType<T>): z.ZodType<T> {
    const include = (given: unknown): unknown => {
      if (!isRecord(given) || given.file === undefined) return given;
      const path = conform(this.keys.file(), given.file);
      if (path.flaws) throw new InputError(path.flaws[0].message, ["file"]);
      const file = new Included(path.value, given), { flaws } = conform(schema, file.content);
      if (flaws) throw file.place(flaws[0].key, flaws[0].message);
      this.included.set(section, file);
      return file.content;
    };
    return z.preprocess(reporting(include), schema);
  }
}

export function inlined(setup: Data, folder: string): Data {
  const sections = ["equations", "scheme"].map((section) => {
    const given = setup[section] as Data;
    if (typeof given.file !== "string") return [section, given];
    return [section, new Included(resolve(folder, given.file), given).content];
  });
  return { ...setup, ...Object.fromEntries(sections) };
}
