import assert from "node:assert/strict";
import { publish, verify } from "../../mod.ts";
import { Exports, retract } from "../../reports/mod.ts";
import { lake, project } from "../project.ts";

/** Verifies a lake into `out`, as the command does. */
async function report(here, format) {
  const out = here.at("out");
  using exports = format && new Exports(out);
  const results = await verify([here.write("a.yaml", lake())], {
    cache: false,
    export: exports && { format, folder: exports.folder },
    onAccepted: () => retract(out),
  });
  await publish(results, out, exports);
}

Deno.test("a folder called report is its owner's, even with a list of files in it", async () => {
  for (const name of ["style.css", "islands.js", "files.txt", "experiments/esdgsem-a.html"]) {
    using here = project();
    const files = { [name]: "report/thesis.tex\n", "thesis.tex": "mine" };
    for (const [file, text] of Object.entries(files)) here.write(`out/report/${file}`, text);
    await assert.rejects(report(here), /is not from a Stillwater report; move it/);
    for (const [file, text] of Object.entries(files)) {
      assert.equal(here.read(`out/report/${file}`), text);
    }
  }
});

Deno.test("what a user adds to a report, or changes in it, outlives the next one", async () => {
  using here = project();
  await report(here, "csv");
  const table = "out/export/esdgsem/a/1.csv", copy = "out/export/esdgsem/a/2.csv";
  const added = ["out/export/view.pvsm", copy, `out/plot.${crypto.randomUUID()}.tmp`];
  for (const name of added) here.write(name, here.read(table));
  await report(here, "vtk");
  assert.deepEqual(here.list("out/export/esdgsem/a"), ["1.vtu", "2.csv"]);

  const changed = "out/export/esdgsem/a/1.vtu";
  here.write(changed, `${here.read(changed)}<!-- mine -->`);
  await report(here);
  await assert.rejects(report(here, "vtk"), /1\.vtu has been changed since Stillwater wrote it/);
  assert.match(here.read(changed), /mine/);
  for (const name of added) assert.match(here.read(name), /^element,/);

  here.write("out/summary.md", `${here.read("out/summary.md")}\nMy notes`);
  await assert.rejects(report(here), /summary\.md has been changed/);
  assert.match(here.read("out/summary.md"), /My notes/);
});

Deno.test("a report and exports as the first release wrote them are replaced", async () => {
  using here = project();
  await report(here, "csv");
  const listed = here.read("out/report/files.txt").match(/report\/\S+$/gm);
  here.write("out/report/experiments/old.html", "a page");
  const paths = [...listed, "report/experiments/old.html", "index.html"];
  here.write("out/report/files.txt", `${paths.join("\n")}\n`);
  here.write("out/export/.stillwater", "The next report here removes this folder.\n");
  here.write("out/export/view.pvsm", "mine");
  await report(here, "csv");
  assert.deepEqual(here.list("out/report/experiments"), ["esdgsem-a.html"]);
  assert.equal(here.read("out/export/view.pvsm"), "mine");
});
