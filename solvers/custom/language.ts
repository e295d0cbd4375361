/** The formulas of a system: names given under `let`, d(E), and the functions of two points. */

import {
  type Callable,
  derivative,
  dot,
  type Expr,
  f,
  FUNCTIONS,
  parse,
  type Scope,
  toExpr,
  variable,
  variablesOf,
} from "../../formula/mod.ts";
import { InputError, type KeyPath } from "../../support/errors.ts";
import { quote } from "../../support/words.ts";
import { PLANAR_VARIABLES } from "../common/keys/planar_setup.ts";
import { jump, mean } from "../common/physics/shallow_water.ts";
import { atBoth, LEFT, namesAt, pointAt, RIGHT, SLOPE } from "./system.ts";

export type Text = string | number;

/** What a formula may depend on. */
export type Kind = "state" | "normal" | "slope" | "place" | "pair";

/**
 * (b - a) / (ln b - ln a). For near values that is 0 / 0, and the series of Ismail and Roe (2009),
 * appendix B, takes over. It has eight terms here, so that what it leaves out is below one rounding.
 */
export function logmean(a: Expr, b: Expr): Expr {
  const u = f`((${b} - ${a}) / (${b} + ${a}))^2`;
  const series = [13, 11, 9, 7, 5, 3, 1]
    .reduce((tail, odd) => f`${1 / odd} + ${u} * ${tail}`, f`1 / 15`);
  return f`if(${u} < 0.01, ${mean(a, b)} / ${series}, (${b} - ${a}) / log(${b} / ${a}))`;
}

const TWO_POINT: Record<string, (left: Expr, right: Expr) => Expr> = {
  left: (left) => left,
  right: (_, right) => right,
  mean,
  jump,
  logmean,
};

/** Besides the functions. The last three are a metric, and columns of an export. */
const RESERVED = [
  ...["nx", "ny", "dx", "pi", "and", "or", "not", "d", ...Object.keys(TWO_POINT)],
  ...PLANAR_VARIABLES,
  ...["entropy", "element", "weight"],
];

const REMEDIES: Record<Kind, (name: string) => string> = {
  state: (name) =>
    `has a bare ${name}, which has two values here; write left(${name}), right(${name}), ` +
    `mean(${name}), jump(${name}) or logmean(${name})`,
  normal: (name) => `depends on ${name}; give a formula without the direction`,
  slope: () => "has a derivative d(...); use that in equations.nonconservative alone",
  place: (name) => `depends on ${name}; only equations.source may, so carry a given field as b`,
  pair: () =>
    "has a function of two points; use left, right, mean, jump and logmean under scheme alone",
};

export class Language {
  private readonly definitions = new Map<string, { text: Text; key: KeyPath; kinds: Kind[] }>();
  private readonly resolved = new Map<string, Expr>();
  private readonly resolving: string[] = [];
  private readonly scope: Scope;

  /** `outer` has the setup's constants. Throws InputError, with a key of the setup. */
  constructor(private readonly outer: Scope, readonly state: string[]) {
    state.forEach((name, i) => {
      this.requireFree(name, ["equations", "state", i], state.slice(0, i));
    });
    const own = [...namesAt(this), "nx", "ny"];
    const unary = (name: string, build: (E: Expr) => Expr): [string, Callable] => [name, {
      arity: [1, 1],
      build: (E) => build(this.ofOnePoint(name, E)),
    }];
    this.scope = {
      lookup: (name) =>
        own.includes(name)
          ? variable(name)
          : this.defined(name) ?? (name === "dx" ? undefined : outer.lookup(name)),
      names: () =>
        [...new Set([...own, ...this.definitions.keys(), ...outer.names()])]
          .filter((name) => name !== "dx"),
      functions: new Map([
        unary("d", (E) => dot(namesAt(this).map((U) => derivative(E, U)), pointAt(this, SLOPE))),
        ...Object.entries(TWO_POINT).map(([name, join]) =>
          unary(name, (E) => {
            const [[left], [right]] = atBoth(this, [E]);
            return join(left, right);
          })
        ),
      ]),
    };
  }

  /** Names that may use one another, in any order. */
  define(texts: Record<string, Text>, above: KeyPath, kinds: Kind[]): void {
    for (const [name, text] of Object.entries(texts)) {
      const key = [...above, name];
      this.requireFree(name, key, [...this.state, ...this.definitions.keys()]);
      this.definitions.set(name, { text, key, kinds });
    }
    for (const name of Object.keys(texts)) this.defined(name);
  }

  /** The formula at a key, which may depend on these kinds of variable alone. */
  read(text: Text, key: KeyPath, kinds: Kind[]): Expr {
    try {
      const expr = typeof text === "number" ? toExpr(text) : parse(text, this.scope);
      const stray = [...variablesOf(expr)].find((name) => !kinds.includes(this.kindOf(name)));
      if (stray === undefined) return expr;
      throw new InputError(`${quote(String(text))} ${REMEDIES[this.kindOf(stray)](stray)}`);
    } catch (error) {
      const placed = !(error instanceof InputError) || error.key.length > 0;
      throw placed ? error : new InputError(error.message, key);
    }
  }

  private kindOf(name: string): Kind {
    if (name.startsWith(LEFT) || name.startsWith(RIGHT)) return "pair";
    if (name.startsWith(SLOPE)) return "slope";
    if (name === "nx" || name === "ny") return "normal";
    return namesAt(this).includes(name) ? "state" : "place";
  }

  private ofOnePoint(call: string, E: Expr): Expr {
    const kinds = [...variablesOf(E)].map((name) => this.kindOf(name));
    if (!kinds.includes("pair") && !kinds.includes("slope")) return E;
    throw new InputError(
      `${call}(...) takes a formula of one point; move d, left, right, mean, jump or logmean out of it`,
    );
  }

  private requireFree(name: string, key: KeyPath, taken: string[]): void {
    if (!/^[A-Za-z]\w*$/.test(name)) {
      throw new InputError(`${quote(name)} is no name; use letters, digits and _`, key);
    }
    const known = [...RESERVED, ...taken, ...this.outer.names()];
    if (known.includes(name) || FUNCTIONS.has(name) || name in {}) {
      throw new InputError(`${quote(name)} already has a meaning; choose another name`, key);
    }
  }

  private defined(name: string): Expr | undefined {
    const definition = this.definitions.get(name);
    if (!definition || this.resolved.has(name)) return this.resolved.get(name);
    const { text, key, kinds } = definition;
    if (this.resolving.includes(name)) {
      const chain = [...this.resolving, name].join(" -> ");
      throw new InputError(`${name} is defined by itself (${chain}); break the circle`, key);
    }
    this.resolving.push(name);
    this.resolved.set(name, this.read(text, key, kinds));
    this.resolving.pop();
    return this.resolved.get(name);
  }
}
