/** The `setup` of the solver `esdgsem`. */

import { z } from "zod";
import type { Segment } from "../../numerics/mesh/walls.ts";
import { InputError } from "../../support/errors.ts";
import { choice, object, onDemand, reporting } from "../../support/schema.ts";
import { forcesKeys } from "../common/keys/forces.ts";
import type { Keys } from "../common/keys/keys.ts";
import { intervalKey, placeNames, pointKey } from "../common/keys/mesh.ts";
import { planarKeys } from "../common/keys/planar.ts";
import type { PlanarSetup } from "../common/keys/planar_setup.ts";
import { withStableCfl } from "../common/keys/setup.ts";
import { type Forces, VELOCITIES } from "../common/physics/shallow_water.ts";

/** Forms that are known to be wrong, for controls and as evidence. */
const VARIANTS = [
  "none",
  /** Without the interface term (g/2) {h} [b] of (5.82). */
  "no-bottom-jump",
  /** The source (3.79), with the node's own metric terms in place of their mean. */
  "nodal-source",
  /** The dissipation of (5.100) as printed, weighted by signed metric terms. */
  "unrotated-dissipation",
  /** The gradient (5.118) with the printed signs of its surface terms. */
  "printed-gradient",
  /** The dry tolerance without the limiter (5.167). */
  "no-limiter",
  /** The balanced scheme at high order everywhere, and with the full depths at its faces. */
  "no-subcells",
  "no-reconstruction",
] as const;

export interface Viscosity {
  /** epsilon_0 of (5.135). */
  strength: number;
  sigma: [min: number, max: number];
  /** Q of (5.128). */
  indicator: "h" | "surface";
  /** DFL of (5.126). */
  dfl?: number;
}

export interface Dry {
  /** The thesis's limiter alone, or the scheme of `shore/`, which keeps a shore at rest. */
  scheme: "thesis" | "balanced";
  /** c in the thesis's flux: {sqrt(g h)} as printed, or sqrt(g {h}) as in the author's code. */
  wave_speed: "printed" | "mean-depth";
  /** Whether the balanced scheme also blends in its subcells where wet elements are rough. */
  shock_capturing: boolean;
  /** At this depth or less a node is dry. */
  tolerance: number;
  max_speed?: number;
  /** Whether a step that takes an element's mean depth below zero is redone at half the length. */
  retry: boolean;
}

export interface Gauge {
  /** The coordinates that `at` gives. */
  axes: string[];
  at: number[];
  /** Whether it stands at the nearest node instead. */
  nearest: boolean;
}

/** A wave has arrived once the surface is above the one level or below the other. */
export interface Arrival {
  above?: number;
  below?: number;
}

export interface Setup extends PlanarSetup, Forces {
  degree: number;
  volume: "split" | "standard";
  flux: "es" | "ec" | "lax-friedrichs";
  variant: (typeof VARIANTS)[number];
  viscosity?: Viscosity;
  dry?: Dry;
  walls: Segment[];
  gauges: Record<string, Gauge>;
  arrival?: Arrival;
}

export function isBalanced({ dry }: Setup): boolean {
  return dry?.scheme === "balanced";
}

/** Friction has no bound as the depth falls. In the thesis's scheme it then sets the step. */
export function filmsSetStep(setup: Setup): boolean {
  return Boolean(setup.dry && setup.friction) && !isBalanced(setup);
}

function viscosityKey(keys: Keys): z.ZodType<Viscosity> {
  // The defaults are (5.137).
  return object({
    strength: keys.number({ min: 0 }).default(0.1),
    sigma: intervalKey(keys).default([-8, -3.5]),
    indicator: choice(["h", "surface"]).default("h"),
    dfl: keys.positive().optional(),
  });
}

function dryKey(keys: Keys): z.ZodType<Dry> {
  return object({
    scheme: choice(["thesis", "balanced"]).default("thesis"),
    wave_speed: choice(["printed", "mean-depth"]).default("printed"),
    shock_capturing: z.boolean().default(true),
    tolerance: keys.positive().default(1e-4),
    max_speed: keys.positive().optional(),
    retry: z.boolean().default(true),
  });
}

function gaugesKey(keys: Keys): z.ZodType<Record<string, Gauge>> {
  const axes = placeNames(keys);
  const place = z.union([keys.number().transform((x) => [x]), z.array(keys.number())]);
  return z.record(
    z.string().regex(/^[A-Za-z]\w*$/, "name a gauge with letters, digits and _"),
    z.union([
      place.transform((at) => ({ axes, at, nearest: false })),
      object({ nearest: place }).transform(({ nearest: at }) => ({ axes, at, nearest: true })),
    ]),
  );
}

function arrivalKey(keys: Keys): z.ZodType<Arrival> {
  const level = keys.number().optional();
  return object({ above: level, below: level }).transform(reporting(({ above, below }) => {
    if ((above ?? below) !== undefined && (below ?? -Infinity) < (above ?? Infinity)) {
      return { above, below };
    }
    throw new InputError("give the level above, or below, or both with below the lower");
  }));
}

/**
 * On squares ssprk3 is stable up to a CFL number of about 1.7 / (N + 1). Bent elements bear less, so
 * beyond the degrees of the thesis the default leaves room for them, whatever the flux.
 */
function stableCfl(setup: Setup): number {
  const { degree } = setup;
  return isBalanced(setup) ? Infinity : (degree > 7 ? 1.25 : 1.6) / (degree + 1);
}

/** The balanced scheme has a volume term and a flux of its own. */
function requireConsistent(setup: Setup): Setup {
  const { flux, volume, variant } = setup;
  const ofShore = variant === "no-subcells" || variant === "no-reconstruction";
  if (!isBalanced(setup)) {
    const key = ofShore
      ? ["variant"]
      : setup.dry?.shock_capturing === false && ["dry", "shock_capturing"];
    if (!key) return setup;
    throw new InputError("this changes the balanced scheme; add dry: { scheme: balanced }", key);
  }
  const ofThesis = ["no-bottom-jump", "nodal-source", "unrotated-dissipation"].includes(variant);
  const key = flux !== "es" ? "flux" : volume !== "split" ? "volume" : ofThesis && "variant";
  if (!key) return setup;
  throw new InputError(
    "the balanced scheme has its own fluxes; leave this out, or set dry.scheme to thesis",
    [key],
  );
}

export function schema(keys: Keys): z.ZodType<Setup> {
  return object({
    ...planarKeys(keys, VELOCITIES, { cfl: 0.25, integrator: "ssprk3" }),
    ...forcesKeys(keys),
    degree: keys.integer(1, 18).default(3),
    volume: choice(["split", "standard"]).default("split"),
    flux: choice(["es", "ec", "lax-friedrichs"]).default("es"),
    variant: choice(VARIANTS).default("none"),
    viscosity: onDemand(() => viscosityKey(keys)).optional(),
    dry: onDemand(() => dryKey(keys)).optional(),
    walls: onDemand(() => z.array(object({ from: pointKey(keys), to: pointKey(keys) }))).default(
      [],
    ),
    gauges: onDemand(() => gaugesKey(keys)).default({}),
    arrival: onDemand(() => arrivalKey(keys)).optional(),
  }).transform(reporting(requireConsistent)).transform((setup) =>
    withStableCfl(setup, keys, stableCfl(setup))
  );
}
