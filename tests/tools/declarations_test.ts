import assert from "node:assert/strict";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../support/places.ts";
import { declarations } from "../../tools/declarations.ts";
import { formatted } from "../../tools/formatted.ts";

Deno.test("the library's types are those of its source, and none is any", () => {
  const stored = Deno.readTextFileSync(join(PACKAGE_ROOT, "library/index.d.ts"));
  assert.ok(stored === formatted(declarations(), "ts"), "they are stale; run deno task generate");
  assert.doesNotMatch(stored.replace(/\/\*.*?\*\//gs, ""), /\bany\b/);
});
