/** The `setup` of the solver `command`: an outside program, its problem, and what it is to write. */

import { normalize } from "node:path";
import { z } from "zod";
import { f, ZERO } from "../../../formula/mod.ts";
import { bottomKey } from "../../../solvers/common/keys/bottom.ts";
import { boundaryKey } from "../../../solvers/common/keys/boundary.ts";
import { flowKey } from "../../../solvers/common/keys/flow.ts";
import { frictionKey, rainKey } from "../../../solvers/common/keys/forces.ts";
import { DEFAULT_GRAVITY, type Keys } from "../../../solvers/common/keys/keys.ts";
import {
  type Flow,
  PLANAR_VARIABLES,
  SPACE_VARIABLES,
} from "../../../solvers/common/keys/planar_setup.ts";
import type { Norm } from "../../../solvers/common/keys/setup.ts";
import { VELOCITIES } from "../../../solvers/common/physics/shallow_water.ts";
import { below, InputError } from "../../../support/errors.ts";
import { mapValues } from "../../../support/lists.ts";
import { choice, isRecord, object, reporting } from "../../../support/schema.ts";
import { quote, suggest } from "../../../support/words.ts";
import { settingsOf } from "../../common/selection.ts";
import { pathOf, planInput, type PlannedInput } from "./inputs.ts";
import { namesOf } from "./names.ts";
import { gridOf, type Problem, timesOf } from "./problem.ts";
import { DESCRIBED, type SeriesOutput, type SolutionOutput } from "./program.ts";
import { lookUp, type Names, valueOf } from "./template.ts";

export interface CommandSetup extends Problem {
  /** Programs and their arguments, with placeholders filled and paths made whole. */
  build?: string[];
  run: string[];
  env: Record<string, string>;
  /** In seconds. */
  timeout: number;
  /** By their names in the program's folder. A function, since a deck is no setting of a run. */
  inputs(): Record<string, PlannedInput>;
  output: { solution?: string | SolutionOutput; series?: string | SeriesOutput; metrics?: string };
  cache: boolean;
  depends: string[];
  /**
   * Whether the program is known to take its problem from the setup. Its output must then be on the
   * setup's domain, and what the setup leaves out has its usual value.
   */
  described: boolean;
  /** If not, the bottom is whatever the program says. */
  statesBottom: boolean;
  precision: "double" | "single";
  /** The size of the data behind the program's own metrics. */
  scale: number;
  norm: Norm;
}

/** The files that every run finds in its folder. */
export const CASE_FILE = "case.json", INITIAL_FILE = "initial.csv";

/** A problem of more cells is not written out. */
export const MOST_CELLS = 2 ** 24;

export function longForm<Long>(output: string | Long): Long | { files: string } {
  return typeof output === "string" ? { files: output } : output;
}

export function outputNames({ output }: Pick<CommandSetup, "output">): string[] {
  return Object.values(output).map((one) => longForm(one).files);
}

/** Puts the setup's values in place of {key}. {{ and }} are the braces themselves. */
function fill(template: string, settings: Record<string, unknown>, names: Names): string {
  return template.replace(/\{\{|\}\}|\{([\w.-]+)\}/g, (whole, name?: string) => {
    if (name === undefined) return whole[0];
    const key = ["", "parameters.", "constants."].map((prefix) => prefix + name)
      .find((path) => Object.hasOwn(settings, path));
    const value = key === undefined ? lookUp(names, name) : settings[key];
    if (value !== undefined) return String(value);
    const known = Object.keys({ ...settings, ...names })
      .map((path) => path.replace(/^(parameters|constants)\./, ""));
    throw new InputError(`the setup has no value ${quote(name)}; ${suggest(name, known)}`);
  });
}

/**
 * Where a stated surface lies below the bottom, the land is dry. With no bottom stated, formulas take
 * the program's own, and a named state a flat one.
 */
function overItsBottom<Other>(
  flow: Flow | Other,
  raw: unknown,
  statesBottom: boolean,
): Flow | Other {
  if (!isRecord(raw)) return flow;
  return (setup) => {
    const flat = "state" in raw && !statesBottom;
    const state = (flow as Flow)(flat ? { ...setup, bottom: ZERO } : setup);
    if ("state" in raw || !("surface" in raw) || !statesBottom) return state;
    return mapValues(state, (value) => f`if(${state.h} < 0, 0, ${value})`);
  };
}

