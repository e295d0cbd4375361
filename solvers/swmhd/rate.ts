/**
 * The semi-discrete schemes (3.9), (3.13) and (4.3). Along each axis, with the values at the faces,
 *
 *     dU/dt = -([F] + Psi [hB1] + G1 [b]) / dx
 *
 * where [.] is the right face less the left one. Each face is computed once, on the lines.
 */

import { dot, f, minus, plus, sum, times } from "../../formula/mod.ts";
import {
  inTurn,
  type ItemArray,
  type Kernel,
  type Machine,
  type Tally,
} from "../../kernels/mod.ts";
import { NodalField } from "../../numerics/nodal_field.ts";
import { doublesOf, listOf } from "../../support/lists.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import type { Intake } from "../common/scheme/intake.ts";
import { entropyVariables, manufacturedSource, turn } from "./equations.ts";
import { entropyFlux, fluxNumerical, termsAt } from "./fluxes.ts";
import { type Grid, GROUP } from "./grid.ts";
import type { Lines } from "./lines.ts";
import { REACH } from "./setup.ts";

export interface Rate extends Intake {
  /** [1, node]: div(hB), as the Janhunen term has it. */
  divergence: ItemArray;
  evaluate(t: number): void;
  /** The last part of `evaluate`: from the faces to all the rest. A limiter runs it again. */
  assemble(): void;
}

/** The faces at the ends of an axis that are neither periodic nor walls, each with its inward length. */
function openFaces(
  grid: Grid,
  { layout }: Lines,
  axis: number,
): { item: number; inward: number }[] {
  return layout.conditions.slice(2 * axis, 2 * axis + 2).flatMap((condition, end) => {
    if (condition === "periodic" || condition === "wall") return [];
    const n = layout.cells[axis], [i, sign] = end ? [n - 1, -1] : [-1, 1];
    return listOf(grid.points.count / n, (line) => ({
      item: layout.itemAt({ axis, line, i }),
      inward: sign * grid.area / grid.widths[axis],
    }));
  });
}

/** Adds the entropy and the water that flow in through an axis's open faces, which are dealt out among the groups. */
function inflowKernel(
  machine: Machine,
  grid: Grid,
  lines: Lines,
  axis: number,
  { supply, inflow }: Required<Intake>,
): Kernel {
  const open = openFaces(grid, lines, axis), { groups } = grid, pitch = lines.layout.pitches[axis];
  const each = Math.ceil(open.length / groups), width = 2 * REACH;
  const item = (group: number, slot: number): number => (open[group * each + slot] ?? open[0]).item;
  const toFace = machine.links(groups, [each], lines.faces[axis], item);
  const toPoint = machine.links(
    groups,
    [each, width],
    lines.values[0],
    (group, slot) => item(group, Math.floor(slot / width)) + (slot % width + 1 - REACH) * pitch,
  );
  const lengths = machine.array(groups, [each])
    .write(doublesOf(groups * each, (i) => open[i]?.inward ?? 0));

  return machine.kernel("inflow", groups, (k) => {
    k.loop(each, (slot) => {
      const inward = k.load(lengths.at(slot));
      k.when(inward, () => {
        const W = lines.stencil(k, axis, (array, j) => k.gather(array, toPoint.at(slot, j))[0]);
        const face = lines.asFace(k.gather(lines.faces[axis], toFace.at(slot)));
        k.accumulate(supply.at(), f`${inward} * ${entropyFlux(W, face, grid.setup)}`);
        k.accumulate(inflow.at(), f`${inward} * ${face[0]}`);
      });
    });
  });
}

export function rateOf(
  machine: Machine,
  grid: Grid,
  lines: Lines,
  problem: PlanarProblem,
  tally: Tally,
): Rate {
  const { setup, groups, perWidth } = grid;
  const source = new NodalField(machine, grid.points, manufacturedSource(problem), {
    points: Int32Array.from({ length: groups * GROUP }, (_, i) => grid.pointAt(i)),
    size: GROUP,
  });
  const open = [...perWidth.keys()].filter((axis) => openFaces(grid, lines, axis).length > 0);
  const inflow = open.length > 0 ? machine.array(groups, []) : undefined;
  const supply = inflow || setup.manufactured ? machine.array(groups, []) : undefined;
  const divergence = grid.array(1);

  const fluxes = lines.eachAxis("fluxes", (k, axis) => {
    lines.storeFace(k, axis, fluxNumerical(lines.stencil(k, axis), setup));
  });
  const differences = machine.kernel("rate", groups, (k) => {
    const working = k.variable(0);
    k.loop(GROUP, (node) => {
      const slopes = perWidth.map((factor, axis) => {
        const [left, right] = [0, 1].map((end) => lines.gatherFace(k, 2 * axis + end, node));
        return times(factor, minus(right, left));
      });
      const transport = slopes.map((slope, axis) =>
        turn(termsAt(grid.loadFluid(k, node, axis), slope, setup), axis)
      );
      const W = grid.loadFluid(k, node), S = source.load(k, node);
      k.store(grid.rate.column(node), minus(S, transport.reduce(plus)));
      k.store(divergence.at(0, node), sum(slopes.map((slope) => slope[5])));
      k.accumulate(tally.at("lowest"), W.h, "min");
      const weight = k.load(grid.weight.at(node));
      k.accumulate(working, f`${weight} * ${dot(entropyVariables(W, setup.gravity), S)}`);
    });
    if (supply) k.store(supply.at(), k.load(working));
    if (inflow) k.store(inflow.at(), 0);
  });
  const assemble = inTurn([
    differences,
    ...open.map((axis) =>
      inflowKernel(machine, grid, lines, axis, { supply: supply!, inflow: inflow! })
    ),
  ]);

  return {
    supply,
    inflow,
    divergence,
    assemble,
    evaluate(t) {
      lines.fill(t);
      source.setTime(t);
      fluxes();
      assemble();
    },
  };
}
