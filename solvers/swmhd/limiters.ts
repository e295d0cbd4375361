/** The two positivity limiters of Section 3.5. Both blend the scheme's faces with those of (3.17). */

import { type Expr, f, minus, plus, sum, type Term, times } from "../../formula/mod.ts";
import type { Index, ItemArray, Kernel, KernelBuilder, Machine } from "../../kernels/mod.ts";
import { doublesOf, listOf } from "../../support/lists.ts";
import type { Dynamics } from "../solver.ts";
import { turn } from "./equations.ts";
import { fluxLaxFriedrichs, termsAt } from "./fluxes.ts";
import { type Grid, GROUP } from "./grid.ts";
import type { Lines } from "./lines.ts";
import type { Rate } from "./rate.ts";
import type { Setup } from "./setup.ts";

/** The least depth that the limiters leave: the paper's epsilon. */
export const FLOOR = 1e-13;

/** In single precision that is far below the rounding of a depth h, so 64 of those are left too. */
function floorAt(h: Expr, { single }: Setup): Term {
  return single ? f`${FLOOR} + ${64 * 2 ** -23} * abs(${h})` : FLOOR;
}

/** The weights of the three stages in F^rk, after (3.21). */
const STAGE_WEIGHTS = [1 / 6, 1 / 6, 2 / 3];

type Limiter = Pick<Dynamics, "beforeUpdate" | "afterStage">;

/** (3.20): how much of the high-order flux a point can bear, from its trial depth under each flux. */
function bearable(high: Expr, low: Expr, floor: Term): Expr {
  return f`if(${high} < ${floor}, if(${low} > ${floor}, (${low} - ${floor}) / (${low} - ${high}), 0), 1)`;
}

/**
 * Limiter 1, (3.19). The paper does not give its form in the plane. With the budget `per-direction`
 * it is that of the line along each axis, which gives Table 5.4 but proves nothing. With `shared`,
 * each axis gets the part of the depth that its `crossing`, speed / dx, has of their sum; then
 * Lemma 3.5 carries over for a CFL number up to 1/2.
 */
function everyStage(
  machine: Machine,
  { setup, widths }: Grid,
  lines: Lines,
  { assemble }: Rate,
  crossing: (axis: number) => number,
): Limiter {
  const factors = widths.map(() => machine.uniform());
  const limit = lines.eachAxis("limit", (k, axis) => {
    const [, , L, R] = lines.stencil(k, axis), factor = factors[axis];
    const high = lines.asFace(k.load(lines.faces[axis].column()));
    const low = fluxLaxFriedrichs(L, R, setup);
    const trials = ([mass]: Expr[]): Expr[] => [
      f`${L.h} - ${factor} * ${mass}`,
      f`${R.h} + ${factor} * ${mass}`,
    ];
    const [highL, highR] = trials(high), [lowL, lowR] = trials(low);
    const [floorL, floorR] = [lowL, lowR].map((h) => floorAt(h, setup));
    k.when(f`min(${highL}, ${highR}) < max(${floorL}, ${floorR})`, () => {
      const theta = f`min(${bearable(highL, lowL, floorL)}, ${bearable(highR, lowR, floorR)})`;
      lines.storeFace(k, axis, plus(times(theta, high), times(f`1 - ${theta}`, low)));
    });
  });

  return {
    beforeUpdate({ index, dt }) {
      for (let axis = 0; index === 0 && axis < factors.length; axis++) {
        const share = setup.budget === "shared" ? crossing(axis) / (crossing(0) + crossing(1)) : 1;
        factors[axis].set(2 * dt / (widths[axis] * share));
      }
      limit();
      assemble();
    },
  };
}

/**
 * Limiter 2, (3.21) to (3.24). The H of (3.21) holds the point's own Psi, so each point keeps its own
 * Q = (F + H)^rk - (F + H)^LF for each side. H takes the sign of F, as in (3.13); (3.21) prints the
 * opposite one. Cases (a) to (d) are one formula, which serves in the plane too: Lambda is what the
 * point has left after a Lax-Friedrichs step, over what Q would take from it.
 */
