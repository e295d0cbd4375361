import assert from "node:assert/strict";
import { fileKey } from "../../support/files.ts";

Deno.test("paths that differ in capitals or in how an accent is coded are one file on macOS", () => {
  const count = (os) =>
    new Set(["a/Côte.json", "a/co\u0302te.json", "a/cote.json"].map((path) => fileKey(path, os)))
      .size;
  assert.deepEqual([count("darwin"), count("linux")], [2, 3]);
});
