import assert from "node:assert/strict";
import { join } from "node:path";
import { SOLVERS } from "../../../../solvers/registry.ts";
import { scratch, stillwater } from "../../../experiment.ts";
import { readTable } from "../../../input_files.ts";
import { testNeeding } from "../../../needs.ts";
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
