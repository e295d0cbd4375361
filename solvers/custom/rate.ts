/**
 * The semi-discrete scheme, in the skeleton of `split_form.ts`. A node i receives, along each line,
 *
 *     - sum over m of 2 D_im [ F#(U_i, U_m; {a}) + P(U_i, U_m; {a}) / 2 ]
 *
 * and at a side, with the outward unit normal, the flux F# - dissipation + P / 2. For m = i the sum holds
 * the node's own flux, which cancels against that of the strong form's surface term, so neither appears.
 */

import { type Expr, f, ONE, times, ZERO } from "../../formula/mod.ts";
import type { Cell, KernelBuilder, Machine, Table, Tally } from "../../kernels/mod.ts";
import { Account } from "../common/scheme/intake.ts";
import { watchDepth } from "../common/scheme/monitor.ts";
import {
  addPairs,
  differenceFluxes,
  eachSideNode,
  storeLines,
  storeRate,
  weightOfLine,
  type Work as SplitWork,
} from "../common/scheme/split_form.ts";
import type { Dynamics } from "../solver.ts";
import { entropyVariables } from "./derived.ts";
import type { Elements } from "./elements.ts";
import { along, at } from "./system.ts";
import { type Node, Terms } from "./terms.ts";

type Work = SplitWork<Node, Elements> & { terms: Terms };

/** The pairs of a line are unrolled if they take at most this many operations together. */
const MOST_UNROLLED = 5000;

/** Computes what is costly at each node, and lowers the least values of what must stay positive. */
function beginWork(k: KernelBuilder, elements: Elements, terms: Terms, lowest: Cell): Work {
  const { nodes, least, state, setup: { equations } } = elements;
  const kept = k.local(terms.costly.length, nodes);
  watchDepth(k, lowest, nodes, (node) => {
    const W = elements.load(k, node);
    const positive = at(equations, equations.positive.map(({ value }) => value), W);
    k.store(kept.column(node), at(equations, terms.costly, W));
    k.accumulate(least.column(), positive, "min");
    return positive.length > 0 ? positive.reduce((a, b) => f`min(${a}, ${b})`) : ONE;
  });
  return {
    k,
    elements,
    terms,
    at: (node) => [...elements.load(k, node), ...k.load(kept.column(node))],
    residual: k.local(...state.shape),
  };
}

function volumeTerms(work: Work, weights: Table, Q: Table): void {
  const { k, elements, terms, residual } = work, { n, nodes, setup: { equations } } = elements;
  const zeros = equations.state.map(() => ZERO);
  const pair: Parameters<typeof differenceFluxes<Node>>[4] = (L, R, A) => {
    const both = terms.between("volume", L, R, A);
    return [both.slice(0, zeros.length), both.slice(zeros.length)];
  };
  if (terms.operations.volume * n * (n - 1) / 2 <= MOST_UNROLLED) {
    return storeLines(
      work,
      weights,
      (line) => differenceFluxes(k, line, elements.Q, line.W.map(() => zeros), pair),
    );
  }
  k.loop(nodes, (node) => k.store(residual.column(node), zeros));
  addPairs(work, Q, ({ L, R, Qim, a, j }) => {
    const [atL, atR] = pair(L, R, times(f`2 * ${Qim} * ${weightOfLine(work, weights, j)}`, a));
    return [atL, times(-1, atR)];
  });
}

function surfaceTerms(work: Work, account: Account): void {
  const { k, elements: { faces, coming, setup: { equations } }, terms, residual } = work;
  const { wall, speed } = equations;
  if (faces.open) k.store(coming.at(), 0);
  eachSideNode(work, ({ side, m, node, n, length, b }) => {
    const here = (exprs: Expr[], U: Expr[]): Expr[] => at(equations, along(exprs, n), [...U, b]);
    const outer = faces.outer(k, side, m, wall && ((U) => here(wall, U)));
    const term = terms.between(
      "side",
      work.at(node),
      [...outer, b, ...here(terms.costly, outer)],
      n,
    );
    const entropyFlux = term.pop()!;
    k.accumulate(residual.column(node), times(length, term));
    k.when(faces.isOpen(k, side), () => {
      account.leaves(length, entropyFlux, ZERO);
      k.accumulate(coming.at(), here([speed], outer)[0], "max");
    });
  });
}

export function rateOf(
  machine: Machine,
  elements: Elements,
  tally: Tally,
): Pick<Dynamics, "evaluate" | "supply"> {
  const { count, n, faces, sources, setup } = elements, { equations } = setup;
  const terms = new Terms(setup), w = entropyVariables(equations);
  const supply = faces.open || sources.any ? machine.array(count, []) : undefined;
  const weights = machine.table(elements.rule.weights),
    Q = machine.table(elements.Q.flat(), [n, n]);

  const kernel = machine.kernel("rate", count, (k) => {
    const work = beginWork(k, elements, terms, tally.at("lowest")),
      account = new Account(k, { supply });
    volumeTerms(work, weights, Q);
    surfaceTerms(work, account);
    storeRate(work, (W, node, mass) => {
      const { S } = sources.load(k, node, W);
      account.gains(mass, at(equations, w, W), S, ZERO);
      return [S];
    });
    account.close();
  });

  return {
    supply,
    evaluate(t) {
      faces.setTime(t);
      sources.setTime(t);
      kernel();
    },
  };
}
