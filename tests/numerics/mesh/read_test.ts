import assert from "node:assert/strict";
import * as fc from "fast-check";
import { readMesh } from "../../../numerics/mesh/read.ts";
import { InputError } from "../../../support/errors.ts";
import { assertNear, assertRefused, dataPath, utf16 } from "../../input_files.ts";
import { area, assertWatertight, meshOf, sidesByName } from "./measure.ts";

const sample = (name) => dataPath(`meshes/${name}`);

Deno.test("the basin is the same in every format and orientation", () => {
  for (const name of ["-41.msh", "-22.msh", "-41-binary.msh", "-clockwise.msh", ".inp"]) {
    const mesh = readMesh(sample(`basin${name}`));
    assert.equal(mesh.elements, 161);
    assert.equal(mesh.label(0), 61);
    assert.deepEqual(sidesByName(mesh), { open: 8, wall: 52 });
    assertNear(area(mesh), 60 - 12.5 * Math.sin(Math.PI / 8), 1e-11);
    assertWatertight(mesh);
  }
});

Deno.test("second-order elements follow the island", () => {
  assertNear(area(readMesh(sample("basin-order2.msh"))), 55.09150356765, 1e-11);
});

Deno.test("curved elements approach the half ring, and its dam keeps its neighbours", () => {
  // Each bound is just above the error of interpolating an eighth of a circle at that order.
  const bounds = {
    "order2.msh": 4e-3,
    "order2.inp": 4e-3,
    "serendipity.msh": 4e-3,
    "order3-22-binary.msh": 6e-4,
    "order4.msh": 6e-6,
  };
  for (const [name, bound] of Object.entries(bounds)) {
    const mesh = readMesh(sample(`bend-${name}`));
    const bank = name.endsWith("inp") ? "river_bank" : "river bank";
    assertNear(area(mesh), 1.5 * Math.PI, bound);
    assert.deepEqual(sidesByName(mesh), { dam: 4, inlet: 2, [bank]: 8, unnamed: 2 });
    assertWatertight(mesh);
    const { boundary, boundaryNames, neighbour } = mesh.topology;
    boundary.forEach((b, s) =>
      assert.equal(neighbour[s] >= 0, b < 0 || boundaryNames[b] === "dam")
    );
  }
});

Deno.test("text meshes read the same as Windows saves them", () => {
  for (const name of ["bend-order2.msh", "bend-order2.inp"]) {
    const text = Deno.readTextFileSync(sample(name));
    for (const saved of [`\ufeff${text}`, utf16(text), text.replaceAll("\n", " \r\n\r\n")]) {
      assert.equal(area(meshOf(saved)), area(meshOf(text)));
    }
  }
});

Deno.test("triangles and files that are no mesh are refused", () => {
  assertRefused(() => readMesh(sample("basin-triangles.msh")), /element \d+ is a triangle.*Recomb/);
  assertRefused(() => readMesh(sample("basin.geo")), /basin\.geo is Gmsh's geometry/);
  assertRefused(() => meshOf(""), /is empty/);
});

Deno.test("a damaged byte gives a mesh or an InputError, never a crash", () => {
  for (const name of ["order2.msh", "order2.inp", "serendipity.msh", "order3-22-binary.msh"]) {
    const bytes = Deno.readFileSync(sample(`bend-${name}`));
    const survives = (at, value) => {
      try {
        return meshOf(bytes.with(at, value)).elements > 0;
      } catch (error) {
        return error instanceof InputError;
      }
    };
    fc.assert(fc.property(fc.nat(bytes.length - 1), fc.nat(255), survives), { seed: 1 });
  }
});
