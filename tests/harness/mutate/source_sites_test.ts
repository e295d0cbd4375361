import assert from "node:assert/strict";
import { taps } from "../../../formula/mod.ts";
import { candidatesIn, sourceCandidates } from "../../../harness/mutate/source_sites.ts";
import { altering, recording } from "../../../harness/mutate/tapping.ts";
import { SOLVERS } from "../../../solvers/registry.ts";
import { measure } from "../../experiment.ts";

const SOURCE = [
  'import { f, plus } from "../../formula/mod.ts";',
  "// f`${a} + 1` in a comment",
  "const p = f`${mean(f`${L.h}^2`, { a }.a)} /",
  "  ${g}`, q = plus(p, times(2, p)), name = `half`;",
].join("\n");

Deno.test("sites are found in nested and broken templates, and not in comments", () => {
  const found = candidatesIn("solvers/new/flux.ts", SOURCE);
  assert.deepEqual([...new Set(found.map(({ alteration }) => alteration.place))], [
    "solvers/new/flux.ts:3:12",
    "solvers/new/flux.ts:3:21",
    "solvers/new/flux.ts:4:14",
  ]);
  assert.deepEqual(found.slice(3).map(({ solver, mutated }) => `${solver} ${mutated}`), [
    "new (2 * L.h)^2",
    "new L.h^3",
    "new minus(p, times(2, p))",
  ]);
  const ids = (source) => candidatesIn("a.ts", source).map(({ id }) => id);
  assert.deepEqual(ids(`\n\n${SOURCE}`), ids(SOURCE));
});

const FLOW = {
  mesh: { domain: [0, 1], cells: 3 },
  initial: { h: "2 + x", u: 1 },
  time: { end: 0.01 },
};

Deno.test("every formula that a run builds is a site, and altering one leaves no trace", async () => {
  const all = sourceCandidates([...SOLVERS.keys()]), reached = new Set();
  {
    using _ = recording(reached);
    for (const solver of ["esdgsem", "moments", "swmhd"]) await measure(solver, FLOW);
  }
  const known = new Set(all.map(({ alteration }) => alteration.place));
  const own = [...reached].filter((place) => place.startsWith("solvers/"));
  assert.ok(own.length > 100);
  // A function that is handed to reduce has no call of its own.
  const unknown = own.filter((place) => {
    const [file, line] = place.split(":");
    const text = Deno.readTextFileSync(new URL(`../../../${file}`, import.meta.url));
    return !known.has(place) && !/reduce\(plus/.test(text.split("\n")[line - 1]);
  });
  assert.deepEqual(unknown, []);

  const { digest } = await measure("esdgsem", FLOW);
  for (const start of ["(left + right) / 4", "plus(ec, dissipation("]) {
    const { alteration } = all.find(({ mutated }) => mutated.startsWith(start));
    using _ = altering(alteration);
    assert.notEqual((await measure("esdgsem", FLOW)).digest, digest, start);
  }
  assert.ok(!taps.template && !taps.vectors);
  assert.equal((await measure("esdgsem", FLOW)).digest, digest);
});
