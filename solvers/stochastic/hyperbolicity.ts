/**
 * The hyperbolicity-preserving criterion of Section 4.2. P(h) is positive definite wherever h is
 * positive at the nodes of a rule that is exact for triple products, (4.5). The scheme uses h at each
 * cell's Gauss points and ends, so those are the places that are watched.
 */

import { dot, type Expr, f } from "../../formula/mod.ts";
import type { Kernel, KernelBuilder, Machine, Tally } from "../../kernels/mod.ts";
import { cholesky } from "../../numerics/dense.ts";
import { extent } from "../../numerics/quadrature.ts";
import { Breakdown, InputError } from "../../support/errors.ts";
import { figure } from "../../support/words.ts";
import type { Stage } from "../solver.ts";
import { describeNode, type Grid, pointsForTriples } from "./chaos.ts";
import {
  type Elements,
  LEFT,
  MEAN,
  type Polynomial,
  RIGHT,
  tableOfRows,
  valueOf,
} from "./elements.ts";
import { HostCell } from "./host_cell.ts";

/** (4.7) and (4.9) are strict, so a step starts again with this part of the limit. */
const MARGIN = 0.9;

/** (4.8) lifts the least depth to 0, where (4.6) wants it positive. We lift it to this part of the mean. */
const FLOOR = 1e-8;

/** A step this much shorter than a wave took to cross a cell means that the depth is running out. */
const COLLAPSE = 1e-5;

type Places = [from: number, to: number];

/** Where a field is least in a cell. */
interface Low {
  value: number;
  place: number;
  node: number;
}

export class Hyperbolicity {
  /** The least depth of each cell, and its least surface at the ends, as of the last `enforce`. */
  readonly least: Tally<"depth" | "surface">;
  /** How often a cell has been scaled. */
  scaled = 0;
  /** Lowers the monitor's least depth. */
  readonly record: Kernel;
  private readonly grid: Grid;
  private readonly inspect: Kernel;
  /** The reciprocal of each cell's limit on the step. */
  private readonly pace: Tally<"pace">;
  private readonly measurePace: Kernel;
  private readonly cell: HostCell;
  private readonly modes: Float64Array;
  private longest = 0;

  constructor(machine: Machine, private readonly elements: Elements, monitor: Tally) {
    const { K, Q, count, chaos, setup } = elements;
    this.grid = chaos.grid(pointsForTriples);
    this.cell = new HostCell(elements);
    this.modes = new Float64Array(K);
    this.least = machine.tally(count, { depth: "min", surface: "min" });
    this.pace = machine.tally(count, { pace: "max" });

    const phi = tableOfRows(machine, this.grid.phi);
    /** The extreme, over some places and all stochastic nodes, of a function of some fields. */
    const extreme = (
      k: KernelBuilder,
      op: "min" | "max",
      places: Places,
      fields: Polynomial[],
      of = (...values: Expr[]): Expr => values[0],
    ): Expr => {
      const result = k.variable(op === "min" ? Infinity : -Infinity);
      k.loop(places, (place) => {
        const here = fields.map((field) => valueOf(field, elements.loadBasis(k, place)));
        k.compute(here.flat());
        k.loop(phi.shape[1], (j) => {
          const Phi = k.load(phi.column(j));
          k.accumulate(result, of(...here.map((modes) => dot(modes, Phi))), op);
        });
      });
      return k.load(result);
    };

    this.inspect = machine.kernel("least depth", count, (k) => {
      const { h, w } = elements.loadWater(k);
      k.store(this.least.at("depth"), extreme(k, "min", [0, Q + MEAN], [h]));
      k.store(this.least.at("surface"), extreme(k, "min", [Q, Q + MEAN], [w]));
    });
    this.record = machine.kernel("lowest depth", count, (k) => {
      k.accumulate(monitor.at("lowest"), k.load(this.least.at("depth")), "min");
    });
    // (4.9) at every place; or (4.7), which is the same for the mean.
    this.measurePace = machine.kernel("step limit", count, (k) => {
      const places: Places = setup.hyperbolicity === "step"
        ? [0, Q + MEAN]
        : [Q + MEAN, Q + MEAN + 1];
      const fields = [elements.load(k, elements.state), elements.load(k, elements.rate)];
      k.store(
        this.pace.at("pace"),
        extreme(k, "max", places, fields, (h, ht) => f`abs(${ht} / ${h})`),
      );
    });
  }

  /**
   * The shorter step with which Algorithm 1 goes back to its first stage, if dt is too long. Throws
   * Breakdown once the limit, or the waves' `unitStep`, has collapsed.
   */
  shorterStep({ dt, t }: Stage, unitStep: number): number | undefined {
    if (this.elements.setup.hyperbolicity === "none") return undefined;
    this.measurePace();
    const limit = 1 / this.pace.read("pace");
    this.longest = Math.max(this.longest, unitStep);
    if (Math.min(limit, unitStep) < COLLAPSE * this.longest) this.refuseStep(t);
    return dt >= limit ? MARGIN * limit : undefined;
  }

  /**
   * Scales the cells that need it, and throws if the state cannot be used: a Breakdown in the step
   * from t, or an InputError without one. Returns the least depth.
   */
  enforce(t?: number): number {
    const { count, setup: { flux, alpha1 } } = this.elements;
    this.inspect();
    let depth = this.least.read("depth");
    if (depth <= 0) {
      for (let item = 0; item < count; item++) if (this.depthOf(item) <= 0) this.repair(item, t);
      this.inspect();
      depth = this.least.read("depth");
    }
    const surface = flux === "es" && alpha1 !== 0 ? this.least.read("surface") : Infinity;
    // Where the depth is as low, which only `none` allows, the datum is not to blame.
    if (surface <= 0 && surface < depth) this.refuseSurface(t);
    return depth;
  }

