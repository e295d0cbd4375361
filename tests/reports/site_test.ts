import assert from "node:assert/strict";
import { basename, dirname, join } from "node:path";
import temml from "temml";
import { readPapers } from "../../harness/results/papers.ts";
import { publish, retract } from "../../reports/mod.ts";
import { exists, sha256 } from "../../support/files.ts";
import { PACKAGE_ROOT } from "../../support/places.ts";
import { scratch } from "../experiment.ts";
import { BENCHMARKS, filesIn, sampleResults } from "./sample.ts";

const read = ({ path }, file) => Deno.readTextFileSync(join(path, file));
const textOf = (out, file) => read(out, file).replace(/<[^>]*>/g, " ").replace(/\s+/g, " ");

Deno.test("without scripts, the pages tell what failed, differed, broke and was not run", async () => {
  using out = scratch();
  const results = await sampleResults();
  Object.assign(results.experiments.find(({ id }) => id === "wave").runs[0], {
    cached: true,
    precision: "single",
  });
  results.provenance.shard = { index: 1, count: 2, experiments: [..."abcdefg"] };
  await publish(results, out.path);
  const expected = {
    "index.html": [
      /3 of 4 experiments fail/,
      /Failures.*did you mean &quot;degree&quot;.*Papers and properties/,
      /Shard 1 of 2\. It holds 4 of 7/,
      /Single precision in 1 run/,
      /1 from the cache/,
      /Claims that differ.*a misprint/,
    ],
    "report/papers/wintermeyer-2019.html": [
      /Figure 1 differs.*Figure 2 not run.*Figure 3 not covered/,
    ],
    "report/experiments/wave.html": [
      /Printed Measured .* steps 11 10 0.9091/,
      /mesh.cells L2 error in depth order 8 \d\.\d{3}e-\d 16 \d\.\d{3}e-\d \d\.\d\d/,
      /rejected .*manufactured: false/,
      /stillwater verify \S+wave.yaml --profile quick --backend wasm/,
    ],
    "report/experiments/broken.html": [/The run broke down: /],
    "report/experiments/malformed.html": [/malformed.yaml:\d+, setup.degre/, /nothing was run/],
  };
  for (const [file, patterns] of Object.entries(expected)) {
    for (const pattern of patterns) assert.match(textOf(out, file), pattern);
  }
  delete results.provenance.shard;
  await publish(results, out.path);
  assert.match(textOf(out, "index.html"), /A partial run\. It leaves out 1 of the 2/);
  for (const file of filesIn(out.path).filter((name) => /\.(html|svg)$/.test(name))) {
    assert.doesNotMatch(read(out, file), /<img src=x|undefined|\[object/, file);
  }
});

Deno.test("every link is relative and leads somewhere, whatever the ids", async () => {
  using out = scratch();
  const results = await sampleResults();
  ["../../A b", "a/b", "a-b", "☃"].forEach((id, i) => results.experiments[i].id = id);
  out.write("benchmarks.json", JSON.stringify(BENCHMARKS));
  await publish(results, out.path);
  const pages = filesIn(out.path).filter((name) => name.endsWith(".html"));
  assert.equal(pages.length, 7);
  for (const page of pages) {
    for (
      const [, link] of read(out, page).matchAll(/<\w+ [^>]*?(?:href|src)="(?!data:)([^"]*)"/g)
    ) {
      const [path, anchor] = link.split("#"), target = path ? join(dirname(page), path) : page;
      assert.ok(!/^\/|:/.test(link) && exists(join(out.path, target)), `${link} in ${page}`);
      if (anchor) assert.ok(read(out, target).includes(`id="${anchor}"`), `${link} in ${page}`);
    }
  }
});

Deno.test("a new report leaves no page of the old one, and takes no file of the user's", async () => {
  using folder = scratch();
  const results = await sampleResults(), out = join(folder.path, "out");
  const own = ["outside.txt", "out/notes.txt", "out/report/experiments/mine.html"];
  for (const name of own) folder.write(name, "mine");
  await publish(results, out);
  await publish({ ...results, experiments: [], papers: [] }, out);
  assert.deepEqual(filesIn(out).filter((name) => /\.(html|svg)$/.test(name)), [
    "index.html",
    "report/experiments/mine.html",
  ]);
  assert.match(read(folder, "out/index.html"), /No experiment was run/);

  const list = "out/report/files.txt";
  folder.write(
    list,
    read(folder, list) +
      ["notes.txt", "../outside.txt", "report/../../outside.txt"].map((name) =>
        `${sha256("mine")}  ${name}\n`
      ).join(""),
  );
  await retract(out);
  assert.deepEqual(filesIn(folder.path), own.toSorted());
  folder.write("out/index.html", "mine");
  await retract(out);
  assert.equal(read(folder, "out/index.html"), "mine");
});

Deno.test("benchmarks add a page, which says so if their file is malformed", async () => {
  using out = scratch();
  const results = await sampleResults(), page = "report/performance.html";
  out.write("benchmarks.json", JSON.stringify(BENCHMARKS));
  await publish(results, out.path);
  assert.match(textOf(out, page), /no adapter.*missed native over wasm 3 .*N = 3 1000 30 10/);
  out.write("benchmarks.json", "{");
  await publish(results, out.path);
  assert.match(textOf(out, page), /cannot be read/);
});

Deno.test("every equation of every shipped paper can be typeset", () => {
  const papers = readPapers(
    filesIn(join(PACKAGE_ROOT, "papers")).map((name) => basename(name, ".yaml")),
  );
  for (const { tex } of papers.flatMap(({ equations }) => equations)) {
    assert.match(temml.renderToString(tex, { displayMode: true, throwOnError: true }), /^<math/);
  }
});

Deno.test("the headline counts a ledger's items, unless the results hold other experiments", async () => {
  using out = scratch();
  const results = await sampleResults(), [{ ledger }] = results.papers;
  const wave = results.experiments.find(({ id }) => id === "wave");
  wave.checks[1].difference = "misprint";
  ledger.push({ at: "Beyond the paper", claim: "Ours.", experiments: ["wave"] });
  await publish({ ...results, experiments: [wave] }, out.path);
  assert.match(
    textOf(out, "index.html"),
    /3 published items: 1\smisprinted, 1\snot covered, 1\snot run/,
  );
  await publish({ ...results, experiments: [wave, { ...wave, id: "mine" }] }, out.path);
  assert.match(textOf(out, "index.html"), /2 claims hold, 2 differ, none fails/);
});
