import assert from "node:assert/strict";
import { parseNumber } from "../../support/numbers.ts";

Deno.test("parseNumber() reads what C, Fortran and word processors write", () => {
  const texts = ["+.5", "5.", "1.0D-03", "0.25-100", "\u22122", "-nan(ind)", "-Inf", "1e999"];
  assert.deepEqual(texts.map(parseNumber), [0.5, 5, 1e-3, 0.25e-100, -2, NaN, -Infinity, Infinity]);
});

Deno.test("parseNumber() reads nothing else", () => {
  for (const text of ["", "-", "0x10", "1e", "1,5", "3m", "2004-123", "*****"]) {
    assert.equal(parseNumber(text), undefined);
  }
});
