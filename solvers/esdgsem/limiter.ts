/**
 * Wetting and drying: the positivity limiter (5.167) after every stage, and the dry tolerance of the
 * author's code. Two safeguards are not in the thesis: a cap on the speed, and a shorter step
 * whenever a mean depth would fall below zero, in place of the bounds (5.139).
 */

import { type Expr, f, times } from "../../formula/mod.ts";
import type { KernelBuilder, Machine, Tally } from "../../kernels/mod.ts";
import { largestMagnitude } from "../../numerics/quadrature.ts";
import { Breakdown, InputError } from "../../support/errors.ts";
import { mapValues } from "../../support/lists.ts";
import { figure } from "../../support/words.ts";
import type { Flow } from "../common/keys/planar_setup.ts";
import type { Drive } from "../common/scheme/drive.ts";
import type { Dynamics, Extras } from "../solver.ts";
import type { Elements } from "./elements.ts";
import type { Dry, Setup } from "./setup.ts";

/** For each element, over the run: how often each thing has happened to it. */
const COUNTS = { limited: "sum", capped: "sum", emptied: "sum" } as const;
type Counts = Tally<keyof typeof COUNTS>;

/** A mean depth may be below zero by this many roundings of the depth or the bottom. */
const ROUNDINGS = 4;

/** After this many halvings of one step, its length is not the trouble. */
const HOPELESS = 16;

/** With `dry`, a surface that is given below the bottom means land. */
export function withLand(setup: Setup): Setup {
  const { dry, initial, exact } = setup;
  const landed = (flow: Flow): Flow => (rest) => {
    const U = flow(rest);
    return mapValues(U, (q, name) => name === "h" ? f`max(${q}, 0)` : f`${q} * (${U.h} > 0)`);
  };
  if (!dry) return setup;
  return {
    ...setup,
    initial: initial && landed(initial),
    exact: typeof exact === "function" ? landed(exact) : exact,
  };
}

/** An element whose mean depth is below -slack is beyond help. It is counted, and left as it is. */
function scaleTowardsMean(k: KernelBuilder, elements: Elements, counts: Counts, slack: Expr): void {
  const { state, mass, nodes } = elements;
  const lowest = k.variable(0);
  k.loop(nodes, (node) => k.accumulate(lowest, k.load(state.at(0, node)), "min"));
  const m = k.load(lowest);
  // Elsewhere theta is 1, though (5.168) is 0 / 0 in a dry element.
  k.when(f`${m} < 0`, () => {
    const totals = [0, 0, 0, 0].map((zero) => k.variable(zero));
    k.loop(nodes, (node) => {
      k.accumulate(totals, times(k.load(mass.at(node)), [1, ...k.load(state.column(node))]));
    });
    const [area, ...integrals] = k.load(totals);
    const means = integrals.map((integral) => f`${integral} / ${area}`);
    const theta = f`max(${means[0]}, 0) / (max(${means[0]}, 0) - ${m})`; // (5.168)
    k.accumulate(counts.at("emptied"), f`${means[0]} < -${slack}`);
    k.when(f`${means[0]} >= -${slack}`, () => {
      k.accumulate(counts.at("limited"), 1);
      k.compute([theta, ...means]);
      k.loop(nodes, (node) => {
        const [h, hu, hv] = k.load(state.column(node))
          .map((W, c) => f`${theta} * (${W} - ${means[c]}) + ${means[c]}`); // (5.167)
        k.store(state.column(node), [f`max(${h}, 0)`, hu, hv]);
      });
    });
  });
}

/** In the balanced scheme, the depth below which a discharge fades, as a share of the dry tolerance. */
const FADING = 0.1;

/**
 * Stops the water at dry nodes, and slows it to the cap. Both keep mass, and only take energy. The balanced
 * scheme fades a discharge by 2 h^2 / (h^2 + tau) instead, below a depth of sqrt(tau).
 */
