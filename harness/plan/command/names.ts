/** What a template may name: the problem's numbers, and the code's own word for each side. */

import { f, variable } from "../../../formula/mod.ts";
import { BOX_SIDES } from "../../../numerics/mesh/box.ts";
import { type Condition, isStated } from "../../../solvers/common/keys/boundary.ts";
import { FRICTION_LAWS } from "../../../solvers/common/physics/shallow_water.ts";
import { InputError } from "../../../support/errors.ts";
import { named } from "../../../support/lists.ts";
import {
  axesOf,
  facesOf,
  type Grid,
  gridOf,
  type Problem,
  type Side,
  sidesOf,
  spacingOf,
  spread,
  timesOf,
  uniformValue,
} from "./problem.ts";
import type { Words } from "./program.ts";
import { type Names, render } from "./template.ts";

const KINDS = ["wall", "periodic", "outflow", "given", "exact"] as const;

/** As case.json has it. The initial state outside is a table like the exact one. */
export function kindOf(condition: Condition): (typeof KINDS)[number] {
  return isStated(condition) ? "given" : condition === "initial" ? "exact" : condition;
}

function wordFor(condition: Condition): keyof Words {
  if (!isStated(condition)) return condition === "initial" ? "exact" : condition;
  const level = condition.h ?? condition.surface;
  return !condition.discharge ? "level" : level ? "supercritical" : "discharge";
}

function refuse(message: string): never {
  throw new InputError(message);
}

function stated<T>(value: T | undefined, key: string): T {
  return value ?? refuse(`the setup does not state this; give ${key}`);
}

function single(value: number | undefined, what: string): number {
  return value ?? refuse(`${what} is not one number here; read the table that case.json names`);
}

/** A line is one row of square cells. */
function gridNames(grid: () => Grid): Names {
  const plane = (): Grid => {
    const { domain, cells } = grid();
    if (domain.length === 2) return grid();
    return { domain: [domain[0], [0, spacingOf(grid(), 0)]], cells: [cells[0], 1] };
  };
  const along = (name: string, axis: number): Names => ({
    [`n${name}`]: () => plane().cells[axis],
    [`d${name}`]: () => spacingOf(plane(), axis),
    [`l${name}`]: () => plane().domain[axis][1] - plane().domain[axis][0],
    [`${name}min`]: () => plane().domain[axis][0],
    [`${name}max`]: () => plane().domain[axis][1],
    [`${name}s`]: () => axesOf(plane())[axis].join(" "),
  });
  return { dimension: () => grid().domain.length, ...along("x", 0), ...along("y", 1) };
}

/** What is not stated on a side is 0. A level is given both ways, over the bottom at the side. */
function sideNames(problem: Problem, side: Side): Names {
  const { name, condition } = side, grid = gridOf(problem), b = variable("b");
  const { discharge, h, surface } = isStated(condition) ? condition : {};
  const values = {
    discharge,
    h: h ?? (surface && f`${surface} - ${b}`),
    surface: surface ?? (h && f`${h} + ${b}`),
  };
  const names: Names = {
    ...named(KINDS, KINDS.map((kind) => Number(kind === kindOf(condition)))),
    side: name,
    axis: side.axis + 1,
    inward: side.end === 0 ? 1 : -1,
  };
  for (const [key, expr] of Object.entries(values)) {
    names[key] = () =>
      single(uniformValue(problem, expr, () => grid && facesOf(grid, side)), `${name}.${key}`);
  }
  return names;
}

/** `own` are the setup's parameters and constants. */
export function namesOf(problem: Problem, words: Words = {}, own: Names = {}): Names {
  const { gravity, friction, rain, time } = problem;
  const grid = (): Grid => stated(gridOf(problem), "mesh.domain and mesh.cells");
  const times = (): number[] => stated(timesOf(problem), "time.end");
  const centres = (): Float64Array[] => spread(axesOf(grid()));
  const names: Names = {
    ...own,
    name: () => stated(problem.name, "name"),
    ...{ g: gravity, gravity },
    ...gridNames(grid),
    end: () => stated(time.end, "time.end"),
    samples: () => times().length - 1,
    interval: () => times()[1] ?? 0,
    times: () => times().join(" "),
    rain: () => single(uniformValue(problem, rain, centres), "the rain"),
  };
  for (const law of FRICTION_LAWS) {
    const coefficient = friction?.law === law ? friction.coefficient : undefined;
    names[law] = () => single(uniformValue(problem, coefficient, centres), "the friction");
  }

  const sides = sidesOf(problem), shared = { ...names };
  BOX_SIDES.forEach((name, i) => {
    names[name] = () => stated<string>(undefined, "boundary");
    if (sides.length === 0) return;
    // A line lies between walls.
    const side = sides[i] ?? { name, axis: 1, end: i % 2, condition: "wall" };
    const local = sideNames(problem, side), kind = wordFor(side.condition);
    for (const [key, value] of Object.entries(local)) names[`${name}.${key}`] = value;
    names[name] = () => {
      const word = words[kind] ?? refuse(
        `the side ${name} is of the kind ${kind}, for which the code has no word; add one`,
      );
      return render(String(word), { ...shared, ...local }, `the word for ${kind}`);
    };
  });
  return names;
}