  /** The least depth of one cell. */
  depthOf(item: number): number {
    const { array } = this.least;
    return array.current[array.place(item)];
  }

  private repair(item: number, t?: number): void {
    const { K, Q, chaos, setup: { hyperbolicity } } = this.elements, { h } = this.cell.read(item);
    if (hyperbolicity === "scaling") {
      const mean = this.lowest(h, [Q + MEAN, Q + MEAN + 1]);
      if (mean.value <= 0) this.refuseDepth(item, mean, t);
      return this.scale();
    }
    if (hyperbolicity === "step") this.refuseDepth(item, this.lowest(h, [0, Q + MEAN]), t);
    // (4.5) is sufficient but not necessary, so without the criterion it is P(h) that decides.
    const P = new Float64Array(K * K);
    for (let place = 0; place < Q + MEAN; place++) {
      chaos.matrix(P, this.cell.valueAt(this.modes, h, place));
      if (!cholesky(P, K)) this.refuseDepth(item, this.lowest(h, [place, place + 1]), t);
    }
  }

  /** (4.8), with the least theta of all stochastic nodes, which keeps h a polynomial of K modes. */
  private scale(): void {
    const { cell, modes, grid, elements: { n, K, Q } } = this;
    let theta = 1;
    for (let place = 0; place < Q + MEAN; place++) {
      cell.valueAt(modes, cell.h, place);
      for (let node = 0; node < grid.phi.length; node++) {
        const mean = this.atNode(cell.h[0], node), here = this.atNode(modes, node);
        if (here < FLOOR * mean) theta = Math.min(theta, (1 - FLOOR) * mean / (mean - here));
      }
    }
    for (let m = 1; m < n; m++) for (let mode = 0; mode < K; mode++) cell.h[m][mode] *= theta;
    cell.write();
    this.scaled++;
  }

  private atNode(modes: Float64Array, node: number): number {
    const Phi = this.grid.phi[node];
    let total = 0;
    for (let mode = 0; mode < modes.length; mode++) total += modes[mode] * Phi[mode];
    return total;
  }

  private lowest(field: Float64Array[], [from, to]: Places): Low {
    let low = { value: Infinity, place: from, node: 0 };
    for (let place = from; place < to; place++) {
      this.cell.valueAt(this.modes, field, place);
      for (let node = 0; node < this.grid.phi.length; node++) {
        const value = this.atNode(this.modes, node);
        if (value < low.value) low = { value, place, node };
      }
    }
    return low;
  }

  private describe(item: number, { value, place, node }: Low, t?: number): string {
    const { ensemble: { copies }, cells } = this.elements;
    const xi = copies ? copies.nodes[Math.floor(item / cells)] : this.grid.nodes[node];
    const when = t === undefined ? "t = 0" : `in the step from t = ${figure(t, 6)}`;
    const where = [this.elements.describe(item, place), ...describeNode(xi), when].join(", ");
    return `${figure(value)} at ${where}`;
  }

  private refuseDepth(item: number, low: Low, t?: number): never {
    const { hyperbolicity, time } = this.elements.setup;
    const what = `the depth h is ${this.describe(item, low, t)}`;
    if (t === undefined) {
      throw new InputError(
        `${what}, so hyperbolicity is not assured; raise the surface, or narrow its spread or the bottom's`,
        ["initial"],
      );
    }
    const remedy = hyperbolicity !== "scaling"
      ? "set hyperbolicity: scaling, or take a shorter step"
      : time.integrator !== "ssprk3"
      ? "use the integrator ssprk3, for which the step limit holds"
      : "take a shorter step, or set desingularise";
    throw new Breakdown(`hyperbolicity is lost: ${what}; ${remedy}`);
  }

  private refuseStep(t: number): never {
    const { Q, setup } = this.elements, depths = this.least.array.read(0);
    const item = depths.indexOf(extent(depths)[0]);
    const low = this.lowest(this.cell.read(item).h, [0, Q + MEAN]);
    const remedies = [
      ...setup.hyperbolicity === "step" ? ["set hyperbolicity: scaling"] : [],
      ...setup.limiter ? [] : ["add a limiter"],
      `${setup.desingularise > 0 ? "raise" : "set"} desingularise`,
    ];
    throw new Breakdown(
      "hyperbolicity is about to be lost, and the step has collapsed: the depth h is " +
        `${this.describe(item, low, t)}; ${remedies.join(", ")}, or take a shorter step`,
    );
  }

  /** (3.25) has its sign only if P({w}) is positive definite, which (3.24) is there to assure. */
  private refuseSurface(t?: number): never {
    const { array } = this.least, { Q } = this.elements;
    const item = array.read(1).indexOf(this.least.read("surface"));
    const { h, B } = this.cell.read(item);
    const w = h.map((modes, m) => modes.map((value, mode) => value + B[m][mode]));
    const low = this.lowest(w, [Q + LEFT, Q + RIGHT + 1]);
    const message = `the surface h + b is ${this.describe(item, low, t)}, and the flux es ` +
      "dissipates energy only where it is positive; add one constant to the bottom and the surface, " +
      "so that the bottom is nowhere below 0";
    throw t === undefined ? new InputError(message, ["bottom"]) : new Breakdown(message);
  }
}
