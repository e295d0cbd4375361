/** Prints kernels as C with the vector types of GCC and Clang. */

import { BIAS, CONDITIONS, type Primitive } from "../../formula/mod.ts";
import { Links, Table } from "../arrays.ts";
import { formatIndex } from "../index.ts";
import { INFIX, type Printer } from "../infix.ts";
import type { Instruction, Program } from "../program.ts";
import { prefetchesOf } from "./prefetch.ts";
import { prelude } from "./prelude.ts";

const OPERATIONS: Record<Primitive, Printer> = {
  ...INFIX,
  abs: (a) => `(real)((mask)${a} & 0x7fffffffffffffffLL)`,
  sqrt: (a) => `root(${a})`,
  floor: (a) => `down(${a})`,
  exponent: (a) => `(real)((bits)${a} << 1 >> 53 | (bits)splat(0x1p52)) - ${BIAS}.0`,
  twoTo: (a) => `(real)((bits)(${a} + ${BIAS}.0) << 52)`,
  min: (a, b) => `least(${a}, ${b})`,
  max: (a, b) => `most(${a}, ${b})`,
  "<": (a, b) => `(mask)(${a} < ${b})`,
  "<=": (a, b) => `(mask)(${a} <= ${b})`,
  "==": (a, b) => `(mask)(${a} == ${b})`,
  not: (a) => `~${a}`,
  select: (condition, a, b) => `choose(${condition}, ${a}, ${b})`,
};

function literal(value: number): string {
  if (Number.isNaN(value)) return '__builtin_nan("")';
  return value.toExponential().replace("Infinity", "__builtin_inf()");
}

/** Larger local arrays live in the thread's scratch space rather than on its stack. */
const STACK_VECTORS = 16;

const PARAMETERS = "char *memory, int table, int scratch, int first, int end";

/** Its name is left as `@`. */
function emitKernel(program: Program, lanes: number): string {
  function statement(instruction: Instruction): string {
    const to = "to" in instruction ? `r${instruction.to}` : "";
    const at = "index" in instruction ? formatIndex(instruction.index) : "";
    switch (instruction.kind) {
      case "constant":
        return `const real ${to} = splat(${literal(instruction.value)});`;
      case "operate": {
        const [a, b, c] = instruction.args.map((register) => `r${register}`);
        const type = instruction.op in CONDITIONS ? "mask" : "real";
        return `const ${type} ${to} = ${OPERATIONS[instruction.op](a, b, c)};`;
      }
      case "load":
        return `const real ${to} = ((real *)p${instruction.array})[${at}];`;
      case "broadcast":
        return `const real ${to} = splat(a${instruction.array}[${at}]);`;
      case "shifted": {
        const { array, by, pitch } = instruction;
        return `const real ${to} = *(loose *)(p${array} + ${by} * pitch${pitch});`;
      }
      case "link":
        return `const int *${to} = p${instruction.array} + (${at}) * ${lanes};`;
      case "gather": {
        const { array, link } = instruction;
        return `const real ${to} = gather(a${array} + (${at}) * ${lanes}, r${link});`;
      }
      case "recall":
        return `const real ${to} = s${instruction.local}[${at}];`;
      case "store":
        return `((real *)p${instruction.array})[${at}] = r${instruction.from};`;
      case "keep":
        return `s${instruction.local}[${at}] = r${instruction.from};`;
      case "loop": {
        const i = `i${instruction.counter}`;
        const [from, until] = [instruction.from, instruction.until].map(formatIndex);
        return `for (long ${i} = ${from}; ${i} < ${until}; ${i}++) {\n${
          block(instruction.body)
        }\n}`;
      }
      case "when":
        return `if (any(r${instruction.condition})) {\n${block(instruction.body)}\n}`;
    }
  }

  const prefetches = prefetchesOf(program, lanes);

  function block(body: Instruction[]): string {
    return body.flatMap((instruction, i) => [
      ...prefetches(body, i).map(({ array, offset, counter, step }) =>
        `__builtin_prefetch((char *)p${array} + ${offset} + i${counter} * ${step});`
      ),
      statement(instruction),
    ]).join("\n");
  }

  // Arrays never overlap, which only the parameters of a function can tell the compiler.
  const parameters: string[] = [], values: string[] = [], locals: string[] = [];
  program.arguments.forEach((array, a) => {
    const type = array instanceof Links ? "int" : "double";
    parameters.push(`${type} *restrict a${a}`);
    values.push(`(${type} *)(memory + arguments[${a}])`);
    if (!(array instanceof Table)) {
      locals.push(`${type} *p${a} = a${a} + block * ${array.size * lanes};`);
    }
  });
  program.pitches.forEach((_, p) => {
    parameters.push(`long pitch${p}`);
    values.push(`arguments[${program.arguments.length + p}]`);
  });
  let used = 0;
  program.locals.forEach((size, s) => {
    if (size <= STACK_VECTORS) return locals.push(`real s${s}[${size}];`);
    parameters.push(`real *restrict s${s}`);
    values.push(`(real *)(memory + scratch) + ${(used += size) - size}`);
  });
  return `INLINE void body@(${[...parameters, "long block"].join(", ")}) {
${[...locals, block(program.body)].join("\n")}
}
static void k@(${PARAMETERS}) {
const int *arguments = (const int *)(memory + table);
for (long block = first; block < end; block++) body@(${[...values, "block"].join(", ")});
}`;
}

/** A library whose `run` takes the memory, a kernel's arguments, scratch space, a range of blocks, and which kernel. */
export function emitC(programs: readonly Program[], lanes: number): string {
  const texts = programs.map((program) => emitKernel(program, lanes));
  const firsts = texts.map((text) => texts.indexOf(text));
  return [
    prelude(lanes),
    ...[...new Set(firsts)].map((id) =>
      `/* ${programs[id].name} */\n${texts[id].replaceAll("@", `${id}`)}`
    ),
    `void run(${PARAMETERS}, int kernel) {
static void (*const kernels[])(${PARAMETERS}) = {${firsts.map((id) => `k${id}, `).join("")}0};
kernels[kernel](memory, table, scratch, first, end);
}\n`,
  ].join("\n\n");
}
