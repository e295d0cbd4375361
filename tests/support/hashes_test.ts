import assert from "node:assert/strict";
import { linesOf, remembering, sha256, SMALL_FILE } from "../../support/files.ts";
import { hashOfFile } from "../../support/hashes.ts";
import { scratch } from "../experiment.ts";
import { utf16, withFile } from "../input_files.ts";

Deno.test("a large file that changes is hashed and read again, though its size and date stay", async () => {
  using folder = scratch();
  const bytes = new Uint8Array(SMALL_FILE + 5), path = folder.write("large", bytes);
  let reads = 0;
  const read = remembering(() => ++reads), { mtime } = Deno.statSync(path);
  // Only a file that has lain still for two seconds has its hash noted.
  await new Promise((resolve) => setTimeout(resolve, 2100));
  assert.deepEqual([hashOfFile(path), read(path), read(path)], [sha256(bytes), 1, 1]);
  folder.write("large", bytes.fill(1, -1));
  Deno.utimeSync(path, mtime, mtime);
  assert.deepEqual([hashOfFile(path), read(path)], [sha256(bytes), 2]);
});

Deno.test("lines are whole wherever a piece of the file ends", () => {
  for (let shift = 0; shift < 5; shift++) {
    const lines = ["x".repeat(shift), ...Array(30_000).fill("é1")], text = lines.join("\r\n");
    for (const content of [text, utf16(text)]) {
      assert.equal(withFile(content, (path) => [...linesOf(path)]).join(), lines.join());
    }
  }
});
