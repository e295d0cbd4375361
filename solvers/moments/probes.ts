/** The state at a few positions, and the velocity over the depth there. */

import type { Columns } from "../../numerics/mesh/mesh.ts";
import { probeAt } from "../../numerics/mesh/probe.ts";
import { combine } from "../../numerics/operators.ts";
import type { Points } from "../../numerics/points.ts";
import { InputError } from "../../support/errors.ts";
import { listOf } from "../../support/lists.ts";
import { figure } from "../../support/words.ts";
import type { Chart, Reading } from "../solver.ts";
import { phi } from "./tensors.ts";

const USUAL_PROBES = 4, HEIGHTS = 41;

export interface Probe {
  x: number;
  /** The value there of a polynomial given at the points. On an interface, that to its left. */
  read(values: Float64Array): number;
}

/** At the given positions, or else at the middle of each quarter of the domain. */
export function probesOf(points: Points, positions?: number[]): Probe[] {
  const { abscissae, perElement: n } = points, nodes = points.coordinates().x;
  const [low, high] = [nodes[0], nodes.at(-1)!];
  const usual = listOf(USUAL_PROBES, (i) => low + (high - low) * (i + 0.5) / USUAL_PROBES);
  return (positions ?? usual).map((x, i) => {
    const found = probeAt({ coordinates: [nodes], abscissae }, [x]);
    if (!found) {
      const remedy = `give a position from ${figure(low)} to ${figure(high)}`;
      throw new InputError(`found ${x}; ${remedy}`, ["probes", i]);
    }
    const { element, weights } = found;
    return {
      x,
      read: (values) => combine(weights, values, element * n),
    };
  });
}

/** probe1.h, probe1.u, ...: every variable at every probe. */
export function probeMetrics(
  probes: Probe[],
  variables: Columns,
  scales: Record<string, number>,
): Record<string, Reading> {
  return Object.fromEntries(
    probes.flatMap(({ read }, i) =>
      Object.entries(variables).map(([name, values]) => [
        `probe${i + 1}.${name}`,
        { value: read(values), scale: scales[name] },
      ])
    ),
  );
}

/** The velocity (1) against the scaled height. `velocities` are u, a1, a2, ... in that order. */
export function profileChart(probes: Probe[], velocities: Float64Array[]): Chart {
  const zeta = listOf(HEIGHTS, (j) => j / (HEIGHTS - 1));
  return {
    title: "Velocity over the depth at the end",
    x: "velocity",
    y: "(z - b) / h",
    curves: probes.map(({ x, read }) => {
      const coefficients = velocities.map(read);
      return {
        label: `x = ${figure(x, 5)}`,
        x: zeta.map((z) => coefficients.reduce((total, a, i) => total + a * phi(i, z), 0)),
        y: zeta,
      };
    }),
  };
}
