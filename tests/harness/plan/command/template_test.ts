import assert from "node:assert/strict";
import { render } from "../../../../harness/plan/command/template.ts";

const NAMES = {
  n: 8,
  word: "$& {{n}}",
  "left.h": () => 0.5,
  never() {
    throw new Error("asked for");
  },
};

Deno.test("marks are names, formulas and formats, and single braces stay", () => {
  assert.equal(
    render("{ {{n}} {{{ n / left.h }}} {{word}} |{{n:4d}}|{{1/3 : 7.3f}}|{{n:.1e}} }", NAMES),
    "{ 8 {16} $& {{n}} |   8|  0.333|8.0e+0 }",
  );
});

Deno.test("sections nest, leave no empty lines, and ask nothing where they are left out", () => {
  const text =
    "a\n{{#if n > 9}}\n{{never}}\n{{#if never}}x{{#else}}y{{/if}}\n  {{#else}}\nb{{#if n}}c{{/if}}\n{{/if}}\nd";
  assert.equal(render(text, NAMES), "a\nbc\nd");
});

Deno.test("a fault names its line", () => {
  for (
    const [text, message] of [
      ["\n{{m}}", /deck, line 2: unknown name "m"/],
      ["\n\n{{#if n}}", /line 3: .*not closed/],
      ["{{/if}}", /unexpected/],
      ["{{word + 1}}", /word is text/],
      ["{{1 / (n - 8)}}", /Infinity/],
      ["{{n / 3 : d}}", /no whole number/],
      ["{{n : %g}}", /no format/],
    ]
  ) assert.throws(() => render(text, NAMES, "deck"), message);
});
