/** Prints kernels as C with the vector types of GCC and Clang. */

import { CONDITIONS, type Primitive } from "../../formula/mod.ts";
import { Links, Table } from "../arrays.ts";
import { formatIndex } from "../index.ts";
import { INFIX, type Printer } from "../infix.ts";
import type { Instruction, Program } from "../program.ts";
import { prefetchesOf } from "./prefetch.ts";

const OPERATIONS: Record<Primitive, Printer> = {
  ...INFIX,
  abs: (a) => `(real)((mask)${a} & 0x7fffffffffffffffLL)`,
  sqrt: (a) => `root(${a})`,
  floor: (a) => `down(${a})`,
  min: (a, b) => `least(${a}, ${b})`,
  max: (a, b) => `most(${a}, ${b})`,
  "<": (a, b) => `(mask)(${a} < ${b})`,
  "<=": (a, b) => `(mask)(${a} <= ${b})`,
  "==": (a, b) => `(mask)(${a} == ${b})`,
  not: (a) => `~${a}`,
  select: (condition, a, b) => `choose(${condition}, ${a}, ${b})`,
};

/** Vectors wider than two are x86's, whose instructions are named; elsewhere the compiler finds them. */
function prelude(lanes: number): string {
  const each = (lane: (l: number) => string, glue = ", "): string =>
    Array.from({ length: lanes }, (_, l) => lane(l)).join(glue);
  const mm = `_mm${64 * lanes}`;
  const [root, down, least, most, any] = lanes > 2
    ? [
      `${mm}_sqrt_pd(a)`,
      `${mm}_floor_pd(a)`,
      `${mm}_min_pd(b, a)`,
      `${mm}_max_pd(b, a)`,
      lanes === 8
        ? "_mm512_test_epi64_mask((__m512i)m, (__m512i)m)"
        : "_mm256_movemask_pd((real)m)",
    ]
    : [
      `(real){${each((l) => `__builtin_sqrt(a[${l}])`)}}`,
      `(real){${each((l) => `__builtin_floor(a[${l}])`)}}`,
      "choose((mask)(b < a), b, a)",
      "choose((mask)(a < b), b, a)",
      `(${each((l) => `m[${l}]`, " | ")}) != 0`,
    ];
  return `${lanes > 2 ? "#include <immintrin.h>" : ""}
#define INLINE static inline __attribute__((always_inline))
typedef double real __attribute__((vector_size(${8 * lanes}), may_alias));
typedef double loose __attribute__((vector_size(${8 * lanes}), may_alias, aligned(8)));
typedef long long mask __attribute__((vector_size(${8 * lanes})));
INLINE real splat(double a) { return (real){${each(() => "a")}}; }
INLINE real choose(mask m, real a, real b) { return (real)((m & (mask)a) | (~m & (mask)b)); }
INLINE real root(real a) { return ${root}; }
INLINE real down(real a) { return ${down}; }
INLINE real least(real a, real b) { return ${least}; }
INLINE real most(real a, real b) { return ${most}; }
INLINE int any(mask m) { return ${any}; }
INLINE real gather(const double *a, const int *l) { return (real){${each((l) => `a[l[${l}]]`)}}; }`;
}

function literal(value: number): string {
  if (Number.isNaN(value)) return '__builtin_nan("")';
  return value.toExponential().replace("Infinity", "__builtin_inf()");
}

/** Larger local arrays live in the thread's scratch space rather than on its stack. */
const STACK_VECTORS = 16;

function emitKernel(program: Program, id: number, lanes: number): string {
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
      case "shifted":
        return `const real ${to} = *(loose *)(p${instruction.array} + ${instruction.by});`;
      case "link":
        return `const int *${to} = p${instruction.array} + (${at}) * ${lanes};`;
      case "gather": {
        const { array, slot, link } = instruction;
        return `const real ${to} = gather(a${array} + ${slot * lanes}, r${link});`;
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
    const asks = prefetches.get(body) ?? [];
    const due = (i: number): number => Math.ceil(asks.length * i / body.length);
    return body.flatMap((
      instruction,
      i,
    ) => [...asks.slice(due(i), due(i + 1)), statement(instruction)]).join("\n");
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
  let used = 0;
  program.locals.forEach((size, s) => {
    if (size <= STACK_VECTORS) return locals.push(`real s${s}[${size}];`);
    parameters.push(`real *restrict s${s}`);
    values.push(`(real *)(memory + scratch) + ${(used += size) - size}`);
  });
  return `/* ${program.name} */
INLINE void body${id}(${[...parameters, "long block"].join(", ")}) {
${[...locals, block(program.body)].join("\n")}
}
void k${id}(char *memory, int table, int scratch, int first, int end) {
const int *arguments = (const int *)(memory + table);
for (long block = first; block < end; block++) body${id}(${[...values, "block"].join(", ")});
}`;
}

/** A library of k0, k1, ...: each takes the memory, its arguments, scratch space and a range of blocks. */
export function emitC(programs: readonly Program[], lanes: number): string {
  const kernels = programs.map((program, id) => emitKernel(program, id, lanes));
  return [prelude(lanes), ...kernels, ""].join("\n\n");
}
