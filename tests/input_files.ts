/** Sample files and throw-away ones, for the tests of readers. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { InputError } from "../support/errors.ts";
import { readText } from "../support/files.ts";
import { parseTable } from "../support/table.ts";

export function readTable(path) {
  return parseTable(path, readText(path));
}

export function dataPath(name) {
  return join(import.meta.dirname, "../fixtures/data", name);
}

/** What `read` makes of a temporary file with this text or these bytes. */
export function withFile(content, read) {
  const path = Deno.makeTempFileSync();
  try {
    Deno.writeFileSync(
      path,
      typeof content === "string" ? new TextEncoder().encode(content) : content,
    );
    return read(path);
  } finally {
    Deno.removeSync(path);
  }
}

export function assertRefused(action, pattern) {
  assert.throws(action, (error) => {
    assert.ok(error instanceof InputError, error.stack);
    assert.match(error.message, pattern);
    return true;
  });
}

export function assertNear(actual, expected, tolerance) {
  assert.ok(
    Math.abs(actual - expected) <= tolerance,
    `${actual} is not ${expected} ± ${tolerance}`,
  );
}

export function utf16(text) {
  return new Uint8Array(Uint16Array.from(`\ufeff${text}`, (c) => c.charCodeAt(0)).buffer);
}
