/**
 * The semi-discrete scheme (55), (56) and (59) in strong form, as one kernel. With d1 and d2 the
 * derivatives along the lines of nodes, each with its edge terms at the two ends,
 *
 *     omega = f + (d1 u_2 - d2 u_1) / J             u_1,t =  omega J u^2 - d1 G
 *     D_t   = -(d1 J F^1 + d2 J F^2) / J            u_2,t = -omega J u^1 - d2 G
 *
 * Both elements at an edge compute its fluxes. That costs less than a second pass through memory.
 */

import { dot, type Expr, f, isZero, plus, sum, times, ZERO } from "../../formula/mod.ts";
import type { Index, KernelBuilder, Local, Machine, Tally } from "../../kernels/mod.ts";
import { NodalField } from "../../numerics/nodal_field.ts";
import type { Matrix } from "../../numerics/operators.ts";
import { tabulate } from "../../numerics/points.ts";
import { lineOf } from "../common/scheme/lines.ts";
import { watchDepth } from "../common/scheme/monitor.ts";
import type { Dynamics } from "../solver.ts";
import type { Elements } from "./elements.ts";
import {
  entropyVariables,
  type Fluid,
  frictionForce,
  manufacturedSource,
  massFlux,
} from "./equations.ts";
import type { Formulas } from "./flow_key.ts";
import { edgeTerms } from "./fluxes.ts";

/** D q, from differences: each serves two nodes, and a constant has no slope even in round-off. */
function derivativeAlong(q: Expr[], D: Matrix): Expr[] {
  return D.map((row, i) =>
    sum(row.flatMap((entry, m) => {
      if (m === i) return [];
      return m > i ? f`${entry} * (${q[m]} - ${q[i]})` : f`${-entry} * (${q[i]} - ${q[m]})`;
    }))
  );
}

/** [term, node]: what one axis gives to J div F, to J k . curl u, and to its own component of grad G. */
function derivatives(
  k: KernelBuilder,
  elements: Elements,
  at: (node: Index) => Fluid,
  axis: number,
): Local {
  const { n, nodes, setup, geometry: { D, rule } } = elements;
  const terms = k.local(3, nodes);
  k.loop(n, (j) => {
    const line = lineOf(n, axis, j);
    const W = line.map(at);
    const [divergence, curl, gradient] = [
      W.map((node) => massFlux(node, setup)[axis]),
      W.map(({ u }) => axis === 0 ? u[1] : f`-${u[0]}`),
      W.map(({ G }) => G),
    ].map((q) => derivativeAlong(q, D));
    [0, n - 1].forEach((i, end) => {
      const edge = { axis, sign: 2 * end - 1, metric: elements.loadMetric(k, line[i]) };
      const R = elements.loadOuter(k, 2 * axis + end, j, edge.metric);
      const { mass, circulation, potential } = edgeTerms(W[i], R, edge, setup);
      const lift = 1 / rule.weights[i];
      divergence[i] = f`${divergence[i]} + ${lift} * ${mass}`;
      curl[i] = f`${curl[i]} + ${lift} * ${circulation}`;
      gradient[i] = f`${gradient[i]} + ${edge.sign * lift} * ${potential}`;
    });
    line.forEach((node, i) => k.store(terms.column(node), [divergence[i], curl[i], gradient[i]]));
  });
  return terms;
}

/** The manufactured sources of the state, or none. */
function sourcesOf({ setup, geometry }: Elements, exact?: Formulas): Expr[] {
  if (!setup.manufactured) return [ZERO, ZERO, ZERO];
  const [mass, ...force] = manufacturedSource(exact!, setup);
  const basis = geometry.covariant.map((g) =>
    g.map((part) => tabulate({ what: "a base vector", values: () => part }))
  );
  return [mass, ...basis.map((g) => dot(force, g))];
}

export function rateOf(
  machine: Machine,
  elements: Elements,
  exact: Formulas | undefined,
  tally: Tally,
): Pick<Dynamics, "evaluate" | "supply"> {
  const { setup, count, nodes } = elements;
  const sources = sourcesOf(elements, exact);
  const given = new NodalField(machine, elements.geometry.points, sources);
  const supply = setup.friction || !sources.every(isZero) ? machine.array(count, []) : undefined;

  const kernel = machine.kernel("rate", count, (k) => {
    const kept = k.local(3, nodes);
    watchDepth(k, tally.at("lowest"), nodes, (node) => {
      const { D, G, Ju } = elements.loadFluid(k, node);
      k.store(kept.column(node), [G, ...Ju]);
      return D;
    });
    const at = (node: Index): Fluid => {
      const [G, ...Ju] = k.load(kept.column(node));
      return { ...elements.loadFluid(k, node), G, Ju };
    };

    const terms = [0, 1].map((axis) => derivatives(k, elements, at, axis));
    const supplied = k.variable(0);
    k.loop(nodes, (node) => {
      const W = at(node), metric = elements.loadMetric(k, node);
      const [[div1, curl1, dG1], [div2, curl2, dG2]] = terms.map((of) => k.load(of.column(node)));
      const { coriolis: fc, friction } = elements.forces.load(k, node);
      const vorticity = f`${fc} + (${curl1} + ${curl2}) * ${metric.inverseJ}`;
      const [turn1, turn2] = times(setup.linear ? fc : vorticity, W.Ju);
      const working = plus(given.load(k, node), frictionForce(W, friction, setup));
      const transport = [
        f`-(${div1} + ${div2}) * ${metric.inverseJ}`,
        f`${turn2} - ${dG1}`,
        f`-${turn1} - ${dG2}`,
      ];
      k.store(elements.rate.column(node), plus(transport, working));
      k.store(elements.vorticity.at(node), vorticity);
      if (!supply) return;
      const power = dot(entropyVariables(W, metric, setup), working);
      k.accumulate(supplied, f`${elements.loadWeight(k, node)} * ${power}`);
    });
    if (supply) k.store(supply.at(), k.load(supplied));
  });

  return {
    supply,
    evaluate(t) {
      elements.forces.setTime(t);
      given.setTime(t);
      kernel();
    },
  };
}
