/** What the steady states take from a setup: a bottom that varies along x alone, and the forces. */

import { type Expr, isZero, postOrder, variablesOf } from "../../../formula/mod.ts";
import { boxMesh } from "../../../numerics/mesh/box.ts";
import { Points, tabulationOf } from "../../../numerics/points.ts";
import { extent, lobatto } from "../../../numerics/quadrature.ts";
import { InputError, type KeyPath } from "../../../support/errors.ts";
import { doublesOf } from "../../../support/lists.ts";
import { buildMesh } from "../keys/mesh.ts";
import type { PlanarSetup } from "../keys/planar_setup.ts";
import { type Forces, forcesOf, type Friction } from "../physics/shallow_water.ts";
import type { BottomSource } from "./nodal_source.ts";

/** The keys beyond the planar ones are those that only some solvers have. */
export interface ChannelSetup extends PlanarSetup {
  coriolis?: Expr;
  friction?: object;
  rain?: Expr;
  degree?: number;
  bottom_source?: BottomSource;
}

const LINE = boxMesh({ domain: [[0, 1]], cells: [1], periodic: [false] });

function pointsAt(x: Float64Array): Points {
  return new Points({ ...LINE, locate: () => ({ x, X: x }) }, x, "nodal");
}

/** The crest is sought in so many passes: the first over many intervals, the others over few. */
const PASSES = 16, SEARCH = 4096, REFINEMENT = 16;

export class Channel {
  readonly g: number;
  /** The least and the greatest x of the mesh. */
  readonly ends: [number, number];

  /** `key` is where the state is named, for messages. */
  constructor(readonly setup: ChannelSetup, private readonly key: KeyPath) {
    const { mesh, boundary, gravity, bottom } = setup;
    this.g = gravity;
    this.ends = "domain" in mesh && !mesh.map
      ? mesh.domain[0]
      : extent(buildMesh(mesh, boundary)[0].locate(lobatto(5).abscissae).x);
    this.requireProfile("bottom", bottom);
    if (key[0] === "exact" && !isZero(setup.rain ?? 0) && !setup.manufactured) {
      throw this.refuse(
        "this state has one discharge, which rain would raise; name it under initial",
      );
    }
  }

  refuse(message: string, ...below: string[]): InputError {
    return new InputError(message, [...this.key, ...below]);
  }

  forces(): Forces {
    const { friction } = this.setup;
    if (friction && "viscosity" in friction) {
      throw this.refuse("this state knows no friction with a viscosity; name the state bernoulli");
    }
    const forces = forcesOf({ ...this.setup, friction: friction as Friction | undefined });
    this.requireProfile("coriolis", forces.coriolis);
    if (forces.friction) this.requireProfile("friction", forces.friction.coefficient);
    return forces;
  }

  /** Formulas at any x, on the mesh or off it. */
  sampler(exprs: Expr[]): (x: Float64Array) => Float64Array[] {
    const sample = pointsAt(Float64Array.of()).sampler(exprs);
    return (x) => sample(pointsAt(x));
  }

  bottomAt(x: number): number {
    return this.sampler([this.setup.bottom])(Float64Array.of(x))[0][0];
  }

  /** Where the bottom is highest. */
  crest(): number {
    const bottomAt = this.sampler([this.setup.bottom]);
    let [low, high] = this.ends, crest = low;
    for (let pass = 0; pass < PASSES; pass++) {
      const count = pass === 0 ? SEARCH : REFINEMENT;
      const x = doublesOf(count + 1, (i) => low + (high - low) * i / count);
      const [b] = bottomAt(x);
      const best = Math.max(0, b.indexOf(extent(b)[1]));
      [low, crest, high] = [x[Math.max(0, best - 1)], x[best], x[Math.min(count, best + 1)]];
    }
    return crest;
  }

  private requireProfile(key: string, expr: Expr): void {
    const { mesh } = this.setup, box = "domain" in mesh ? mesh : undefined;
    const allowed = box && !box.map ? ["x", "X"] : ["x"];
    const stray = [...variablesOf(expr)].find((name) => !allowed.includes(name) && name[0] !== "$");
    const surveyed = box?.domain.length !== 1 && postOrder([expr]).some(tabulationOf);
    if (stray === undefined && !surveyed) return;
    throw new InputError(
      `a steady flow along x needs this to depend on x alone, and it depends on ${stray ?? "y"}; ` +
        "give a formula in x",
      [key],
    );
  }
}
