import assert from "node:assert/strict";
import { jsonSchema, SCHEMAS } from "../../../../harness/plan/schema/mod.ts";

/** By the letter of JSON Schema, and not by the walk that gave the descriptions. */
function* keysOf(node, path = []) {
  if (typeof node !== "object" || node === null) return;
  for (const [word, inner] of Object.entries(node)) {
    if (word === "default") continue;
    if (word !== "properties") yield* keysOf(inner, path);
    for (const [name, key] of word === "properties" ? Object.entries(inner) : []) {
      yield [[...path, name].join("."), key];
      yield* keysOf(key, [...path, name]);
    }
  }
}

const schemas = Object.fromEntries(SCHEMAS.map((name) => [name, jsonSchema(name)]));

Deno.test("every key of every schema has its description", () => {
  const keys = Object.values(schemas).flatMap((schema) => [...keysOf(schema)]);
  assert.ok(keys.length > 2000);
  const bare = keys.filter(([, { description }]) => !/ .*\.$/.test(description ?? ""));
  assert.deepEqual(
    [...new Set(bare.map(([path]) => path))],
    [],
    "describe these in the keys.yaml beside their schema, and run deno task generate",
  );
});

Deno.test("a description is its solver's own, and has the default that the solver takes", () => {
  const keyOf = (solver, path) => {
    const { then } = schemas.experiment.allOf.find((one) =>
      one.if.properties.solver.const === solver
    );
    return new Map(keysOf(then)).get(`setup.${path}`);
  };
  assert.match(keyOf("esdgsem", "degree").description, /1 to 18\. Default: 3\.$/);
  assert.match(keyOf("global-flux", "degree").description, /1 to 12\. Default: 2\.$/);
  assert.match(keyOf("esdgsem", "dry.tolerance").description, /in m\..* Default: 1e-4\.$/);
  assert.match(
    keyOf("sphere", "variant").description,
    /wrong, .*`exact-curl`.*solvers\/sphere\.md/,
  );
  assert.deepEqual(keyOf("stochastic", "quantiles").default, [0.05, 0.95]);
  assert.equal(keyOf("moments", "bottom").default, 0);
  assert.equal(keyOf("sphere", "coriolis").default, undefined);
  assert.throws(() => jsonSchema("suit"), /there is no schema "suit"; .*suite/);
});
