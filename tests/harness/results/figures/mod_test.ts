import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { decode } from "fast-png";
import { Figure } from "../../../../harness/formats/figure.ts";
import { figuresOf } from "../../../../harness/results/figures/mod.ts";
import { gauss, lobatto } from "../../../../numerics/quadrature.ts";
import { InputError } from "../../../../support/errors.ts";
import { doublesOf, listOf, mapValues } from "../../../../support/lists.ts";
import { verifyOne } from "../../../experiment.ts";
import { assertClose } from "../../../property.ts";

/** A run on the unit interval or square of each panel, which `place` maps to its coordinates. */
function runOn(
  { cells, rule = lobatto(4), panels = 1, dimension = 2 },
  place,
  variables,
  more = {},
) {
  const n = rule.abscissae.length, size = n ** dimension, each = cells ** dimension;
  const points = listOf(panels * each * size, (k) => {
    const element = Math.floor(k / size),
      along = (cell, node) => (cell % cells + (1 + rule.abscissae[node % n]) / 2) / cells;
    const [s, t] = [along(element, k), along(Math.floor(element / cells), Math.floor(k / n))];
    return place(s, t, Math.floor(element / each));
  });
  const column = (value) => doublesOf(points.length, (k) => value(points[k]));
  const final = mapValues(variables, column);
  const solution = {
    dimension,
    rule,
    lattice: { panels, nx: cells, ny: dimension === 2 ? cells : 1 },
    coordinates: mapValues(points[0], (_, name) => column((point) => point[name])),
    weights: column(() => 1 / points.length),
    initial: final,
    final,
  };
  return {
    parameters: {},
    label: "",
    settings: {},
    metrics: {},
    fields: {},
    charts: [],
    solution,
    ...more,
  };
}

/** The value that a reader would take from a map's colours at a place; NaN where it is blank. */
function reader(map) {
  const { data, palette } = decode(Buffer.from(Figure.parse(map).png, "base64"));
  const share = (value, [low, high]) => (value - low) / (high - low), [low, high] = map.bar.range;
  return (x, y) => {
    const [i, j] = [map.width * share(x, map.x.range), map.height * (1 - share(y, map.y.range))];
    const level = data[Math.floor(j) * map.width + Math.floor(i)];
    return level === 0 ? NaN : low + (high - low) * (level - 0.5) / (palette.length - 1);
  };
}

const square = (x, y) => ({ x, y });
const line = { cells: 20, dimension: 1 };

Deno.test("a map of a curved mesh has the field where the mesh is, and nothing elsewhere", () => {
  const ring = (s, t) => ({ x: (1 + s) * Math.cos(1.5 * t), y: (1 + s) * Math.sin(1.5 * t) });
  const [map] = figuresOf([{ of: ["h"] }], [
    runOn({ cells: 3 }, ring, { h: (p) => p.x + 2 * p.y }),
  ]);
  const at = reader(map);
  for (const [x, y] of [[1.5, 0.2], [1, 1], [0.3, 1.8]]) assertClose(at(x, y), x + 2 * y, 0.07);
  assert.ok(Number.isNaN(at(0.4, 0.4)) && Number.isNaN(at(1.8, 1.8)));
  assert.match(map.edges, /^M/);
});

Deno.test("a finite difference grid is drawn cell by cell, to the domain's edge", () => {
  const run = runOn({ cells: 4, rule: gauss(1) }, square, { h: (p) => p.x });
  const [map] = figuresOf([{ of: ["h"] }], [run]), at = reader(map);
  [0, 1].forEach((end) => assertClose(map.x.range[end], end, 1e-12));
  for (const x of [0.26, 0.49]) assertClose(at(x, 0.99), 0.375, 0.01);
});

Deno.test("a map of the sphere has no seam at the date line and no hole at a pole", () => {
  const cube = (s, t, panel) => {
    const p = [panel < 3 ? 1 : -1, 2 * s - 1, 2 * t - 1];
    const [X, Y, Z] = listOf(3, (i) => p[(i + panel) % 3] / Math.hypot(...p));
    return { lon: Math.atan2(Y, X), lat: Math.asin(Z), X, Y, Z };
  };
  for (const cells of [2, 3]) {
    const run = runOn({ cells, panels: 6 }, cube, { h: (p) => p.Y + p.Z });
    const at = reader(figuresOf([{ of: ["h"] }], [run])[0]), radian = Math.PI / 180;
    for (const lat of [-89.9, -50, 0, 35, 89.9]) {
      for (const lon of [-179.9, -90, 0, 44, 135, 179.9]) {
        const expected = Math.sin(lon * radian) * Math.cos(lat * radian) + Math.sin(lat * radian);
        assertClose(at(lon, lat), expected, 0.06, `h at ${lon}, ${lat}`);
      }
    }
  }
});

Deno.test("a mesh cut from bathymetry is drawn in degrees, and any other in its own units", () => {
  const axis = (perDegree) => {
    const place = (s, t, panel) => {
      const [X, Y] = [80 + panel + s, 5 + t];
      return { x: perDegree * X, y: perDegree * Y, X, Y };
    };
    return figuresOf([{ of: ["b"] }], [
      runOn({ cells: 1, panels: 3 }, place, { b: (p) => -p.X }),
    ])[0].x;
  };
  assert.equal(axis(111_195).label, "longitude (°)");
  assertClose(axis(111_195).range[1], 83, 1e-9);
  assert.equal(axis(1).label, "x");
});

