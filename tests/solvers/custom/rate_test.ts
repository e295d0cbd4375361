import assert from "node:assert/strict";
import { listOf } from "../../../support/lists.ts";
import { measure, outcomeOf, shippedSystem, verifyOne } from "../../experiment.ts";
import { assertClose } from "../../property.ts";
import { changed, gas, moments, water } from "./systems.ts";

async function assertAgree(own, solver, options, setup) {
  const [ours, theirs] = [
    await measure("custom", { ...own, ...setup }),
    await measure(solver, { ...options, ...setup }),
  ].map(({ solution }) => solution);
  for (const name of ours.state) {
    ours.final[name].forEach((value, i) => assertClose(value, theirs.final[name][i], 1e-12, name));
  }
  assert.notDeepEqual(ours.final.hu, ours.initial.hu);
}

async function assertPasses(setup, checks) {
  const result = await verifyOne({ solver: "custom", setup, checks });
  assert.equal(
    result.code,
    0,
    [...result.problems, ...result.checks].map((one) => one.message).join("\n"),
  );
  return result;
}

Deno.test("eight variables at a degree whose pairs are looped over give what moments gives", () => {
  const initial = Object.fromEntries(
    listOf(6, (i) => [`ha${i + 1}`, `0.1 * sin(${i} + 2 * pi * x)`]),
  );
  return assertAgree(moments(6), "moments", { model: "swlme", moments: 6, flux: "ec" }, {
    degree: 9,
    mesh: { domain: [0, 1], cells: 3 },
    bottom: "0.1 * cos(2 * pi * x)",
    initial: { h: 2, hu: 0.3, ...initial },
    time: { end: 0.01, step: 1e-3, integrator: "ck45" },
  });
});

Deno.test("on a mesh from a file, and with looped pairs on a curved one, it gives what esdgsem gives", async () => {
  const { equations } = shippedSystem("shallow-water");
  const own = { equations, scheme: { file: "fixtures/data/systems/wintermeyer.yaml" } };
  const curved = { domain: [[0, 1], [0, 1]], cells: 2, map: { x: "X + 0.05 * sin(pi * X) * Y" } };
  for (
    const [mesh, degree] of [[{ file: "fixtures/data/meshes/bend-order2.msh" }, 2], [curved, 15]]
  ) {
    await assertAgree(own, "esdgsem", {}, {
      mesh,
      degree,
      boundary: "wall",
      bottom: "0.1 * sin(x + y)",
      initial: { h: "1 + 0.1 * cos(x)", hv: 0.1 },
      time: { end: 4e-4, step: 1e-4, integrator: "ssprk3" },
    });
  }
});

Deno.test("gas dynamics between walls keeps its mass and energy, and its entropy decays", async () => {
  const { runs: [{ metrics }], systems } = await assertPasses({ ...gas(), boundary: "wall" }, [
    { kind: "entropy", expect: "decays" },
    { kind: "conserves", of: ["rho", "E"] },
  ]);
  assert.ok(metrics["lowest.p"] > 0.5 && metrics["lowest.p"] < 0.8 && !("lowest.h" in metrics));
  assert.ok(systems[0].formulas.some(({ tex }) => tex.includes("\\ln")));
});

Deno.test("a source moves with the frame, and what it and open sides supply is accounted for", () =>
  assertPasses(
    changed(water(), {
      "equations.source": ["0.1 * x * t", "2 * hv + sin(y)", "-2 * hu - hv"],
      "scheme.dissipation": "none",
      identities: false,
      degree: 2,
      bottom: "0.1 * x * y",
      boundary: { left: "wall", right: "outflow", bottom: "initial", top: "wall" },
    }),
    [
      { kind: "symmetry", under: ["mirror-y", "transpose", "shift"] },
      { kind: "entropy", expect: "conserved" },
    ],
  ));

const burgers = (more) => ({
  equations: {
    state: ["u"],
    flux: ["u^2 / 2 * nx"],
    entropy: "u^2 / 2",
    entropy_flux: "u^3 / 3 * nx",
    speed: "abs(u)",
    ...more,
  },
  scheme: { volume: { flux: ["(2 * mean(u)^2 + mean(u^2)) / 6 * nx"] }, dissipation: "entropy" },
  mesh: { domain: [0, 1], cells: 8 },
  time: { end: 1 },
});

Deno.test("the step follows a stiff source, and a wave that enters still water", async () => {
  const stiff = await measure("custom", {
    ...burgers({ source: ["500 * (1 - u)"] }),
    initial: { u: 0 },
  });
  assertClose(stiff.metrics["final.u.max"], 1, 1e-12);
  // The shock takes in u^2 / 2 per unit time.
  const entering = await measure("custom", {
    ...burgers(),
    initial: { u: 0 },
    exact: { u: "if(x < 20 * t + 0.01, 40, 0)" },
    boundary: { left: "exact", right: "outflow" },
    time: { end: 0.025 },
  });
  assertClose(entering.metrics["final.u.integral"], 20, 2);
});

Deno.test("a breakdown names what did not stay positive, and never a depth", async () => {
  const draining = burgers({ source: [-2], positive: ["u + 0.5"] });
  const { failure } = await outcomeOf("custom", {
    ...draining,
    initial: { u: "1 + 0.1 * sin(2 * pi * x)" },
  });
  assert.equal(failure.cause, "breakdown");
  assert.match(
    failure.message,
    /^u \+ 0.5, which must stay positive, reached -.* at x = .*t = 0.7/,
  );
  const start = await outcomeOf("custom", { ...draining, initial: { u: -1 } });
  assert.match(start.failure.message, /reached -0.5 .* initial state/);
});
