import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { load } from "../../../kernels/cpu/code.ts";
import { removeUnused } from "../../../kernels/native/library.ts";
import { InputError } from "../../../support/errors.ts";
import { scratch } from "../../experiment.ts";

Deno.test("libraries go after a month without use, and no one else's files with them", () => {
  using cache = scratch();
  const [fresh, old, shared] = ["a", "b", "c"].map((digit) => digit.repeat(32)),
    library = `${old}.so`;
  const ages = [[fresh, 29], [old, 31], [shared, 31], ["mine", 31]];
  cache.write(`${shared}/notes.txt`, "");
  for (const [name, days] of ages) {
    const then = new Date(Date.now() - days * 86_400_000);
    Deno.utimeSync(dirname(cache.write(`${name}/${library}`, "")), then, then);
  }
  removeUnused(cache.path);
  assert.deepEqual(
    readdirSync(cache.path, { recursive: true }).sort(),
    [fresh, `${fresh}/${library}`, shared, `${shared}/notes.txt`, "mine", `mine/${library}`],
  );
});

Deno.test("a library that the system will not load is refused with a remedy", () => {
  using cache = scratch();
  assert.throws(
    () => load({ library: cache.write("kernels.so", "text") }),
    (error) => error instanceof InputError && /--backend wasm/.test(error.message),
  );
});
