import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { solve } from "../../../../../harness/solve/solve.ts";
import { scratch } from "../../../../experiment.ts";
import { testNeeding } from "../../../../needs.ts";
import { assertClose } from "../../../../property.ts";

/** A linear state, which cell values, corner values and means all give exactly. */
const depth = (x, y, t) => 1 + x + 10 * y + t;
const CASE = {
  mesh: { domain: [[0, 3], [0, 1]], cells: [3, 2] },
  time: { end: 1, samples: 2 },
  exact: { h: "1 + x + 10 * y + t", hu: "x", hv: "-y" },
};
const TIMES = [0, 0.5, 1], XS = [0.5, 1.5, 2.5], YS = [0.25, 0.75];
const CELLS = YS.flatMap((y) => XS.map((x) => [x, y]));

const rows = (t, cells = CELLS, row = (x, y) => [x, y, depth(x, y, t), x, -y]) =>
  cells.map(([x, y]) => `${row(x, y, t).join(" ")}\n`).join("");
const state = (x, y, t) => [depth(x, y, t), x, -y];
const each = (name, text) => Object.fromEntries(TIMES.map((t, i) => [name(t, i), text(t, i)]));
const NUMBERED = { x: 1, y: 2, h: 3, hu: 4, hv: 5 };

/** Unless the setup names another, the program writes the files that lie in data/. */
async function solveIn({ path }, setup) {
  const run = ["cp", "-R", "{here}/data/.", "."];
  const job = { solver: "command", setup: { run, ...setup }, folder: path };
  const outcome = await solve(job, { backend: "wasm" });
  if (outcome.folder) Deno.removeSync(outcome.folder, { recursive: true });
  return outcome;
}

async function program(files, setup) {
  using folder = scratch();
  for (const [name, content] of Object.entries(files)) folder.write(`data/${name}`, content);
  return await solveIn(folder, setup);
}

function assertRead({ measurement, failure }, what) {
  assert.equal(failure?.message, undefined, what);
  const { metrics, series } = measurement;
  for (const name of ["h", "hu", "hv"]) {
    assertClose(metrics[`error.${name}.linf`].value, 0, 1e-14, what);
  }
  assertClose(metrics["initial.h.integral"].value, 22.5, 1e-13, what);
  assert.deepEqual(series["drift.h"].t, TIMES, what);
}

Deno.test("tables are read however their frames, times and columns are laid out", async () => {
  const blocks = TIMES.map((t) => `# time : ${t}\nx y h hu hv\n${rows(t)}\n`).join("");
  const ghosted = [-0.5, ...XS, 3.5].flatMap((x) => [-0.25, ...YS, 1.25].map((y) => [x, y]));
  const outer = (x, y, t) => x < 0 ? ["nan", 0, 0] : state(x, y, t);
  const layouts = {
    blocks: [{ s: blocks }, { files: "s", time: { line: "# time : (\\S+)" } }],
    "the time in the name": [
      each((t) => `out/t${t}.txt`, (t) => `# 1:x 2:y 3:P 4:U 5:V\n${rows(t)}`),
      {
        files: "out/t*.txt",
        time: { name: "t([\\d.]+)\\.txt" },
        columns: { h: "P", hu: "U", hv: "V" },
      },
    ],
    "a number in the name, and the end twice": [
      { ...each((_, i) => `f${5 * i}`, (t) => rows(t)), "f010": rows(1) },
      { files: "f*", time: { name: "f(\\d+)", every: "end / 10" }, columns: NUMBERED },
    ],
    "a file beside, and lines to skip": [
      {
        ...each((_, i) => `fort.q${i}`, (t) => `1 grid\n3 2\n\n${rows(t, CELLS, state)}`),
        ...each((_, i) => `fort.t${i}`, (t) => `  ${t.toFixed(2)}D+00   time\n  3  meqn\n`),
      },
      {
        ...{ files: "fort.q?", skip: 2, columns: { h: 1, hu: 2, hv: 3 } },
        time: { beside: [".q", ".t"], line: "(\\S+) +time" },
      },
    ],
    "ghosts, y fastest and the times asked for": [
      { s: TIMES.map((t) => rows(t, ghosted, (x, y) => outer(x, y, t))).join("") },
      { files: "s", time: "times", ghosts: 1, transpose: true, columns: { h: 1, hu: 2, hv: 3 } },
    ],
    "H beside h, and coordinates of six digits": [
      each((_, i) => `f${i}`, (t) =>
        "t x y h H q hv\n" +
        rows(t, CELLS, (x, y) => [t, x + 1e-6, y, depth(x, y, t), depth(x, y, t), x, -y])),
      { files: "f?", columns: { surface: "H", hu: "q" } },
    ],
  };
  for (const [what, [files, solution]] of Object.entries(layouts)) {
    assertRead(await program(files, { ...CASE, output: { solution } }), what);
  }
  const log = `Solver 2.1\n6 cells\n${blocks.replaceAll("\n\n", "\nstep 12 dt 0.1\n7\n")}done\n`;
  const solution = { files: "stdout", time: { line: "time : (\\S+)" } };
  const run = ["cat", "{here}/data/log"];
  assertRead(await program({ log }, { ...CASE, run, output: { solution } }), "standard output");
});

