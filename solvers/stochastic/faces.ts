/**
 * The faces between cells, and the two ends. Beyond a wall lies the trace inside with u reversed.
 * Beyond an outflow end lies the end cell's mean: its trace would let the surface drift.
 */

import { type Expr, f, times } from "../../formula/mod.ts";
import {
  inTurn,
  type ItemArray,
  type Kernel,
  type KernelBuilder,
  type Links,
  type Machine,
  stride,
} from "../../kernels/mod.ts";
import { cholesky, solveFactored } from "../../numerics/dense.ts";
import { boxMesh } from "../../numerics/mesh/box.ts";
import { Points } from "../../numerics/points.ts";
import { InputError } from "../../support/errors.ts";
import { doublesOf, listOf } from "../../support/lists.ts";
import { figure } from "../../support/words.ts";
import type { Condition } from "../common/keys/boundary.ts";
import { type Elements, LEFT, MEAN, RIGHT, valueOf } from "./elements.ts";
import type { InTime } from "./ensemble.ts";
import { productsIn, waveSpeed } from "./equations.ts";
import { alphaOf, type FaceTerms, faceTerms, type Trace } from "./fluxes.ts";

/** After LEFT, RIGHT and MEAN, an end cell holds the states that formulas give beyond either side. */
const GIVEN = 3;

function isGiven(condition: Condition): condition is "initial" | "exact" {
  return condition === "initial" || condition === "exact";
}

export class Faces {
  /** [side]: 1 where a cell's side is an end that is no wall. */
  readonly open?: ItemArray;
  /** [h w u, place], for each cell. */
  private readonly traces: ItemArray;
  /** [mass momentum, the cell on the left or right], for each face. */
  private readonly terms: ItemArray;
  private readonly toFaces: Links;
  private readonly fill: Kernel;
  private readonly ends: Points;
  /** The formulas beyond each end. */
  private readonly given: InTime[] = [];

  constructor(machine: Machine, private readonly elements: Elements) {
    const { K, Q, cells, count, chaos, setup, tables, problem: { conditions } } = elements;
    const faces = count / cells * (cells + 1);
    const places = conditions.some(isGiven) ? GIVEN + 2 : GIVEN;
    const whole = boxMesh({ domain: setup.mesh.domain, cells: [1], periodic: [false] });
    this.ends = new Points(whole, Float64Array.of(-1, 1), setup.sampling);
    this.traces = machine.array(count, [3 * K, places]);
    this.terms = machine.array(faces, [2 * K, 2]);
    this.toFaces = machine.links(
      count,
      [2],
      this.terms,
      (item, side) => 2 * (item + Math.floor(item / cells) + side) + 1 - side,
    );
    if (conditions.some((condition) => condition === "outflow" || isGiven(condition))) {
      const isOpen = (item: number, side: number): boolean =>
        item % cells === side * (cells - 1) && conditions[side] !== "wall";
      this.open = machine.array(count, [2]).write(
        doublesOf(2 * count, (i) => +isOpen(i >> 1, i % 2)),
      );
    }

    const beyond = (face: number, side: number): Condition | undefined =>
      face % (cells + 1) === side * cells ? conditions[side] : undefined;
    const toCells = machine.links(faces, [2], this.traces, (face, side) => {
      const first = Math.floor(face / (cells + 1)) * cells;
      const condition = beyond(face, side) ?? "periodic";
      if (condition === "periodic") {
        const cell = (face % (cells + 1) + side - 1 + cells) % cells;
        return (first + cell) * places + (side === LEFT ? RIGHT : LEFT);
      }
      const place = condition === "wall" ? side : condition === "outflow" ? MEAN : GIVEN + side;
      return (first + side * (cells - 1)) * places + place;
    });
    const signs = machine.array(faces, [2])
      .write(doublesOf(2 * faces, (i) => beyond(i >> 1, i % 2) === "wall" ? -1 : 1));

    const fillTraces = machine.kernel("traces", count, (k) => {
      const { h, w } = elements.loadWater(k), u = elements.load(k, elements.velocity);
      k.loop(conditions.includes("outflow") ? 3 : 2, (place) => {
        const L = elements.loadBasis(k, stride(place, 1, Q));
        k.store(this.traces.column(place), [h, w, u].flatMap((field) => valueOf(field, L)));
      });
    });
    const fillTerms = machine.kernel("faces", faces, (k) => {
      const [L, R] = [LEFT, RIGHT].map((side) => {
        const trace = this.traceOf(k.gather(this.traces, toCells.at(side)));
        return { ...trace, u: times(k.load(signs.at(side)), trace.u) };
      });
      const speed = ({ h, u }: Trace): Expr => waveSpeed(k, tables.speedNodes, h, u, setup.gravity);
      const alpha1 = alphaOf(setup, () => f`max(${speed(L)}, ${speed(R)})`);
      faceTerms(productsIn(k, chaos), L, R, alpha1, setup).forEach(({ mass, momentum }, side) =>
        k.store(this.terms.column(side), [...mass, ...momentum])
      );
    });
    this.fill = inTurn([fillTraces, fillTerms]);
    for (const side of [LEFT, RIGHT]) if (isGiven(conditions[side])) this.give(side, 0);
  }

  /** Computes the terms of every face from the state and the velocity. */
  evaluate(t: number): void {
    const { conditions } = this.elements.problem;
    for (let side = LEFT; side <= RIGHT; side++) {
      if (conditions[side] === "exact") this.give(side, t);
    }
    this.fill();
  }

  /** In a kernel over the cells: the terms at one of its sides. */
  loadTerms(k: KernelBuilder, side: number): FaceTerms {
    const all = k.gather(this.terms, this.toFaces.at(side)), { K } = this.elements;
    return { mass: all.slice(0, K), momentum: all.slice(K) };
  }

  loadTrace(k: KernelBuilder, side: number): Trace {
    return this.traceOf(k.load(this.traces.column(side)));
  }

  private traceOf(all: Expr[]): Trace {
    const { K } = this.elements, [h, w, u] = listOf(3, (i) => all.slice(i * K, (i + 1) * K));
    return { h, w, u };
  }

  /** Sets the state beyond one end from its formulas, with the velocity (2.13). */
  private give(side: number, t: number): void {
    const { K, cells, chaos, ensemble, problem, setup } = this.elements, { traces } = this;
    const [depth, discharge] = problem.conditions[side] === "exact"
      ? problem.exact!
      : problem.initial;
    this.given[side] ??= ensemble.expand(
      [depth, f`${depth} + ${setup.bottom}`, discharge],
      this.ends,
    );
    const fields = this.given[side](t);
    const P = new Float64Array(K * K);
    ensemble.weights.forEach((_, copy) => {
      const [h, w, u] = fields.map((own) => doublesOf(K, (mode) => own[copy * K + mode][side]));
      chaos.matrix(P, h);
      if (!cholesky(P, K)) {
        const where = this.ends.describe(side);
        throw new InputError(
          `the state beyond ${where} is not hyperbolic at t = ${figure(t, 6)}; ` +
            "give it a positive depth for every value of the random variables",
          ["boundary"],
        );
      }
      solveFactored(u, P, K);
      const item = copy * cells + side * (cells - 1);
      [...h, ...w, ...u].forEach((value, i) => {
        traces.current[traces.place(item, i * traces.shape[1] + GIVEN + side)] = value;
      });
    });
  }
}
