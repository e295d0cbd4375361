import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { verify } from "../../../../mod.ts";
import { SOLVERS } from "../../../../solvers/registry.ts";
import { scratch, shippedSystem, stillwater } from "../../../experiment.ts";
import { readTable } from "../../../input_files.ts";
import { testNeeding } from "../../../needs.ts";
import { lake } from "../../../project.ts";
import { assertClose } from "../../../property.ts";

const LINE = { mesh: { domain: [0, 2], cells: 8 }, initial: { h: "2 + x" }, boundary: "outflow" };
const PLANE = { ...LINE, mesh: { domain: [[0, 2], [0, 3]], cells: [8, 6] } };

/** Each setup, with the length or area that its cells must cover. */
const SETUPS = {
  esdgsem: [PLANE, 6],
  moments: [LINE, 2],
  "global-flux": [LINE, 2],
  swmhd: [PLANE, (2 - 1 / 4) * (3 - 1 / 2)],
  sphere: [{ mesh: { cells: 4 }, initial: { h: "2 + X" } }, 4 * Math.PI],
  stochastic: [{ ...LINE, random: [{ jacobi: [0, 0], modes: 2 }] }, 2],
  custom: [{ ...PLANE, ...shippedSystem("shallow-water") }, 6],
};

async function exported(folder, format) {
  for (const solver of SOLVERS.keys()) {
    const setup = { ...SETUPS[solver][0], time: { end: 0 } };
    folder.write(`cases/${solver}.yaml`, {
      solver,
      setup,
      cases: { "../a =b": {} },
      checks: [{ kind: "bound", holds: "steps == 0" }],
    });
  }
  const { code, out } = await stillwater(["verify", "cases", "--export", format], folder.path);
  assert.equal(code, 0, out);
  return (solver) =>
    join(folder.path, "out/export", solver, solver, `1-..-a-b.${format === "vtk" ? "vtu" : "csv"}`);
}

Deno.test("every solver's CSV holds its points, weights and variables", async () => {
  using folder = scratch();
  const pathOf = await exported(folder, "csv");
  for (const solver of SOLVERS.keys()) {
    const { names, columns } = readTable(pathOf(solver));
    const [X, h, weight] = ["X", "h", "weight"].map((name) => columns[names.indexOf(name)]);
    h.forEach((depth, i) => assertClose(depth, 2 + X[i], 1e-13, solver));
    assert.ok(weight.every((share) => share > 0));
  }
});

const READ = `
import json, sys, meshio, numpy
mesh = meshio.read(sys.argv[1])
p = mesh.points[mesh.cells[0].data]
sides = p[:, 1] - p[:, 0] if p.shape[1] == 2 else numpy.cross(p[:, 2] - p[:, 0], p[:, 3] - p[:, 1]) / 2
print(json.dumps([numpy.linalg.norm(sides, axis=1).sum(), abs(mesh.point_data["h"] - 2 - mesh.points[:, 0]).max()]))`;

const python = ["python3", "/usr/bin/python3"].find((command) => {
  try {
    return new Deno.Command(command, { args: ["-c", "import meshio"] }).outputSync().success;
  } catch {
    return false;
  }
});

testNeeding(
  "meshio",
  python,
  "an independent reader finds every solver's cells and values in its VTK file",
  async () => {
    using folder = scratch();
    const pathOf = await exported(folder, "vtk");
    for (const solver of SOLVERS.keys()) {
      const { stdout, stderr } = await new Deno.Command(python, {
        args: ["-c", READ, pathOf(solver)],
      }).output();
      assert.ok(stdout.length > 0, new TextDecoder().decode(stderr));
      const [covered, misfit] = JSON.parse(new TextDecoder().decode(stdout));
      // Flat cells fall short of the sphere, and Gauss points of the ends of a line.
      assertClose(
        covered / SETUPS[solver][1],
        1,
        ["sphere", "stochastic"].includes(solver) ? 0.03 : 1e-12,
        solver,
      );
      assertClose(misfit, 0, 1e-13, solver);
    }
  },
);

Deno.test("experiments whose names look alike each get their own exports", async () => {
  using folder = scratch();
  const names = ["a b", "a-b", "A-B", "湖", "海", "!", "?"];
  names.forEach((name, i) =>
    folder.write(`in/${name}.yaml`, lake({ initial: { surface: 1 + i } }))
  );
  const to = join(folder.path, "tables");
  await verify([join(folder.path, "in")], { cache: false, export: { format: "csv", folder: to } });
  const levels = [...readdirSync(to, { recursive: true })].filter((name) => name.endsWith(".csv"))
    .map((name) => {
      const { names, columns } = readTable(join(to, name));
      return Math.round(columns[names.indexOf("surface")][0]);
    });
  assert.deepEqual(levels.sort(), [1, 2, 3, 4, 5, 6, 7]);
});

Deno.test("a table and a grid that are written in many pieces are whole", async () => {
  using folder = scratch();
  const mesh = { domain: [0, 1], cells: 20_000 };
  const file = folder.write(
    "a.yaml",
    lake({ degree: 1, mesh, bottom: "x / 2", time: { end: 1e-7 } }),
  );
  for (const format of ["csv", "vtk"]) {
    await verify([file], { cache: false, export: { format, folder: folder.path } });
  }
  const { names, columns } = readTable(join(folder.path, "esdgsem/a/1.csv"));
  const x = columns[names.indexOf("x")];
  assert.deepEqual([x.length, x.at(-1)], [40_000, 1]);
  const text = Deno.readTextFileSync(join(folder.path, "esdgsem/a/1.vtu"));
  const bytes = Buffer.from(text.match(/format="binary">([^<]*)</)[1], "base64");
  assert.equal(bytes.length, 4 + 24 * x.length);
  assert.ok(x.every((value, i) => bytes.readDoubleLE(4 + 24 * i) === value));
});
