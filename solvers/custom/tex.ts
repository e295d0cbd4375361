/** Sums of products as TeX. The name of each variable is its TeX already. */

import type { Factor, Product, Sum } from "./algebra.ts";

const GREEK = new Set(
  ("alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi " +
    "omega Gamma Delta Theta Lambda Sigma Phi Psi Omega").split(" "),
);

/** h1 as h_1, rho_u as rho with the index u, and a longer word upright. */
export function texOfName(name: string): string {
  if (name === "nx" || name === "ny") return `n_${name[1]}`;
  const [, stem, index] = name.match(/^([A-Za-z]+)_?(.*)$/)!;
  const letters = GREEK.has(stem) ? `\\${stem}` : stem.length > 2 ? `\\mathrm{${stem}}` : stem;
  return `{${letters}}${index && `_{${index.replaceAll("_", ",")}}`}`;
}

export function bracketed(tex: string): string {
  return `\\left(${tex}\\right)`;
}

const INFIX: Record<string, string> = {
  "<": "<",
  "<=": "\\le",
  "==": "=",
  and: "\\land",
  or: "\\lor",
};

function texOfFactor({ op, name, args: sums }: Factor, power: number, alone: boolean): string {
  const args = sums.map(texOfSum), [a, b] = args;
  if (op === "brackets" && alone && power === 1) return a;
  const special: Record<string, () => string> = {
    variable: () => name!,
    brackets: () => bracketed(a),
    sqrt: () => `\\sqrt{${a}}`,
    abs: () => `\\left|${a}\\right|`,
    pow: () => `${bracketed(a)}^{${b}}`,
  };
  const tex = special[op]?.() ??
    (op in INFIX
      ? bracketed(`${a} ${INFIX[op]} ${b}`)
      : `\\operatorname{${op === "select" ? "if" : op}}${bracketed(args.join(", "))}`);
  if (power === 1) return tex;
  // The square of hu is not h u^2.
  return `{${/^\{[A-Za-z]{2}\}/.test(tex) ? bracketed(tex) : tex}}^{${power}}`;
}

/** A numerator and a denominator: whole numbers if small ones will do. */
function fractionOf(value: number): string[] {
  for (let below = 1; below <= 99 && value < 1e6; below++) {
    const above = Math.round(value * below);
    const decimal = below > 9 && 1000 % below === 0;
    if (Math.abs(above / below / value - 1) < 1e-14 && !decimal) return [`${above}`, `${below}`];
  }
  return [`${Number(value.toPrecision(12))}`.replace(/e\+?(.*)/, " \\cdot 10^{$1}"), "1"];
}

function texOfProduct({ coefficient, powers }: Product): string {
  const numbers = fractionOf(Math.abs(coefficient));
  const divided = numbers[1] !== "1" || [...powers.values()].some((power) => power < 0);
  const [above, below] = [1, -1].map((sign, i) => {
    const own = [...powers].filter(([, power]) => sign * power > 0);
    const number = numbers[i] === "1" && own.length > 0 ? [] : [numbers[i]];
    const alone = divided && own.length + number.length === 1;
    return [...number, ...own.map(([factor, power]) => texOfFactor(factor, sign * power, alone))]
      .join("\\,");
  });
  return divided ? `\\frac{${above}}{${below}}` : above;
}

export function texOfSum(terms: Sum): string {
  const signed = terms.map((term) => `${term.coefficient < 0 ? "-" : "+"} ${texOfProduct(term)}`);
  return signed.join(" ").replace(/^\+ /, "") || "0";
}
