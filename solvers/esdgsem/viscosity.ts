/**
 * The artificial viscosity of Theorem 5: div(h epsilon grad u) in the equation of hu, and likewise
 * for hv, (5.107), in the discretisation of Bassi and Rebay. Its rate of entropy is exactly minus
 * the quadrature of h epsilon (|grad u|^2 + |grad v|^2).
 *
 * The thesis gives no boundary terms. At a wall we take the mean with the mirror image, and an open
 * boundary is free of stress. Neither makes or takes entropy.
 */

import { dot, type Expr, f, minus, sum, times, ZERO } from "../../formula/mod.ts";
import type {
  Cell,
  Index,
  ItemArray,
  Kernel,
  KernelBuilder,
  Links,
  Local,
  Machine,
  Table,
} from "../../kernels/mod.ts";
import { doublesOf, listOf } from "../../support/lists.ts";
import { mean, reflect, type Vector } from "../common/physics/shallow_water.ts";
import { eachLine } from "../common/scheme/lines.ts";
import type { Extras } from "../solver.ts";
import type { Elements } from "./elements.ts";
import { viscosityOf } from "./indicator.ts";
import type { Viscosity } from "./setup.ts";

/** The tensor (ux, uy, vx, vy) of a velocity and a direction. */
function outer(velocity: Expr[], direction: Vector): Expr[] {
  return velocity.flatMap((component) => times(component, direction));
}

/** Such a tensor along a direction. */
function along([ux, uy, vx, vy]: Expr[], direction: Vector): Expr[] {
  return [dot([ux, uy], direction), dot([vx, vy], direction)];
}

/**
 * The viscous step of (5.126), for the greatest viscosity that the next stage may choose. The
 * operator's spectral radius grows like (N + 1)^4, so above N = 3 the default DFL falls to match. Twice
 * the default is unstable at a shore, where this step is the shorter one.
 */
export function viscousStep({ strength, dfl }: Viscosity, degree: number, dx: number): number {
  const n = degree + 1;
  return (dfl ?? Math.min(0.05, 0.8 / n ** 2)) / strength * (dx / n) ** 2;
}

export class ArtificialViscosity {
  /** One value for each element. */
  readonly epsilon: ItemArray;
  /** Fills `epsilon` and the viscous fluxes, which neighbours need of each other. */
  readonly prepare: Kernel;
  /** [ux uy vx vy, node]: the gradients times h epsilon, (5.116). */
  private readonly flux: ItemArray;
  private readonly links: Links;
  private readonly neighbours: Links;
  private readonly weights: Table;

  constructor(machine: Machine, private readonly elements: Elements, viscosity: Viscosity) {
    const { count, nodes, faces, mass, rule, dimension } = elements;
    this.epsilon = machine.array(count, [1]);
    this.neighbours = faces.linksToElements(this.epsilon);
    this.flux = machine.array(count, [4, nodes]);
    this.links = faces.linksInto(this.flux);
    this.weights = machine.table(dimension === 1 ? [1] : rule.weights);
    this.prepare = machine.kernel("viscous flux", count, (k) => {
      const before = k.load(this.epsilon.at(0)), epsilon = viscosityOf(k, elements, viscosity);
      k.store(this.epsilon.at(0), epsilon);
      // Where there was no viscosity, the flux is 0 already.
      k.when(f`${before} > 0 and ${epsilon} == 0`, () => {
        k.loop(nodes, (node) => k.store(this.flux.column(node), [0, 0, 0, 0]));
      });
      k.when(f`${epsilon} > 0`, () => {
        const [velocity, gradient] = [k.local(2, nodes), k.local(4, nodes)];
        k.loop(nodes, (node) => {
          const { u, v } = elements.loadWater(k, node);
          k.store([...velocity.column(node), ...gradient.column(node)], [u, v, 0, 0, 0, 0]);
        });
        this.gradientInVolume(k, velocity, gradient);
        this.gradientOnSides(k, velocity, gradient);
        k.loop(nodes, (node) => {
          const { h } = elements.loadWater(k, node), sums = k.load(gradient.column(node));
          k.store(
            this.flux.column(node),
            times(f`${h} * ${epsilon} / ${k.load(mass.at(node))}`, sums),
          );
        });
      });
    });
  }

