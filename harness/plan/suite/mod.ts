/** The standard suite as ordinary experiments: one for each code in each case that it can do. */

import { InputError, type KeyPath } from "../../../support/errors.ts";
import type { Memo } from "../../../support/memo.ts";
import { isRecord } from "../../../support/schema.ts";
import { yaml } from "../../../support/yaml.ts";
import type { Problem, Profile } from "../../formats/results.ts";
import { planOf } from "../mod.ts";
import { applyLayers, layersOf } from "../overrides.ts";
import type { Entry } from "../plan.ts";
import { Malformed, Source } from "../source.ts";
import { isPlanar, readCases, type StandardCase } from "./cases.ts";
import { type Code, readCode } from "./description.ts";
import { checksOf, type Grids } from "./expectations.ts";
import { type Fit, fitOf } from "./fit.ts";

/** A strip is this many square cells wide, which is room for any usual stencil. */
const STRIP = 4;
/** So many frames after the first show a drift, and cost little to print and to read. */
const FRAMES = 4;

/** One code in one case. */
export interface Trial {
  code: Code;
  standard: StandardCase;
  fit: Fit;
  grids: Grids;
}

export interface SuitePlan {
  codes: Code[];
  cases: StandardCase[];
  trials: Trial[];
  skipped: { code: Code; standard: StandardCase; reason: string }[];
}

function experimentOf({ code, standard, fit, grids }: Trial): Record<string, unknown> {
  const { name, setup, has } = standard, { over, cells } = grids;
  const [low, high] = setup.mesh.domain, finest = { [over]: cells.at(-1) };
  const strip = {
    "mesh.domain": [[low, high], [0, `${STRIP} * (${high} - (${low})) / cells`]],
    "mesh.cells": ["cells", STRIP],
  };
  const program = { name, values: code.can.values, "time.samples": FRAMES };
  const layers = [
    setup,
    { boundary: fit.boundary, "constants.order": code.can.order },
    fit.strip ? strip : {},
    code.solver === "command" ? program : {},
    code.setup,
    ...has.map((feature) => code.with[feature]),
  ];
  // A flat bottom shows nothing, and a long channel's would hide its depth.
  const surface = typeof setup.bottom === "string" ? ["surface", "b"] : ["h"];
  return {
    id: `${code.name}/${name}`,
    title: standard.title,
    description: `${standard.description} Source: ${standard.source}.`,
    solver: code.solver,
    setup: applyLayers(layers.flatMap((overrides) => layersOf(overrides, []))),
    sweep: { [over]: cells },
    checks: checksOf(standard, code.can, fit, grids),
    plots: (isPlanar(standard) ? [["h - exact.h", "h"]] : [surface, ["hu"]])
      .map((of) => ({ of, where: finest })),
  };
}

/** The text of such an experiment. What is wrong with it is told at the line that gave it. */
class Expansion extends Source {
  constructor(private readonly trial: Trial) {
    const text = yaml().stringify(experimentOf(trial), {
      aliasDuplicateObjects: false,
      lineWidth: 100,
    });
    super(trial.code.file.path, text);
  }

  /** Verdicts are about the code as a whole. */
  override lineOf(): number {
    return this.trial.code.file.lineOf(["name"]);
  }

  override problem(key: KeyPath, message: string): Problem {
    const { code: { file, solver }, standard } = this.trial;
    const [top, name, ...rest] = key, data = isRecord(file.data) ? file.data : {};
    if (top === "solver") return file.problem([solver === "command" ? "run" : top], message);
    if (top === "setup" && solver === "command" && name !== "boundary") {
      const own = name === "words" ? "boundary" : name;
      if (own in data || name === "words") return file.problem([own, ...rest], message);
    }
    if (top === "setup" && isRecord(data.setup) && name in data.setup) {
      return file.problem(key, message);
    }
    const { key: place } = super.problem(key, message);
    return file.problem(["can"], `in the case ${standard.name}, ${place}: ${message}`);
  }
}

export function entryOf(trial: Trial, profile: Profile, memo?: Memo): Entry {
  const { code, standard } = trial, source = new Expansion(trial);
  const entry = { id: `${code.name}/${standard.name}`, path: source.path, shipped: false, source };
  try {
    return { ...entry, plan: planOf(source, profile, memo), problems: [] };
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    return { ...entry, problems: error.problems };
  }
}

/** Which code takes which case. The profile `paper` has grids twice as fine. Throws Malformed. */
export function planSuite(
  targets: readonly string[],
  profile: Profile,
  only?: readonly string[],
): SuitePlan {
  const cases = readCases(only), codes = [...new Set(targets)].map(readCode);
  if (codes.length === 0) throw new InputError("name a solver, or a file that describes a code");
  const plan: SuitePlan = { codes, cases, trials: [], skipped: [] };
  for (const code of codes) {
    // A name becomes a folder of cards, and macOS tells no capitals in those.
    const first = codes.find(({ name }) => name.toLowerCase() === code.name.toLowerCase())!;
    if (first !== code) {
      throw code.file.refuse(["name"], `${first.file.file} has this name too; choose another`);
    }
    if (code.can.boundaries.length === 0) {
      const remedy = "list those that the code has, such as [wall, periodic, outflow]";
      throw code.file.refuse(["can", "boundaries"], `every case needs boundaries; ${remedy}`);
    }
    for (const standard of cases) {
      const fit = fitOf(standard, code.can);
      if (typeof fit === "string") {
        plan.skipped.push({ code, standard, reason: fit });
        continue;
      }
      const cells = standard.cells.map((n) => n * code.size * (profile === "paper" ? 2 : 1));
      // A strip's width follows its cells, so both are formulas in one constant.
      const over = fit.strip ? "constants.cells" : "mesh.cells";
      plan.trials.push({ code, standard, fit, grids: { over, cells } });
    }
  }
  return plan;
}
