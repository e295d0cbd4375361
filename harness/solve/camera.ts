/**
 * Records the frames of played plots as a run goes. It only looks: a frame is the first state that
 * comes at or after its time. What it keeps does not grow with the mesh.
 */

import type { Columns } from "../../numerics/mesh/mesh.ts";
import { type Curve, thin } from "../../support/curves.ts";
import { InputError } from "../../support/errors.ts";
import { Canvas } from "../common/canvas.ts";
import { alongStrip, evaluateField, type Field, isStrip, type Scene } from "../common/field.ts";
import { type Film, filmName, type FilmOrder } from "../common/film.ts";

/** Of each frame of a map. */
const PIXELS = 60_000;

function once<T>(make: () => T): () => T {
  let made: [T] | undefined;
  return () => (made ??= [make()])[0];
}

export class Camera {
  readonly films: Record<string, Film> = {};
  /** For each order, the frame that is due next. */
  private readonly next: number[];
  /** By window. They follow from the mesh, and a checkpoint leaves out a field of this kind. */
  readonly #canvases = new Map<string, Canvas>();

  constructor(private readonly orders: readonly FilmOrder[], private readonly end: number) {
    this.next = orders.map(() => 0);
    for (const order of orders) this.films[filmName(order)] = { lines: [], maps: [] };
  }

  isDue(t: number): boolean {
    for (let i = 0; i < this.next.length; i++) if (this.reached(t, i) >= this.next[i]) return true;
    return false;
  }

  /** The exact solution and a solver's further fields are worked out only if a film has use for them. */
  shoot(
    t: number,
    scene: Scene,
    exactOf: () => Columns | undefined,
    fieldsOf: () => Columns = () => ({}),
  ): void {
    const isLine = scene.dimension === 1 || isStrip(scene);
    const [exact, fields] = [once(exactOf), once(fieldsOf)];
    this.orders.forEach((order, i) => {
      if (this.reached(t, i) < this.next[i]) return;
      this.next[i] = this.reached(t, i) + 1;
      const { formula, numbers } = order, settings = { ...numbers, "time.end": t };
      const solution = { ...scene, exact: isLine || /exact\./.test(formula) ? exact() : undefined };
      const field = attempt(() => evaluateField(formula, { solution, settings, fields: {} })) ??
        attempt(() => evaluateField(formula, { solution, settings, fields: fields() }));
      if (!field) return;
      if (isLine) this.addLine(t, order, scene, field);
      if (scene.dimension === 2) this.addMap(t, order, scene, field);
    });
  }

  /** The last frame of an order whose time has come. */
  private reached(t: number, order: number): number {
    return Math.floor(t / this.end * (this.orders[order].frames - 1) + 1e-9);
  }

  private addLine(t: number, order: FilmOrder, scene: Scene, { values, exact }: Field): void {
    const along = (all: Float64Array): Float64Array =>
      isStrip(scene) ? alongStrip(scene, all) : all;
    const x = along(scene.coordinates.x), [from, to] = order.window?.x ?? [-Infinity, Infinity];
    const seen = (all: Float64Array): Float64Array =>
      all.filter((_, i) => x[i] >= from && x[i] <= to);
    const curveOf = (all: Float64Array): Curve => thin(seen(x), seen(along(all)));
    this.films[filmName(order)].lines.push({
      t,
      curve: curveOf(values),
      exact: exact && curveOf(exact),
    });
  }

  private addMap(t: number, order: FilmOrder, scene: Scene, { values }: Field): void {
    const film = this.films[filmName(order)], window = JSON.stringify(order.window ?? {});
    const canvas = this.#canvases.get(window) ?? new Canvas(scene, PIXELS, order.window);
    this.#canvases.set(window, canvas);
    const { x, y, width, height, geography } = canvas, pixels = canvas.paint(values);
    const offset = pixels.find(Number.isFinite) ?? 0, shifted = new Float32Array(pixels.length);
    for (let p = 0; p < pixels.length; p++) shifted[p] = pixels[p] - offset;
    film.image ??= { x, y, width, height, geography };
    film.maps.push({ t, pixels: shifted, offset, extremes: canvas.extremes(values, pixels) });
  }
}

/** A formula that is wrong is refused when the figures are drawn, with its line. The run goes on. */
function attempt(work: () => Field): Field | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}
