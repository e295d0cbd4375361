/**
 * A mesh laid over an image. Each element is cut into small quadrilaterals, at whose corners its
 * polynomials are evaluated; each pixel then lies in one triangle of three such corners.
 */

import { lagrange } from "../../numerics/operators.ts";
import { largestMagnitude } from "../../numerics/quadrature.ts";
import { transfer } from "../../numerics/solution.ts";
import { finiteRange } from "../../support/curves.ts";
import { doublesOf, listOf } from "../../support/lists.ts";
import type { Axis, Interval } from "../formats/figure.ts";
import type { Scene } from "./field.ts";
import type { Plot } from "./plot.ts";

const DEGREES = 180 / Math.PI;

/** The side, in pixels, of a piece over which a field is taken to be linear. */
const PIECE = 4;

/** A finer mesh would hide the field under its edges. */
const MOST_OUTLINED = 100;

/** A longer domain is stretched across. */
const MOST_ASPECT = 4;

export type Geography = "sphere" | "degrees" | "plane";

/** A mesh cut from bathymetry is unstructured, and its x and y are one multiple of its X and Y. */
function geographyOf({ coordinates: { x, y, X, Y, lon }, lattice }: Scene): Geography {
  if (lon && !x) return "sphere";
  if (!X || !Y || lattice.nx * lattice.ny > 1) return "plane";
  const perDegree = largestMagnitude(x) / largestMagnitude(X), tolerance = 1e-9 * perDegree;
  const projected = x.every((_, i) =>
    Math.abs(Y[i]) <= 90 && Math.hypot(x[i] - perDegree * X[i], y[i] - perDegree * Y[i]) < tolerance
  );
  return projected && perDegree > 100 ? "degrees" : "plane";
}

export class Canvas {
  readonly geography: Geography;
  private readonly cropped: boolean;
  readonly x: Axis;
  readonly y: Axis;
  readonly width: number;
  readonly height: number;
  /** The corners along each side of an element. */
  private readonly side: number;
  /** The corners' places in the image, stored [element][j][i]. */
  private readonly column: Float64Array;
  private readonly row: Float64Array;
  /** For each pixel, the three corners around it (-1 outside the mesh) and their weights. */
  private readonly corners: Int32Array;
  private readonly weights: Float32Array;

  constructor(
    private readonly solution: Scene,
    pixels: number,
    window: Plot["window"] = {},
  ) {
    this.cropped = Boolean(window.x || window.y);
    const geography = this.geography = geographyOf(solution);
    const n = solution.rule.abscissae.length;
    const across = Math.sqrt(pixels / this.elements) * (this.cropped ? 2 : 1);
    this.side = n === 1 ? 2 : 1 + Math.ceil(Math.max(across / PIECE, Math.min(n - 1, across)));

    const [x, y] = this.places(), flat = geography === "plane";
    const whole = (values: Float64Array, half: number): [number, number] =>
      geography === "sphere" ? [-half, half] : finiteRange(values);
    this.x = { label: flat ? "x" : "longitude (°)", range: window.x ?? whole(x, 180) };
    this.y = { label: flat ? "y" : "latitude (°)", range: window.y ?? whole(y, 90) };
    const [[west, east], [south, north]] = [this.x.range, this.y.range];
    const natural = (east - west) / (north - south) || 1;
    const aspect = Math.max(1 / MOST_ASPECT, Math.min(MOST_ASPECT, natural));
    this.width = Math.round(Math.sqrt(pixels * aspect));
    this.height = Math.round(Math.sqrt(pixels / aspect));
    this.column = x.map((value) => (value - west) / (east - west) * this.width);
    this.row = y.map((value) => (north - value) / (north - south) * this.height);
    this.corners = new Int32Array(3 * this.width * this.height).fill(-1);
    this.weights = new Float32Array(this.corners.length);
    this.cover();
  }

