/**
 * Prints kernels as assembly for x86-64. A kernel is long stretches of arithmetic that leave an optimiser
 * little to find, and an assembler takes a small part of the time that a C compiler does.
 */

import { CONDITIONS } from "../../../formula/mod.ts";
import { Links, Table } from "../../arrays.ts";
import type { Affine } from "../../index.ts";
import {
  type Definition,
  type Instruction,
  instructionsOf,
  operandsIn,
  operandsOf,
  placeOf,
  type Program,
} from "../../program.ts";
import { type Prefetches, prefetchesOf } from "../prefetch.ts";
import { Frame, type Terms } from "./frame.ts";
import { type InstructionSet, instructionSet, LOOSE } from "./instructions.ts";
import { type Place, Registers, Value } from "./registers.ts";

type Access = Exclude<
  Extract<Instruction, { array: number } | { local: number }>,
  { kind: "gather" }
>;

/** For each key, the positions in a block of the instructions that have it, the first last. */
function positionsOf<Key>(
  body: Instruction[],
  keysOf: (one: Instruction) => Key[],
): Map<Key, number[]> {
  const positions = new Map<Key, number[]>();
  for (let i = body.length - 1; i >= 0; i--) {
    for (const key of keysOf(body[i])) {
      if (positions.has(key)) positions.get(key)!.push(i);
      else positions.set(key, [i]);
    }
  }
  return positions;
}

function placesWritten(one: Instruction): (string | undefined)[] {
  return "to" in one ? [] : instructionsOf([one]).filter((inner) => !("to" in inner)).map(placeOf);
}

/** How deep loops nest in a block. */
function heightOf(body: Instruction[]): number {
  return body.reduce(
    (most, one) =>
      "body" in one ? Math.max(most, heightOf(one.body) + Number(one.kind === "loop")) : most,
    0,
  );
}

class KernelPrinter {
  private readonly code: string[] = [];
  private readonly print = (line: string): number => this.code.push(line);
  private readonly frame: Frame;
  private readonly registers: Registers;
  private readonly values: Value[] = [];
  private readonly spilled = new Set<Value>();
  private readonly prefetches: Prefetches;
  private readonly localStarts: number[];
  /** Of a vector, in bytes. */
  private readonly width: number;
  private labels = 0;

  constructor(
    private readonly program: Program,
    private readonly lanes: number,
    private readonly set: InstructionSet,
    private readonly splat: (value: number) => string,
  ) {
    this.width = 8 * lanes;
    this.frame = new Frame(this.print, this.width);
    this.registers = new Registers(this.print, (value) => {
      this.spilled.add(value);
      return this.frame.vector();
    });
    this.prefetches = prefetchesOf(program, lanes);
    let used = 0;
    this.localStarts = program.locals.map((size) => (used += size) - size);
  }

  /** Its parameters are the memory, the offsets of its arguments and of its scratch space, and a range of blocks. */
  text(): string {
    const { program: { arguments: arrays, pitches, body }, frame, print } = this;
    const keep = (source: string, name: string, plus = ""): number =>
      print(`movslq ${source}, %rax\n${plus}mov %rax, ${frame.integer(name)}`);
    const given = (i: number): string => `${4 * i}(%rdi,%rsi)`, inMemory = "add %rdi, %rax\n";
    print("movslq %esi, %rsi");
    keep("%edx", "scratch", inMemory);
    keep("%ecx", "block");
    keep("%r8d", "end");
    arrays.forEach((_, a) => keep(given(a), `start${a}`, inMemory));
    pitches.forEach((_, p) => keep(given(arrays.length + p), `pitch${p}`));
    this.repeat("block", () => print(`mov ${frame.integer("end")}, %rax`), () => {
      arrays.forEach((array, a) => {
        if (array instanceof Table) return;
        const bytes = array.size * this.lanes * (array instanceof Links ? 4 : 8);
        print(`imul $${bytes}, ${frame.integer("block")}, %rax`);
        print(`add ${frame.integer(`start${a}`)}, %rax\nmov %rax, ${frame.integer(`block${a}`)}`);
      });
      this.block(body);
    });
    return frame.around(this.code);
  }

  /** Runs the body, and steps the counter, for as long as that is below what `limit` puts in %rax. */
  private repeat(name: string, limit: () => void, body: () => void): void {
    const counter = this.frame.integer(name), [start, test] = [++this.labels, ++this.labels];
    this.print(`jmp ${test}f\n${start}:`);
    body();
    this.print(`addq $1, ${counter}\n${test}:`);
    limit();
    this.print(`cmp %rax, ${counter}\njl ${start}b`);
  }

  /** Into %rax. */
  private count({ offset, terms }: Affine): void {
    this.print(`mov $${offset}, %rax`);
    for (const [{ id }, by] of terms) {
      this.print(`imul $${by}, ${this.frame.integer(`i${id}`)}, %rdx\nadd %rdx, %rax`);
    }
  }

  private place(base: string, { offset, terms }: Affine, bytes: number, first = 0): Place {
    const scaled: Terms = terms.map(([{ id }, by]) => [`i${id}`, by * bytes]);
    return this.frame.place(base, scaled, (first + offset) * bytes);
  }

  private placeOf(one: Access): Place {
    if (one.kind === "shifted") {
      return this.frame.place(`block${one.array}`, [[`pitch${one.pitch}`, 8 * one.by]], 0);
    }
    return "local" in one
      ? this.place("scratch", one.index, this.width, this.localStarts[one.local])
      : this.place(`block${one.array}`, one.index, this.width);
  }

