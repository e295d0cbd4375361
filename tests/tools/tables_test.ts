import assert from "node:assert/strict";
import { entries, pagesWithTables } from "../../tools/tables.ts";

Deno.test("the manual's tables of keys are those of the schemas, and leave none out", () => {
  const all = entries(), pages = pagesWithTables(all);
  const stale = pages.filter(({ stored, fresh }) => stored !== fresh).map(({ page }) => page);
  assert.deepEqual(stale, [], `${stale}: stale; run deno task generate tables`);
  const shown = pages.flatMap(({ stored }) => stored.match(/(?<=<!-- keys: ).*(?= -->)/g))
    .flatMap((names) => names.split(" "));
  assert.deepEqual(new Set(shown), new Set(all.map(({ row }) => row.table)));
});
