/**
 * The scheme works dimension by dimension (Section 4). So the state is copied onto the grid's rows
 * and columns, the columns turned to run along x, and one kernel computes the fluxes of both. The
 * item of the point i also holds the face i + 1/2.
 */

import { type Expr, f, ZERO } from "../../formula/mod.ts";
import type { Index, ItemArray, Kernel, KernelBuilder, Links, Machine } from "../../kernels/mod.ts";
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
  /** [Face]: the faces of the scheme. */
  readonly faces: ItemArray;
  /** [side, node]: from each point of the grid to its faces. */
  private readonly sides: Links;
  private readonly turned?: ItemArray;
  private readonly given: Given[] = [];
  private readonly copy: Kernel;

  constructor(
    private readonly machine: Machine,
    private readonly grid: Grid,
    problem: PlanarProblem,
  ) {
    const layout = this.layout = new Layout(grid.setup.mesh.cells, problem.conditions);
    this.items = layout.items;
    this.values = listOf(6, () => machine.array(this.items, [], REACH));
    this.faces = this.faceArray();
    this.sides = grid.links(
      this.faces,
      (point, side) => layout.itemAt(layout.along(point, side >> 1, side % 2 - 1)),
    );
    if (grid.dimension === 2) this.turned = this.marking(({ axis }) => axis === 1);
    this.copy = this.copyKernel(problem);
  }

  /** Brings the lines up to the state, and their ghosts to the time t. */
  fill(t: number): void {
    for (let i = 0; i < this.given.length; i++) this.given[i].update(t);
    this.copy();
  }

  /** Room for a face at each item. Over a flat bottom its b is left out. */
  faceArray(): ItemArray {
    return this.machine.array(this.items, [this.grid.flat ? 6 : 7]);
  }

  /** For kernels over the lines: the value for the axis along which the item's line runs. */
  ofAxis(k: KernelBuilder, [alongX, alongY]: Expr[]): Expr {
    return this.turned ? f`if(${k.load(this.turned.at())}, ${alongY}, ${alongX})` : alongX;
  }

  /** The points about the item's face; or about another, if `read` says how to get at its point j. */
  stencil(
    k: KernelBuilder,
    read = (array: ItemArray, j: number): Expr => k.shifted(array, j + 1 - REACH),
  ): Stencil {
    return listOf(2 * REACH, (j): Fluid => {
      const [h, u, v, B1, B2, b] = this.values.map((array) => read(array, j));
      return { h, u, v, B1, B2, b: this.grid.flat ? ZERO : b };
    });
  }

  storeFace(k: KernelBuilder, face: Face, faces = this.faces): void {
    k.store(faces.column(), face.slice(0, faces.size));
  }

  /** A face from the values that are kept of it. */
  asFace(kept: Expr[]): Face {
    return this.grid.flat ? [...kept, ZERO] : kept;
  }

  /** For kernels over the grid: the face on one side of a node. */
  gatherFace(k: KernelBuilder, side: number, node: Index, faces = this.faces): Face {
    return this.asFace(k.gather(faces, this.sides.at(side, node)));
  }

  /** 1 at the places for which a condition holds, and 0 elsewhere. */
  private marking(holds: (place: Place) => boolean): ItemArray {
    const marks = doublesOf(this.items, (item) => Number(holds(this.layout.placeOf(item))));
    return this.machine.array(this.items, []).write(marks);
  }

  private copyKernel(problem: PlanarProblem): Kernel {
    const { machine, grid, layout, items, values } = this;
    const source = (item: number): number => layout.sourceOf(layout.placeOf(item));
    const sources = machine.links(items, [], grid.state, source);
    const b = doublesOf(items, (item) => grid.b[source(item)]);
    const marks = (condition: string): ItemArray =>
      this.marking((place) => layout.conditionAt(place) === condition);
    const wall = problem.conditions.includes("wall") ? marks("wall") : undefined;

    const present = (["exact", "initial"] as const).filter((c) => problem.conditions.includes(c));
    const overrides = present.map((condition) => {
      const where = marks(condition);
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
      const U = k.load(cells), turned = turn(U, 1);
      const along = U.map((value, c) => c === 0 ? value : this.ofAxis(k, [value, turned[c]]));
      const { h, u, v, B1, B2 } = fluid(along, ZERO);
      // A wall conducts perfectly: neither the flow nor the field crosses it.
      const sign = wall ? f`1 - 2 * ${k.load(wall.at())}` : 1;
      k.store(
        values.slice(0, 5).map((array) => array.at()),
        [h, f`${sign} * ${u}`, v, f`${sign} * ${B1}`, B2],
      );
    });
  }
}
