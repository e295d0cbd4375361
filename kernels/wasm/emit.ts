/** Writes a kernel as WebAssembly with 128-bit vectors: two items at a time. */

import { BIAS, type Primitive } from "../../formula/mod.ts";
import { Links, Table } from "../arrays.ts";
import type { Affine } from "../index.ts";
import type { Definition, Instruction, Program } from "../program.ts";
import { Assembler, type Opcode } from "./binary.ts";

export const LANES = 2;
const VECTOR = 8 * LANES;

const OPERATIONS: Record<Primitive, Opcode | ((out: Assembler) => Assembler)> = {
  "+": "f64x2.add",
  "-": "f64x2.sub",
  "*": "f64x2.mul",
  "/": "f64x2.div",
  neg: "f64x2.neg",
  abs: "f64x2.abs",
  sqrt: "f64x2.sqrt",
  floor: "f64x2.floor",
  exponent: (out) =>
    out.put("f64x2.abs").integer(52).put("i64x2.shr_u").doubles(2 ** 52).put("v128.or")
      .doubles(BIAS).put("f64x2.sub"),
  twoTo: (out) => out.doubles(BIAS).put("f64x2.add").integer(52).put("i64x2.shl"),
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

/** The operations whose results need rounding. Rounding twice gives a single's own bits for these. */
const INEXACT: readonly Primitive[] = ["+", "-", "*", "/", "sqrt"];

function isRounded(instruction: Instruction): boolean {
  return instruction.kind === "operate"
    ? INEXACT.includes(instruction.op)
    : instruction.kind === "constant" || instruction.kind === "broadcast";
}

/** The parameters of a kernel: where its arguments and its scratch space lie, and a range of blocks. */
const PARAMETERS = [0, 1, 2, 3], [ARGUMENTS, SCRATCH, BLOCK, END] = PARAMETERS;

/** A module that exports the kernel alone, so that runs which share only some kernels share those. */
export function emitWasm(program: Program, single = false): Uint8Array<ArrayBuffer> {
  const out = new Assembler(PARAMETERS.length);
  // The locals that hold where each array starts, and where the present block of it does.
  const starts = program.arguments.map(() => out.local("i32"));
  const blocks = program.arguments.map(() => out.local("i32"));
  const pitches = program.pitches.map(() => out.local("i32"));
  // A link takes a local for each lane.
  const counters: number[] = [], registers: number[] = [], links: number[][] = [];
  let scratch = 0;
  const localStart = program.locals.map((size) => (scratch += size * VECTOR) - size * VECTOR);

  function addCounters({ terms }: Affine, scale: number): void {
    for (const [{ id }, by] of terms) {
      out.get(counters[id]).integer(by * scale).put("i32.mul").put("i32.add");
    }
  }

  function integer(index: Affine): void {
    out.integer(index.offset);
    addCounters(index, 1);
  }

  /** Pushes a pointer, and returns the offset from it: `width` bytes for each step, from `extra` on. */
  function address(base: number, index: Affine, width: number, extra = 0): number {
    const offset = index.offset * width + extra;
    out.get(base);
    addCounters(index, width);
    if (offset < 0) out.integer(offset).put("i32.add");
    return Math.max(0, offset);
  }

  function expression(instruction: Definition): Assembler {
    switch (instruction.kind) {
      case "constant":
        return out.doubles(instruction.value);
      case "operate": {
        const { op, args } = instruction;
        for (const arg of op === "select" ? [args[1], args[2], args[0]] : args) {
          out.get(registers[arg]);
        }
        const operation = OPERATIONS[op];
        return typeof operation === "string" ? out.put(operation) : operation(out);
      }
      case "broadcast":
        return out.put(
          "v128.load64_splat",
          address(starts[instruction.array], instruction.index, 8),
        );
      case "shifted": {
        const { array, by, pitch } = instruction;
        out.get(blocks[array]).get(pitches[pitch]).integer(8 * by).put("i32.mul").put("i32.add");
        return out.put("v128.load", 0);
      }
      case "gather": {
        const { array, link, index } = instruction;
        const [offset] = [1, 0].map((lane) => {
          const rest = address(starts[array], index, VECTOR);
          out.get(links[link][lane]).put("i32.add");
          return rest;
        });
        return out.put("v128.load64_zero", offset).put("v128.load64_lane", offset, 1);
      }
      case "recall": {
        const { local, index } = instruction;
        return out.put("v128.load", address(SCRATCH, index, VECTOR, localStart[local]));
      }
      default:
        return out.put("v128.load", address(blocks[instruction.array], instruction.index, VECTOR));
    }
  }

  function statement(instruction: Instruction): void {
    switch (instruction.kind) {
      case "link":
        links[instruction.to] = [0, 1].map((lane) => {
          const { array, index } = instruction, link = out.local("i32");
          out.put("i32.load", address(blocks[array], index, 4 * LANES, 4 * lane));
          out.integer(3).put("i32.shl").set(link);
          return link;
        });
        break;
      case "store":
      case "keep": {
        const offset = instruction.kind === "store"
          ? address(blocks[instruction.array], instruction.index, VECTOR)
          : address(SCRATCH, instruction.index, VECTOR, localStart[instruction.local]);
        out.get(registers[instruction.from]).put("v128.store", offset);
        break;
      }
      case "loop": {
        const counter = counters[instruction.counter] = out.local("i32");
        integer(instruction.from);
        out.set(counter);
        repeat(counter, () => integer(instruction.until), instruction.body);
        break;
      }
      case "when":
        out.get(registers[instruction.condition]).put("v128.any_true").put("if");
        instruction.body.forEach(statement);
        out.put("end");
        break;
      default:
        expression(instruction);
        if (single && isRounded(instruction)) {
          out.put("f32x4.demote_f64x2_zero").put("f64x2.promote_low_f32x4");
        }
        out.set(registers[instruction.to] = out.local("v128"));
    }
  }

  /** Runs `first` and `body`, and steps `counter`, for as long as it is below the limit. */
  function repeat(
    counter: number,
    limit: () => void,
    body: Instruction[],
    first?: () => void,
  ): void {
    const isBelow = (): Assembler => {
      out.get(counter);
      limit();
      return out.put("i32.lt_s");
    };
    isBelow().put("if").put("loop");
    first?.();
    body.forEach(statement);
    out.get(counter).integer(1).put("i32.add").set(counter);
    isBelow().put("br_if", 0).put("end").put("end");
  }

  [...starts, ...pitches].forEach((given, a) =>
    out.get(ARGUMENTS).put("i32.load", 4 * a).set(given)
  );
  repeat(BLOCK, () => out.get(END), program.body, () =>
    program.arguments.forEach((array, a) => {
      if (array instanceof Table) return;
      const bytes = array.size * LANES * (array instanceof Links ? 4 : 8);
      out.get(starts[a]).get(BLOCK).integer(bytes).put("i32.mul").put("i32.add").set(blocks[a]);
    }));
  return out.module("kernel");
}
