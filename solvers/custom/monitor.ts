/** What is measured at every step, and the length of step that follows from it. */

import { type Expr, f } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import { monitorTally, nodalMonitor } from "../common/scheme/monitor.ts";
import { shapeLimit } from "../common/scheme/pace.ts";
import type { Dynamics } from "../solver.ts";
import { factored } from "./algebra.ts";
import { entropyVariables } from "./derived.ts";
import type { Elements } from "./elements.ts";
import type { Setup } from "./setup.ts";
import { along, at, type Equations } from "./system.ts";

/** The larger `speed` of those along the axes. */
export function fastestWave({ speed }: Equations, dimension: number): Expr {
  const [[inX], [inY]] = [[1, 0], [0, 1]].map((n) => along([speed], n));
  return dimension === 1 ? inX : f`max(${inX}, ${inY})`;
}

export function stepFor({ degree }: Setup, dx: number, speed: number): number {
  return dx / ((degree + 1) * speed);
}

/** A driven flow may have no waves yet to set its step. It takes this many unit steps at least. */
const FEWEST_STEPS = 8;

export function monitorOf(
  machine: Machine,
  elements: Elements,
): Pick<Dynamics, "monitor" | "unitStep"> {
  const { state, rate, mass, count, n, faces, sources, dx, setup } = elements;
  const { equations, scheme, time: { end } } = setup;
  const shape = shapeLimit(
    machine,
    elements,
    scheme.dissipation === "none" ? "none" : "all",
    setup,
    dx / n,
  );
  const tally = monitorTally(machine, count, {
    ...sources.stiff && { speedOfSource: "max" },
    ...shape?.columns,
  });
  const exprs = factored([
    equations.entropy,
    fastestWave(equations, elements.dimension),
    ...entropyVariables(equations),
  ]);
  const monitor = nodalMonitor(machine, { state, rate, tally }, (k, _U, node) => {
    const W = elements.load(k, node), [entropy, own, ...w] = at(equations, exprs, W);
    const wave = faces.open ? f`max(${own}, ${k.load(elements.coming.at())})` : own;
    return {
      weight: k.load(mass.at(node)),
      entropy,
      w,
      speed: wave,
      more: {
        ...sources.stiff && { speedOfSource: sources.load(k, node, W).stiffness },
        ...shape?.report(k, node, { wave }),
      },
    };
  });
  const longest = (faces.open || sources.any) && end > 0 ? end / FEWEST_STEPS : Infinity;
  return {
    monitor,
    unitStep() {
      const waves = stepFor(setup, dx, tally.read("speed"));
      const stiffness = sources.stiff ? tally.read("speedOfSource") : 0;
      return Math.min(shape?.apply(waves, tally) ?? waves, 1 / stiffness, longest);
    },
  };
}
