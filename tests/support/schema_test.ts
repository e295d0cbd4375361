import assert from "node:assert/strict";
import { z } from "zod";
import { listOf } from "../../support/lists.ts";
import { choice, conform, object } from "../../support/schema.ts";

const messages = (schema, input) => conform(schema, input).flaws.map(({ message }) => message);

Deno.test("an unknown choice lists every choice", () => {
  const laws = z.union([object({ linear: z.number() }), object({ manning: z.number() })]);
  assert.deepEqual(messages(object({ friction: laws }), { friction: { strickler: 50 } }), [
    'unknown key "strickler"; choose from linear, manning',
  ]);
  assert.match(messages(laws, { maning: 1 })[0], /did you mean "manning"\? .*linear, manning/);
  const words = listOf(40, (k) => `word${k}`);
  assert.ok(messages(choice(words), "something else")[0].endsWith(words.join(", ")));
});