  /** A field's value at each pixel, row by row from the top; NaN where it has none. */
  paint(values: Float64Array): Float64Array {
    const { corners, weights } = this, at = this.atCorners(values);
    const pixels = new Float64Array(this.width * this.height);
    for (let p = 0, k = 0; p < pixels.length; p++, k += 3) {
      if (corners[k] < 0) {
        pixels[p] = NaN;
        continue;
      }
      const a = at[corners[k]], b = at[corners[k + 1]], c = at[corners[k + 2]];
      pixels[p] = a + weights[k + 1] * (b - a) + weights[k + 2] * (c - a);
      if (Number.isFinite(pixels[p])) continue;
      // Beside a corner with no value, the nearest corner decides.
      const most = Math.max(weights[k], weights[k + 1], weights[k + 2]);
      pixels[p] = weights[k] === most ? a : weights[k + 1] === most ? b : c;
    }
    return pixels;
  }

  /** Between its nodes a polynomial may overshoot; these keep to values that the scheme computed. */
  extremes(values: Float64Array, pixels: Float64Array): Interval {
    const nodal = finiteRange(values),
      seen = this.cropped ? finiteRange(pixels) : nodal;
    return [Math.max(nodal[0], seen[0]), Math.min(nodal[1], seen[1])];
  }

  /** The elements' edges as an SVG path, for a coarse mesh in the plane. */
  edges(): string | undefined {
    const { side, column, row, elements } = this;
    if (elements > MOST_OUTLINED || this.geography === "sphere") return undefined;
    if (this.solution.rule.abscissae.length === 1) return undefined;
    const paths = new Set<string>(), last = side - 1, pieces = Math.min(last, 8);
    const sides = [[0, 1], [0, side], [last, side], [last * side, 1]];
    for (let element = 0; element < elements; element++) {
      for (const [first, stride] of sides) {
        const along = listOf(
          pieces + 1,
          (k) => element * side * side + first + Math.round(k * last / pieces) * stride,
        );
        const a = along[0], b = along[pieces], [dx, dy] = [column[b] - column[a], row[b] - row[a]];
        const straight = along.every((c) =>
          Math.abs((column[c] - column[a]) * dy - (row[c] - row[a]) * dx) < Math.hypot(dx, dy) / 4
        );
        const points = (straight ? [a, b] : along).map((c) =>
          `${Number(column[c].toFixed(1))} ${Number(row[c].toFixed(1))}`
        );
        paths.add(`M${(points[0] < points.at(-1)! ? points : points.reverse()).join("L")}`);
      }
    }
    const path = [...paths].join("");
    return /^[ML\d. -]*$/.test(path) ? path : undefined;
  }

  private get elements(): number {
    const { panels, nx, ny } = this.solution.lattice;
    return panels * nx * ny;
  }

  /** Where the corners lie, in the units of the axes. */
  private places(): Float64Array[] {
    const { solution, geography } = this, { x, y, X, Y, lon, lat } = solution.coordinates;
    const locate = (values: Float64Array): Float64Array => {
      if (solution.rule.abscissae.length > 1) return this.atCorners(values);
      const rule = { abscissae: Float64Array.of(-1, 1), weights: Float64Array.of(1, 1) };
      return transfer({ values }, solution, { ...solution, rule }).values;
    };
    if (solution.weights.length === solution.lattice.panels) {
      // Scattered points have no cells: each gets a square somewhat larger than its share of the area.
      return [x, y].map((centres, axis) =>
        doublesOf(
          4 * centres.length,
          (k) =>
            centres[k >> 2] + (k >> axis & 1 ? 0.7 : -0.7) * Math.sqrt(solution.weights[k >> 2]),
        )
      );
    }
    if (geography !== "sphere") return (geography === "degrees" ? [X, Y] : [x, y]).map(locate);
    // Longitude jumps at the date line, so it is the unit vector that is interpolated.
    const [a, b, c] = [
      lon.map((angle, i) => Math.cos(angle) * Math.cos(lat[i])),
      lon.map((angle, i) => Math.sin(angle) * Math.cos(lat[i])),
      lat.map(Math.sin),
    ].map(locate);
    return [
      a.map((_, i) => DEGREES * Math.atan2(b[i], a[i])),
      a.map((_, i) => DEGREES * Math.atan2(c[i], Math.hypot(a[i], b[i]))),
    ];
  }