  /** Takes (5.114), in its weak form and times w_i w_j, from a residual [h hu hv, node]. */
  addTerms(k: KernelBuilder, residual: Local): void {
    const { elements, flux } = this, { faces, Q } = elements;
    const momentum = (node: Index): Cell[] => residual.column(node).slice(1);
    const epsilon = k.load(this.epsilon.at(0));
    k.when(f`${epsilon} > 0`, () => {
      this.overLines(k, (line, a, weight) => {
        const F = line.map((node, m) => along(k.load(flux.column(node)), a[m]));
        line.forEach((node, i) => {
          const terms = [0, 1].map((c) => dot(Q.map((row) => row[i]), F.map((one) => one[c])));
          k.accumulate(momentum(node), times(weight, terms));
        });
      });
    });
    const beside = listOf(
      faces.sides,
      (side) => k.gather(this.epsilon, this.neighbours.at(side))[0],
    );
    k.when(sum([epsilon, ...beside]), () => {
      this.overSides(k, (side, m, n, length) => {
        const node = faces.node(side, m);
        const inside = along(k.load(flux.column(node)), n);
        const outside = along(k.gather(flux, this.links.at(side, m)), n);
        const atWall = times(dot(inside, n), n), wall = faces.isWall(k, side);
        const F = inside.map((own, c) => f`if(${wall}, ${atWall[c]}, ${mean(own, outside[c])})`);
        k.accumulate(momentum(node), times(length, F), "-"); // (5.117)
      });
    });
  }

  /** The viscosity of the last state, to be drawn. */
  results(): Extras {
    const epsilon = this.epsilon.read(), { points, nodes } = this.elements;
    return {
      fields: { viscosity: doublesOf(points.count, (i) => epsilon[Math.floor(i / nodes)]) },
    };
  }

  /** (5.118) in its strong form, times J w_i w_j. As printed it lacks the factor 1 / J. */
  private gradientInVolume(k: KernelBuilder, velocity: Local, gradient: Local): void {
    const { elements } = this;
    this.overLines(k, (line, a, weight) => {
      const velocities = [0, 1].map((c) => k.load(line.map((node) => velocity.at(c, node))));
      line.forEach((node, i) => {
        const slopes = velocities.map((values) => dot(elements.Q[i], values));
        k.accumulate(gradient.column(node), outer(times(weight, slopes), a[i]));
      });
    });
  }

  /**
   * The surface terms n ({u} - u) of (5.118) and (5.119). As printed, those with y_xi and x_eta
   * lack their minus sign: see the experiment `artificial-viscosity`.
   */
  private gradientOnSides(k: KernelBuilder, velocity: Local, gradient: Local): void {
    const { elements } = this, { faces, setup } = elements;
    this.overSides(k, (side, m, n, length) => {
      const node = faces.node(side, m), [u, v] = k.load(velocity.column(node));
      const R = elements.water(faces.outer(k, side, m, (U) => reflect(U, n)), ZERO);
      const jumps = times(f`${length} / 2`, minus([R.u, R.v], [u, v]));
      k.accumulate(gradient.column(node), outer(jumps, n));
      if (setup.variant !== "printed-gradient") return;
      const flipped = n.map((component, c) => c === side >> 1 ? 0 : f`-2 * ${component}`);
      const means = times(length, [mean(u, R.u), mean(v, R.v)]);
      k.accumulate(gradient.column(node), outer(means, flipped));
    });
  }

  private overLines(
    k: KernelBuilder,
    build: (line: Index[], metrics: Vector[], weight: Expr) => void,
  ): void {
    const { elements } = this;
    eachLine(k, elements.points, (line, axis, j) => {
      const metrics = line.map((node) => elements.loadMetric(k, axis, node));
      build(line, metrics, k.load(this.weights.at(j)));
    });
  }

  /** `length` is w_m Js, or 0 on an open boundary. */
  private overSides(
    k: KernelBuilder,
    build: (side: number, m: Index, n: Vector, length: Expr) => void,
  ): void {
    const { faces, sides } = this.elements;
    for (let side = 0; side < faces.sides; side++) {
      k.loop(faces.nodes, (m) => {
        const [nx, ny, length] = k.load(sides.column(side, m));
        build(side, m, [nx, ny], f`if(${faces.isOpen(k, side)}, 0, ${length})`);
      });
    }
  }
}
