/** The image of a parsed setup: the same problem in another frame, or in other units. */

import { type Expr, f, substitute, toExpr, variable } from "../../../formula/mod.ts";
import { BOX_SIDES } from "../../../numerics/mesh/box.ts";
import type { Mesh } from "../../../numerics/mesh/mesh.ts";
import type { Segment } from "../../../numerics/mesh/walls.ts";
import { extent } from "../../../numerics/quadrature.ts";
import { InputError } from "../../../support/errors.ts";
import { mapValues, named } from "../../../support/lists.ts";
import { isRecord } from "../../../support/schema.ts";
import { type BoundarySetup, type Condition, isStated } from "../keys/boundary.ts";
import { type BoxSetup, buildMesh, type MeshSetup } from "../keys/mesh.ts";
import type { Conserved } from "../keys/planar_setup.ts";
import type { Friction } from "../physics/shallow_water.ts";
import { Fields } from "./fields.ts";
import { moveMesh, moveSide } from "./mesh.ts";
import {
  counterpart,
  factorOf,
  handedness,
  type Motion,
  motionOf,
  movePoint,
  type Symmetry,
  type Unit,
} from "./motion.ts";
import { DISCHARGE, FRICTION_UNITS, LENGTH, ONLOOKERS, RATE, SPEED, unitsOf } from "./units.ts";

/** A flow on the sphere. */
interface Tangential {
  h: Expr;
  velocity: Expr[];
  stream?: Expr;
}

type AnyFlow = (setup: unknown) => Conserved | Tangential;

/** The keys of any solver's setup that need more than their unit. */
interface Problem {
  mesh: MeshSetup | { radius: number } | Partial<BoxSetup>;
  time: { end?: number };
  boundary?: BoundarySetup;
  initial?: AnyFlow;
  exact?: AnyFlow | "initial";
  manufactured?: boolean;
  coriolis?: Expr;
  friction?: Partial<Friction>;
  walls?: Segment[];
  alpha2?: number;
  equations?: Stated;
}

/** Equations that the setup states itself. */
interface Stated {
  state: string[];
  source: Expr[];
  vectors?: string[][];
}

/** Nothing tells how such variables turn, or what their units are, but the setup. */
function vectorsFor(symmetry: Symmetry, { vectors }: Stated, dimension: number): string[][] {
  if (symmetry === "shift") return [];
  if (symmetry === "scale") {
    throw new InputError(
      "the units of these variables and constants are not known; leave scale out",
    );
  }
  if (!vectors) {
    throw new InputError(
      `${symmetry} must know which variables turn; give equations.vectors, such as [[hu, hv]], or [] for none`,
    );
  }
  const short = vectors.find((names) => names.length < dimension);
  if (!short) return vectors;
  throw new InputError(
    `in the plane a vector has two components; give ${short} its second in equations.vectors`,
  );
}

/** A source is data, as the Coriolis force is, and moves with the frame. The fluxes are put to the test. */
function moveSource(fields: Fields, { state, source }: Stated): Expr[] {
  const twins = state.map((name) => counterpart(fields.motion, name));
  const old = named(state, twins.map(({ name, factor }) => f`${factor} * ${variable(name)}`));
  return state.map((name) => {
    const from = twins.findIndex((twin) => twin.name === name);
    return f`${twins[from].factor} * ${substitute(fields.scalar(source[from], [0, 0]), old)}`;
  });
}

function domainOf({ mesh }: Problem): (readonly number[])[] {
  if ("radius" in mesh) return [[-1, 1], [-1, 1], [-1, 1]];
  if ("file" in mesh) {
    const { x, y } = buildMesh(mesh, "wall")[0].locate(Float64Array.of(-1, 1));
    // About the origin, where a mirror rounds nothing.
    return [x, y].map(extent).map(([low, high]) => [(low - high) / 2, (high - low) / 2]);
  }
  if (mesh.domain && mesh.cells) return mesh.domain;
  throw new InputError("the harness must know the problem; give mesh.domain and mesh.cells");
}

/** Throws InputError where the symmetry has no meaning, or could not be put to the test. */
export function motionFor(symmetry: Symmetry, setup: object): Motion {
  const problem = setup as Problem, { mesh, time, initial, exact, manufactured, alpha2 } = problem;
  const motion = motionOf(symmetry, domainOf(problem));
  if (time.end === undefined || !(initial ?? exact)) {
    throw new InputError("the harness must know the problem; give initial and time.end");
  }
  if ("radius" in mesh && manufactured && symmetry !== "scale") {
    throw new InputError(
      "near a pole a manufactured source has only 8 digits; use a flow without one, or scale",
    );
  }
  if ("cut" in mesh && symmetry === "shift") {
    throw new InputError("a mesh that is cut from a grid is tied to its degrees; leave shift out");
  }
  if (alpha2 !== undefined && symmetry === "scale") {
    throw new InputError("with alpha2 the flux depends on the unit of length; leave one out");
  }
  const { equations } = problem;
  if (!equations) return motion;
  return { ...motion, vectors: vectorsFor(symmetry, equations, domainOf(problem).length) };
}

