/** The two-point terms as a kernel takes them. What costs a division or more at a node is computed once for it. */

import { type Expr, minus, share, type Term, variable } from "../../formula/mod.ts";
import { mean } from "../common/physics/shallow_water.ts";
import { factored } from "./algebra.ts";
import { dissipationOf, entropyFluxes, termOf } from "./derived.ts";
import { partsOf, replacing } from "./parts.ts";
import { MOST_OPERATIONS, operationsIn, requireSmall } from "./read.ts";
import {
  atBoth,
  between,
  given,
  LEFT,
  namesAt,
  pointAt,
  RIGHT,
  swapped,
  type System,
  type TwoPoint,
} from "./system.ts";
import { Probe } from "./trials.ts";

/** The state, b, and the values of `Terms.costly`. */
export type Node = Expr[];

const CHEAP = ["variable", "+", "-", "*", "neg", "abs", "min", "max", "<", "<=", "==", "not"];

export class Terms {
  /** Formulas of one point. */
  readonly costly: Expr[];
  /** F# + P / 2 as the left node has it, and then as the right one has. */
  readonly volume: Expr[];
  /** F# + P / 2 - dissipation, and then the numerical entropy flux. */
  readonly side: Expr[];
  /** Of one pair in the volume, and of one node of a side. */
  readonly operations: { volume: number; side: number };
  private readonly names: string[];

  /** Throws InputError if they are too long to compile. */
  constructor(system: System) {
    const { equations, scheme } = system, U = pointAt(equations);
    const { flux, nonconservative } = scheme.volume, reverse = swapped(equations, flux);
    // Both nodes take one value of a symmetric flux, which is then computed once.
    const symmetric = new Probe(equations).vanish(minus(flux, reverse));
    const other: TwoPoint = {
      flux: symmetric ? flux : reverse,
      nonconservative: swapped(equations, nonconservative),
    };
    const volume = [...termOf(scheme.volume), ...termOf(other)], D = dissipationOf(system);
    const term = minus(termOf(scheme.interface), D);
    requireSmall(
      term,
      MOST_OPERATIONS.derived,
      ["scheme", "dissipation"],
      "write it out as a list",
    );
    const [leaves, enters] = entropyFluxes(equations, scheme.interface, D);

    const parts = [LEFT, RIGHT].flatMap((side) =>
      partsOf(volume, (name) => name.startsWith(side), ({ op }) => !CHEAP.includes(op))
    );
    const costly = [...new Set(share(between(equations, parts, U, U)))];
    const kept = (side: string): string[] => costly.map((_, i) => `${side}$${i}`);
    const shortened = (exprs: Expr[]): Expr[] =>
      replacing(
        exprs,
        atBoth(equations, costly).flat(),
        [LEFT, RIGHT].flatMap(kept).map(variable),
      );
    this.costly = factored(costly);
    this.volume = factored(shortened(volume));
    this.side = [...factored(shortened(term)), ...shortened([mean(leaves, enters)])];
    this.operations = { volume: operationsIn(this.volume), side: operationsIn(term) };
    this.names = [LEFT, RIGHT].flatMap((side) => [...namesAt(equations, side), ...kept(side)]);
  }

  between(place: "volume" | "side", L: Node, R: Node, n: readonly Term[]): Expr[] {
    return given(this[place], [...this.names, "nx", "ny"], [...L, ...R, ...n]);
  }
}
