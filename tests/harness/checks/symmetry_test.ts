import assert from "node:assert/strict";
import { taps } from "../../../formula/mod.ts";
import { validate, verify } from "../../../mod.ts";
import { PACKAGE_ROOT } from "../../../support/places.ts";
import { scratch, verifyOne } from "../../experiment.ts";

const DATA = `${PACKAGE_ROOT}/fixtures/data`;
const PLANE = ["mirror-x", "mirror-y", "transpose", "shift", "scale"];

const symmetric = (solver, setup, under, more = {}) => (
  { solver, setup, checks: [{ kind: "symmetry", under, ...more }] }
);

const BORE = {
  degree: 2,
  mesh: { domain: [1, 3], cells: 6 },
  boundary: { left: "wall", right: "outflow" },
  initial: { h: "if(x < 1.9, 2, 1)", u: "0.1 * x" },
  time: { end: 0.05, samples: 1 },
};

async function holds(experiment, comparisons) {
  const { checks: [check], problems } = await verifyOne(experiment);
  assert.equal(check?.status, "pass", check?.message ?? problems[0].message);
  assert.equal(check.findings.length, comparisons);
}

Deno.test("a mesh and a bottom from files move with the problem", async () => {
  const setup = {
    degree: 2,
    mesh: { file: `${DATA}/meshes/basin-order2.msh` },
    bottom: { file: `${DATA}/grids/surface-corner.asc` },
    boundary: { wall: "wall", open: "initial" },
    initial: { surface: "exp(-(x - 1.5)^2 - (y - 4)^2)", u: 0.2 },
    time: { end: 0.02, samples: 1 },
  };
  await holds(symmetric("esdgsem", setup, ["mirror-y", "transpose", "scale"]), 9);
});

Deno.test("so do a table in time, a fixed step, and a state that is marched from one end", async () => {
  using folder = scratch();
  const setup = {
    mesh: { domain: [0, 25], cells: 8 },
    bottom: "0.2 * exp(-(x - 10)^2 / 9)",
    initial: { state: "discrete-steady", discharge: 4.42, depth: 2 },
    boundary: {
      left: { discharge: { file: folder.write("q.csv", "t,q\n0,4.42\n0.2,5\n1,4\n") } },
      right: { h: 2 },
    },
    time: { end: 0.5, step: "0.01 * dx", samples: 1 },
  };
  await holds(symmetric("global-flux", setup, ["mirror-x", "shift", "scale"]), 9);
});

Deno.test("so does a balanced jet, when a quarter turn takes the poles to the equator", async () => {
  const setup = {
    degree: 2,
    mesh: { cells: 1 },
    initial: { state: "zonal-jet", u: "40 * cos(lat)^3", south: 1e4, perturbation: "99 * X * Z" },
    time: { end: 9000, samples: 1 },
  };
  await holds(symmetric("sphere", setup, ["rotate-y", "rotate-z", "mirror-y"]), 12);
});

Deno.test("a flux that favours one side fails in a mirror, and one with a unit fails rescaled", async () => {
  const { degree: _, ...line } = BORE;
  const statusWith = async (text, under) => {
    // The text takes the place of every mean of two sides. Runs so brief stay on this thread.
    taps.template = (strings) => strings.join("_") === "(_ + _) / 2" ? text : undefined;
    try {
      const { checks: [check] } = await verifyOne(symmetric("swmhd", line, under));
      return [check.status, check.inconclusive];
    } finally {
      taps.template = undefined;
    }
  };
  assert.deepEqual(await statusWith("0.501 * _0 + 0.499 * _1", "mirror-x"), ["fail", undefined]);
  assert.deepEqual(await statusWith("(_0 + _1) / 2 + 1e-6", "scale"), ["fail", undefined]);
});

Deno.test("data that the rounding of a coordinate changes say nothing against the scheme", async () => {
  const setup = { ...BORE, initial: { h: "2 + sin(1e12 * x) / 100" } };
  const { checks: [check] } = await verifyOne(symmetric("esdgsem", setup, "shift"));
  assert.ok(check.inconclusive && /from the start/.test(check.message), check.message);
});

