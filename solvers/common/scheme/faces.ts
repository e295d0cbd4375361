/** What an element sees across its sides: a neighbour's nodes, or the outer state of a boundary. */

import { type Expr, f, ONE, ZERO } from "../../../formula/mod.ts";
import {
  type Index,
  type ItemArray,
  type KernelBuilder,
  type Links,
  type Machine,
  stride,
} from "../../../kernels/mod.ts";
import { sideNode } from "../../../numerics/mesh/mesh.ts";
import { NodalField } from "../../../numerics/nodal_field.ts";
import type { Points } from "../../../numerics/points.ts";
import { doublesOf, listOf } from "../../../support/lists.ts";
import { type Condition, CONDITIONS } from "../keys/boundary.ts";

export interface Boundaries {
  /** For each of the mesh's `boundaryNames`. */
  conditions: readonly Condition[];
  initial: readonly Expr[];
  exact?: readonly Expr[];
}

/** The outer states that formulas give, on the sides that have one condition. */
interface Ghosts {
  condition: Condition;
  values: ItemArray;
  links: Links;
  update(t: number): void;
}

export class Faces {
  /** Sides per element, and nodes per side. */
  readonly sides: number;
  readonly nodes: number;
  private readonly n: number;
  private readonly present: Set<Condition>;
  private readonly kinds: ItemArray;
  private readonly links: Links;
  private readonly ghosts: Ghosts[];

  /** `state` is [variable, node] at `points`, which include the elements' ends. */
  constructor(
    private readonly machine: Machine,
    private readonly points: Points,
    private readonly state: ItemArray,
    private readonly boundaries: Boundaries = { conditions: [], initial: [] },
  ) {
    const { elements, dimension } = points.mesh;
    this.n = points.abscissae.length;
    this.sides = 2 * dimension;
    this.nodes = points.perElement / this.n;
    const kinds = listOf(elements * this.sides, (face) => this.conditionAt(face));
    this.present = new Set(kinds);
    this.kinds = machine.array(elements, [this.sides]).write(
      kinds.map((kind) => CONDITIONS.indexOf(kind)),
    );
    this.links = this.linksInto(state);
    this.ghosts = (["exact", "initial"] as const).filter((kind) => this.present.has(kind))
      .map((kind) => this.ghostsOf(kind, kinds.flatMap((own, face) => own === kind ? face : [])));
  }

  /** Whether any side is neither interior nor a wall. */
  get open(): boolean {
    return this.ghosts.length > 0 || this.present.has("outflow");
  }

  /** The element's own node `m` of a side. */
  node(side: number, m: Index): Index {
    const first = sideNode(side, 0, this.n);
    return stride(m, sideNode(side, 1, this.n) - first, first);
  }

  /** The point that faces node `m` of a side: the neighbour's, or on a boundary the node itself. */
  facing(element: number, side: number, m: number): number {
    const { topology } = this.points.mesh, face = element * this.sides + side;
    if (this.conditionAt(face) !== "periodic") return this.own(element, side, m);
    const along = topology.reversed[face] ? this.nodes - 1 - m : m;
    return this.own(topology.neighbour[face], topology.side[face], along);
  }

  own(element: number, side: number, m: number): number {
    return element * this.points.perElement + sideNode(side, m, this.n);
  }

  /** An array [quantity, side, m] of steady values at the nodes of each side. */
  array(quantities: ((element: number, side: number, m: number) => number)[]): ItemArray {
    const { sides, nodes } = this, { elements } = this.points.mesh;
    const array = this.machine.array(elements, [quantities.length, sides, nodes]);
    quantities.forEach((value, q) => {
      const at = (i: number): number =>
        value(Math.floor(i / (sides * nodes)), Math.floor(i / nodes) % sides, i % nodes);
      array.write(doublesOf(elements * sides * nodes, at), q);
    });
    return array;
  }

  /** Links [side, m] to the facing points of any array [quantity, node]. */
  linksInto(target: ItemArray): Links {
    const { sides, nodes } = this;
    const lead = (element: number, slot: number): number =>
      this.facing(element, Math.floor(slot / nodes), slot % nodes);
    return this.machine.links(this.points.mesh.elements, [sides, nodes], target, lead);
  }

  /** Whether a side has one of these conditions. It is a constant where the mesh has none. */
  is(k: KernelBuilder, side: number, ...conditions: Condition[]): Expr {
    const possible = conditions.filter((condition) => this.present.has(condition));
    if (possible.length === this.present.size) return ONE;
    const kind = k.load(this.kinds.at(side));
    return possible.reduce((any, one) => f`${any} or ${kind} == ${CONDITIONS.indexOf(one)}`, ZERO);
  }

  isOpen(k: KernelBuilder, side: number): Expr {
    return this.is(k, side, "outflow", "exact", "initial");
  }

  /** The state outside node `m` of a side. `reflect` makes a wall's from the state inside. */
  outer(k: KernelBuilder, side: number, m: Index, reflect = (U: Expr[]): Expr[] => U): Expr[] {
    const facing = k.gather(this.state, this.links.at(side, m));
    const wall = this.is(k, side, "wall");
    const outer = reflect(facing).map((mirror, i) =>
      mirror === facing[i] ? mirror : f`if(${wall}, ${mirror}, ${facing[i]})`
    );
    if (this.ghosts.length === 0) return outer;
    const cells = outer.map((value) => k.variable(value));
    for (const { condition, values, links } of this.ghosts) {
      k.when(
        this.is(k, side, condition),
        () => k.store(cells, k.gather(values, links.at(side, m))),
      );
    }
    return k.load(cells);
  }

  /** Brings the outer states to time t. Call it before a kernel that uses `outer`. */
  setTime(t: number): void {
    for (let i = 0; i < this.ghosts.length; i++) this.ghosts[i].update(t);
  }

  /** Interior sides count as periodic: both just have a neighbour. */
  private conditionAt(face: number): Condition {
    return this.boundaries.conditions[this.points.mesh.topology.boundary[face]] ?? "periodic";
  }

  private ghostsOf(condition: "exact" | "initial", faces: number[]): Ghosts {
    const { machine, sides, nodes } = this;
    const selected = faces.flatMap((face) =>
      listOf(nodes, (m) => this.own(Math.floor(face / sides), face % sides, m))
    );
    const formulas = this.boundaries[condition]!;
    const field = new NodalField(machine, this.points, formulas, {
      points: Int32Array.from(selected),
      size: nodes,
    });
    const values = machine.array(faces.length, [formulas.length, nodes]);
    const fill = machine.kernel(`${condition} boundary`, faces.length, (k) => {
      k.loop(nodes, (m) => k.store(values.column(m), field.load(k, m)));
    });
    const place = new Map(faces.map((face, i) => [face, i]));
    const lead = (element: number, slot: number): number =>
      (place.get(element * sides + Math.floor(slot / nodes)) ?? 0) * nodes + slot % nodes;
    return {
      condition,
      values,
      links: machine.links(this.points.mesh.elements, [sides, nodes], values, lead),
      update(t) {
        field.setTime(t);
        fill();
      },
    };
  }
}
