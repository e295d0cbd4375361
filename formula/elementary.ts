/**
 * The elementary functions, built from correctly rounded arithmetic alone. A kernel that calls no
 * mathematical library gives the same bits on every back end.
 *
 * Each is a range reduction and a Taylor series, good to a few units in the last place. A power
 * loses a further factor |y log x|, and a sine needs |x| below about 1e6.
 */

import { apply, type Expr, type Term, toExpr } from "./expr.ts";
import { fold, rebuild } from "./graph.ts";
import type { Elementary } from "./operations.ts";
import { f } from "./parse.ts";

/** The sum of coefficient(k) x^k over k < terms, by Horner's rule. */
function series(x: Expr, terms: number, coefficient: (k: number) => number): Expr {
  let total: Term = 0;
  for (let k = terms - 1; k >= 0; k--) total = f`${total} * ${x} + ${coefficient(k)}`;
  return toExpr(total);
}

function factorial(n: number): number {
  return n < 2 ? 1 : n * factorial(n - 1);
}

/** log 2 and pi/2 in parts whose leading ones are short enough to be multiplied exactly. */
const LN2 = [0.6931471803691238, 1.9082149292705877e-10];
const HALF_PI = [1.5707963267341256, 6.077100506303966e-11, 2.0222662487959506e-21];

function reduce(x: Expr, multiple: Expr, parts: number[]): Expr {
  return parts.reduce((rest, part) => f`${rest} - ${multiple} * ${part}`, x);
}

function doublingsIn(x: Expr): Expr {
  return f`round(${x} * ${Math.LOG2E})`;
}

/** Where it neither overflows nor underflows. */
function moderateExp(x: Expr): Expr {
  const k = doublingsIn(x);
  return f`${series(reduce(x, k, LN2), 14, (n) => 1 / factorial(n))} * ${apply("twoTo", k)}`;
}

function exp(x: Expr): Expr {
  const k = doublingsIn(x);
  return f`if(${k} < -1022, 0, if(${k} > 1023, ${Infinity}, ${moderateExp(x)}))`;
}

/** For x > 0. At 0 it is finite. */
function positiveLog(x: Expr): Expr {
  // x = m 2^k with m in [sqrt(1/2), sqrt(2)], and log m = 2 atanh((m - 1) / (m + 1)).
  const whole = f`min(${apply("exponent", x)}, 1022)`;
  const mantissa = f`${x} * ${apply("twoTo", f`-${whole}`)}`;
  const high = f`${mantissa} > if(${x} < 1, ${1 / Math.SQRT1_2 - Number.EPSILON}, ${Math.SQRT2})`;
  const [m, k] = [f`if(${high}, ${mantissa} / 2, ${mantissa})`, f`${whole} + ${high}`];
  const s = f`(${m} - 1) / (${m} + 1)`;
  const rest = f`${s} * ${series(f`${s}^2`, 11, (n) => 2 / (2 * n + 1))}`;
  return f`${k} * ${LN2[0]} + (${rest} + ${k} * ${LN2[1]})`;
}

function log(x: Expr): Expr {
  return f`if(${x} > 0, ${positiveLog(x)}, if(${x} == 0, ${-Infinity}, ${NaN}))`;
}

/** sin(x + turns pi/2). */
function sine(x: Expr, turns: number): Expr {
  const k = f`round(${x} * ${2 / Math.PI})`;
  const r = reduce(x, k, HALF_PI);
  const sin = f`${r} * ${series(f`${r}^2`, 9, (n) => (-1) ** n / factorial(2 * n + 1))}`;
  const cos = series(f`${r}^2`, 9, (n) => (-1) ** n / factorial(2 * n));
  const quadrant = f`mod(${k} + ${turns}, 4)`;
  const size = f`if(${quadrant} == 0 or ${quadrant} == 2, ${sin}, ${cos})`;
  return f`if(${quadrant} < 2, ${size}, -${size})`;
}

function atan(x: Expr): Expr {
  const steep = f`abs(${x}) > 1`;
  const halve = (t: Expr): Expr => f`${t} / (1 + sqrt(1 + ${t}^2))`;
  const t = halve(halve(f`if(${steep}, 1 / ${x}, ${x})`));
  const angle = f`${t} * ${series(f`${t}^2`, 12, (n) => 4 * (-1) ** n / (2 * n + 1))}`;
  return f`if(${steep}, sign(${x}) * pi / 2 - ${angle}, ${angle})`;
}

function atan2(y: Expr, x: Expr): Expr {
  const angle = atan(f`if(${x} == 0, 0, ${y} / ${x})`);
  const turn = f`if(${x} < 0, if(${y} < 0, -pi, pi), if(${x} == 0, sign(${y}) * pi / 2, 0))`;
  return f`${angle} + ${turn}`;
}

function sinh(x: Expr): Expr {
  const near = f`${x} * ${series(f`${x}^2`, 10, (n) => 1 / factorial(2 * n + 1))}`;
  return f`if(abs(${x}) < 1, ${near}, (${exp(x)} - ${exp(f`-${x}`)}) / 2)`;
}

function cosh(x: Expr): Expr {
  return f`(${exp(x)} + ${exp(f`-${x}`)}) / 2`;
}

function pow(x: Expr, y: Expr): Expr {
  const whole = f`${y} == floor(${y})`;
  const size = exp(f`${y} * ${log(f`if(${whole}, abs(${x}), ${x})`)}`);
  return f`if(${y} == 0, 1, if(${x} < 0 and mod(${y}, 2) == 1, -${size}, ${size}))`;
}

const EXPANSIONS: Record<Elementary, (a: Expr, b: Expr) => Expr> = {
  exp,
  log,
  pow,
  sin: (x) => sine(x, 0),
  cos: (x) => sine(x, 1),
  tan: (x) => apply("/", sine(x, 0), sine(x, 1)),
  asin: (x) => atan2(x, f`sqrt((1 - ${x}) * (1 + ${x}))`),
  acos: (x) => atan2(f`sqrt((1 - ${x}) * (1 + ${x}))`, x),
  atan,
  atan2,
  sinh,
  cosh,
  tanh: (x) => f`if(abs(${x}) > 20, sign(${x}), ${sinh(x)} / ${cosh(x)})`,
  cbrt: (x) => f`sign(${x}) * ${moderateExp(f`${positiveLog(f`abs(${x})`)} / 3`)}`,
};

/** The same expressions with no elementary function left in them. */
export function expand(exprs: readonly Expr[]): Expr[] {
  return fold<Expr>(
    exprs,
    (node, args) =>
      node.op in EXPANSIONS
        ? EXPANSIONS[node.op as Elementary](args[0], args[1])
        : rebuild(node, args),
  );
}