  /** An element in which some node has no value takes that of the nearest node instead. */
  private atCorners(values: Float64Array): Float64Array {
    const { side, elements } = this, nodes = [...this.solution.rule.abscissae], n = nodes.length;
    const xi = listOf(side, (i) => 2 * i / (side - 1) - 1);
    const basis = Float64Array.from(xi.flatMap((s) => lagrange(nodes, s)));
    const nearest = xi.map((s) =>
      nodes.reduce((best, node, m) => Math.abs(node - s) < Math.abs(nodes[best] - s) ? m : best, 0)
    );
    const out = new Float64Array(elements * side * side), line = new Float64Array(n);
    for (let element = 0, k = 0; element < elements; element++) {
      const first = element * n * n;
      for (let j = 0; j < side; j++) {
        for (let m = 0; m < n; m++) {
          line[m] = 0;
          for (let l = 0; l < n; l++) line[m] += basis[j * n + l] * values[first + l * n + m];
        }
        for (let i = 0; i < side; i++) {
          let value = 0;
          for (let m = 0; m < n; m++) value += basis[i * n + m] * line[m];
          out[k++] = Number.isFinite(value) ? value : values[first + nearest[j] * n + nearest[i]];
        }
      }
    }
    return out;
  }

  private cover(): void {
    const { side, elements } = this;
    for (let element = 0; element < elements; element++) {
      for (let j = 0; j < side - 1; j++) {
        for (let i = 0; i < side - 1; i++) {
          const corner = (element * side + j) * side + i;
          this.lay(corner, corner + 1, corner + side + 1);
          this.lay(corner, corner + side + 1, corner + side);
        }
      }
    }
    if (this.geography === "sphere") this.closePoles();
  }

  /** On the sphere a triangle may straddle the date line, and then shows at both ends of the map. */
  private lay(a: number, b: number, c: number): void {
    const { column, width, x: { range: [west, east] } } = this;
    if (this.geography !== "sphere") return this.fill(a, b, c, column[a], column[b], column[c]);
    const turn = 360 / (east - west) * width, xa = column[a];
    const xb = column[b] - turn * Math.round((column[b] - xa) / turn);
    const xc = column[c] - turn * Math.round((column[c] - xa) / turn);
    for (let k = -1; k <= 1; k++) this.fill(a, b, c, xa + k * turn, xb + k * turn, xc + k * turn);
  }

  private fill(a: number, b: number, c: number, xa: number, xb: number, xc: number): void {
    const { row, width, height, corners, weights } = this, ya = row[a], yb = row[b], yc = row[c];
    const area = (xb - xa) * (yc - ya) - (xc - xa) * (yb - ya);
    const left = Math.max(0, Math.ceil(Math.min(xa, xb, xc) - 0.501));
    const right = Math.min(width - 1, Math.max(xa, xb, xc) - 0.499);
    const top = Math.max(0, Math.ceil(Math.min(ya, yb, yc) - 0.501));
    const bottom = Math.min(height - 1, Math.max(ya, yb, yc) - 0.499);
    for (let j = top; j <= bottom; j++) {
      for (let i = left; i <= right; i++) {
        const dx = i + 0.5 - xa, dy = j + 0.5 - ya;
        const wb = (dx * (yc - ya) - (xc - xa) * dy) / area;
        const wc = ((xb - xa) * dy - dx * (yb - ya)) / area;
        if (!(wb > -1e-6 && wc > -1e-6 && wb + wc < 1 + 1e-6)) continue;
        const k = 3 * (j * width + i);
        corners[k] = a;
        corners[k + 1] = b;
        corners[k + 2] = c;
        weights[k] = 1 - wb - wc;
        weights[k + 1] = wb;
        weights[k + 2] = wc;
      }
    }
  }

  /** A pole is a whole row of the map, which no triangle reaches: it continues the rows beside it. */
  private closePoles(): void {
    const { width, height, corners, weights } = this, middle = Math.floor(height / 2);
    const continueRow = (j: number, from: number): void => {
      for (let i = 0; i < width; i++) {
        const k = 3 * (j * width + i), source = 3 * (from * width + i);
        if (corners[k] >= 0) continue;
        corners.copyWithin(k, source, source + 3);
        weights.copyWithin(k, source, source + 3);
      }
    };
    for (let j = middle - 1; j >= 0; j--) continueRow(j, j + 1);
    for (let j = middle + 1; j < height; j++) continueRow(j, j - 1);
  }
}
