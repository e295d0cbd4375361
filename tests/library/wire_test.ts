import assert from "node:assert/strict";
import { Decoder, encode } from "../../library/wire.ts";

Deno.test("messages arrive whole and in order, however their bytes are cut", () => {
  const numbers = [NaN, Infinity, -Infinity, -0, 0, 5e-324, 0.1 + 0.2];
  const arrays = [Float64Array.from(numbers).subarray(1), new Int32Array(0), Uint8Array.of(7)];
  const sent = [
    { kind: "result", value: { numbers, arrays, none: null, text: "é\n\0 𝛽", number: "NaN" } },
    { kind: "returned", turn: 3 },
  ];
  const bytes = Uint8Array.from(sent.flatMap((message) => [...encode(message)]));
  for (const size of [1, 3, 8, 50, bytes.length]) {
    const decoder = new Decoder(assert.fail), received = [];
    for (let at = 0; at < bytes.length; at += size) {
      received.push(...decoder.push(bytes.subarray(at, at + size)));
    }
    assert.deepEqual(received, sent);
  }
});

Deno.test("an argument that is left out stays so, and a function becomes a handle", () => {
  const handle = { handle: "function", id: 4 };
  const bytes = encode(
    { kind: "call", name: "list", args: [undefined, null, () => {}] },
    (value) => typeof value === "function" ? handle : undefined,
  );
  const [{ args }] = new Decoder((given) => given).push(bytes);
  assert.deepEqual([...args], [undefined, null, handle]);
});
