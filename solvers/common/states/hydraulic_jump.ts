/**
 * Steady flow over a bump that turns supercritical at the crest, and subcritical again in a standing
 * jump. Delestre et al. (2013). The jump stands where the thrusts of the two flows are equal.
 */

import { z } from "zod";
import { f, variable } from "../../../formula/mod.ts";
import { tabulate } from "../../../numerics/points.ts";
import { bisect } from "../../../numerics/search.ts";
import { object } from "../../../support/schema.ts";
import type { Flow, NamedState } from "../keys/planar_setup.ts";
import { bernoulliDepth, criticalDepth, criticalEnergy } from "./bernoulli.ts";
import { Channel } from "./channel.ts";

export const hydraulicJump: NamedState = (keys) =>
  object({
    state: z.literal("hydraulic-jump"),
    discharge: keys.positive(),
    /** At the outlet, which is the right end. */
    depth: keys.positive(),
  }).transform(({ discharge: q, depth }) => {
    const flow: Flow = (setup) => {
      const channel = new Channel(setup, [setup.initial === flow ? "initial" : "exact"]);
      const { g, ends: [, outlet] } = channel, crest = channel.crest();
      const before = criticalEnergy(g, q, channel.bottomAt(crest));
      const after = g * (depth + channel.bottomAt(outlet)) + (q / depth) ** 2 / 2;
      const upstream = (x: number, b: number): number =>
        bernoulliDepth(g, q, before, b, x < crest ? "subcritical" : "supercritical");
      const downstream = (b: number): number => bernoulliDepth(g, q, after, b, "subcritical");
      const thrust = (h: number): number => q * q / h + g * h * h / 2;
      const isSweptPast = (x: number): boolean => {
        const b = channel.bottomAt(x);
        return !(thrust(downstream(b)) > thrust(upstream(x, b)));
      };
      if (depth <= criticalDepth(g, q) || isSweptPast(outlet)) {
        throw channel.refuse("the jump is swept out of the channel; give more depth", "depth");
      }
      if (after >= before) {
        throw channel.refuse("the flow is subcritical at the crest; give less depth", "depth");
      }
      const [, jump] = bisect(crest, outlet, isSweptPast);
      const [fast, slow] = [upstream, (_: number, b: number) => downstream(b)].map((depthAt) =>
        tabulate({
          what: "a named steady state",
          values(points) {
            const [b] = points.sample([setup.bottom]);
            return points.coordinates().x.map((x, i) => depthAt(x, b[i]) || criticalDepth(g, q));
          },
        })
      );
      return { h: f`if(${variable("x")} < ${jump}, ${fast}, ${slow})`, hu: f`${q}` };
    };
    return flow;
  });