  /** It begins and ends with no value in a register. Those of outer blocks keep their homes. */
  private block(body: Instruction[]): void {
    const { values, frame } = this;
    const uses = positionsOf(body, operandsOf), writes = positionsOf(body, placesWritten);
    const outer = new Map(operandsIn(body).map((r) => [values[r], values[r].uses]));
    for (const r of operandsIn(body)) values[r].uses = uses.get(r)!;
    frame.forget();
    body.forEach((one, position) => {
      for (const { array, offset, counter, step } of this.prefetches(body, position)) {
        this.print(`prefetcht0 ${frame.place(`block${array}`, [[`i${counter}`, step]], offset)()}`);
      }
      const operands = operandsOf(one).map((r) => values[r]);
      if ("to" in one) {
        const isCondition = one.kind === "operate" && one.op in CONDITIONS;
        const bank = isCondition ? this.set.conditions : this.set.numbers;
        const value = values[one.to] = new Value(bank, uses.get(one.to) ?? []);
        const next = writes.get(placeOf(one))?.findLast((write) => write > position);
        this.define(one, value, operands, next === undefined || next > value.uses[0]);
        this.registers.releaseIfSpent(value);
      } else {
        this.perform(one, operands);
        this.registers.spend(operands);
      }
      for (const value of operands) {
        if (value.uses.length > 0 || outer.has(value)) continue;
        if (this.spilled.delete(value)) frame.free(value.home!);
      }
    });
    frame.forget();
    for (const [value, later] of outer) value.uses = later;
  }

  /** A load is put off until its value is needed, if its place `stays` as it is for so long. */
  private define(one: Definition, value: Value, operands: Value[], stays: boolean): unknown {
    const { print, registers } = this;
    switch (one.kind) {
      case "constant":
        return value.home = () => this.splat(one.value);
      case "link":
        return value.home = this.place(`block${one.array}`, one.index, 4 * this.lanes);
      case "broadcast": {
        const from = this.place(`start${one.array}`, one.index, 8);
        return print(`vbroadcastsd ${from()}, ${registers.assign(value)}`);
      }
      case "gather":
        print(`lea ${this.place(`start${one.array}`, one.index, this.width)()}, %rdx`);
        print(`lea ${operands[0].home!()}, %rcx\ncall .Lgather`);
        registers.spend(operands);
        return print(`vmovapd ${this.set.gathered}, ${registers.assign(value)}`);
      case "operate": {
        const swapped = (one.op === "+" || one.op === "*") && !operands[0].register;
        const args = swapped ? operands.toReversed() : operands, loose = LOOSE[one.op];
        const texts = args.map((arg, i) => i === loose ? "" : registers.fetch(arg));
        if (loose !== undefined) texts[loose] = registers.operand(args[loose]);
        registers.spend(args);
        return print(this.set.operations[one.op](registers.assign(value), ...texts));
      }
      default:
        if (stays) return value.home = this.placeOf(one);
        return print(`vmovupd ${this.placeOf(one)()}, ${registers.assign(value)}`);
    }
  }

  private perform(one: Exclude<Instruction, Definition>, [first]: Value[]): void {
    const { print, registers } = this;
    if (one.kind === "loop") {
      registers.clear();
      this.count(one.from);
      print(`mov %rax, ${this.frame.counter(`i${one.counter}`, heightOf(one.body))}`);
      this.repeat(`i${one.counter}`, () => this.count(one.until), () => this.block(one.body));
    } else if (one.kind === "when") {
      const condition = registers.fetch(first), end = ++this.labels;
      registers.clear();
      print(`${this.set.any(condition)}\njz ${end}f`);
      this.block(one.body);
      print(`${end}:`);
    } else print(`vmovupd ${registers.fetch(first)}, ${this.placeOf(one)()}`);
  }
}

/** A library with the `run` of `emitC`. */
export function emitAssembly(programs: readonly Program[], lanes: number): string {
  const constants = new Map<bigint, string>(), bytes = new DataView(new ArrayBuffer(8));
  function splat(value: number | bigint): string {
    if (typeof value === "number") bytes.setFloat64(0, value);
    const bits = typeof value === "number" ? bytes.getBigUint64(0) : value;
    if (!constants.has(bits)) constants.set(bits, `.L${constants.size}`);
    return `${constants.get(bits)}(%rip)`;
  }
  const set = instructionSet(lanes, splat);
  const texts = programs.map((program) => new KernelPrinter(program, lanes, set, splat).text());
  const firsts = texts.map((text) => texts.indexOf(text));
  return [
    `.text\n.globl run\nrun:\nmovslq %r9d, %r9\nlea kernels(%rip), %rax`,
    `add (%rax,%r9,8), %rax\njmp *%rax\n.p2align 3\nkernels:`,
    ...firsts.map((id) => `.quad k${id} - kernels`),
    ...[...new Set(firsts)].map((id) => `.p2align 6\nk${id}: # ${programs[id].name}\n${texts[id]}`),
    `.Lgather:\n${set.gather}`,
    ".section .rodata\n.p2align 6",
    ...[...constants].map(([bits, label]) => `${label}: .quad ${Array(lanes).fill(bits)}`),
    '.section .note.GNU-stack, "", @progbits\n',
  ].join("\n");
}
