import { cellMeans } from "../../numerics/cell_means.ts";
import { assertClose, between, forAll } from "../property.ts";

const cell = (...centres) => ({
  centres: centres.map((centre) => Float64Array.of(centre)),
  widths: centres.map(() => Float64Array.of(1)),
});

Deno.test("the mean over an interval finds a jump and a kink wherever they lie", () => {
  forAll([between(0, 1)], (at) => {
    const [jump, kink, wave] = cellMeans(cell(0.5), ([x]) => [
      x.map((x) => Number(x < at)),
      x.map((x) => Math.max(0, x - at)),
      x.map((x) => Math.sin(9 * x)),
    ]);
    // A jump nearer to the end of a part than its inset is taken to lie on that end.
    assertClose(jump[0], at, 1e-8);
    assertClose(kink[0], (1 - at) ** 2 / 2, 1e-9);
    assertClose(wave[0], (1 - Math.cos(9)) / 9, 1e-10);
  });
});

Deno.test("the mean over a rectangle is exact for a polynomial, and near for a shore", () => {
  forAll([between(0.2, 1)], (r) => {
    const [polynomial, cap] = cellMeans(cell(0.5, 0.5), ([x, y]) => [
      x.map((x, i) => x ** 5 * y[i] ** 2),
      x.map((x, i) => Math.max(0, r * r - x * x - y[i] ** 2)),
    ]);
    assertClose(polynomial[0], 1 / 18, 1e-15);
    assertClose(cap[0], Math.PI * r ** 4 / 8, 1e-4);
  }, 20);
});

Deno.test("a constant, and a jump on the cell's own edge, give that constant to the bit", () => {
  const [mean] = cellMeans(cell(4.5), ([x]) => [x.map((x) => x < 5 ? 0.005 : 0.001)]);
  assertClose(mean[0], 0.005, 0);
});