function restrain(k: KernelBuilder, { state, nodes }: Elements, counts: Counts, dry: Dry): void {
  const capped = k.variable(0);
  k.loop(nodes, (node) => {
    const [h, hu, hv] = k.load(state.column(node)), momentum = state.column(node).slice(1);
    const balanced = dry.scheme === "balanced", least = dry.tolerance * (balanced ? FADING : 1);
    const wet = f`${h} > ${least}`, left = balanced ? f`2 * ${h}^2 / (${h}^2 + ${least ** 2})` : 0;
    k.store(momentum, [hu, hv].map((q) => f`if(${wet}, ${q}, ${left} * ${q})`));
    if (dry.max_speed === undefined) return;
    const [square, most] = [f`${hu}^2 + ${hv}^2`, f`${dry.max_speed} * ${h}`];
    k.when(f`${wet} and ${square} > ${most}^2`, () => {
      k.store(momentum, times(f`${most} / sqrt(${square})`, [hu, hv]));
      k.store(capped, 1);
    });
  });
  k.accumulate(counts.at("capped"), k.load(capped));
}

/** Lemma 16 needs a continuous bottom: beside a dry step, the flux draws water from the land. */
function blameStep({ faces, bottom, points, count }: Elements, level: number): void {
  const b = bottom.read();
  for (let face = 0; face < count * faces.sides; face++) {
    const place = [Math.floor(face / faces.sides), face % faces.sides, faces.nodes >> 1] as const;
    const own = faces.own(...place);
    if (Math.abs(b[own] - b[faces.facing(...place)]) <= 1e-6 * level) continue;
    throw new Breakdown(
      "a mean depth falls below zero however short the step, and the bottom jumps between " +
        `elements, as at ${points.describe(own)}; make it continuous where land is dry, ` +
        "or set dry: { scheme: balanced }",
    );
  }
}

export interface Limiter {
  /** Also to be run on the initial state. */
  limit(): void;
  hooks: Pick<Dynamics, "depth" | "afterStage" | "review" | "restore">;
  results(): Extras;
}

export function limiterOf(machine: Machine, elements: Elements, dry: Dry, drive: Drive): Limiter {
  const { count, state, bottom, setup } = elements;
  const counts = machine.tally(count, COUNTS);
  const deepest = Math.max(largestMagnitude(state.read(0)), drive.speed ** 2 / setup.gravity);
  if (deepest === 0) {
    throw new InputError(
      "all is dry at the start, and no water comes; raise the surface somewhere, or add rain or an inflow",
      ["initial"],
    );
  }
  if (drive.leastRain < 0) {
    throw new InputError(
      `this falls to ${
        figure(drive.leastRain)
      }, and dry land has no water to lose; keep it at 0 or above`,
      ["rain"],
    );
  }
  const level = Math.max(deepest, largestMagnitude(bottom.read()));
  const slack = machine.uniform(ROUNDINGS * machine.backend.epsilon * level);
  const limit = machine.kernel("limiter", count, (k) => {
    if (setup.variant !== "no-limiter") scaleTowardsMean(k, elements, counts, slack);
    restrain(k, elements, counts, dry);
  });
  let cuts = 0;
  const retry: Limiter["hooks"] = {
    restore: [counts.array],
    review(dt) {
      cuts = counts.read("emptied") > 0 ? cuts + 1 : 0;
      if (cuts < HOPELESS) return cuts > 0 ? dt / 2 : undefined;
      if (dry.scheme === "thesis") blameStep(elements, level);
      const element = counts.array.read(counts.names.indexOf("emptied")).findIndex((times) =>
        times > 0
      );
      throw new Breakdown(
        `the mean depth of the element at ${
          elements.points.describe(element * elements.nodes)
        } falls ` +
          "below zero however short the step; the likely cause is a source or a flux that draws on dry land: " +
          (dry.scheme === "thesis"
            ? "set dry: { scheme: balanced }"
            : "check the exact solution and the boundary"),
      );
    },
  };
  return {
    limit,
    hooks: { depth: "non-negative", afterStage: limit, ...dry.retry && retry },
    results() {
      const [limited, capped] = [counts.read("limited"), counts.read("capped")];
      const scale = Math.max(limited, capped, count);
      return { metrics: { limited: { value: limited, scale }, capped: { value: capped, scale } } };
    },
  };
}