Deno.test("a field with no value is blank there, and whole beside it", () => {
  const run = runOn({ cells: 3 }, square, { h: () => 1 });
  run.fields.arrival = run.solution.coordinates.x.map((x) => x < 0.5 ? x : NaN);
  const [map, blank] = figuresOf([{ of: ["arrival", "sqrt(-h)"] }], [run]);
  assertClose(reader(map)(0.35, 0.5), 0.35, 0.03);
  assert.ok(Number.isNaN(reader(map)(0.6, 0.5)));
  assert.equal(Figure.parse(blank).extremes, null);
});

Deno.test("a signed field has a scale centred on zero, and round-off is shown as a difference", () => {
  const run = runOn({ cells: 2 }, square, { h: (p) => 5 + 1e-13 * p.x });
  const plots = [{ of: ["x - 0.25", "x + 1", "h"] }, {
    of: ["x"],
    range: [0, 4],
    window: { x: [0, 0.5] },
  }];
  const [signed, positive, flat, zoomed] = figuresOf(plots, [run]);
  assert.deepEqual([signed.bar.range, positive.bar.range], [[-0.75, 0.75], [1, 2]]);
  assert.notDeepEqual(signed.bar.colours, positive.bar.colours);
  assert.equal(flat.bar.label, "h − 5");
  assert.deepEqual([zoomed.bar.range, zoomed.x.range], [[0, 4], [0, 0.5]]);
  assertClose(zoomed.extremes[1], 0.5, 0.01);
});

Deno.test("a profile has each run, and the exact solution and the bottom once", () => {
  const runs = [10, 20].map((cells) => {
    const more = { parameters: { "mesh.cells": cells }, label: `${cells} cells` };
    const run = runOn(
      { ...line, cells },
      (x) => ({ x }),
      { h: (p) => p.x + 1 / cells, b: () => 0 },
      more,
    );
    run.solution.exact = { h: run.solution.coordinates.x };
    return run;
  });
  const [{ curves }] = figuresOf([{ of: ["h", "b"] }], runs);
  assert.deepEqual(curves.map(({ label, role, y }) => [label, role, y[0]]), [
    ["h: 10 cells", undefined, 0.1],
    ["h: 20 cells", undefined, 0.05],
    ["exact h", "exact", 0],
    ["b", "given", 0],
  ]);
  const titles = (...of) => figuresOf([{ of }], runs).map(({ title }) => title);
  assert.deepEqual(titles("h", "h + 0.1", "(h - exact.h) / 10"), [
    "h, h + 0.1",
    "(h - exact.h) / 10",
  ]);
  assert.match(figuresOf(undefined, runs)[0].note, /20 cells/);
  assert.deepEqual(figuresOf([], runs), []);
});

Deno.test("a solver's own charts keep their bands, and hold nothing that JSON would lose", () => {
  const band = { label: "quantiles", x: [0, 1, 2], low: [0, NaN, 0], high: [1, 1, 1 + 1e-8] };
  const curves = [{ label: "mean", x: [0, 1, 2], y: [1, Infinity, 3] }];
  const charts = [{ title: "Gauge", x: "t", y: "h", curves, band }];
  const [chart] = figuresOf([], [runOn(line, (x) => ({ x }), {}, { charts })]);
  const stored = Figure.parse(JSON.parse(JSON.stringify(chart)));
  assert.deepEqual([stored.curves[0].y, stored.band.x], [[1, null, 3], [0, 2]]);
  assert.deepEqual(stored.band.high, [1, 1.00000001]);
});

Deno.test("a plot that cannot be drawn is bad input, with its key and a remedy", async () => {
  const run = runOn(line, (x) => ({ x }), { surface: () => 1 });
  for (
    const [plot, key, message] of [
      [{ of: ["surface +"] }, "1.of", /ends early/],
      [{ of: ["exact.surface"] }, "1.of", /give the setup the key exact/],
      [{ of: ["constructor"] }, "1.of", /unknown name/],
      [{ of: ["x"], where: { flux: "es" } }, "1.where.flux", /selects no run/],
      [{ of: ["x"], window: { x: [3, 4] } }, "1.window", /nothing lies in it/],
    ]
  ) {
    assert.throws(
      () => figuresOf([{ of: ["x"] }, plot], [run]),
      (error) =>
        error instanceof InputError && error.key.join(".") === key && message.test(error.message),
    );
  }
  const { code, problems } = await verifyOne({
    solver: "esdgsem",
    setup: {
      constants: { H: 1 },
      mesh: { domain: [0, 1], cells: 2 },
      degree: 1,
      initial: { h: "H" },
      time: { end: 0.01 },
    },
    checks: [{ kind: "well-balanced" }],
    plots: [{ of: "g * (h - initial.h) / H + t" }, { of: "surfase" }],
  });
  assert.equal(code, 2);
  assert.match(`${problems[0].key} ${problems[0].message}`, /^plots.1.*did you mean "surface"/);
});

Deno.test("a strip is a profile only while nothing depends on y", async () => {
  const figuresFor = async (h) =>
    (await verifyOne({
      solver: "esdgsem",
      setup: {
        mesh: { domain: [[0, 1], [0, 1]], cells: [8, 2] },
        degree: 1,
        initial: { h },
        time: { end: 1e-9 },
      },
      checks: [{ kind: "completes" }],
      plots: [{ of: "h" }],
    })).figures;
  const [{ curves: [{ x, y }] }] = await figuresFor("1 + x");
  assert.deepEqual([x, y], [[0, 1], [1, 2]]);
  assert.equal((await figuresFor("1 + x + 1e-6 * y"))[0].kind, "map");
});
