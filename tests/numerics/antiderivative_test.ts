import assert from "node:assert/strict";
import { antiderivative } from "../../numerics/antiderivative.ts";
import { assertClose, between, forAll } from "../property.ts";

Deno.test("the antiderivative of a cosine is the sine, up to both limits", () => {
  forAll([between(0.1, 200), between(-1, 2)], (k, end) => {
    const ends = Float64Array.of(-1, end, 2);
    antiderivative((x) => x.map((s) => k * Math.cos(k * s)), [-1, 2], ends).forEach((value, i) =>
      assertClose(value, Math.sin(k * ends[i]) + Math.sin(k), 1e-12)
    );
  }, 20);
});

Deno.test("an integrand may be undefined at the limits, but a gap between them shows", () => {
  const ends = Float64Array.of(0, 1),
    over = (value) => antiderivative((x) => x.map(value), [0, 1], ends);
  assertClose(over((x) => x > 0 && x < 1 ? 1 : NaN)[1], 1, 1e-14);
  assert.ok(Number.isNaN(over((x) => Math.sqrt(Math.abs(x - 0.5) - 0.1))[1]));
});
