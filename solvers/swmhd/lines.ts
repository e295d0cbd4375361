/**
 * The scheme works dimension by dimension (Section 4). So the state is copied onto a grid with ghosts,
 * whose rows and columns are the lines, and the formulas along x serve a column once it is turned. The
 * item of the point i also holds the face i + 1/2 of each axis.
 */

import { type Expr, f, ZERO } from "../../formula/mod.ts";
import {
  type Index,
  inTurn,
  type ItemArray,
  type Kernel,
  type KernelBuilder,
  type Links,
  type Machine,
} from "../../kernels/mod.ts";
import { doublesOf, listOf } from "../../support/lists.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import { type Fluid, fluid, turn } from "./equations.ts";
import type { Face, Stencil } from "./fluxes.ts";
import { type Given, givenAt } from "./ghosts.ts";
import type { Grid } from "./grid.ts";
import { Layout, type Place } from "./layout.ts";
import { REACH } from "./setup.ts";

export class Lines {
  readonly layout: Layout;
  readonly items: number;
  /** h, u, v, B1, B2 and b, each with one value per item, as a stencil needs. */
  readonly values: ItemArray[];
  /** For each axis, [Face]: the faces of the scheme. */
  readonly faces: ItemArray[];
  /** [side, node]: from each point of the grid to its faces. */
  private readonly sides: Links;
  private readonly given: Given[] = [];
  private readonly copy: Kernel;

  constructor(
    private readonly machine: Machine,
    private readonly grid: Grid,
    problem: PlanarProblem,
  ) {
    const layout = this.layout = new Layout(grid.setup.mesh.cells, problem.conditions);
    this.items = layout.items;
    this.values = listOf(6, () => machine.array(this.items, [], REACH * layout.pitches.at(-1)!));
    this.faces = this.faceArrays();
    this.sides = grid.links(
      this.faces[0],
      (point, side) => layout.itemAt(layout.along(point, side >> 1, side % 2 - 1)),
    );
    this.copy = this.copyKernel(problem);
  }

  /** Brings the lines up to the state, and their ghosts to the time t. */
  fill(t: number): void {
    for (let i = 0; i < this.given.length; i++) this.given[i].update(t);
    this.copy();
  }

  /** For each axis, room for a face at each item. Over a flat bottom its b is left out. */
  faceArrays(): ItemArray[] {
    return this.layout.pitches.map(() => this.machine.array(this.items, [this.grid.flat ? 6 : 7]));
  }

  /** A kernel over the faces along each axis. */
  eachAxis(name: string, build: (k: KernelBuilder, axis: number) => void): Kernel {
    return inTurn(
      this.faces.map((_, axis) => this.machine.kernel(name, this.items, (k) => build(k, axis))),
    );
  }

  /** The points about the item's face, turned; or about another, if `read` says how to get at its point j. */
  stencil(
    k: KernelBuilder,
    axis: number,
    read = (array: ItemArray, j: number): Expr =>
      k.shifted(array, j + 1 - REACH, this.layout.pitches[axis]),
  ): Stencil {
    return listOf(2 * REACH, (j): Fluid => {
      const values = this.values.map((array) => read(array, j));
      const [h, u, v, B1, B2] = turn(values, axis);
      return { h, u, v, B1, B2, b: this.grid.flat ? ZERO : values[5] };
    });
  }

  storeFace(k: KernelBuilder, axis: number, face: Face, faces = this.faces): void {
    k.store(faces[axis].column(), face.slice(0, faces[axis].size));
  }

  /** A face from the values that are kept of it. */
  asFace(kept: Expr[]): Face {
    return this.grid.flat ? [...kept, ZERO] : kept;
  }

  /** For kernels over the grid: the face on one side of a node. */
  gatherFace(k: KernelBuilder, side: number, node: Index, faces = this.faces): Face {
    return this.asFace(k.gather(faces[side >> 1], this.sides.at(side, node)));
  }

  /** 1 at the places for which a condition holds, and 0 elsewhere. */
  private marking(holds: (place: Place) => boolean): ItemArray {
    const marks = doublesOf(this.items, (item) => Number(holds(this.layout.placeOf(item))));
    return this.machine.array(this.items, []).write(marks);
  }

  private copyKernel(problem: PlanarProblem): Kernel {
    const { machine, grid, layout, items, values } = this;
    const source = (item: number): number => layout.sourceOf(layout.placeOf(item));
    const sources = machine.links(items, [], grid.state, (item) => grid.placeOf(source(item)));
    const b = doublesOf(items, (item) => grid.b[source(item)]);
    const walls = layout.pitches.map((_, axis) =>
      problem.conditions.slice(2 * axis, 2 * axis + 2).includes("wall") &&
      this.marking((place) => place.axis === axis && layout.conditionAt(place) === "wall")
    );

    const present = (["exact", "initial"] as const).filter((c) => problem.conditions.includes(c));
    const overrides = present.map((condition) => {
      const where = this.marking((place) => layout.conditionAt(place) === condition);
      const ghosts = [...where.read()].flatMap((mark, item) => mark ? item : []);
      const places = ghosts.map((item) => layout.placeOf(item));
      const given = givenAt(machine, grid, places, problem[condition]!);
      const position = new Map(ghosts.map((item, i) => [item, i]));
      ghosts.forEach((item, i) => b[item] = given.b[i]);
      this.given.push(given);
      const links = machine.links(items, [], given.values, (item) => position.get(item) ?? 0);
      return { where, given, links };
    });
    values[5].write(b);

    return machine.kernel("lines", items, (k) => {
      const cells = k.gather(grid.state, sources.at()).map((value) => k.variable(value));
      for (const { where, given, links } of overrides) {
        k.when(k.load(where.at()), () => k.store(cells, k.gather(given.values, links.at())));
      }
      const { h, u, v, B1, B2 } = fluid(k.load(cells), ZERO);
      // A wall conducts perfectly: neither the flow nor the field crosses it.
      const [x, y = 1] = walls.map((wall) => wall ? f`1 - 2 * ${k.load(wall.at())}` : 1);
      k.store(
        values.slice(0, 5).map((array) => array.at()),
        [h, f`${x} * ${u}`, f`${y} * ${v}`, f`${x} * ${B1}`, f`${y} * ${B2}`],
      );
    });
  }
}
