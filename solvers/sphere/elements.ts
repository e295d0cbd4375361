/** The arrays of a run of `sphere`: one item for each element. */

import { dot, type Expr, f, isZero, ZERO } from "../../formula/mod.ts";
import type { Index, ItemArray, KernelBuilder, Links, Machine, Table } from "../../kernels/mod.ts";
import type { Tangents } from "../../numerics/mesh/cubed_sphere.ts";
import { tensorWeights } from "../../numerics/quadrature.ts";
import { doublesOf } from "../../support/lists.ts";
import { Faces } from "../common/scheme/faces.ts";
import { NodalForces } from "../common/scheme/forces.ts";
import { type Fluid, fluid, type Metric, metricOf } from "./equations.ts";
import type { Formulas } from "./flow_key.ts";
import { Geometry } from "./geometry.ts";
import type { Setup } from "./setup.ts";

export class Elements {
  readonly geometry: Geometry;
  readonly count: number;
  /** Nodes along a line, and in an element. */
  readonly n: number;
  readonly nodes: number;
  /** J w_i w_j of (31), and b, at each point. */
  readonly weights: Float64Array;
  readonly b: Float64Array;

  /** [D u_1 u_2, node] */
  readonly state: ItemArray;
  readonly rate: ItemArray;
  /** [node]: omega of (59), as the last evaluation of the rate had it. */
  readonly vorticity: ItemArray;
  readonly faces: Faces;
  readonly forces: NodalForces;
  /** [J g^1.g^1, J g^1.g^2, J g^2.g^2, 1/J; node] */
  private readonly metrics: ItemArray;
  /** [node]: w_i w_j */
  private readonly reference: Table;
  /** [b, node], unless it is 0. */
  private readonly bottom?: ItemArray;
  private readonly links: Links;
  private readonly bottomLinks?: Links;
  /** [side]: 1 where the neighbour lies on another panel, and so has another basis. */
  private readonly seams: ItemArray;
  /** [ab, side, m]: g_a . g^b, with this element's g_a and the neighbour's g^b. */
  private readonly changeOfBasis: ItemArray;

  constructor(machine: Machine, readonly setup: Setup, initial: Formulas) {
    const geometry = this.geometry = new Geometry(setup);
    const { points, mesh, rule, J, covariant, contravariant } = geometry;
    this.count = mesh.elements;
    this.n = setup.degree + 1;
    this.nodes = points.perElement;
    const array = (...shape: number[]): ItemArray =>
      machine.array(this.count, [...shape, this.nodes]);

    const inverseJ = J.map((value) => 1 / value), reference = tensorWeights(rule, 2);
    this.metrics = array(4).writeEach([...geometry.tensor(), inverseJ]);
    this.reference = machine.table(reference);
    this.weights = inverseJ.map((value, i) => reference[i % this.nodes] / value);

    const [b, D] = points.sample([setup.bottom, initial.h]);
    const u = initial.stream && setup.variant !== "exact-curl"
      ? geometry.curl(points.sample([initial.stream])[0])
      : points.sample(initial.velocity) as Tangents;
    this.b = b;
    this.state = array(3).writeEach([D, ...covariant.map((g) => geometry.dot(u, g))]);
    this.rate = array(3);
    this.vorticity = array();
    this.bottom = isZero(setup.bottom) ? undefined : array(1).write(b);

    this.forces = new NodalForces(machine, points, setup);
    const faces = this.faces = new Faces(machine, points, this.state);
    const panel = (element: number): number => Math.floor(6 * element / this.count);
    this.links = faces.linksInto(this.state);
    this.bottomLinks = this.bottom && faces.linksInto(this.bottom);
    this.seams = machine.array(this.count, [4]).write(
      doublesOf(4 * this.count, (s) => Number(panel(s >> 2) !== panel(mesh.topology.neighbour[s]))),
    );
    this.changeOfBasis = faces.array(
      covariant.flatMap((own) =>
        contravariant.map((other) => (element: number, side: number, m: number): number => {
          const [i, j] = [faces.own(element, side, m), faces.facing(element, side, m)];
          return own[0][i] * other[0][j] + own[1][i] * other[1][j];
        })
      ),
    );
  }

  loadMetric(k: KernelBuilder, node: Index): Metric {
    return metricOf(k.load(this.metrics.column(node)));
  }

  loadWeight(k: KernelBuilder, node: Index): Expr {
    return f`${k.load(this.reference.at(node))} / ${this.loadMetric(k, node).inverseJ}`;
  }

  loadBottom(k: KernelBuilder, node: Index): Expr {
    return this.bottom ? k.load(this.bottom.at(0, node)) : ZERO;
  }

  loadFluid(k: KernelBuilder, node: Index): Fluid {
    const b = this.loadBottom(k, node);
    return fluid(k.load(this.state.column(node)), b, this.loadMetric(k, node), this.setup);
  }

  /** The fluid that faces node `m` of a side, in this element's basis, whose metric there is given. */
  loadOuter(k: KernelBuilder, side: number, m: Index, metric: Metric): Fluid {
    const [D, ...theirs] = k.gather(this.state, this.links.at(side, m));
    const [b] = this.bottom ? k.gather(this.bottom, this.bottomLinks!.at(side, m)) : [ZERO];
    const u = theirs.map((component) => k.variable(component));
    k.when(k.load(this.seams.at(side)), () => {
      const change = k.load(this.changeOfBasis.column(side, m));
      k.store(u, [dot(change.slice(0, 2), theirs), dot(change.slice(2), theirs)]);
    });
    return fluid([D, ...k.load(u)], b, metric, this.setup);
  }
}
