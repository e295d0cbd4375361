/** Lowers a recorded kernel to instructions on numbered registers, which each back end prints. */

import { expand, type Expr, fold, leavesOf, type Primitive, signature } from "../formula/mod.ts";
import { onceEach } from "../support/lists.ts";
import { type Cell, type ItemArray, type Links, Local, type Shaped, Table } from "./arrays.ts";
import type { KernelBuilder, Read, Statement } from "./builder.ts";
import { type Affine, formatIndex, rangeOf } from "./index.ts";
import { rescale } from "./rescale.ts";

/** An argument of a kernel. Its address is given when it runs, so one text serves every mesh. */
export type Argument = ItemArray | Links | Table;

/** `array`, `pitch` and `local` count in the lists of the `Program`; `to` is a new register. */
export type Instruction =
  | { kind: "constant"; to: number; value: number }
  | { kind: "operate"; to: number; op: Primitive; args: number[] }
  | { kind: "load" | "broadcast" | "link"; to: number; array: number; index: Affine }
  | { kind: "shifted"; to: number; array: number; by: number; pitch: number }
  | { kind: "gather"; to: number; array: number; link: number; index: Affine }
  | { kind: "recall"; to: number; local: number; index: Affine }
  | { kind: "store"; array: number; index: Affine; from: number }
  | { kind: "keep"; local: number; index: Affine; from: number }
  | { kind: "loop"; counter: number; from: Affine; until: Affine; body: Instruction[] }
  | { kind: "when"; condition: number; body: Instruction[] };

export type Definition = Extract<Instruction, { to: number }>;

export interface Program {
  name: string;
  items: number;
  arguments: Argument[];
  /** Given when it runs too, after the arguments. */
  pitches: number[];
  /** The size of each local array. */
  locals: number[];
  registers: number;
  body: Instruction[];
}

type Unnumbered = Instruction extends infer I ? I extends { to: number } ? Omit<I, "to"> : never
  : never;

type Key = Expr | string | number;

/** One block, and what has been computed in it. An inner block sees its outer ones, not the reverse. */
interface Block {
  code: Instruction[];
  keys: Key[];
}

function statementsOf(body: Statement[], all: Statement[] = []): Statement[] {
  for (const statement of body) {
    all.push(statement);
    if ("body" in statement) statementsOf(statement.body, all);
  }
  return all;
}

function valuesOf(statement: Statement): Expr[] {
  if (statement.kind === "store") return [statement.value];
  if (statement.kind === "when") return [statement.condition];
  return statement.kind === "compute" ? statement.values : [];
}

function arrayOf(read: Read): Shaped {
  return read.kind === "load" ? read.cell.array : read.array;
}

class Lowering {
  private readonly arguments: Argument[] = [];
  private readonly pitches: number[] = [];
  private readonly locals: Local[] = [];
  private readonly blocks: Block[] = [];
  private readonly inSight = new Map<Key, number>();
  private readonly counters = new Set<number>();
  private readonly expanded: Map<Expr, Expr>;
  private readonly used: Set<string>;
  private readonly written: Set<Shaped>;
  private registers = 0;

  constructor(
    private readonly kernel: KernelBuilder,
    private readonly uniforms: Map<string, Table>,
  ) {
    const statements = statementsOf(kernel.body);
    const values = statements.flatMap(valuesOf);
    const expanded = rescale(expand(values));
    this.expanded = new Map(values.map((value, i) => [value, expanded[i]]));
    this.used = new Set(leavesOf(expanded).map(({ name }) => name!));
    this.written = new Set(statements.flatMap((s) => s.kind === "store" ? s.cell.array : []));
  }

  program(name: string, items: number): Program {
    const body = this.block(this.kernel.body);
    const locals = this.locals.map((local) => local.size);
    const { pitches, registers } = this;
    return { name, items, arguments: this.arguments, pitches, locals, registers, body };
  }

  private block(statements: Statement[]): Instruction[] {
    const code: Instruction[] = [];
    this.blocks.push({ code, keys: [] });
    for (const statement of statements) {
      const [value] = valuesOf(statement).map((expr) => this.value(this.expanded.get(expr)!));
      if (statement.kind === "read") {
        // What the kernel also writes is read in order. The rest is read where it is first needed.
        const read = this.kernel.reads.get(statement.name)!;
        if (this.written.has(arrayOf(read)) && this.used.has(statement.name)) {
          if (read.kind !== "load") throw new TypeError("a kernel stores to what other items read");
          this.define(statement.name, this.loadOf(read.cell));
        }
      } else if (statement.kind === "store") {
        const { array, index } = statement.cell;
        code.push(
          array instanceof Local
            ? { kind: "keep", local: position(this.locals, array), index, from: value }
            : { kind: "store", array: this.argument(array), index, from: value },
        );
      } else if (statement.kind === "loop") {
        const { counter: { id }, from, to } = statement;
        this.counters.add(id);
        code.push({ kind: "loop", counter: id, from, until: to, body: this.block(statement.body) });
        this.counters.delete(id);
      } else if (statement.kind === "when") {
        code.push({ kind: "when", condition: value, body: this.block(statement.body) });
      }
    }
    for (const key of this.blocks.pop()!.keys) this.inSight.delete(key);
    return code;
  }

