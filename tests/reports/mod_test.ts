import assert from "node:assert/strict";
import { publish, verify } from "../../mod.ts";
import { junitOf } from "../../reports/junit.ts";
import { markdownOf } from "../../reports/markdown.ts";
import { annotationsOf, retract } from "../../reports/mod.ts";
import { testNeeding } from "../needs.ts";
import { lake, project, start, works } from "../project.ts";

const AWKWARD = `<b>&"]]> | [x](y) *z* 100%, a:b\n::error::\u0001\ud800`;

const { results, root } = await (async () => {
  using here = project();
  const bound = (holds, more) => ({ kind: "bound", holds, ...more });
  const checks = [
    bound("lowest.h > 0"),
    bound("lowest.h > 5", { name: AWKWARD }),
    bound("lowest.h > 6", { name: "printed", differs: "it is a misprint" }),
  ];
  const controls = [{ name: "harmless", set: { gravity: 2 }, fails: "bound" }];
  here.write("in/a.json", JSON.stringify(lake({}, { title: AWKWARD, checks, controls }), null, 1));
  here.write("in/b.yaml", "solver: esdgsem\nsetup: {}\nsetup: {}\n");
  return { results: await verify([here.at("in")], { cache: false, jobs: 1 }), root: here.path };
})();

testNeeding(
  "Python",
  works("python3", "-V"),
  "junit.xml parses, with a case for each verdict",
  async () => {
    using here = project();
    const script = `import json, xml.etree.ElementTree as xml
root = xml.parse("junit.xml").getroot()
print(json.dumps([root.attrib, [[case.get("name"), case[0].tag] for case in root.iter("testcase")]]))`;
    here.write("junit.xml", junitOf(results));
    const { out, err } = await start(["python3", "-c", script], here.path).done;
    const [{ tests, failures, errors, skipped }, cases] = JSON.parse(out || assert.fail(err));
    assert.deepEqual([tests, failures, errors, skipped], ["5", "2", "1", "1"]);
    assert.deepEqual(cases, [
      ["bound", "system-out"],
      [`${AWKWARD.slice(0, -2)}\ufffd\ufffd`, "failure"],
      ["printed", "skipped"],
      ["control harmless", "failure"],
      ["file", "error"],
    ]);
  },
);

Deno.test("summary.md lists what fails, and users' text starts no markup in it", () => {
  const text = markdownOf(results);
  assert.match(text, /^# Stillwater: bad input/);
  assert.match(text, /\*\*error\*\* .*b\.yaml:3/);
  assert.match(text, /\| differs \| esdgsem\/a \| printed \| it is a misprint \|/);
  assert.doesNotMatch(text, /<b>|[^\\]\[x|[^\\]\*z|^::/m);
  for (const row of text.match(/^\| \*\*fail.*/gm)) assert.equal(row.split(/(?<!\\)\|/).length, 7);
});

Deno.test("an annotation is one line, with the path from the workspace and the check's line", () => {
  const lines = annotationsOf(results, root), { line } = results.experiments[0].checks[1];
  const places = lines.map((text) =>
    text.match(/^::(\w+) file=([^,]*),line=(\d+),title=[^,:\n]*::[^\n]*$/).slice(1)
  );
  assert.deepEqual(places.map(([level]) => level), ["error", "notice", "error", "error"]);
  assert.deepEqual([places[0], places[3]], [["error", "in/a.json", `${line}`], [
    "error",
    "in/b.yaml",
    "3",
  ]]);
});

Deno.test("a report is retracted whole, and nobody else's file is removed or overwritten", async () => {
  using here = project();
  here.write("out/notes.txt", "mine");
  here.write("out/export/data.csv", "mine");
  await Promise.all([publish(results, here.at("out")), publish(results, here.at("out"))]);
  const parts = ["index.html", "junit.xml", "results.json", "summary.md"];
  assert.deepEqual(parts.filter((name) => here.list("out").includes(name)), parts);
  await retract(here.at("out"));
  assert.deepEqual(here.list("out"), ["export", "notes.txt"]);
  for (const name of parts) {
    here.write(`${name}/${name}`, "mine");
    await retract(here.at(name));
    await assert.rejects(publish(results, here.at(name)), /is not from a Stillwater report/);
    assert.deepEqual([here.list(name), here.read(`${name}/${name}`)], [[name], "mine"]);
  }
});