Deno.test("a symmetry with no meaning is refused at its key, and a sound one validates", async () => {
  const sphere = { mesh: { cells: 1 }, initial: { h: 1e3 }, time: { end: 1 } };
  for (
    const [experiment, key, words] of [
      [symmetric("moments", BORE, "transpose"), "under", /no meaning on a line; choose from/],
      [symmetric("sphere", sphere, "shift"), "under", /no meaning on the sphere/],
      [symmetric("esdgsem", BORE, "mirror"), "under", /mirror-x/],
      [symmetric("stochastic", { ...BORE, alpha2: 1 }, "scale"), "under", /unit of length/],
      [symmetric("esdgsem", BORE, "shift", { within: 2 }), "within", /could not fail/],
      [symmetric("esdgsem", { ...BORE, time: { end: 0 } }, "shift"), "", /take steps/],
    ]
  ) {
    const { problems: [problem] } = await verifyOne(experiment);
    assert.ok(problem.key.includes(key) && words.test(problem.message), JSON.stringify(problem));
  }
  using folder = scratch();
  const [{ problems }] = await validate([
    folder.write("a.yaml", symmetric("esdgsem", BORE, "mirror-x")),
  ]);
  assert.deepEqual(problems, []);
});

/** Lax-Friedrichs in a periodic box. Its arguments spoil it, or shorten what it prints. */
const PROGRAM = `
import csv, json, sys
fault, digits = sys.argv[1], int(sys.argv[2])
case = json.load(open("case.json"))
rows = [{k: float(v) for k, v in row.items()} for row in csv.DictReader(open("initial.csv"))]
(nx, ny), g = case["cells"], 9.81 if fault == "gravity" else case["gravity"]
U = [[r["h"], r["hu"], r["hv"]] for r in rows]
def flux(q, a):
    return [q[1 + a] * q[c] / q[0] + (g / 2 * q[0] ** 2 if c == 1 + a else 0) for c in range(3)]
out = open("solution.csv", "w")
print("t,x,y,h,hu,hv", file=out)
def write(t):
    for r, q in zip(rows, U): print(t, r["x"], r["y"], *("%.*g" % (digits, v) for v in q), sep=",", file=out)
write(0)
for step in range(4):
    new = [q[:] for q in U]
    for a, (low, high) in enumerate(case["domain"]):
        ratio = case["end"] / 4 * case["cells"][a] / (high - low)
        for i in range(nx * ny):
            j = (i + nx) % (nx * ny) if a else i - i % nx + (i + 1) % nx
            speeds = [abs(q[1 + a] / q[0]) + (g * q[0]) ** 0.5 for q in (U[i], U[j])]
            s = speeds[0] if fault == "left" else max(speeds) * (1.1 if fault == "y" and a else 1)
            for c, (l, r) in enumerate(zip(flux(U[i], a), flux(U[j], a))):
                F = ratio * (l + r - s * (U[j][c] - U[i][c])) / 2
                new[i][c] -= F
                new[j][c] += F
    U = new
write(case["end"])
`;

Deno.test("an outside program gets the transformed problem, and each fault shows under its symmetry", async () => {
  using folder = scratch();
  const setup = {
    run: ["python3", folder.write("code.py", PROGRAM), "{fault}", "{digits}"],
    parameters: { fault: "none", digits: 17 },
    output: { solution: "solution.csv" },
    values: "points",
    mesh: { domain: [[0, 2], [1, 2]], cells: [5, 4] },
    initial: { h: "2 + sin(x + 2 * y) / 2", u: "x / 4", v: "x * y / 5" },
    time: { end: 0.04, samples: 1 },
  };
  const expected = [
    ["none", 17, { under: PLANE }, "pass"],
    ["left", 17, { under: "mirror-x" }, "fail"],
    ["y", 17, { under: "transpose" }, "fail"],
    ["gravity", 17, { under: "scale" }, "fail"],
    ["none", 7, { under: "scale" }, "inconclusive"],
    ["none", 7, { under: "scale", within: 1e-5 }, "pass"],
    ["none", 7, { under: "scale", as_printed: true }, "pass"],
    ["left", 7, { under: "mirror-x" }, "fail"],
  ];
  const file = folder.write("code.yaml", {
    solver: "command",
    setup,
    cases: expected.map(([fault, digits], i) => (
      { name: i, set: { parameters: { fault, digits } } }
    )),
    checks: expected.map(([, , keys], i) => ({
      kind: "symmetry",
      where: { case: `${i}` },
      ...keys,
    })),
    controls: [{ set: { "parameters.fault": "y" }, where: { case: "0" }, fails: "symmetry" }],
  });
  const { experiments: [{ checks, controls, problems }] } = await verify([file], {
    allowCommands: true,
    cache: false,
  });
  assert.deepEqual(
    [...checks, ...controls].map(({ status, inconclusive }) =>
      inconclusive ? "inconclusive" : status
    ),
    [...expected.map((row) => row[3]), "pass"],
    [...problems, ...checks, ...controls].map(({ message }) => message).join("\n"),
  );
});