function lastStage(machine: Machine, grid: Grid, lines: Lines, { inflow }: Rate): Limiter {
  const { setup, groups, perWidth } = grid, { layout } = lines, sides = 2 * grid.dimension;
  const dt = machine.uniform(), weight = machine.uniform();
  const lowFaces = lines.faceArrays(), Q = grid.array(5, sides), Lambda = grid.array(1);
  /** The state after a Lax-Friedrichs step. Its depth is the tau of (3.23). */
  const lowState = grid.array(5);
  const neighbours = grid.links(
    Lambda,
    (point, side) =>
      grid.placeOf(layout.sourceOf(layout.along(point, side >> 1, side % 2 ? 1 : -1))),
  );
  const eachNode = (name: string, build: (k: KernelBuilder, node: Index) => void): Kernel =>
    machine.kernel(name, groups, (k) => k.loop(GROUP, (node) => build(k, node)));

  /** What a node would lose through one side in a whole step with these faces. */
  function loss(k: KernelBuilder, node: Index, side: number, faces: ItemArray[]): Expr[] {
    const axis = side >> 1, face = lines.gatherFace(k, side, node, faces);
    const terms = turn(termsAt(grid.loadFluid(k, node, axis), face, setup), axis);
    return times(f`${side % 2 ? 1 : -1} * ${dt} * ${perWidth[axis]}`, terms);
  }

  const lowFluxes = lines.eachAxis("low-order fluxes", (k, axis) => {
    const [, , L, R] = lines.stencil(k, axis);
    lines.storeFace(k, axis, fluxLaxFriedrichs(L, R, setup), lowFaces);
  });
  const lowStep = eachNode("low-order step", (k, node) => {
    const losses = listOf(sides, (side) => loss(k, node, side, lowFaces));
    losses.forEach((lost, side) => k.store(Q.column(side, node), times(-1, lost)));
    k.store(lowState.column(node), minus(k.load(grid.state.column(node)), losses.reduce(plus)));
  });
  const addStage = eachNode("add stage", (k, node) => {
    for (let side = 0; side < sides; side++) {
      k.accumulate(Q.column(side, node), times(weight, loss(k, node, side, lines.faces)));
    }
  });
  const bound = eachNode("Lambda", (k, node) => {
    const taken = sum(listOf(sides, (side) => f`max(${k.load(Q.at(0, side, node))}, 0)`));
    const low = k.load(lowState.at(0, node)), left = f`max(${low} - ${floorAt(low, setup)}, 0)`;
    k.store(Lambda.at(0, node), f`if(${taken} > ${left}, ${left} / ${taken}, 1)`);
  });
  /** (3.24): a face takes the Lambda of the point that it drains. */
  const thetaOf = (k: KernelBuilder, node: Index, side: number): Expr => {
    const [mass, own] = k.load([Q.at(0, side, node), Lambda.at(0, node)]);
    const [other] = k.gather(Lambda, neighbours.at(side, node));
    return f`if(${mass} > 0, ${own}, if(${mass} < 0, ${other}, 1))`;
  };
  // What the limiter holds back at an open face counts in the inflow of the last stage.
  const open = inflow &&
    grid.array(sides).writeEach(listOf(sides, (side) =>
      doublesOf(groups * GROUP, (i) => {
        const condition = layout.conditionAt(
          layout.along(grid.pointAt(i), side >> 1, side % 2 ? 1 : -1),
        );
        return Number(condition !== "periodic" && condition !== "wall");
      })));
  const holdBack = open && eachNode("held back", (k, node) => {
    const held = listOf(
      sides,
      (side) =>
        f`${k.load(open.at(side, node))} * (1 - ${thetaOf(k, node, side)}) * ${
          k.load(Q.at(0, side, node))
        }`,
    );
    k.accumulate(
      inflow!.at(),
      f`${k.load(grid.weight.at(node))} * ${sum(held)} / (${weight} * ${dt})`,
    );
  });
  // The step is formed anew, not corrected: where a stage had h near 0, Q may be of any size.
  const limit = eachNode("limit", (k, node) => {
    const q = listOf(sides, (side) => k.load(Q.column(side, node)));
    const theta = listOf(sides, (side) => thetaOf(k, node, side));
    k.when(f`${theta.reduce((a, b) => f`min(${a}, ${b})`)} < 1`, () => {
      const taken = q.map((all, side) => times(theta[side], all)).reduce(plus);
      k.store(grid.state.column(node), minus(k.load(lowState.column(node)), taken));
    });
  });

  return {
    beforeUpdate(stage) {
      dt.set(stage.dt);
      weight.set(STAGE_WEIGHTS[stage.index]);
      if (stage.index === 0) {
        lowFluxes();
        lowStep();
      }
      addStage();
      if (!stage.last) return;
      bound();
      holdBack?.();
    },
    afterStage({ last }) {
      if (last) limit();
    },
  };
}

export const LIMITERS: Record<Setup["limiter"], typeof everyStage> = {
  none: () => ({}),
  "every-stage": everyStage,
  "last-stage": lastStage,
};
