import assert from "node:assert/strict";
import { dirname, join, relative } from "node:path";
import { PACKAGE_ROOT } from "../support/places.ts";

/** Imports point down this list. */
const LAYERS = [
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
  [...text.matchAll(/^(?:import|export) (type )?[^;]*?from "(\.[^"]*\.tsx?)"/gm)].map((
    [, typeOnly, path],
  ) => ({
    from,
    to: relative(PACKAGE_ROOT, join(PACKAGE_ROOT, dirname(from), path)),
    typeOnly,
  }))
);

const offending = (wrong) => imports.filter(wrong).map(({ from, to }) => `${from} -> ${to}`);

Deno.test("imports point down the layers", () => {
  assert.ok(imports.length > 500);
  const layer = (file) => LAYERS.indexOf(file.split("/")[0]);
  assert.deepEqual(offending(({ from, to }) => layer(to) < layer(from)), []);
});

Deno.test("no solver imports another, nor does what they share", () => {
  const folder = (file) => file.match(/^solvers\/([^/]+)\//)?.[1];
  const foreign = ({ from, to }) =>
    folder(from) && folder(to) && folder(to) !== "common" && folder(to) !== folder(from);
  assert.deepEqual(offending(foreign), []);
});

Deno.test("reports know the schemas of results and nothing else of the harness", () => {
  const schemas = /^harness\/(results|papers|benchmarks|figures\/schema)\.ts$/;
  assert.deepEqual(
    offending(({ from, to }) =>
      from.startsWith("reports/") && !/^(reports|support)\//.test(to) && !schemas.test(to)
    ),
    [],
  );
});

Deno.test("modules that load one another form no cycle", () => {
  const edges = Map.groupBy(imports.filter(({ typeOnly }) => !typeOnly), ({ from }) => from);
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
