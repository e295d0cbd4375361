/**
 * The semi-discrete scheme (43), and (72) in two dimensions, as one kernel. Along each line of nodes
 *
 *     dU_i/dt = -(D F)_i / dx + (D I S)_i - at each end, (Fhat - F) . n / (w_0 dx)
 *
 * and the plain scheme has S_i in place of (D I S)_i. The sign of S is that of (43), and not of (38).
 */

import { dot, type Expr, f, isZero, minus, plus, times, ZERO } from "../../formula/mod.ts";
import type { Cell, ItemArray, Machine, Tally } from "../../kernels/mod.ts";
import { NodalField } from "../../numerics/nodal_field.ts";
import { manufacturedSource } from "../common/physics/manufactured.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import {
  coriolisForce,
  entropyLeaving,
  entropyVariables,
  fluxPhysical,
  frictionForce,
} from "../common/physics/shallow_water.ts";
import { Account, intakeOf } from "../common/scheme/intake.ts";
import { eachLine } from "../common/scheme/lines.ts";
import { watchDepth } from "../common/scheme/monitor.ts";
import { bottomForce, bottomTerms } from "../common/states/nodal_source.ts";
import type { Dynamics } from "../solver.ts";
import { balanceSide, correct } from "./correction.ts";
import type { Elements } from "./elements.ts";
import { entropyFluxInterface } from "./fluxes.ts";
import { derivativeOf, eachComponent, globalFluxQuadrature } from "./operators.ts";
import type { Setup } from "./setup.ts";
import { Work } from "./work.ts";

/** The velocities and the source (47) or (48) at each node. Lowers the least depth so far. */
function nodalTerms(
  work: Work,
  slopes: ItemArray,
  given: NodalField,
  lowest: Cell,
  account: Account,
): void {
  const { k, elements, setup: { gravity: g, variant } } = work;
  watchDepth(k, lowest, elements.nodes, (node) => {
    const W = elements.loadWater(k, node);
    const [bx, offsetX, by = ZERO, offsetY = ZERO] = k.load(slopes.column(node));
    const { coriolis, friction, rain } = elements.forces.load(k, node);
    const bottom = [ZERO, bottomForce(W.h, bx, offsetX, g), bottomForce(W.h, by, offsetY, g)];
    const working = [given.load(k, node), frictionForce(W, friction, g), [rain, ZERO, ZERO]].reduce(
      plus,
    );
    const S = [bottom, coriolisForce(W, coriolis), working].reduce(plus);
    k.store(work.velocity.column(node), [W.u, W.v]);
    k.store(work.source.column(node), times(variant === "printed-source-sign" ? -1 : 1, S));
    const weight = k.load(elements.mass.at(node)), w = entropyVariables(W, g);
    k.accumulate(work.sourced, f`${weight} * ${dot(w, working)}`);
    account.gains(weight, w, working, rain);
    return W.h;
  });
}

function volumeTerms(work: Work): void {
  const { k, elements, setup } = work, { operators, perWidth, dimension } = elements;
  eachLine(k, elements.points, (line, axis) => {
    const F = line.map((node) => fluxPhysical(work.at(node), [1 - axis, axis], setup.gravity));
    const terms = eachComponent(F, (flux, c): Expr[] => {
      const transport = times(f`-${perWidth[axis]}`, derivativeOf(operators, flux));
      // (73): the source of hv is integrated along y, where there is a y.
      const along = c === 2 ? dimension - 1 : 0;
      if (along !== axis || (c === 0 && !setup.manufactured && !elements.forces.raining)) {
        return transport;
      }
      const S = line.map((node) => k.load(work.source.at(c, node)));
      return plus(transport, setup.quadrature === "plain" ? S : globalFluxQuadrature(operators, S));
    });
    line.forEach((node, i) => {
      if (axis === 0) k.store(work.rate.column(node), terms[i]);
      else k.accumulate(work.rate.column(node), terms[i]);
    });
  });
}

function surfaceTerms(work: Work, account: Account): void {
  const { k, elements, setup } = work, g = setup.gravity;
  work.eachContact((contact) => {
    const { side, node, L, R, n, weight, stated, flux } = contact;
    const fluctuation = minus(flux, fluxPhysical(L, n, g));
    k.accumulate(work.rate.column(node), times(elements.lift(side >> 1), fluctuation), "-");
    if (setup.correction !== "none") balanceSide(work, contact);
    k.when(elements.faces.isOpen(k, side), () => {
      const between = entropyFluxInterface(L, R, n, setup, false);
      account.leaves(
        weight,
        f`if(${stated}, ${entropyLeaving(L, flux, n, g)}, ${between})`,
        flux[0],
      );
    });
  });
}

export function rateOf(
  machine: Machine,
  elements: Elements,
  setup: Setup,
  problem: PlanarProblem,
  tally: Tally,
): Pick<Dynamics, "evaluate" | "supply" | "inflow"> {
  const { faces, forces, count, nodes, points, widths, operators: { D } } = elements;
  const manufactured = manufacturedSource(problem, setup);
  const given = new NodalField(machine, points, manufactured);
  const slopes = machine.array(count, [2 * widths.length, nodes]).writeEach(
    widths.flatMap((width, axis) =>
      bottomTerms(setup.bottom_source, setup.bottom, points, { D, axis, width })
    ),
  );
  const intake = intakeOf(machine, elements, !manufactured.every(isZero));

  const kernel = machine.kernel("rate", count, (k) => {
    const work = new Work(k, elements, setup), account = new Account(k, intake);
    nodalTerms(work, slopes, given, tally.at("lowest"), account);
    volumeTerms(work);
    surfaceTerms(work, account);
    if (setup.correction !== "none") correct(work);
    k.loop(nodes, (node) => k.store(elements.rate.column(node), k.load(work.rate.column(node))));
    account.close();
  });

  return {
    ...intake,
    evaluate(t) {
      faces.setTime(t);
      forces.setTime(t);
      given.setTime(t);
      kernel();
    },
  };
}
