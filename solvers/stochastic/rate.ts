/**
 * The semi-discrete scheme (3.3) and (3.4). For each test polynomial v, with the terms of `fluxes.ts`,
 *
 *     int h_t v = int q v_x - [mass v]
 *     int q_t v = int (q * u) v_x / 2 + int ((h_t * u - q * u_x) / 2 - g h * w_x) v - [momentum v]
 *
 * where [.] is the right end's value less the left's. h_t comes first, so the scheme is explicit.
 *
 * As printed, the last volume term of (3.4) is q * (v u) / 2. It must be q * (v u)_x / 2, as in (3.15):
 * see the experiment `printed-momentum`.
 */

import { dot, f, minus, plus, times, ZERO } from "../../formula/mod.ts";
import type { ItemArray, KernelBuilder, Machine, Table } from "../../kernels/mod.ts";
import { listOf } from "../../support/lists.ts";
import { manufacturedSource } from "../common/physics/manufactured.ts";
import type { Dynamics } from "../solver.ts";
import { type Elements, LEFT, type Polynomial, RIGHT, valueOf } from "./elements.ts";
import type { Fields } from "./ensemble.ts";
import { type Modes, productsIn } from "./equations.ts";
import { Faces } from "./faces.ts";
import { entropyFlux } from "./fluxes.ts";
import type { Energy } from "./monitor.ts";
import { velocityOf } from "./velocity.ts";

/** -[F L_m], since L_m is 1 at the right end and (-1)^m at the left. */
function surfaceTerm(left: Modes, right: Modes, m: number): Modes {
  return minus(times((-1) ** m, left), right);
}

/** (3.3), times the mass matrix. The slope of L_m is the sum of (2 r + 1) L_r for r = m - 1, m - 3, ... */
function massEquation(q: Polynomial, left: Modes, right: Modes): Polynomial {
  return q.map((_, m) =>
    q.filter((_, r) => r < m && (m - r) % 2 === 1).map((modes) => times(2, modes))
      .reduce(plus, surfaceTerm(left, right, m))
  );
}

/** (3.4), times the mass matrix. Slopes are those on [-1, 1], so only other terms carry dx / 2. */
function momentumEquation(
  k: KernelBuilder,
  elements: Elements,
  weights: Table,
  left: Modes,
  right: Modes,
): Polynomial {
  const { K, n, Q, chaos, tables, width, setup: { gravity: g, variant } } = elements;
  const total = k.local(K, n);
  for (let m = 0; m < n; m++) k.store(total.column(m), surfaceTerm(left, right, m));
  k.loop(Q, (i) => {
    const water = elements.loadWater(k), velocity = elements.load(k, elements.velocity);
    const L = elements.loadBasis(k, i), Lx = [ZERO, ...k.load(tables.slopes.column(i)).slice(1)];
    const [h, q, u, ht] = [water.h, water.q, velocity, elements.load(k, elements.rate)]
      .map((field) => valueOf(field, L));
    const [wx, ux] = [valueOf(water.w, Lx), valueOf(velocity, Lx)];
    const [qu, htu, qux, hwx] = productsIn(k, chaos)([q, u], [ht, u], [q, ux], [h, wx]);

    const printed = variant === "no-derivative";
    const flux = printed ? qu : times(1 / 2, qu);
    const source = [
      times(variant === "no-depth-rate" ? 0 : f`${width} / 4`, htu),
      printed ? times(f`-${width} / 4`, qu) : times(-1 / 2, qux),
      times(-g, hwx),
    ].reduce(plus);
    const weight = k.load(weights.at(i));
    for (let m = 0; m < n; m++) {
      const tested = plus(
        times(f`${weight} * ${Lx[m]}`, flux),
        times(f`${weight} * ${L[m]}`, source),
      );
      k.accumulate(total.column(m), tested);
    }
  });
  return listOf(n, (m) => k.load(total.column(m)));
}

/** Adds the manufactured source to the rate, and its work to the supply. The host projects it. */
function sourceOf(
  machine: Machine,
  elements: Elements,
  energy: Energy,
  supply: ItemArray,
): (t: number) => void {
  const { n, count, rate, problem } = elements;
  const formulas = manufacturedSource(problem, { coriolis: ZERO }).slice(0, 2);
  const source = machine.array(count, rate.shape);
  const add = machine.kernel("source", count, (k) => {
    k.loop(n, (m) => {
      const [S, V] = [k.load(source.column(m)), k.load(energy.variables.column(m))];
      k.accumulate(rate.column(m), S);
      k.accumulate(supply.at(), f`${k.load(energy.mass.at(m))} * ${dot(V, S)}`);
    });
  });
  const projected = elements.coefficientsOf(formulas, "l2");
  // A stage is often at the time of one shortly before it.
  const latest = new Map<number, Fields>();
  return (t) => {
    if (!latest.has(t)) latest.set(t, projected(t).flat());
    source.writeEach(latest.get(t)!);
    if (latest.size > 2) latest.delete(latest.keys().next().value!);
    energy.prepare();
    add();
  };
}

export function rateOf(
  machine: Machine,
  elements: Elements,
  energy: Energy,
): Pick<Dynamics, "evaluate" | "supply" | "inflow"> {
  const { K, count, rate, width, setup } = elements;
  const velocity = velocityOf(machine, elements), faces = new Faces(machine, elements);
  const supply = faces.open || setup.manufactured ? machine.array(count, []) : undefined;
  const inflow = faces.open && machine.array(count, []);
  const weights = machine.table(elements.rule.weights);

  const kernel = machine.kernel("rate", count, (k) => {
    const terms = [faces.loadTerms(k, LEFT), faces.loadTerms(k, RIGHT)], [left, right] = terms;
    const keep = (first: number, tested: Polynomial): void =>
      tested.forEach((modes, m) =>
        k.store(rate.column(m).slice(first, first + K), times(f`${2 * m + 1} / ${width}`, modes))
      );
    keep(0, massEquation(elements.loadWater(k).q, left.mass, right.mass));
    keep(K, momentumEquation(k, elements, weights, left.momentum, right.momentum));
    if (!supply) return;
    // The boundary terms of the augmented energy, (4.11).
    const [entering, leaving] = [LEFT, RIGHT].map((side) => {
      const flux = entropyFlux(terms[side], faces.loadTrace(k, side), setup.gravity);
      return faces.open ? f`${k.load(faces.open.at(side))} * ${flux}` : ZERO;
    });
    k.store(supply.at(), f`${k.load(energy.share.at())} * (${entering} - ${leaving})`);
    if (!inflow) return;
    // The first mode is the mean, and the mass of a run is that of its mean depth.
    const through = dot(k.load(faces.open!.column()), [left.mass[0], f`-${right.mass[0]}`]);
    k.store(inflow.at(), f`${k.load(energy.share.at())} * ${through}`);
  });
  const source = setup.manufactured ? sourceOf(machine, elements, energy, supply!) : undefined;

  return {
    supply,
    inflow,
    evaluate(t) {
      velocity();
      faces.evaluate(t);
      kernel();
      source?.(t);
    },
  };
}
