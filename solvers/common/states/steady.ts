/** Steady flows along x that an experiment can name, each with an optional perturbation. */

import { z } from "zod";
import { type Expr, f, isZero, substitute, ZERO } from "../../../formula/mod.ts";
import { type Points, tabulate } from "../../../numerics/points.ts";
import { InputError } from "../../../support/errors.ts";
import { choice, object, reporting } from "../../../support/schema.ts";
import { figure } from "../../../support/words.ts";
import type { Keys } from "../keys/keys.ts";
import type { Conserved, Flow, NamedState } from "../keys/planar_setup.ts";
import type { Shape } from "../keys/setup.ts";
import {
  bernoulliDepths,
  type Branch,
  criticalDepth,
  criticalEnergy,
  type Profile,
  type Stream,
} from "./bernoulli.ts";
import { Channel, type ChannelSetup } from "./channel.ts";
import { discreteProfile } from "./discrete_steady.ts";
import { steadyProfile } from "./steady_ode.ts";

interface Given {
  discharge: number;
  depth?: number;
  energy?: number;
  /** Where `depth`, `energy` and `v` hold; by default at the left end. */
  at?: number;
  regime?: Branch | "transcritical";
  v: number;
  perturbation: Expr;
}

function steadyKeys(keys: Keys, variables: readonly string[]): Shape<Given> {
  return {
    discharge: keys.number().refine(
      (q) => q * q > 0,
      "found 0; for water at rest give { surface: ... } in place of a named state",
    ),
    depth: keys.positive().optional(),
    energy: keys.number().optional(),
    at: keys.number().optional(),
    regime: choice(["subcritical", "supercritical", "transcritical"]).optional(),
    v: keys.number().default(0),
    perturbation: keys.field(variables).default(ZERO),
  };
}

/** The keys must fix one flow. */
function requireDetermined(given: Given): void {
  const { depth, energy, regime } = given;
  if (regime === "transcritical") {
    const extra = (["depth", "energy", "at"] as const).find((key) => given[key] !== undefined);
    if (extra) {
      throw new InputError("the crest fixes a transcritical flow; leave this out", [extra]);
    }
  } else if ((depth === undefined) === (energy === undefined)) {
    throw new InputError("give either depth or energy", ["depth"]);
  } else if (depth === undefined && !regime) {
    throw new InputError("an energy has two depths; give subcritical or supercritical", ["regime"]);
  }
}

function streamOf(channel: Channel, given: Given): Stream {
  const { g, ends } = channel, { discharge: q, depth, regime, v, at = ends[0] } = given;
  if (regime === "transcritical") {
    const crest = channel.crest(), E = criticalEnergy(g, q, channel.bottomAt(crest));
    const branch = (x: number): Branch => q * (x - crest) < 0 ? "subcritical" : "supercritical";
    return { q, at: crest, E, v, branch };
  }
  if (at < ends[0] || at > ends[1]) {
    throw channel.refuse(`found ${at}; give an x from ${ends[0]} to ${ends[1]}`, "at");
  }
  if (depth === undefined) return { q, at, E: given.energy!, v, branch: () => regime! };

  const hc = criticalDepth(g, q), critical = Math.abs(depth - hc) <= 4 * Number.EPSILON * hc;
  const branch = critical ? regime : depth > hc ? "subcritical" : "supercritical";
  if (!branch) {
    throw channel.refuse("this depth is critical; give subcritical or supercritical", "regime");
  }
  if (regime && regime !== branch) {
    const why = `the depth ${figure(depth, 7)} is ${branch}, ` +
      `the critical one being ${figure(hc, 7)}`;
    throw channel.refuse(`${why}; leave regime out, or change the depth`, "regime");
  }
  const E = g * (depth + channel.bottomAt(at)) + (q / depth) ** 2 / 2;
  return { q, at, E, v, branch: () => branch };
}

/** The same, for the states that feel friction and rotation. */
function forcedStreamOf(channel: Channel, given: Given): Stream {
  const { coriolis, friction } = channel.forces();
  if (given.regime === "transcritical" && (friction || !isZero(coriolis))) {
    throw channel.refuse(
      "with friction or rotation the flow does not turn critical at the crest; " +
        "give a subcritical or a supercritical depth",
      "regime",
    );
  }
  return streamOf(channel, given);
}

/** The perturbation is added to the depth, and leaves the velocities as they are: Mantri et al. (76). */
function flowOf(given: Given, solver: (channel: Channel) => (points: Points) => Profile): Flow {
  requireDetermined(given);
  const flow: Flow = (setup: ChannelSetup): Conserved => {
    const profileAt = solver(new Channel(setup, [setup.initial === flow ? "initial" : "exact"]));
    const known = new WeakMap<Points, Profile>();
    const [steady, v] = (["h", "v"] as const).map((name) =>
      tabulate({
        what: "a named steady state",
        values(points) {
          if (!known.has(points)) known.set(points, profileAt(points));
          return known.get(points)![name];
        },
      })
    );
    const added = substitute(given.perturbation, { b: setup.bottom }), h = f`${steady} + ${added}`;
    const hu = f`${given.discharge} * (1 + ${added} / ${steady})`;
    // Some solvers have no v, and must be able to see that it is zero.
    const straight = given.v === 0 && isZero(setup.coriolis ?? 0);
    return straight ? { h, hu } : { h, hu, hv: f`${h} * ${v}` };
  };
  return flow;
}

function placesOf({ setup }: Channel, points: Points): [x: Float64Array, b: Float64Array] {
  return [points.coordinates().x, points.sample([setup.bottom])[0]];
}

export const STEADY_STATES: Record<string, NamedState> = {
  "bernoulli": (keys, variables) =>
    object({ state: z.literal("bernoulli"), ...steadyKeys(keys, variables) })
      .transform(reporting((given) =>
        flowOf(given, (channel) => {
          const stream = streamOf(channel, given);
          return (points) => {
            const [x, b] = placesOf(channel, points);
            const h = bernoulliDepths(channel, stream, x, b, () => stream.E);
            return { h, v: h.map(() => stream.v) };
          };
        })
      )),

  "steady-ode": (keys, variables) =>
    object({ state: z.literal("steady-ode"), ...steadyKeys(keys, variables) })
      .transform(reporting((given) =>
        flowOf(given, (channel) => {
          const stream = forcedStreamOf(channel, given);
          return (points) => steadyProfile(channel, stream, ...placesOf(channel, points));
        })
      )),

  "discrete-steady": (keys, variables) =>
    object({
      state: z.literal("discrete-steady"),
      ...steadyKeys(keys, variables),
      degree: keys.integer(1, 18).optional(),
    }).transform(reporting((given) =>
      flowOf(
        given,
        (channel) => discreteProfile(channel, forcedStreamOf(channel, given), given.degree),
      )
    )),
};
