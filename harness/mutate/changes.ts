/** The slips that can be made in the text of a formula, and which of them change nothing. */

import {
  evaluateAll,
  type Expr,
  FUNCTIONS,
  parse,
  tokensOf,
  variable,
  variablesOf,
} from "../../formula/mod.ts";
import { InputError } from "../../support/errors.ts";
import { doublesOf, named } from "../../support/lists.ts";
import { seededRandom } from "../../support/random.ts";

/** One token of a formula put in the place of another. */
export interface Change {
  from: string;
  to: string;
  /** Where the token begins. */
  at: number;
  /** The whole formula after it. */
  text: string;
}

/** Each pair swaps. */
const PAIRS = ["+ -", "* /", "< >", "<= >=", "== !=", "and or", "min max", "sin cos", "sinh cosh"]
  .map((pair) => pair.split(" "));

/** What takes the place of an operator or a function. With "" the argument is left as it is. */
const SLIPS = new Map<string, string>([
  ...PAIRS.flatMap(([a, b]): [string, string][] => [[a, b], [b, a]]),
  ...Object.entries({ tan: "sin", tanh: "sinh", asin: "acos", acos: "asin", atan: "tan" }),
  ...Object.entries({ cbrt: "sqrt", hypot: "max", log10: "log", log2: "log", floor: "ceil" }),
  ...["not", "abs", "sqrt", "exp", "log", "ln", "sign"].map((name): [string, string] => [name, ""]),
]);

const WORDS = ["and", "or", "not", "pi"];

/**
 * One change for each operation, constant and operand. An operand gives way to the next other one of
 * the formula, or is doubled if there is none. `nameOf` tells which operands are the same.
 */
export function changesOf(text: string, nameOf = (operand: string): string => operand): Change[] {
  const tokens = tokensOf(text), words = tokens.map(([word]) => word);
  const isOperand = (i: number): boolean =>
    /^[A-Za-z_]/.test(words[i]) && words[i + 1] !== "(" && !WORDS.includes(words[i]);
  const operands = [...words.keys()].filter(isOperand);

  function slipAt(i: number): string | undefined {
    const word = words[i], before = words[i - 1] ?? "(";
    if (/^\.?\d/.test(word)) {
      const isExponent = before === "^" || before === "**";
      return String(isExponent || Number(word) === 0 ? Number(word) + 1 : 2 * Number(word));
    }
    if (word === "pi") return "(2 * pi)";
    if (isOperand(i)) {
      const other = [...operands.filter((j) => j > i), ...operands]
        .find((j) => nameOf(words[j]) !== nameOf(word));
      return other === undefined ? `(2 * ${word})` : words[other];
    }
    const isSign = word === "-" && (!/[\w.)]$/.test(before) || WORDS.slice(0, 3).includes(before));
    return isSign ? "" : SLIPS.get(word);
  }

  return tokens.flatMap(({ 0: from, index: at }, i) => {
    const to = slipAt(i);
    if (to === undefined) return [];
    const changed = text.slice(0, at) + to + text.slice(at + from.length);
    return formulaOf(changed) ? { from, to, at, text: changed } : [];
  });
}

/** With every name a variable, and every call that is not a known function's a sum of them. */
function formulaOf(text: string): Expr | undefined {
  const plain = text.replace(
    /\b([A-Za-z_]\w*)\s*\(/g,
    (call, name) => FUNCTIONS.has(name) || WORDS.includes(name) ? call : `atan($${name} + `,
  ).replaceAll("$", "call_");
  try {
    return parse(plain, { lookup: variable, names: () => [] });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const SAMPLES = 2000;

/**
 * Whether two formulas agree to round-off on random inputs: of size 1, of any size, and whole numbers,
 * which tie and serve as conditions. Operands are independent, whatever a run would put there.
 */
export function isEquivalent(
  one: string,
  other: string,
  nameOf = (operand: string): string => operand,
): boolean {
  const exprs = [one, other].map(formulaOf);
  if (!exprs[0] || !exprs[1]) return false;
  const random = seededRandom(), names = [...variablesOf(exprs[0], exprs[1])];
  const signed = (): number => random() < 0.25 ? -1 : 1;
  const draws = [
    () => signed() * 2 * random(),
    () => signed() * 10 ** (40 * random() - 30),
    () => Math.floor(4 * random()) - 1,
  ];
  const columns = new Map(
    names.map((name) => [nameOf(name), doublesOf(SAMPLES, (i) => draws[i % draws.length]())]),
  );
  const bindings = named(names, names.map((name) => columns.get(nameOf(name))!));
  const [a, b] = evaluateAll(exprs as Expr[], bindings, SAMPLES);
  return a.some(Number.isFinite) &&
    a.every((value, i) =>
      Object.is(value, b[i]) ||
      Math.abs(value - b[i]) <= 1e-14 * Math.min(Math.abs(value), Math.abs(b[i]))
    );
}
