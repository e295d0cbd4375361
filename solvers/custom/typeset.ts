/** The formulas of a system as the report shows them: as written, and the entropy variables as derived. */

import { type Callable, parse, postOrder, type Scope, variable } from "../../formula/mod.ts";
import type { Formula } from "../solver.ts";
import { collect, type Sum } from "./algebra.ts";
import { entropyVariables } from "./derived.ts";
import { Language, type Text } from "./language.ts";
import { OF_ONE_POINT } from "./read.ts";
import { given } from "./system.ts";
import { bracketed, texOfName, texOfSum } from "./tex.ts";
import type { Written } from "./written.ts";

/** In brackets, if it is a sum, a product or a fraction. */
function asOne(tex: string): string {
  return /\\[,f]| /.test(tex) ? bracketed(tex) : tex;
}

const NOTATION: Record<string, (tex: string) => string> = {
  left: (tex) => `{${asOne(tex)}}_L`,
  right: (tex) => `{${asOne(tex)}}_R`,
  mean: (tex) => `\\left\\{${tex}\\right\\}`,
  logmean: (tex) => `\\left\\{${tex}\\right\\}_{\\ln}`,
  jump: (tex) => `\\left[${tex}\\right]`,
  d: (tex) => bracketed(`\\partial_n ${asOne(tex)}`),
};

const DISSIPATION = {
  none: "0",
  "lax-friedrichs": "\\frac{\\lambda}{2} [U]",
  entropy: "\\frac{\\lambda}{2} \\left(\\frac{\\partial w}{\\partial U}\\right)^{-1} [w]",
};

/** Beyond this many factors a derived formula is of no use to a reader. */
const LONGEST = 400;

/** Every name stands for itself. */
const AS_WRITTEN: Scope = {
  lookup: (name) => variable(texOfName(name)),
  names: () => [],
  functions: new Map(
    Object.entries(NOTATION).map(([name, write]): [string, Callable] => [name, {
      arity: [1, 1],
      build: (E) => variable(write(texOfSum(collect([E], false)[0]))),
    }]),
  ),
};

function asWritten(text: Text): string {
  return texOfSum(collect([parse(String(text), AS_WRITTEN)], false)[0]);
}

function column(entries: string[]): string {
  if (entries.length === 1) return entries[0];
  const rows = entries.map((entry) => `\\displaystyle {${entry}}`);
  return `\\begin{pmatrix} ${rows.join(" \\\\[0.5ex] ")} \\end{pmatrix}`;
}

/** How many factors a sum prints, as far as LONGEST. */
function lengthOf(terms: Sum, room = LONGEST): number {
  let length = 0;
  for (const { args } of terms.flatMap(({ powers }) => [...powers.keys()])) {
    if (++length > room) break;
    for (const arg of args) length += lengthOf(arg, room - length);
  }
  return length;
}

/** In the variables of the state, with the constants by their names. */
function derivedVariables({ equations }: Written, constants: Scope): string[] {
  const symbols: Scope = {
    lookup: (name) => constants.lookup(name) && variable(name),
    names: constants.names,
  };
  const { state } = equations, language = new Language(symbols, state);
  language.define(equations.let, [], OF_ONE_POINT);
  const w = entropyVariables({
    state,
    entropy: language.read(equations.entropy, [], OF_ONE_POINT),
  });
  const names = postOrder(w).flatMap(({ name }) => name ?? []);
  return collect(given(w, names, names.map((name) => variable(texOfName(name)))), false)
    .map((terms) => lengthOf(terms) > LONGEST ? "\\text{too long to show}" : texOfSum(terms));
}

export function typeset(written: Written, constants: Scope): Formula[] {
  const { equations, scheme } = written, { dissipation } = scheme;
  const line = (label: string, symbol: string, texts?: Text | Text[]): Formula[] =>
    texts === undefined
      ? []
      : [{ label, tex: `${symbol} = ${column([texts].flat().map(asWritten))}` }];
  const names = (texts: Record<string, Text>): Formula[] =>
    Object.entries(texts).flatMap(([name, text], i) =>
      line(i ? "" : "where", texOfName(name), text)
    );
  const inside = equations.nonconservative ? "\\left(\\partial_n F + N\\right)" : "\\partial_n F";
  return [
    {
      label: "Balance law",
      tex: `\\partial_t U + \\sum_n ${inside} = ${equations.source ? "S" : 0}`,
    },
    ...line("State", "U", equations.state),
    ...line("Flux", "F", equations.flux),
    ...line("Nonconservative term", "N", equations.nonconservative),
    ...line("Source", "S", equations.source),
    ...line("Entropy", "\\eta", equations.entropy),
    ...line("Entropy flux", "F^\\eta", equations.entropy_flux),
    ...line("Speed", "\\lambda", equations.speed),
    ...line("Beyond a wall", "U_R", equations.wall),
    ...names(equations.let),
    {
      label: "Entropy variables, derived",
      tex: `w = \\frac{\\partial \\eta}{\\partial U} = ${
        column(derivedVariables(written, constants))
      }`,
    },
    ...line("Two-point flux", "F^\\#", scheme.volume.flux),
    ...line("Two-point term", "P", scheme.volume.nonconservative),
    ...line("Flux at interfaces", "F^\\#", scheme.interface.flux),
    ...line("Term at interfaces", "P", scheme.interface.nonconservative),
    ...typeof dissipation === "string"
      ? [{ label: "Dissipation", tex: `D = ${DISSIPATION[dissipation]}` }]
      : line("Dissipation", "D", dissipation),
    ...names(scheme.let),
  ];
}