function moveBox(fields: Fields, { domain, cells, map }: BoxSetup): BoxSetup {
  const { motion } = fields;
  const [one, other] = [0, 1].map((end) => movePoint(motion, domain.map((ends) => ends[end])));
  return {
    domain: one.map((x, i) => [Math.min(x, other[i]), Math.max(x, other[i])]),
    cells: domain.map((_, i) => cells[motion.axes[i]]),
    ...map && { map: fields.position(map) },
  };
}

function moveBoundary(fields: Fields, boundary: BoundarySetup, box: boolean): BoundarySetup {
  if (typeof boundary === "string") return boundary;
  const sideOf = (name: string): string =>
    box && BOX_SIDES.includes(name)
      ? BOX_SIDES[moveSide(fields.motion, BOX_SIDES.indexOf(name))]
      : name;
  const move = (condition: Condition): Condition =>
    !isStated(condition) ? condition : mapValues(
      { ...condition },
      (value, key) => value && fields.scalar(value, key === "discharge" ? DISCHARGE : LENGTH),
    );
  return Object.fromEntries(
    Object.entries(boundary).map(([name, condition]) => [sideOf(name), move(condition)]),
  );
}

function moveFlow(fields: Fields, flow: Conserved | Tangential): Conserved | Tangential {
  const { motion } = fields;
  if (!Array.isArray(flow.velocity)) {
    return Object.fromEntries(
      Object.entries(flow as Conserved).map(([own, expr]) => {
        const { name, factor } = counterpart(motion, own);
        return [name, f`${factor} * ${fields.scalar(expr, [0, 0])}`];
      }),
    );
  }
  const { h, velocity, stream } = flow as Tangential;
  return {
    h: fields.scalar(h, LENGTH),
    velocity: fields.tangent(velocity, SPEED),
    stream: stream && f`${handedness(motion)} * ${fields.scalar(stream, DISCHARGE)}`,
  };
}

/** With the number or the field at a path moved, if there is one. */
function moveAt(fields: Fields, value: unknown, [key, ...rest]: string[], unit: Unit): unknown {
  if (key === undefined) {
    return typeof value === "number"
      ? value * factorOf(fields.motion, unit)
      : fields.scalar(toExpr(value as Expr), unit);
  }
  if (!isRecord(value) || value[key] === undefined) return value;
  return { ...value, [key]: moveAt(fields, value[key], rest, unit) };
}

/** For a motion from `motionFor`. Named states are built from the original, and then moved. */
export function imageOf<Setup>(motion: Motion, setup: Setup): Setup {
  const given = setup as Problem, { boundary, coriolis, friction, walls, equations } = given;
  const fields = new Fields(motion), { domain, cells } = given.mesh as Partial<BoxSetup>;
  // An outside program's setup may give one count for both axes, and leave its sides unsaid.
  const box = domain &&
    { ...given.mesh, domain, cells: domain.map((_, axis) => cells![axis] ?? cells![0]) };
  const original = { ...given, mesh: box ?? given.mesh, boundary: boundary ?? "periodic" };
  const flowOf = (flow?: AnyFlow | "initial"): typeof flow =>
    typeof flow === "function" ? () => moveFlow(fields, flow(original)) : flow;
  const moved = (mesh: Mesh): Mesh => moveMesh(motion, mesh);

  const changes = {
    ...ONLOOKERS,
    mesh: box ? moveBox(fields, box) : "file" in given.mesh ? { ...given.mesh, moved } : given.mesh,
    boundary: boundary && moveBoundary(fields, boundary, Boolean(box)),
    initial: flowOf(given.initial),
    exact: flowOf(given.exact),
    coriolis: coriolis && f`${handedness(motion)} * ${fields.scalar(coriolis, RATE)}`,
    friction: !friction?.law ? friction : {
      ...friction,
      coefficient: fields.scalar(friction.coefficient!, FRICTION_UNITS[friction.law]),
    },
    equations: equations && { ...equations, source: moveSource(fields, equations) },
    walls: walls?.map((wall) => mapValues({ ...wall }, (end) => movePoint(motion, end))),
  };
  const image = {
    ...given,
    ...Object.fromEntries(Object.entries(changes).filter(([key]) => key in given)),
  };
  return Object.entries(unitsOf(domain?.length ?? 2)).reduce<unknown>(
    (all, [path, unit]) => moveAt(fields, all, path.split("."), unit),
    image,
  ) as Setup;
}
