/**
 * Schemas for the values of a `setup`, any of which may be a formula. They depend on the setup's own
 * constants, so a solver builds its schema from a `Keys` made for that setup.
 */

import { resolve } from "node:path";
import { z } from "zod";
import {
  type Expr,
  FUNCTIONS,
  parse,
  type Scope,
  toExpr,
  variable,
  variablesOf,
} from "../../../formula/mod.ts";
import { InputError, type KeyPath } from "../../../support/errors.ts";
import { exists } from "../../../support/files.ts";
import { isRecord, reporting } from "../../../support/schema.ts";
import { figure, quote } from "../../../support/words.ts";

export const DEFAULT_GRAVITY = 9.81;
const MAX_CONSTANT_CHAIN = 32;

export interface Range {
  above?: number;
  min?: number;
  max?: number;
}

/** How the file that a key names was read: its format, axes, units and so on, in words. */
export interface FileAccount {
  key: string;
  file: string;
  facts: Record<string, string>;
}

const NUMBER_OR_FORMULA = z.union([z.number(), z.string()]);

export class Keys {
  /** The data files that the setup names, as it is parsed. */
  readonly files = new Set<string>();
  private readonly accounts = new Map<string, () => FileAccount>();
  /** Each path as the setup has it. Runs are cached by their setup, wherever it lies. */
  private readonly written = new Map<string, string>();
  private readonly definitions: Map<string, { value: unknown; key: KeyPath }>;
  private readonly resolved = new Map<string, Expr>();
  private readonly resolving: string[] = [];
  private readonly schemas = new Map<string, z.ZodType>();
  /** The variables and the constants, for a solver that reads formulas in a language of its own. */
  readonly scope: Scope = {
    lookup: (name) =>
      this.constant(name) ??
        (name === "dx" || this.variables.includes(name) ? variable(name) : undefined),
    names: () => [...this.variables, "dx", ...this.definitions.keys()],
  };

  /** Throws InputError if a constant is at fault. Paths are relative to `folder`. */
  constructor(
    private readonly variables: readonly string[],
    readonly raw: Readonly<Record<string, unknown>> = {},
    private readonly folder = ".",
  ) {
    this.definitions = new Map([["g", {
      value: raw.gravity ?? DEFAULT_GRAVITY,
      key: ["gravity"],
    }]]);
    for (const [name, value] of Object.entries(isRecord(raw.constants) ? raw.constants : {})) {
      const key = ["constants", name];
      if (!/^[A-Za-z]\w*$/.test(name)) {
        throw new InputError(`${quote(name)} is no name; use letters, digits and _`, key);
      }
      if (["g", "pi", "and", "or", "not", ...variables].includes(name) || FUNCTIONS.has(name)) {
        const remedy = name === "g" ? "set gravity instead" : "choose another name";
        throw new InputError(`${quote(name)} already has a meaning in formulas; ${remedy}`, key);
      }
      this.definitions.set(name, { value, key });
    }
    for (const name of this.definitions.keys()) this.constant(name);
  }

  /** A formula in the given variables. */
  field(variables: readonly string[]): z.ZodType<Expr, number | string> {
    return this.value(`field ${variables}`, (given) => this.formula(given, variables));
  }

  /** A finite number. */
  number(
    { above = -Infinity, min = -Infinity, max = Infinity }: Range = {},
  ): z.ZodType<number, number | string> {
    return this.value(`number ${[above, min, max]}`, (given) => {
      const value = this.formula(given, []).value!;
      if (Number.isFinite(value) && value > above && value >= min && value <= max) return value;
      const limits = Object.entries({ above, "at least": min, "at most": max })
        .flatMap(([word, limit]) => Number.isFinite(limit) ? `${word} ${figure(limit)}` : []);
      throw new InputError(`found ${value}; give a finite number ${limits.join(" and ")}`.trim());
    });
  }

  positive(): z.ZodType<number, number | string> {
    return this.number({ above: 0 });
  }

  integer(min: number, max = Infinity): z.ZodType<number, number | string> {
    return this.value(`integer ${[min, max]}`, (given) => {
      const value = this.formula(given, []).value!;
      if (Number.isInteger(value) && value >= min && value <= max) return value;
      const range = max < Infinity ? `from ${min} to ${max}` : `of at least ${min}`;
      throw new InputError(`found ${value}; give a whole number ${range}`);
    });
  }

  /** The full path of a data file. */
  file(): z.ZodType<string, string> {
    return z.string().transform(reporting((given) => {
      const path = resolve(this.folder, given);
      if (!exists(path)) {
        throw new InputError(`${path} does not exist; give a path relative to the experiment file`);
      }
      this.files.add(path);
      this.written.set(path, given);
      return path;
    }));
  }

  /** Notes how to tell, when asked, how the file that `key` names was read. */
  account(key: string, path: string, facts: () => FileAccount["facts"]): void {
    this.accounts.set(key, () => ({ key, file: this.written.get(path)!, facts: facts() }));
  }

  /** Reads whichever files a run has not. Throws InputError. */
  describeFiles(): FileAccount[] {
    return [...this.accounts.values()].map((account) => account());
  }

  /** The full path of a word that happens to name a file beside the experiment. */
  fileIfAny(word: string): string | undefined {
    const path = resolve(this.folder, word);
    if (!exists(path) || !Deno.statSync(path).isFile) return undefined;
    this.files.add(path);
    return path;
  }

  /** The `constants` key itself, parsed. */
  constants(): z.ZodType<Record<string, Expr>> {
    return z.record(z.string(), this.field(this.variables)).default({});
  }

  /** Keys of one `kind` share their schema, since making one takes longer than using it. */
  private value<T>(
    kind: string,
    convert: (given: number | string) => T,
  ): z.ZodType<T, number | string> {
    if (!this.schemas.has(kind)) {
      this.schemas.set(kind, NUMBER_OR_FORMULA.transform(reporting(convert)));
    }
    return this.schemas.get(kind) as z.ZodType<T, number | string>;
  }

  private formula(given: number | string, allowed: readonly string[]): Expr {
    if (typeof given === "number") return toExpr(given);
    const expr = parse(given, this.scope);
    const stray = [...variablesOf(expr)].find((name) => !allowed.includes(name));
    if (stray === undefined) return expr;
    const remedy = allowed.length > 0 ? `use only ${allowed.join(", ")}` : "give a constant";
    throw new InputError(`${quote(given)} depends on ${stray}; ${remedy} here`);
  }

  private constant(name: string): Expr | undefined {
    const definition = this.definitions.get(name);
    if (!definition || this.resolved.has(name)) return this.resolved.get(name);
    const { value, key } = definition;
    if (this.resolving.includes(name)) {
      const chain = [...this.resolving, name].join(" -> ");
      throw new InputError(`${name} is defined by itself (${chain}); break the circle`, key);
    }
    if (this.resolving.push(name) > MAX_CONSTANT_CHAIN) {
      throw new InputError(
        `constants nest over ${MAX_CONSTANT_CHAIN} deep; shorten the chain`,
        key,
      );
    }
    if (typeof value !== "number" && typeof value !== "string") {
      throw new InputError("give a number or a formula", key);
    }
    try {
      this.resolved.set(name, this.formula(value, name === "g" ? [] : this.variables));
    } catch (error) {
      const placed = !(error instanceof InputError) || error.key.length > 0;
      throw placed ? error : new InputError(error.message, key);
    }
    this.resolving.pop();
    return this.resolved.get(name);
  }
}
