/** Prints kernels as WebAssembly text with 128-bit vectors: two items at a time. */

import type { Primitive } from "../../formula/mod.ts";
import { Links, Table } from "../arrays.ts";
import type { Affine } from "../index.ts";
import { MAX_PAGES } from "../memory.ts";
import type { Instruction, Program } from "../program.ts";

export const LANES = 2;
const VECTOR = 8 * LANES;

const OPERATIONS: Record<Primitive, string> = {
  "+": "f64x2.add",
  "-": "f64x2.sub",
  "*": "f64x2.mul",
  "/": "f64x2.div",
  neg: "f64x2.neg",
  abs: "f64x2.abs",
  sqrt: "f64x2.sqrt",
  floor: "f64x2.floor",
  // b < a ? b : a and a < b ? b : a, which is what min and max mean on every back end.
  min: "f64x2.pmin",
  max: "f64x2.pmax",
  "<": "f64x2.lt",
  "<=": "f64x2.le",
  "==": "f64x2.eq",
  and: "v128.and",
  or: "v128.or",
  not: "v128.not",
  select: "v128.bitselect",
};

function literal(value: number): string {
  return String(value).replace("Infinity", "inf").replace("NaN", "nan");
}

function integer({ offset, terms }: Affine, scale = 1, base = `(i32.const ${offset})`): string {
  return terms.reduce(
    (total, [{ id }, by]) =>
      `(i32.add ${total} (i32.mul (local.get $i${id}) (i32.const ${by * scale})))`,
    base,
  );
}

/** The operands of a load or store: `width` bytes for each step of the index, from `extra` on. */
function address(base: string, index: Affine, width: number, extra = 0): string {
  const offset = index.offset * width + extra;
  const pointer = integer(index, width, `(local.get ${base})`);
  return offset >= 0 ? `offset=${offset} ${pointer}` : `(i32.add ${pointer} (i32.const ${offset}))`;
}

/** The operations whose results need rounding. Rounding twice gives a single's own bits for these. */
const INEXACT: readonly Primitive[] = ["+", "-", "*", "/", "sqrt"];

function toSingle(instruction: Instruction, value: string): string {
  const rounds = instruction.kind === "operate"
    ? INEXACT.includes(instruction.op)
    : instruction.kind === "constant" || instruction.kind === "broadcast";
  return rounds ? `(f64x2.promote_low_f32x4 (f32x4.demote_f64x2_zero ${value}))` : value;
}

function emitKernel(program: Program, single: boolean): string {
  const integers = new Set(program.arguments.flatMap((_, a) => [`$a${a}`, `$p${a}`]));
  let scratch = 0;
  const localStart = program.locals.map((size) => (scratch += size * VECTOR) - size * VECTOR);
  const get = (register: number): string => `(local.get $r${register})`;

  function expression(instruction: Extract<Instruction, { to: number }>): string {
    switch (instruction.kind) {
      case "constant":
        return `(v128.const f64x2 ${literal(instruction.value)} ${literal(instruction.value)})`;
      case "operate": {
        const { op, args } = instruction;
        const order = op === "select" ? [args[1], args[2], args[0]] : args;
        return `(${OPERATIONS[op]} ${order.map(get).join(" ")})`;
      }
      case "broadcast":
        return `(v128.load64_splat ${address(`$a${instruction.array}`, instruction.index, 8)})`;
      case "shifted": {
        const index = { offset: instruction.by, terms: [] };
        return `(v128.load ${address(`$p${instruction.array}`, index, 8)})`;
      }
      case "gather": {
        const { array, link, slot } = instruction;
        const lane = (l: number): string =>
          `(i32.add (local.get $a${array}) (local.get $l${link}_${l}))`;
        const offset = `offset=${slot * VECTOR}`;
        return `(v128.load64_lane ${offset} 1 ${lane(1)} (v128.load64_zero ${offset} ${lane(0)}))`;
      }
      case "recall": {
        const { local, index } = instruction;
        return `(v128.load ${address("$scratch", index, VECTOR, localStart[local])})`;
      }
      default:
        return `(v128.load ${address(`$p${instruction.array}`, instruction.index, VECTOR)})`;
    }
  }

  function statement(instruction: Instruction): string {
    switch (instruction.kind) {
      case "link":
        return [0, 1].map((l) => {
          const name = `$l${instruction.to}_${l}`;
          const from = address(`$p${instruction.array}`, instruction.index, 4 * LANES, 4 * l);
          integers.add(name);
          return `(local.set ${name} (i32.shl (i32.load ${from}) (i32.const 3)))`;
        }).join("\n");
      case "store": {
        const { array, index, from } = instruction;
        return `(v128.store ${address(`$p${array}`, index, VECTOR)} ${get(from)})`;
      }
      case "keep": {
        const { local, index, from } = instruction;
        return `(v128.store ${address("$scratch", index, VECTOR, localStart[local])} ${get(from)})`;
      }
      case "loop": {
        const name = `$i${instruction.counter}`;
        integers.add(name);
        return `(local.set ${name} ${integer(instruction.from)})\n` +
          repeat(name, integer(instruction.until), block(instruction.body));
      }
      case "when":
        return `(if (v128.any_true ${get(instruction.condition)}) (then\n${
          block(instruction.body)
        }))`;
      default: {
        const value = expression(instruction);
        return `(local.set $r${instruction.to} ${single ? toSingle(instruction, value) : value})`;
      }
    }
  }

  function block(body: Instruction[]): string {
    return body.map(statement).join("\n");
  }

  const bases = program.arguments.map((_, a) =>
    `(local.set $a${a} (i32.load offset=${4 * a} (local.get $arguments)))`
  );
  const pointers = program.arguments.flatMap((array, a) => {
    if (array instanceof Table) return [];
    const bytes = array.size * LANES * (array instanceof Links ? 4 : 8);
    const step = `(i32.mul (local.get $block) (i32.const ${bytes}))`;
    return `(local.set $p${a} (i32.add (local.get $a${a}) ${step}))`;
  });
  const body = repeat("$block", "(local.get $end)", [...pointers, block(program.body)].join("\n"));
  return [
    "(param $arguments i32) (param $scratch i32) (param $block i32) (param $end i32)",
    ...[...integers].map((name) => `(local ${name} i32)`),
    ...Array.from({ length: program.registers }, (_, r) => `(local $r${r} v128)`),
    ...bases,
    body,
  ].join("\n");
}

/** Runs `body` and steps `counter` for as long as it is below `limit`. */
function repeat(counter: string, limit: string, body: string): string {
  const below = `(i32.lt_s (local.get ${counter}) ${limit})`;
  const step = `(local.set ${counter} (i32.add (local.get ${counter}) (i32.const 1)))`;
  return `(if ${below} (then (loop\n${body}\n${step}\n(br_if 0 ${below}))))`;
}

/** A module that exports k0, k1, ...: each takes its arguments, scratch space and a range of blocks. */
export function emitWat(programs: readonly Program[], single = false): string {
  const kernels = programs.map((program, id) =>
    `;; ${program.name}\n(func (export "k${id}")\n${emitKernel(program, single)})`
  );
  const memory = `(import "host" "memory" (memory 1 ${MAX_PAGES} shared))`;
  return `(module\n${memory}\n${kernels.join("\n")})`;
}
