/**
 * Prints kernels as WGSL: one invocation for each item. All arrays lie in one buffer of numbers, at
 * the places that they have in the host's memory, and links in a second buffer of integers.
 */

import { CONDITIONS, type Primitive } from "../../formula/mod.ts";
import { Links } from "../arrays.ts";
import { formatIndex } from "../index.ts";
import { INFIX, type Printer } from "../infix.ts";
import type { Argument, Instruction, Program } from "../program.ts";

/** Neighbouring invocations read neighbouring values. */
export const LANES = 32;
/** Workgroups along one axis of a dispatch; a larger one continues in a second row. */
export const ROW = 32_768;

export type Real = "f64" | "f32";

const OPERATIONS: Record<Primitive, Printer> = {
  ...INFIX,
  abs: (a) => `abs(${a})`,
  sqrt: (a) => `sqrt(${a})`,
  floor: (a) => `floor(${a})`,
  exponent: (a) => `exponent(${a})`,
  twoTo: (a) => `twoTo(${a})`,
  min: (a, b) => `select(${a}, ${b}, ${b} < ${a})`,
  max: (a, b) => `select(${a}, ${b}, ${a} < ${b})`,
  "<": (a, b) => `${a} < ${b}`,
  "<=": (a, b) => `${a} <= ${b}`,
  "==": (a, b) => `${a} == ${b}`,
  not: (a) => `!${a}`,
  select: (condition, a, b) => `select(${b}, ${a}, ${condition})`,
};

/** WGSL has no literal for what is not finite, so the buffer begins with these. */
export const NOT_FINITE = [NaN, Infinity, -Infinity];

function literal(value: number, real: Real): string {
  const rounded = real === "f32" ? Math.fround(value) : value;
  if (Number.isFinite(rounded)) return rounded.toExponential() + (real === "f32" ? "f" : "lf");
  return `values[${NOT_FINITE.findIndex((special) => Object.is(special, rounded))}]`;
}

/** WGSL cannot look at the bits of a double, so these climb by binary exponents, in exact steps. */
function powersOfTwo(real: Real): string {
  const steps = [...real === "f64" ? [512, 256, 128] : [], 64, 32, 16, 8, 4, 2, 1];
  const ladder = (rung: (step: number, up: string, down: string) => string): string =>
    steps.map((step) => rung(step, literal(2 ** step, real), literal(2 ** -step, real))).join("\n");
  const toOne = ladder((step, up, down) =>
    `taken = select((m >= ${up}), (m < 2 * ${down}), small);\n` +
    `m = select(m, m * select(${down}, ${up}, small), taken); k = select(k, k + ${step}, taken);`
  );
  const fromOne = ladder((step, up, down) =>
    `power = select(power, power * select(${up}, ${down}, small), left >= ${step});\n` +
    `left = select(left, left - ${step}, left >= ${step});`
  );
  return `fn exponent(x: ${real}) -> ${real} {
var m = abs(x); var k: ${real} = 0; var taken = false; let small = m < 1;
${toOne}
return select(k, -k, small);
}
fn twoTo(k: ${real}) -> ${real} {
var left = abs(k); var power: ${real} = 1; let small = k < 0;
${fromOne}
return select(power, select(values[1], 0, small), left > 0);
}`;
}

/** `startOf` gives where an array begins in its buffer. */
export function emitWgsl(
  program: Program,
  real: Real,
  startOf: (array: Argument) => number,
): string {
  /** The place of the item's value in an array, given its slot. */
  function place(a: number, slot: string): string {
    const array = program.arguments[a];
    return `${array instanceof Links ? "links" : "values"}[` +
      `${startOf(array)} + (block * ${array.size} + ${slot}) * ${LANES} + lane]`;
  }

  function statement(instruction: Instruction): string {
    const to = "to" in instruction ? `let r${instruction.to}` : "";
    const at = "index" in instruction ? formatIndex(instruction.index) : "";
    const start = "array" in instruction ? startOf(program.arguments[instruction.array]) : 0;
    switch (instruction.kind) {
      case "constant":
        return `${to} = ${literal(instruction.value, real)};`;
      case "operate": {
        const [a, b, c] = instruction.args.map((register) => `r${register}`);
        return `${to}: ${instruction.op in CONDITIONS ? "bool" : real} = ${
          OPERATIONS[instruction.op](a, b, c)
        };`;
      }
      case "load":
      case "link":
        return `${to} = ${place(instruction.array, at)};`;
      case "broadcast":
        return `${to} = values[${start} + ${at}];`;
      case "shifted": {
        const by = instruction.by * program.pitches[instruction.pitch];
        return `${to} = values[${start + by} + block * ${LANES} + lane];`;
      }
      case "gather":
        return `${to} = values[${start} + (${at}) * ${LANES} + r${instruction.link}];`;
      case "recall":
        return `${to} = s${instruction.local}[${at}];`;
      case "store":
        return `${place(instruction.array, at)} = r${instruction.from};`;
      case "keep":
        return `s${instruction.local}[${at}] = r${instruction.from};`;
      case "loop": {
        const i = `i${instruction.counter}`;
        const [from, until] = [instruction.from, instruction.until].map(formatIndex);
        return `for (var ${i}: i32 = ${from}; ${i} < ${until}; ${i}++) {\n${
          block(instruction.body)
        }\n}`;
      }
      case "when":
        return `if (r${instruction.condition}) {\n${block(instruction.body)}\n}`;
    }
  }

  function block(body: Instruction[]): string {
    return body.map(statement).join("\n");
  }

  return `// ${program.name}
@group(0) @binding(0) var<storage, read_write> values: array<${real}>;
@group(0) @binding(1) var<storage, read> links: array<i32>;
${powersOfTwo(real)}
@compute @workgroup_size(${LANES})
fn main(@builtin(workgroup_id) group: vec3u, @builtin(local_invocation_index) thread: u32) {
let block = i32(group.y * ${ROW}u + group.x);
let lane = i32(thread);
if (block * ${LANES} + lane >= ${program.items}) { return; }
${program.locals.map((size, s) => `var s${s}: array<${real}, ${size}>;`).join("\n")}
${block(program.body)}
}
`;
}