function keysOf(keys: Keys) {
  const flow = flowKey(keys, PLANAR_VARIABLES, VELOCITIES);
  const interval = z.tuple([keys.number(), keys.number()]).refine(
    ([a, b]) => a < b,
    "give [low, high]",
  );
  return object({
    ...DESCRIBED,
    timeout: keys.number({ above: 0, max: 1e6 }).default(60),
    precision: DESCRIBED.precision.unwrap().default("double"),
    scale: keys.positive().default(1),
    name: z.string().optional(),
    values: choice(["means", "points"]).optional(),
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
      samples: keys.integer(1, 10_000).optional(),
      step: keys.positive().optional(),
      cfl: keys.positive().optional(),
    })
      .default({}),
    boundary: keys.raw.boundary === undefined
      ? boundaryKey(keys, PLANAR_VARIABLES).optional().transform(() => undefined)
      : boundaryKey(keys, PLANAR_VARIABLES),
    friction: frictionKey(keys),
    rain: rainKey(keys),
    bottom: bottomKey(keys, SPACE_VARIABLES),
    initial: flow.optional(),
    exact: z.union([flow, choice(["initial"])]).optional(),
    norm: object({
      points: choice(["nodes"]).default("nodes"),
      weights: choice(["quadrature", "uniform"]).default("quadrature"),
      scale: choice(["mean", "integral", "relative"]).default("mean"),
    }).prefault({}),
  });
}

type Given = z.output<ReturnType<typeof keysOf>>;

/** What the long form of `output` needs of the problem, with its formula for `every` worked out. */
function solutionOutput(output: SolutionOutput, problem: Problem, names: Names): SolutionOutput {
  const { time, ghosts } = output;
  if (ghosts && !gridOf(problem)) {
    throw new InputError("this needs the grid; give mesh.domain and mesh.cells", ["ghosts"]);
  }
  if (time === "times" && !timesOf(problem)) throw new InputError("give time.end too", ["time"]);
  if (typeof time !== "object" || !("every" in time)) return output;
  const every = below(["time", "every"], () => valueOf(String(time.every), names));
  return { ...output, time: { ...time, every } };
}

/** The program runs in a fresh folder, where a file beside the experiment needs its full path. */
function withPaths(words: string[], within: string[], keys: Keys, built: boolean): string[] {
  return words.map((word, i) => {
    const onPath = i === 0 && !word.includes("/");
    if (onPath || within.includes(normalize(word))) return word;
    const path = keys.fileIfAny(word);
    // The build is yet to come, so what the file holds now says nothing of the run.
    if (path && built) keys.files.delete(path);
    return path ?? word;
  });
}

function complete(given: Given, keys: Keys): CommandSetup {
  const { build, run, env = {}, words, inputs = {}, depends, ...rest } = given;
  const { solution } = given.output, settings = settingsOf(rest);
  const described = Boolean(given.values ?? given.inputs ?? words) || typeof solution === "object";
  const statesBottom = described || keys.raw.bottom !== undefined;
  const problem = {
    ...rest,
    boundary: given.boundary ?? (described ? "periodic" : undefined),
    initial: overItsBottom(given.initial, keys.raw.initial, statesBottom),
    exact: overItsBottom(given.exact, keys.raw.exact, statesBottom),
  };
  const cells = gridOf(problem)?.cells.reduce((a, b) => a * b) ?? 0;
  if (described && cells > MOST_CELLS) {
    const message = `${cells} cells are over the limit of ${MOST_CELLS}; use fewer`;
    throw new InputError(message, ["mesh", "cells"]);
  }

  /** Folders are not hashed as data files are. */
  const placeOf = (word: string): string => {
    const path = pathOf(keys, word);
    if (!keys.fileIfAny(word)) keys.files.delete(path);
    return path;
  };
  const own = mapValues(
    { ...settingsOf(given.constants), ...given.parameters },
    (value) => typeof value === "boolean" ? Number(value) : value as number | string,
  );
  const names = { ...namesOf(problem, words, own), here: () => placeOf(".") };
  const filled = (key: string, list: readonly unknown[]): string[] =>
    list.map((word, i) => below([key, i], () => fill(String(word), settings, names)));
  const planned = mapValues(
    inputs,
    (input, name) => below(["inputs", name], () => planInput(input, keys, problem, names)),
  );
  const within = [
    ...outputNames(given),
    ...Object.keys(inputs),
    ...described ? [CASE_FILE, INITIAL_FILE] : [],
  ].map((name) => normalize(name));
  const output = typeof solution !== "object" ? given.output : {
    ...given.output,
    solution: below(["output", "solution"], () => solutionOutput(solution, problem, names)),
  };
  return {
    ...problem,
    described,
    statesBottom,
    output,
    build: build && filled("build", build),
    run: withPaths(filled("run", run), within, keys, build !== undefined),
    env: mapValues(
      env,
      (word, name) => below(["env", name], () => fill(String(word), settings, names)),
    ),
    inputs: () => planned,
    cache: given.cache ?? depends !== undefined,
    depends: (depends ?? []).map((word, i) => below(["depends", i], () => placeOf(word))),
  };
}

/** `restate` may put another problem in the place of the one that is written. */
export function schema(keys: Keys, restate = <T>(given: T): T => given): z.ZodType<CommandSetup> {
  return keysOf(keys).transform(reporting((given) => complete(restate(given), keys)));
}
