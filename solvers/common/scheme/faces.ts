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
import type { Points } from "../../../numerics/points.ts";
import { doublesOf, listOf } from "../../../support/lists.ts";
import { type Condition, isStated } from "../keys/boundary.ts";
import { type Boundaries, type Ghosts, ghostsOf } from "./ghosts.ts";

function isOpen(condition: Condition): boolean {
  return condition !== "periodic" && condition !== "wall";
}

export class Faces {
  /** Sides per element, and nodes per side. */
  readonly sides: number;
  readonly nodes: number;
  private readonly n: number;
  /** The conditions that some side has. `kinds` [side] holds positions in this list. */
  private readonly present: Condition[];
  private readonly kinds: ItemArray;
  private readonly links: Links;
  private readonly ghosts: (Ghosts & { condition: Condition; links: Links })[];

  /**
   * `state` is [variable, node] at `points`, which include the elements' ends. `metrics` are those of a
   * `Geometry`, and may be left out where the sides lie along the axes.
   */
  constructor(
    private readonly machine: Machine,
    private readonly points: Points,
    private readonly state: ItemArray,
    private readonly boundaries?: Boundaries,
    metrics?: Float64Array[][],
  ) {
    const { elements, dimension } = points.mesh;
    this.n = points.abscissae.length;
    this.sides = 2 * dimension;
    this.nodes = points.perElement / this.n;
    const kinds = listOf(elements * this.sides, (face) => this.conditionAt(face));
    const all = new Set<Condition>(["periodic", ...boundaries?.conditions ?? []]);
    this.present = [...all].filter((condition) => kinds.includes(condition));
    this.kinds = machine.array(elements, [this.sides]).write(
      kinds.map((kind) => this.present.indexOf(kind)),
    );
    this.links = this.linksInto(state);
    this.ghosts = this.present.filter(isOpen)
      .map((kind) =>
        this.ghostsOf(kind, kinds.flatMap((own, face) => own === kind ? face : []), metrics)
      );
  }

  /** Whether any side is neither interior nor a wall. */
  get open(): boolean {
    return this.ghosts.length > 0;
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

  /** Links [side] to the facing elements of any array [1]. */
  linksToElements(target: ItemArray): Links {
    const { mesh, perElement } = this.points;
    const lead = (element: number, side: number): number =>
      Math.floor(this.facing(element, side, 0) / perElement);
    return this.machine.links(mesh.elements, [this.sides], target, lead);
  }

  isWall(k: KernelBuilder, side: number): Expr {
    return this.is(k, side, (condition) => condition === "wall");
  }

  isOpen(k: KernelBuilder, side: number): Expr {
    return this.is(k, side, isOpen);
  }

  /** On such a side `outer` is the state on the boundary itself, whose own flux is to be taken. */
  isStated(k: KernelBuilder, side: number): Expr {
    return this.is(k, side, isStated);
  }

  /** The state outside node `m` of a side. `reflect` makes a wall's from the state inside. */
  outer(k: KernelBuilder, side: number, m: Index, reflect = (U: Expr[]): Expr[] => U): Expr[] {
    const facing = k.gather(this.state, this.links.at(side, m));
    const wall = this.isWall(k, side);
    const outer = reflect(facing).map((mirror, i) =>
      mirror === facing[i] ? mirror : f`if(${wall}, ${mirror}, ${facing[i]})`
    );
    if (this.ghosts.length === 0) return outer;
    const cells = outer.map((value) => k.variable(value));
    for (const { condition, values, links } of this.ghosts) {
      k.when(
        this.is(k, side, (own) => own === condition),
        () => k.store(cells, k.gather(values, links.at(side, m))),
      );
    }
    return k.load(cells);
  }

  /** Brings the outer states to time t and the present state. Call it before a kernel that uses `outer`. */
  setTime(t: number): void {
    for (let i = 0; i < this.ghosts.length; i++) this.ghosts[i].update(t);
  }

  /** Interior sides count as periodic: both just have a neighbour. */
  private conditionAt(face: number): Condition {
    return this.boundaries?.conditions[this.points.mesh.topology.boundary[face]] ?? "periodic";
  }

  /** Whether a side's condition is of some kind. It is a constant where the mesh leaves no choice. */
  private is(k: KernelBuilder, side: number, ofKind: (condition: Condition) => boolean): Expr {
    const possible = this.present.flatMap((condition, i) => ofKind(condition) ? i : []);
    if (possible.length === this.present.length) return ONE;
    const kind = k.load(this.kinds.at(side));
    return possible.reduce((any, i) => f`${any} or ${kind} == ${i}`, ZERO);
  }

  private ghostsOf(
    condition: Condition,
    faces: number[],
    metrics?: Float64Array[][],
  ): Faces["ghosts"][number] {
    const { machine, points, sides, nodes } = this;
    const places = faces.flatMap((face) =>
      listOf(nodes, (m) => [Math.floor(face / sides), face % sides, m] as const)
    );
    // The outward vectors, whose length is that of the side's metric terms.
    const vectors = places.map(([element, side, m]) => {
      const axis = side >> 1, sign = side % 2 === 0 ? -1 : 1, point = this.own(element, side, m);
      return [0, 1].map((c) => sign * (metrics?.[axis][c][point] ?? Number(c === axis)));
    });
    const ghosts = ghostsOf(machine, points, this.state, this.boundaries!, condition, {
      points: Int32Array.from(places, (place) => this.own(...place)),
      normals: listOf(sides / 2, (c) => vectors.map((a) => a[c] / Math.hypot(...a))),
    });
    const position = new Map(faces.map((face, i) => [face, i]));
    const lead = (element: number, slot: number): number =>
      (position.get(element * sides + Math.floor(slot / nodes)) ?? 0) * nodes + slot % nodes;
    const links = machine.links(points.mesh.elements, [sides, nodes], ghosts.values, lead);
    return { ...ghosts, condition, links };
  }
}
