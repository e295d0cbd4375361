/** The `setup` of the solver `command`: an outside program, and what it is expected to write. */

import { isAbsolute, normalize } from "node:path";
import { z } from "zod";
import type { Expr } from "../../../formula/mod.ts";
import { bottomKey } from "../../../solvers/common/keys/bottom.ts";
import { flowKey } from "../../../solvers/common/keys/flow.ts";
import { DEFAULT_GRAVITY, type Keys } from "../../../solvers/common/keys/keys.ts";
import {
  type Flow,
  PLANAR_VARIABLES,
  SPACE_VARIABLES,
} from "../../../solvers/common/keys/planar_setup.ts";
import type { Norm } from "../../../solvers/common/keys/setup.ts";
import { VELOCITIES } from "../../../solvers/common/physics/shallow_water.ts";
import { InputError } from "../../../support/errors.ts";
import { choice, object, reporting } from "../../../support/schema.ts";
import { quote, suggest } from "../../../support/words.ts";
import { settingsOf } from "../../common/selection.ts";

export interface CommandSetup {
  /** The program and its arguments, with placeholders filled and paths made whole. */
  run: string[];
  /** In seconds. */
  timeout: number;
  output: { solution?: string; series?: string; metrics?: string };
  precision: "double" | "single";
  /** The size of the data behind the program's own metrics. */
  scale: number;
  gravity: number;
  mesh: { domain?: [number, number][]; cells?: number[] };
  time: { end?: number };
  bottom: Expr;
  initial?: Flow;
  exact?: Flow | "initial";
  norm: Norm;
}

const word = z.union([z.string(), z.number(), z.boolean()]);

const outputName = z.string().refine(
  (name) => name !== "" && !isAbsolute(name) && !normalize(name).startsWith(".."),
  "give a name within the folder in which the program runs",
).optional();

/** Puts the setup's values in place of {key}. {{ and }} are the braces themselves. */
function fill(template: string, settings: Record<string, unknown>): string {
  return template.replace(/\{\{|\}\}|\{([\w.-]+)\}/g, (whole, name?: string) => {
    if (name === undefined) return whole[0];
    const key = ["", "parameters.", "constants."].map((prefix) => prefix + name)
      .find((path) => Object.hasOwn(settings, path));
    if (key !== undefined) return String(settings[key]);
    const known = Object.keys(settings).map((path) =>
      path.replace(/^(parameters|constants)\./, "")
    );
    throw new InputError(`the setup has no value ${quote(name)}; ${suggest(name, known)}`);
  });
}

export function schema(keys: Keys): z.ZodType<CommandSetup> {
  const flow = flowKey(keys, PLANAR_VARIABLES, VELOCITIES);
  const interval = z.tuple([keys.number(), keys.number()]).refine(
    ([a, b]) => a < b,
    "give [low, high]",
  );
  return object({
    run: z.array(word, "give a list of the program and its arguments; no shell reads it").min(
      1,
      "name the program",
    ),
    /** Any values of the user's own, to be swept and passed on. */
    parameters: z.record(z.string(), word).default({}),
    timeout: keys.number({ above: 0, max: 1e6 }).default(60),
    output: object({ solution: outputName, series: outputName, metrics: outputName })
      .refine(
        (output) => Object.keys(output).length > 0,
        "name a file for solution, series or metrics",
      ),
    precision: choice(["double", "single"]).default("double"),
    scale: keys.positive().default(1),
    gravity: keys.positive().default(DEFAULT_GRAVITY),
    constants: keys.constants(),
    degree: keys.integer(0).optional(),
    mesh: object({
      domain: z.union([interval.transform((only) => [only]), z.array(interval).min(1).max(2)])
        .optional(),
      cells: z.union([
        keys.integer(1).transform((only) => [only]),
        z.array(keys.integer(1)).min(1).max(2),
      ]).optional(),
    }).default({}),
    time: object({
      end: keys.number({ min: 0 }).optional(),
      step: keys.positive().optional(),
      cfl: keys.positive().optional(),
    })
      .default({}),
    bottom: bottomKey(keys, SPACE_VARIABLES),
    initial: flow.optional(),
    exact: z.union([flow, choice(["initial"])]).optional(),
    norm: object({
      points: choice(["nodes"]).default("nodes"),
      weights: choice(["quadrature", "uniform"]).default("quadrature"),
      scale: choice(["mean", "integral", "relative"]).default("mean"),
    }).prefault({}),
  }).transform(reporting(({ run, ...setup }) => {
    const settings = settingsOf(setup), outputs = Object.values(setup.output);
    const filled = run.map((given, i) => {
      try {
        const argument = fill(String(given), settings);
        // The program runs in a fresh folder, where a file beside the experiment needs its full path.
        const onPath = i === 0 && !argument.includes("/");
        return onPath || outputs.includes(argument)
          ? argument
          : keys.fileIfAny(argument) ?? argument;
      } catch (error) {
        throw error instanceof InputError ? new InputError(error.message, ["run", i]) : error;
      }
    });
    return { ...setup, run: filled };
  }));
}
