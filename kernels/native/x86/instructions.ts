/** The instructions of AVX2 and of AVX-512 for each operation. The result is the last operand. */

import { BIAS, type Primitive } from "../../../formula/mod.ts";
import { listOf } from "../../../support/lists.ts";
import type { Bank } from "./registers.ts";

type Printer = (to: string, ...args: string[]) => string;

/** Which argument of an operation may lie in memory. */
export const LOOSE: Partial<Record<Primitive, number>> = {
  "+": 1,
  "-": 1,
  "*": 1,
  "/": 1,
  "<": 1,
  "<=": 1,
  "==": 1,
  min: 0,
  max: 0,
  select: 1,
};

export interface InstructionSet {
  numbers: Bank;
  conditions: Bank;
  operations: Record<Primitive, Printer>;
  /** Clears the zero flag if a condition holds in any lane. */
  any(condition: string): string;
  /** A routine that gathers from the array at %rdx, by the links at %rcx, into `gathered`. */
  gather: string;
  gathered: string;
}

function vector(lanes: number, register: number): string {
  return `%${{ 2: "x", 4: "y", 8: "z" }[lanes]}mm${register}`;
}

/** Fills a register with some lanes, half by half. It overwrites one further register for each halving. */
function collect(lanes: number, first: number, register: number): string {
  const to = vector(lanes, register), half = lanes / 2;
  const link = (lane: number): string => `movslq ${4 * lane}(%rcx), %rax`;
  if (lanes === 2) {
    return `${link(first)}\nvmovsd (%rdx,%rax,8), ${to}
${link(first + 1)}\nvmovhpd (%rdx,%rax,8), ${to}, ${to}`;
  }
  return `${collect(half, first, register)}\n${collect(half, first + half, register + 1)}
vinsertf${lanes === 8 ? "64x4" : 128} $1, ${vector(half, register + 1)}, ${to}, ${to}`;
}

/** For the packed links of `links.ts`. */
const PERMUTE = `movslq (%rcx), %rax
not %rax
test %rax, %rax
js 0f
vmovupd (%rdx,%rax,8), %zmm0
movslq 4(%rcx), %rax
vpmovzxbq 8(%rcx), %zmm1
vpermt2pd (%rdx,%rax,8), %zmm1, %zmm0
ret
0:`;

/** `splat` gives the operand at which all lanes hold a number, or some bits. */
export function instructionSet(
  lanes: number,
  splat: (value: number | bigint) => string,
): InstructionSet {
  const wide = lanes === 8, q = wide ? "q" : "", reserved = Math.log2(lanes);
  const binary = (name: string): Printer => (to, a, b) => `${name} ${b}, ${a}, ${to}`;
  const numbers = {
    names: listOf(4 * lanes - reserved, (i) => vector(lanes, reserved + i)),
    move: "vmovupd",
  };
  return {
    numbers,
    conditions: wide ? { names: listOf(7, (i) => `%k${i + 1}`), move: "kmovw" } : numbers,
    operations: {
      "+": binary("vaddpd"),
      "-": binary("vsubpd"),
      "*": binary("vmulpd"),
      "/": binary("vdivpd"),
      neg: (to, a) => `vpxor${q} ${splat(-0)}, ${a}, ${to}`,
      abs: (to, a) => `vpand${q} ${splat(2n ** 63n - 1n)}, ${a}, ${to}`,
      sqrt: (to, a) => `vsqrtpd ${a}, ${to}`,
      floor: (to, a) => `${wide ? "vrndscalepd" : "vroundpd"} $9, ${a}, ${to}`,
      exponent: (to, a) =>
        `vpsllq $1, ${a}, ${to}\nvpsrlq $53, ${to}, ${to}\n` +
        `vpor${q} ${splat(2 ** 52)}, ${to}, ${to}\nvsubpd ${splat(BIAS)}, ${to}, ${to}`,
      twoTo: (to, a) => `vaddpd ${splat(BIAS)}, ${a}, ${to}\nvpsllq $52, ${to}, ${to}`,
      // b < a ? b : a and a < b ? b : a, as on every back end.
      min: (to, a, b) => `vminpd ${a}, ${b}, ${to}`,
      max: (to, a, b) => `vmaxpd ${a}, ${b}, ${to}`,
      "<": binary("vcmpltpd"),
      "<=": binary("vcmplepd"),
      "==": binary("vcmpeqpd"),
      and: binary(wide ? "kandw" : "vpand"),
      or: binary(wide ? "korw" : "vpor"),
      not: (to, a) => wide ? `knotw ${a}, ${to}` : `vpxor ${splat(2n ** 64n - 1n)}, ${a}, ${to}`,
      select: (to, holds, a, b) =>
        wide ? `vblendmpd ${a}, ${b}, ${to}{${holds}}` : `vblendvpd ${holds}, ${a}, ${b}, ${to}`,
    },
    any: (condition) => `${wide ? "kmovw" : "vmovmskpd"} ${condition}, %eax\ntest %al, %al`,
    gather: `${wide ? PERMUTE : ""}\n${collect(lanes, 0, 0)}\nret`,
    gathered: vector(lanes, 0),
  };
}
