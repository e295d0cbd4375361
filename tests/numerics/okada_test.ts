import assert from "node:assert/strict";
import { okadaUplift, okadaVertical } from "../../numerics/okada.ts";
import { assertNear, assertRefused } from "../input_files.ts";

/** The five segments of 26 December 2004. Wintermeyer thesis, Figure 8.3. */
const SUMATRA = [
  [94.57, 3.83, 323, 18, 220e3, 130e3],
  [93.90, 5.22, 348, 23, 150e3, 130e3],
  [93.21, 7.41, 338, 12, 390e3, 120e3],
  [92.60, 9.70, 356, 12, 150e3, 95e3],
  [92.87, 11.70, 10, 12, 350e3, 95e3],
].map(([lon, lat, strike, slip, length, width]) => (
  { lon, lat, depth: 25e3, strike, dip: 12, rake: 90, slip, length, width }
));

Deno.test("u_z matches Okada's Table 2, case 2, to its four digits", () => {
  const fault = { d: 4, L: 3, W: 2, dip: 70 };
  assertNear(okadaVertical({ ...fault, U1: 1, U2: 0 }, 2, 3), -2.747e-3, 0.5e-6);
  assertNear(okadaVertical({ ...fault, U1: 0, U2: 1 }, 2, 3), -3.564e-2, 0.5e-5);
});

Deno.test("u_z is continuous where its terms are singular, and as the fault becomes vertical", () => {
  const at = (dip, x, y) => okadaVertical({ d: 4, L: 3, W: 2, dip, U1: 1, U2: 1 }, x, y);
  const trace = 4 / Math.tan(70 * Math.PI / 180);
  for (const [x, y] of [[0, 1], [3, -2], [1, trace], [0, trace], [-1, trace]]) {
    assertNear(at(70, x, y), at(70, x + 1e-7, y + 1e-7), 1e-7);
  }
  for (const [x, y] of [[2, 3], [0, 0], [-1, -2]]) assertNear(at(90, x, y), at(89.999, x, y), 1e-5);
});

Deno.test("the 2004 uplift matches an independent implementation", () => {
  const uplift = okadaUplift(SUMATRA, [93, 95, 92.5, 93 - 360], [5, 4, 12, 5]);
  [0.4775, -1.9826, 4.6580, 0.4775].forEach((value, k) => assertNear(uplift[k], value, 0.5e-4));
});

Deno.test("each segment's trough and peak are a little beyond the printed ones", () => {
  const printed = [[-3.27, 7.02], [-3.84, 8.59], [-2.33, 4.72], [-2.08, 4.49], [-2.31, 4.60]];
  const independent = [
    [-3.470, 7.607],
    [-4.203, 9.723],
    [-2.426, 4.961],
    [-2.222, 4.836],
    [-2.402, 4.799],
  ];
  SUMATRA.forEach((fault, k) => {
    // By symmetry, both lie on the line across the strike through the centroid.
    const [strike, lat] = [fault.strike, fault.lat].map((angle) => angle * Math.PI / 180);
    const across = Array.from({ length: 2001 }, (_, i) => i / 1000 - 1);
    const uplift = okadaUplift(
      [fault],
      across.map((a) => fault.lon + a * Math.cos(strike) / Math.cos(lat)),
      across.map((a) => fault.lat - a * Math.sin(strike)),
    );
    [Math.min(...uplift), Math.max(...uplift)].forEach((extreme, m) => {
      assertNear(extreme, independent[k][m], 2e-3);
      // The printed values are for slip that tapers away from the centroid; ours is uniform.
      assert.ok(extreme / printed[k][m] > 1.03 && extreme / printed[k][m] < 1.14);
    });
  });
});

Deno.test("a fault above the ground or overturned is refused", () => {
  assertRefused(() => okadaUplift([{ ...SUMATRA[0], depth: 25 }], [], []), /fault 1 rises above/);
  assertRefused(() => okadaUplift([{ ...SUMATRA[0], dip: 100 }], [], []), /fault 1 has dip 100/);
});
