import assert from "node:assert/strict";
import { evaluate, toExpr } from "../../../formula/mod.ts";
import { fluxPhysical, water } from "../../../solvers/common/physics/shallow_water.ts";
import { fluxInterface, fluxVolume } from "../../../solvers/esdgsem/fluxes.ts";
import { assertClose, between, forAll } from "../../property.ts";

const g = 9.81;
const depth = between(0.1, 4), signed = between(-3, 3), angle = between(-Math.PI, Math.PI);
const state = (h, hu, hv, b = 0) => water([h, hu, hv].map(toExpr), toExpr(b));
const values = (exprs) => exprs.map((expr) => evaluate(expr, {}));
const star = (L, R, a, flux, variant = "none") =>
  values(fluxInterface(L, R, [Math.cos(a), Math.sin(a)], 1, { gravity: g, flux, variant }));

Deno.test("what leaves one element through a side enters the other", () => {
  forAll([depth, signed, signed, depth, signed, signed, angle], (h, p, q, H, P, Q, a) => {
    const [L, R] = [state(h, p, q), state(H, P, Q)];
    for (const flux of ["es", "ec", "lax-friedrichs"]) {
      const back = star(R, L, a + Math.PI, flux);
      star(L, R, a, flux).forEach((F, c) => assertClose(F, -back[c], 1e-11, flux));
    }
  }, 20);
});

Deno.test("the stable flux turns with the mesh, which the printed (5.100) does not", () => {
  const turned = (a, variant) => {
    const [L, R] = [[2, 1], [1, -0.5]].map(([h, q]) => state(h, q * Math.cos(a), q * Math.sin(a)));
    return star(L, R, a, "es", variant)[0];
  };
  forAll([angle], (a) => assertClose(turned(a), turned(0), 1e-13), 20);
  assert.ok(Math.abs(turned(2, "unrotated-dissipation") - turned(0)) > 0.1);
});

Deno.test("no water crosses a step under a level surface, as it does with Lax-Friedrichs", () => {
  forAll([depth, depth, angle], (h, H, a) => {
    assertClose(star(state(h, 0, 0, -h), state(H, 0, 0, -H), a, "es")[0], 0, 0);
  }, 20);
  assert.ok(star(state(2, 0, 0, -2), state(1, 0, 0, -1), 0, "lax-friedrichs")[0] > 1);
});

Deno.test("the volume flux is consistent, and symmetric but for the bottom's term", () => {
  forAll([depth, signed, depth, signed, signed, signed], (h, p, H, P, Ax, Ay) => {
    const [L, R, A] = [state(h, p, P), state(H, P, p), [Ax, Ay]];
    const [exact, back] = [fluxPhysical(L, A, g), fluxVolume(R, L, A, g)].map(values);
    values(fluxVolume(L, L, A, g)).forEach((F, c) => assertClose(F, exact[c], 1e-12));
    values(fluxVolume(L, R, A, g)).forEach((F, c) => assertClose(F, back[c], 1e-12));
  }, 20);
  const [low, high] = [state(2, 0, 0, 0), state(1, 0, 0, 1)];
  assert.notDeepEqual(
    ...[[low, high], [high, low]].map((W) => values(fluxVolume(...W, [1, 0], g))),
  );
});