  private remember(key: Key, register: number): number {
    this.blocks.at(-1)!.keys.push(key);
    this.inSight.set(key, register);
    return register;
  }

  /** The register for `key`, from a new instruction unless an earlier one is in sight. */
  private define(key: Key, definition: Unnumbered): number {
    const known = this.inSight.get(key);
    if (known !== undefined) return known;
    if ("index" in definition && definition.index.terms.some(([c]) => !this.counters.has(c.id))) {
      throw new TypeError("a value loaded in a loop is used after it; carry it in a variable");
    }
    (definition as Definition).to = this.registers;
    this.blocks.at(-1)!.code.push(definition as Definition);
    return this.remember(key, this.registers++);
  }

  private value(expr: Expr): number {
    return fold<number>([expr], (node, args) => {
      const register = node.op === "variable" ? this.variable(node.name!) : this.define(
        signature(node, args),
        node.op === "constant"
          ? { kind: "constant", value: node.value! }
          : { kind: "operate", op: node.op as Primitive, args },
      );
      return this.remember(node, register);
    }, (node) => this.inSight.get(node))[0];
  }

  private variable(name: string): number {
    const uniform = this.uniforms.get(name);
    if (uniform) return this.define(name, this.loadOf(uniform.at()));
    const read = this.kernel.reads.get(name);
    if (!read) throw new TypeError(`a kernel uses the variable ${name}, which it has not loaded`);
    if (this.written.has(arrayOf(read))) {
      const register = this.inSight.get(name);
      if (register !== undefined) return register;
      throw new TypeError("a value loaded in a block is used after it; carry it in a variable");
    }
    if (arrayOf(read) instanceof Local) throw new TypeError("a local is loaded but never stored");
    const array = this.argument(arrayOf(read));
    if (read.kind === "load") {
      return this.define(`load ${array} ${formatIndex(read.cell.index)}`, this.loadOf(read.cell));
    }
    if (read.kind === "shifted") {
      const { by } = read, pitch = position(this.pitches, read.pitch);
      return this.define(`shift ${array} ${by} ${pitch}`, { kind: "shifted", array, by, pitch });
    }
    const { index } = read.link;
    const links = this.argument(read.link.array);
    const link = this.define(`link ${links} ${formatIndex(index)}`, {
      kind: "link",
      array: links,
      index,
    });
    const key = `gather ${array} ${link} ${formatIndex(read.slot)}`;
    return this.define(key, { kind: "gather", array, link, index: read.slot });
  }

  private loadOf({ array, index }: Cell): Unnumbered {
    if (array instanceof Local) {
      return { kind: "recall", local: position(this.locals, array), index };
    }
    return {
      kind: array instanceof Table ? "broadcast" : "load",
      array: this.argument(array),
      index,
    };
  }

  private argument(array: Shaped): number {
    return position(this.arguments, array as Argument);
  }
}

/** Where an entry stands in a list, to which it is added if it is new. */
function position<T>(list: T[], entry: T): number {
  const found = list.indexOf(entry);
  return found >= 0 ? found : list.push(entry) - 1;
}

export function lower(
  name: string,
  items: number,
  kernel: KernelBuilder,
  uniforms: Map<string, Table>,
): Program {
  return new Lowering(kernel, uniforms).program(name, items);
}

/** Those within loops and conditions too. */
export function instructionsOf(body: Instruction[], all: Instruction[] = []): Instruction[] {
  for (const one of body) {
    if (one.kind === "loop" || one.kind === "when") instructionsOf(one.body, all);
    else all.push(one);
  }
  return all;
}

/** The registers that an instruction reads. Those of a loop or a condition come from outside it. */
export function operandsOf(instruction: Instruction): number[] {
  if (instruction.kind === "operate") return instruction.args;
  if (instruction.kind === "gather") return [instruction.link];
  if (instruction.kind === "store" || instruction.kind === "keep") return [instruction.from];
  if (!("body" in instruction)) return [];
  const inner = operandsIn(instruction.body);
  return instruction.kind === "when" ? [instruction.condition, ...inner] : inner;
}

/** The registers that a block takes from those around it. */
export const operandsIn: (body: Instruction[]) => number[] = onceEach((body) => {
  const own = new Set<number>(), outer = new Set<number>();
  for (const one of body) {
    for (const register of operandsOf(one)) if (!own.has(register)) outer.add(register);
    if ("to" in one) own.add(one.to);
  }
  return [...outer];
});

/** Names the array or the local that an instruction reads or writes. */
export function placeOf(instruction: Instruction): string | undefined {
  if ("local" in instruction) return `local ${instruction.local}`;
  return "array" in instruction ? `array ${instruction.array}` : undefined;
}

/** Roughly how many cycles a processor takes from an instruction's operands to its value. */
export function latencyOf(instruction: Instruction): number {
  if (instruction.kind !== "operate") return 0;
  return instruction.op === "/" || instruction.op === "sqrt" ? 20 : 4;
}

/** Roughly how many instructions one block of items takes. */
export const workOf: (body: Instruction[]) => number = onceEach((body) =>
  body.reduce((total, instruction) => {
    if (instruction.kind !== "loop") return total + 1;
    const trips = rangeOf(instruction.until)[1] - rangeOf(instruction.from)[0];
    return total + trips * workOf(instruction.body);
  }, 0)
);
