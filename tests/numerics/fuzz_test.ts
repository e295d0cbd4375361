import assert from "node:assert/strict";
import * as fc from "fast-check";
import { readGrid, sampleGrid } from "../../numerics/grid/mod.ts";
import { readMesh } from "../../numerics/mesh/read.ts";
import { InputError } from "../../support/errors.ts";
import { dataPath, withFile } from "../input_files.ts";
import { forAll } from "../property.ts";
import { ISM } from "./mesh/measure.ts";

const bytesOf = (text) => new TextEncoder().encode(text);
const sample = (name) => Deno.readFileSync(dataPath(name));

/** What damages a count, a number or the layout. */
const INSERTS = [
  ...["", "0", "-1", "4000000000", "99999999999999999999", "1e308", "nan", "0.5", "-", "x"],
  ...[",", ";", "\n", " ", '"', "*", "$", "#", "(", "\0"],
].map(bytesOf).concat([Uint8Array.of(255, 255, 255, 255), Uint8Array.of(127, 255, 255, 0)]);

/** Cuts the file short, or replaces a few bytes. Headers are short, so they are aimed at. */
function damaged(bytes) {
  const place = fc.oneof(fc.nat(Math.min(300, bytes.length)), fc.nat(bytes.length));
  const edit = fc.tuple(place, fc.constantFrom(...INSERTS), fc.constantFrom(0, 1, 4, "same"));
  const apply = (all, [at, insert, removed]) =>
    Uint8Array.from([
      ...all.subarray(0, at),
      ...insert,
      ...all.subarray(at + (removed === "same" ? insert.length : removed)),
    ]);
  return fc.oneof(
    { weight: 1, arbitrary: place.map((at) => bytes.subarray(0, at)) },
    {
      weight: 4,
      arbitrary: fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) =>
        edits.reduce(apply, bytes)
      ),
    },
  );
}

function useGrid(path) {
  const grid = readGrid(path, { line: true });
  assert.ok(Number.isFinite(sampleGrid(grid, [grid.x[1]], [grid.y[0]], { fill: 0 })[0]));
}

function useMesh(path) {
  assert.ok(readMesh(path).locate(Float64Array.of(-1, 1)).x.every(Number.isFinite));
}

const SAMPLES = [
  [useGrid, sample("grids/surface-nodata.asc")],
  [useGrid, sample("grids/surface-packed.nc")],
  [useGrid, bytesOf("Survey\nN,E,Z\nm,m,ft\n0,0,-1.5\n0,20,-3\n# half\n20,0,-1\n20,20,-3\n")],
  [useGrid, bytesOf("x;z\n0;-1,5\n5;-2\n10;-1\n")],
  [
    useGrid,
    bytesOf("2 mx\n2 my\n0 xlower\n0 ylower\n1 cellsize\n-9999 nodata_value\n1\n2\n3\n4\n"),
  ],
  [useGrid, bytesOf("DSAA\n3 2\n0 4\n0 4\n1 6\n1 2 3\n4 5 6\n")],
  [useMesh, sample("meshes/bend-order2.msh")],
  [useMesh, sample("meshes/bend-serendipity.msh")],
  [useMesh, sample("meshes/bend-order3-22-binary.msh")],
  [useMesh, sample("meshes/bend-order2.inp")],
  [
    useMesh,
    bytesOf(
      "*NODE,SYSTEM=C\n1,1,\n2,2,0\n3,2,45\n4,1,45\n*ELEMENT,\nTYPE=S4\n1,1,2,3,4\n*NSET,NSET=a,GENERATE\n1,2,1\n",
    ),
  ],
  [useMesh, bytesOf(ISM)],
  [
    useMesh,
    bytesOf(
      "$NOD\n4\n1 0 0 0\n2 1 0 0\n3 1 1 0\n4 0 1 0\n$ENDNOD\n$ELM\n1\n1 3 1 1 4 1 2 3 4\n$ENDELM\n",
    ),
  ],
];

/**
 * A file of a few kilobytes takes milliseconds and next to no memory. A parser that believed a
 * damaged count would take minutes and gigabytes, so the bounds can be far above any machine's noise.
 */
const MOST_SECONDS = 10, MOST_BYTES = 2 ** 28;

Deno.test("a damaged file ends in a result or an error that names it, soon and in little memory", () => {
  const held = () => Deno.memoryUsage().heapUsed + Deno.memoryUsage().external;
  for (const [use, bytes] of SAMPLES) {
    withFile(bytes, use);
    forAll([damaged(bytes)], (content) => {
      const started = performance.now(), before = held();
      withFile(content, (path) => {
        try {
          use(path);
        } catch (error) {
          assert.ok(error instanceof InputError && error.message.includes(path), error.stack);
        }
      });
      assert.ok(performance.now() - started < 1000 * MOST_SECONDS && held() - before < MOST_BYTES);
    }, Number(Deno.env.get("STILLWATER_FUZZ") ?? 80));
  }
});
