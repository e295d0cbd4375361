import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { publish, validate, verify } from "../../mod.ts";
import { dataPath } from "../input_files.ts";
import { scratch } from "../experiment.ts";
import { LAKE, vary } from "./problems.ts";

Deno.test("a check of the paper profile alone is rehearsed too", async () => {
  using folder = scratch();
  const files = ["lowest.h", "lowest.hh"].map((metric) =>
    folder.write(`${metric}.yaml`, {
      ...LAKE,
      checks: [...LAKE.checks, { kind: "bound", holds: `${metric} > 0`, profile: "paper" }],
    })
  );
  const keys = (await validate(files)).map(({ problems }) => problems.map(({ key }) => key));
  assert.deepEqual(keys, [[], ["checks[1].holds"]]);
});

Deno.test("a check may name an arrival that only the steps will bring", async () => {
  using folder = scratch();
  const setup = { gauges: { pier: [0.5] }, arrival: { above: 0.1 } };
  const files = ["pier", "peer"].map((name) =>
    folder.write(
      `${name}.yaml`,
      vary(LAKE, setup, { checks: [{ kind: "bound", holds: `gauge.${name}.arrival < 1` }] }),
    )
  );
  const keys = (await validate(files)).map(({ problems }) => problems.map(({ key }) => key));
  assert.deepEqual(keys, [[], ["checks[0].holds"]]);
});

Deno.test("validate, the results and the report say how each file was read", async () => {
  using folder = scratch();
  folder.write("bed.csv", "N,E,<b>z (ft)\n0,0,-10\n0,4,-20\n2,0,-10\n2,4,-20\n");
  // A unit square, and beside it a trapezoid with a corner of 45 degrees.
  const nodes = "1,0,0\n2,1,0\n3,3,0\n4,0,1\n5,1,1\n6,2,1";
  const sets = "*ELEMENT,TYPE=S4\n7,1,2,5,4\n9,2,3,6,5\n*NSET,NSET=inlet\n1,4";
  folder.write("two.inp", `*NODE\n${nodes}\n${sets}`);
  const experiment = (name, mesh, bottom) =>
    folder.write(name, {
      solver: "esdgsem",
      setup: { mesh, bottom, boundary: "wall", initial: { h: 1 }, time: { end: 0 } },
      sweep: { degree: [1, 2] },
      checks: [{ kind: "bound", holds: "initial.b.max < 0" }],
    });
  const small = experiment("small.yaml", { file: "two.inp" }, { file: "bed.csv" });
  const [{ files }] = await validate([small]), [mesh, bottom] = files.map(({ facts }) => facts);
  assert.deepEqual(files.map(({ key, file }) => [key, file]), [["mesh", "two.inp"], [
    "bottom",
    "bed.csv",
  ]]);
  assert.deepEqual([mesh.elements, mesh.extent, mesh.boundaries], [
    "2 quadrilaterals",
    "x from 0 to 3, y from 0 to 1",
    "inlet (1 edge), unnamed (5 edges)",
  ]);
  assert.match(mesh["worst element"], /^9, at \(1.75, 0.5\), .* 0.707/);
  assert.match(bottom.x, /column 2 "E".* from 0 to 4/);
  assert.match(bottom.values, /in "ft", of 0.3048 m; taken as positive up/);
  assert.equal(bottom.range, "from -6.096 to -3.048");
  assert.match(bottom["under the mesh"], /values from -5.334 to -3.048/);

  const results = await verify([small], { backend: "wasm", cache: false });
  assert.deepEqual(results.experiments[0].files, files);
  await publish(results, `${folder.path}/out`);
  const pages = readdirSync(`${folder.path}/out`, { recursive: true }).filter((name) =>
    /small.*html$/.test(name)
  );
  assert.match(
    Deno.readTextFileSync(`${folder.path}/out/${pages[0]}`),
    /Data files.*&lt;b>z.*-6.096/s,
  );

  // A run too large to be set up still has its files read.
  const box = { domain: [[0, 1], [0, 1]], cells: 300 };
  const [large, broken] = await validate([
    experiment("large.yaml", box, { file: "bed.csv" }),
    experiment("broken.yaml", box, { file: dataPath("meshes/basin.geo") }),
  ]);
  assert.equal(large.files[0].facts.range, bottom.range);
  assert.deepEqual(broken.problems.map(({ key }) => key), ["setup.bottom"]);
});