Deno.test("a description that does not fit the files says what to change", async () => {
  const files = each((_, i) => `f${i}`, (t) => `x y P hu hv\n${rows(t)}`), columns = { h: "P" };
  for (
    const [solution, message] of [
      [{ files: "f2" }, /has the columns x, y, P, hu, hv; .*say under columns/],
      [{ files: "f2", columns: { h: "p" } }, /no column "p" for h; did you mean "P"/],
      [{ files: "f2", columns: { h: 6 } }, /5 columns, not 6/],
      [{ files: "f*", columns }, /3 frames with no time/],
      [{ files: "f*", columns, time: { line: "t = (.*)" } }, /no line of f0 matches/],
      [{ files: "f*", columns, time: { name: "(f)" } }, /the time "f" is no number/],
      [{ files: "f*", columns, time: { name: "f(.)" } }, /ends at t = 2, not at time.end = 1/],
      [{ files: "g*" }, /did not write g\*; it wrote f0, f1, f2/],
    ]
  ) {
    assert.match(
      (await program(files, { ...CASE, output: { solution } })).failure.message,
      message,
    );
  }
});

const listed = (make) => TIMES.flatMap((t) => CELLS.map(([x, y]) => make(x, y, t))).join();

function has(command, ...args) {
  try {
    return new Deno.Command(command, { args }).outputSync().success;
  } catch {
    return false;
  }
}

testNeeding(
  "ncgen",
  has("sh", "-c", "command -v ncgen"),
  "NetCDF is read, classic and 4",
  async () => {
    const cdl = `netcdf out { dimensions: time = UNLIMITED; y = 2; x = 3; other = 5;
    variables: double time(time); double x(x); float y(y); double depth(time, y, x);
      double hu(time, y, x); double qy(x, y); int spare(other);
    data: time = ${TIMES}; x = ${XS}; y = ${YS}; depth = ${listed(depth)}; hu = ${listed((x) => x)};
      qy = ${XS.flatMap(() => YS.map((y) => -y))}; }`;
    for (const kind of ["classic", "nc4"]) {
      const run = ["ncgen", "-k", kind, "-o", "out.nc", "{here}/data/cdl"];
      const solution = { files: "out.nc", columns: { h: "depth", hv: "qy" } };
      assertRead(await program({ cdl }, { ...CASE, run, output: { solution } }), kind);
    }
  },
);

const VTK_COLUMNS = { hu: "q.x", hv: "q.y" };

Deno.test("structured VTK files are read, legacy and XML, with a collection's times", async () => {
  const [h, q] = [(x, y, t) => [depth(x, y, t)], (x, y) => [x, -y, 0]]
    .map((row) => (t) => rows(t, CELLS, (x, y) => row(x, y, t)));
  const legacy = (geometry, on) => (t) =>
    `# vtk DataFile Version 3.0\nat t = ${t}\nASCII\n${geometry}\n${on}_DATA 6\n` +
    `SCALARS h float 1\nLOOKUP_TABLE default\n${h(t)}VECTORS q double\n${q(t)}`;
  const array = (name, text, components = 1) =>
    `<DataArray type="Float64" Name="${name}" NumberOfComponents="${components}" format="ascii">${text}</DataArray>`;
  const xml = (type, attributes, more) => (t) =>
    `<?xml version="1.0"?><VTKFile type="${type}"><${type} ${attributes}>
    <FieldData>${array("TimeValue", t)}</FieldData><Piece Extent="0 3 0 2 0 0">${more}
    <CellData>${array("h", h(t))}${array("q", q(t), 3)}</CellData></Piece></${type}></VTKFile>`;
  const axes = ["0 1 2 3", "0 0.5 1", "0"];
  const rectilinear = "DATASET RECTILINEAR_GRID\nDIMENSIONS 4 3 1\n" +
    axes.map((axis, i) => `${"XYZ"[i]}_COORDINATES ${axis.split(" ").length} float\n${axis}`).join(
      "\n",
    );
  const centres = "DATASET STRUCTURED_POINTS\nDIMENSIONS 3 2 1\nORIGIN 0.5 0.25 0\nSPACING 1 0.5 1";
  const image = xml("ImageData", 'Origin="0 0 0" Spacing="1 0.5 1"', "");
  const titled = { time: { line: "t = (\\S+)" } };
  const pvd = `<VTKFile type="Collection"><Collection>${
    TIMES.map((t, i) => `<DataSet timestep="${t}" file="f${i}"/>`).join("")
  }</Collection></VTKFile>`;
  for (
    const [text, solution] of [
      [legacy(rectilinear, "CELL"), titled],
      [(t) => `\ufeff${legacy(rectilinear, "CELL")(t)}`.replaceAll("\n", "\r\n"), titled],
      [legacy(centres, "POINT"), { ...titled, format: "vtk" }],
      [image, {}],
      [(t) => image(t).replace("TimeValue", "Cycle"), { files: "all.pvd" }],
      [
        xml(
          "RectilinearGrid",
          "",
          `<Coordinates>${axes.map((a) => array("", a)).join("")}</Coordinates>`,
        ),
        {},
      ],
    ]
  ) {
    const files = { ...each((_, i) => `f${i}`, text), "all.pvd": pvd };
    const output = { solution: { files: "f?", columns: VTK_COLUMNS, ...solution } };
    assertRead(await program(files, { ...CASE, output }), text(0));
    const cut = await program({ ...files, f2: text(1).slice(0, -20) }, { ...CASE, output });
    assert.match(cut.failure.message, /f2 .*partial/);
  }
});

