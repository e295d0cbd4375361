import assert from "node:assert/strict";
import { dirname, join, relative } from "node:path";
import { PACKAGE_ROOT } from "../support/places.ts";

/** Imports point down this list. */
const LAYERS = [
  "tools",
  "library",
  "cli",
  "bench",
  "reports",
  "harness",
  "solvers",
  "numerics",
  "kernels",
  "formula",
  "support",
];

function* sources(folder) {
  for (const { name, isDirectory } of Deno.readDirSync(join(PACKAGE_ROOT, folder))) {
    if (isDirectory) yield* sources(join(folder, name));
    else if (/\.tsx?$/.test(name)) yield join(folder, name);
  }
}

const texts = new Map(
  LAYERS.flatMap((layer) => [...sources(layer)]).map((
    file,
  ) => [file, Deno.readTextFileSync(join(PACKAGE_ROOT, file))]),
);

const imports = [...texts].flatMap(([from, text]) =>
  [...text.matchAll(/(?:^(?:import|export) [^;]*?from |\bimport\()"(\.[^"]*\.tsx?)"/gm)].map((
    [, path],
  ) => ({
    from,
    to: relative(PACKAGE_ROOT, join(PACKAGE_ROOT, dirname(from), path)),
  }))
);

const offending = (wrong) => imports.filter(wrong).map(({ from, to }) => `${from} -> ${to}`);

Deno.test("imports point down the layers", () => {
  assert.ok(imports.length > 500);
  const layer = (file) => LAYERS.indexOf(file.split("/")[0]);
  // A benchmark's process calls the library as a user's program would.
  assert.deepEqual(offending(({ from, to }) => layer(to) < layer(from)), [
    "bench/whole_run.ts -> mod.ts",
  ]);
});

Deno.test("no solver imports another, nor does what they share", () => {
  const folder = (file) => file.match(/^solvers\/([^/]+)\//)?.[1];
  const foreign = ({ from, to }) =>
    folder(from) && folder(to) && folder(to) !== "common" && folder(to) !== folder(from);
  assert.deepEqual(offending(foreign), []);
});

/** The folders of the harness. Each may import those before it, and the entries any. */
const SHARED = ["formats", "common", "checks"];
const STAGES = ["plan", "solve", "judge", "results"];
const partOf = (file) => file.match(/^harness\/([^/]+)\//)?.[1];

Deno.test("imports within the harness follow its stages", () => {
  // Mutation puts the stages to another use, and comparison reads what they have stored.
  const parts = [...SHARED, ...STAGES, "mutate", "compare"];
  assert.deepEqual(new Set([...texts.keys()].map(partOf).filter(Boolean)), new Set(parts));
  const rank = (file) => partOf(file) ? parts.indexOf(partOf(file)) : parts.length;
  const within = ({ from, to }) => [from, to].every((file) => file.startsWith("harness/"));
  assert.deepEqual(offending((one) => within(one) && rank(one.to) > rank(one.from)), []);
});

Deno.test("a stage knows of the others only what they hand on", () => {
  const handed = {
    solve: /^harness\/plan\/(job\.ts|command\/)/,
    judge: /^harness\/plan\/(plan|job|overrides)\.ts/,
    results: /^harness\/(plan\/(plan|job)|judge\/mod)\.ts/,
  };
  const crosses = ({ from, to }) =>
    partOf(from) !== partOf(to) && [from, to].every((file) => STAGES.includes(partOf(file)));
  assert.deepEqual(
    offending((one) => crosses(one) && !handed[partOf(one.from)]?.test(one.to)),
    [],
  );
});

Deno.test("reports know the stored formats and nothing else of the harness", () => {
  assert.deepEqual(
    offending(({ from, to }) =>
      from.startsWith("reports/") && !/^(reports|support|harness\/formats)\//.test(to)
    ),
    [],
  );
});

Deno.test("imports form no cycle, those of types included", () => {
  const edges = Map.groupBy(imports, ({ from }) => from);
  const cleared = new Set();
  const visit = (file, path) => {
    assert.ok(!path.includes(file), [...path, file].join(" -> "));
    if (!cleared.has(file)) edges.get(file)?.forEach(({ to }) => visit(to, [...path, file]));
    cleared.add(file);
  };
  for (const file of edges.keys()) visit(file, []);
});

Deno.test("no text is run as JavaScript", () => {
  assert.deepEqual(
    [...texts].filter(([, text]) => /\beval\(|new Function|node:vm/.test(text)).map(([file]) =>
      file
    ),
    [],
  );
});
