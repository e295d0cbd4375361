import assert from "node:assert/strict";
import { stringify } from "yaml";
import { keyCandidates } from "../../../harness/mutate/key_sites.ts";
import { load } from "../../../harness/plan/targets.ts";
import { listOf } from "../../../support/lists.ts";
import { scratch } from "../../experiment.ts";
import { changed, water } from "./systems.ts";

function entryOf(folder, setup, checks = [{ kind: "completes" }]) {
  const [entry] = load([folder.write("case.yaml", { solver: "custom", setup, checks })], "quick");
  return entry;
}

Deno.test("a malformed system is refused at its key, with the remedy", () => {
  using folder = scratch();
  const long = listOf(
    4,
    (j) => [`z${j}`, listOf(600, (i) => `sin(${600 * j + i + 2}*h)`).join("+")],
  );
  const faults = [
    [{ "equations.flux": ["q", "q * u"] }, "equations.flux", /give 3, one for each of h, hu, hv/],
    [{ "equations.flux.1": "q * w" }, "equations.flux[1]", /unknown name "w"/],
    [{ "equations.flux.2": "q * v + h" }, "equations.flux[2]", /not linear in the direction/],
    [{ "equations.flux.0": "hu / nx" }, "equations.flux[0]", /not linear in the direction/],
    [{ "scheme.volume.flux.0": "abs(mean(q))" }, "scheme.volume.flux[0]", /not linear/],
    [{ "equations.nonconservative.1": "h * nx" }, "equations.nonconservative[1]", /derivatives/],
    [{ "equations.entropy": "mean(h)" }, "equations.entropy", /under scheme alone/],
    [{ "equations.let.z": "jump(h)" }, "equations.let.z", /under scheme alone/],
    [{ "scheme.volume.flux.0": "q" }, "scheme.volume.flux[0]", /bare hu/],
    [{ "scheme.volume.flux.0": "jump(mean(q))" }, "scheme.volume.flux[0]", /of one point/],
    [{ "equations.flux.0": "x * q" }, "equations.flux[0]", /only equations.source/],
    [{ "equations.let.u": "q / u" }, "equations.let.u", /defined by itself/],
    [{ "equations.state.2": "x" }, "equations.state[2]", /already has a meaning/],
    [{ "equations.state": listOf(17, (i) => `q${i}`) }, "equations.state", /at most 16/],
    [{ "equations.ranges": {} }, "equations.ranges", /give h: \[low, high\]/],
    [{ "equations.ranges.hu": [1, 1] }, "equations.ranges.hu", /below the high/],
    [{ "equations.wall": undefined }, "boundary", /equations.wall/],
    [{ "scheme.volume.nonconservative": undefined }, "scheme.volume", /two-point form/],
    [{ "initial.surface": 1 }, "initial.surface", /the state has no "surface"/],
    [
      {
        ...Object.fromEntries(long.map(([name, text]) => [`equations.let.${name}`, text])),
        "equations.source": ["z0 + z1", "z2", "z3"],
      },
      "equations",
      /over the limit of 5000/,
    ],
  ];
  for (const [changes, key, message] of faults) {
    const [problem] = entryOf(folder, changed(water(), changes)).problems;
    assert.equal(problem?.key, `setup.${key}`, problem?.message);
    assert.match(problem.message, message);
  }
});

Deno.test("a fault in a file of formulas names that file's line, and its formulas are mutated", () => {
  using folder = scratch();
  const { equations } = water(), text = stringify(equations);
  const including = (content, beside) => {
    folder.write("data/equations.yaml", content);
    return entryOf(folder, { ...water(), equations: { file: "data/equations.yaml", ...beside } });
  };
  const line = text.split("\n").findIndex((one) => one.startsWith("speed")) + 1;
  const at = (rest) => new RegExp(`equations.yaml:${line}: ${rest}`);
  assert.match(including(text.replace("sqrt", "sqr")).problems[0].message, at("speed: unknown f"));
  assert.match(
    including(text.replace("speed", "sped")).problems[0].message,
    at("sped: unknown key"),
  );
  assert.equal(including(text, { speed: "c" }).problems[0].key, "setup.equations.speed");
  const { plan } = including(`\ufeff${text.replaceAll("\n", "\r\n")}`);
  assert.ok(
    keyCandidates(plan, ["equations.speed"]).some(({ mutated }) =>
      mutated === "abs(q / h) - sqrt(g * h)"
    ),
  );
});

Deno.test("a symmetry that the setup does not define is refused, and never failed", () => {
  using folder = scratch();
  const refusal = (under, changes = {}) =>
    entryOf(folder, changed(water(), changes), [{ kind: "symmetry", under }]).problems[0]?.message;
  assert.match(refusal("scale"), /units/);
  assert.match(refusal("mirror-x", { "equations.vectors": undefined }), /equations.vectors/);
  assert.match(refusal("transpose", { "equations.vectors": [["hu"]] }), /two components/);
  assert.equal(refusal("shift", { "equations.vectors": undefined }), undefined);
});