const WRITER = `
import meshio, numpy as np, sys
p = np.array([[x + .2 * (0 < x < 3 and y == .5), y, 0] for y in (0, .5, 1) for x in range(4)])
cells = np.array([c for k in (0, 1, 2, 4, 5, 6) for c in ([k, k + 1, k + 5], [k, k + 4, k + 5])])
for i in range(3):
    data = lambda q: {"h": 1 + q[:, 0] + 10 * q[:, 1] + i / 2, "q": q * [1, -1, 0]}
    on = {"cells": {"cell_data": {k: [v] for k, v in data(p[cells].mean(1)).items()}}, "points": {"point_data": data(p)}}
    for name, given in on.items():
        m = lambda: meshio.Mesh(p, [("triangle", cells)], **given)
        at = lambda kind: f"{sys.argv[1]}/{name}-{kind}-{i}"
        for binary in (0, 1):
            for version in ("4.2", "5.1"): meshio.vtk.write(at(f"{version}.{binary}"), m(), version, binary=binary)
        meshio.vtu.write(at("zlib"), m(), compression="zlib", header_type="UInt64")
        meshio.vtu.write(at("plain"), m(), compression=None)
`;

testNeeding(
  "meshio",
  has("/usr/bin/python3", "-c", "import importlib.util as u; assert u.find_spec('meshio')"),
  "triangles that meshio writes are points with weights, in every encoding",
  async () => {
    using folder = scratch();
    Deno.mkdirSync(join(folder.path, "data"));
    assert.ok(has("/usr/bin/python3", "-c", WRITER, join(folder.path, "data")));
    for (const on of ["cells", "points"]) {
      for (const kind of ["4.2.0", "4.2.1", "5.1.0", "5.1.1", "zlib", "plain"]) {
        const solution = { files: `${on}-${kind}-?`, time: "times", columns: VTK_COLUMNS };
        const setup = { ...CASE, output: { solution } };
        assertRead(await solveIn(folder, setup), `${on} ${kind}`);
      }
    }
  },
);

Deno.test("appended arrays are read, raw and in base64, and pieces are joined", async () => {
  const piece = (row, t, raw) => {
    const blocks = [0, 1, 2].map((k) => {
      const values = Float64Array.from(XS, (x) => state(x, YS[row], t)[k]);
      return Buffer.concat([Buffer.from(Uint32Array.of(24).buffer), Buffer.from(values.buffer)]);
    }).map((block) => raw ? block : Buffer.from(block.toString("base64")));
    const arrays = ["h", "hu", "hv"].map((name, k) =>
      `<DataArray type="Float64" Name="${name}" format="appended" offset="${
        k * blocks[0].length
      }"/>`
    );
    return Buffer.concat([
      Buffer.from(
        `<VTKFile type="ImageData" byte_order="LittleEndian"><ImageData Spacing="1 0.5 1">
        <Piece Extent="0 3 ${row} ${row + 1} 0 0"><CellData>${arrays.join("")}</CellData></Piece>
        </ImageData><AppendedData encoding="${raw ? "raw" : "base64"}">\n _`,
      ),
      ...blocks,
      Buffer.from("\n</AppendedData></VTKFile>"),
    ]);
  };
  const files = {
    ...each((_, i) => `a${i}`, (t) => piece(0, t, true)),
    ...each((_, i) => `b${i}`, (t) => piece(1, t, false)),
    ...each(
      (_, i) => `f${i}`,
      (_, i) =>
        `<VTKFile type="PImageData"><PImageData><Piece Source="a${i}"/><Piece Source="b${i}"/></PImageData></VTKFile>`,
    ),
  };
  assertRead(
    await program(files, { ...CASE, output: { solution: { files: "f?", time: "times" } } }),
  );
});

Deno.test("totals in time are read by a map, from among a log", async () => {
  const series = { files: "stdout", columns: { t: 2, h: 3 }, digits: 6 };
  const { measurement: { metrics } } = await program({ log: "start\n1 0 2\nnote\n2 1 2.5\n" }, {
    run: ["cat", "{here}/data/log"],
    output: { series },
  });
  assert.equal(metrics["change.h.integral"].value, 0.5);
});
