/**
 * The state on an open side against a second solution, on random states of every regime. That solution
 * takes the waves of the Riemann problem one by one, and finds its roots by halving.
 */

import { evaluateAll, type Expr, f, variable } from "../../../formula/mod.ts";
import { bisect } from "../../../numerics/search.ts";
import { doublesOf, listOf, mapValues } from "../../../support/lists.ts";
import { seededRandom } from "../../../support/random.ts";
import { type Identity, worstOf } from "../scheme/identities.ts";
import { type State, velocityLost } from "../states/riemann.ts";
import { type Beyond, type Medium, openState } from "./open_boundary.ts";

/** Enough for some dozens in the rarest regime. */
const SAMPLES = 1500;

/** The water inside and far outside, along the outward normal; a level; and a discharge. */
interface Given {
  L: State;
  far: State;
  level: number;
  q: number;
}

/** Where the fan from L turns critical. */
function sonic(g: number, L: State): State {
  const c = Math.max(L.u + 2 * Math.sqrt(g * L.h), 0) / 3;
  return { h: c * c / g, u: c };
}

/** What stands on the side once one wave has taken L to B. */
function onSide(g: number, L: State, B: State): State {
  if (B.h > L.h) return B.h * B.u < L.h * L.u ? B : L;
  return L.u > Math.sqrt(g * L.h) ? L : B.u > Math.sqrt(g * B.h) ? sonic(g, L) : B;
}

function withLevel(g: number, { L, level }: Given): State {
  const depth = Math.max(level, 0);
  const { h, u } = onSide(g, L, { h: depth, u: L.u - velocityLost(g, depth, L.h) });
  return { h, u: Math.max(u, -Math.sqrt(g * h)) };
}

/** All that can arrive: the side's state if dry land lay beyond it. */
function freeFall(g: number, L: State): State {
  return onSide(g, L, { h: 0, u: Infinity });
}

function withDischarge(g: number, { L, level, q }: Given): State {
  const most = freeFall(g, L), critical = Math.cbrt(q * q / g);
  if (-q >= most.h * most.u) return most;
  const isShallow = (h: number): boolean =>
    2 * Math.sqrt(g * h) - q / h < L.u + 2 * Math.sqrt(g * L.h);
  const [slow] = bisect(critical, 100 * (critical + L.h), isShallow);
  const fast = level > 0 ? Math.min(level, critical) : critical;
  const thrust = (h: number): number => q * q / h + g * h * h / 2;
  const h = q <= 0 || thrust(slow) > thrust(fast) ? slow : fast;
  return { h, u: -q / h };
}

/** The fan from L meets the line through `far` on which the wave between those two would lie. */
function withOpenEnd(g: number, { L, far }: Given): State {
  const [cL, cFar] = [L, far].map(({ h }) => Math.sqrt(g * h));
  if (L.u > cL || far.h === 0) return freeFall(g, L);
  const slope = cL > cFar ? velocityLost(g, L.h, far.h) / (cL - cFar) : 2;
  const c = (L.u + 2 * cL - far.u + slope * cFar) / (2 + slope), u = L.u + 2 * (cL - c);
  return u < -c ? far : u > c ? sonic(g, L) : { h: c * c / g, u };
}

/** Some states are dry, and some share a component with the other, which must not pass for all of it. */
function draw(g: number, random: () => number): Given & Record<"U" | "outside" | "n", number[]> {
  const between = (low: number, high: number): number => low + (high - low) * random();
  const depth = (): number => random() < 0.05 ? 0 : 10 ** between(-2.5, 0.5);
  const [U, other] = listOf(2, () => {
    const h = depth();
    return [h, ...listOf(2, () => between(-2.5, 2.5) * h * Math.sqrt(g * h))];
  });
  const outside = other.map((own, i) => random() < 0.25 ? U[i] : own);
  const angle = between(-Math.PI, Math.PI), n = [Math.cos(angle), Math.sin(angle)];
  const [L, far] = [U, outside].map(([h, hu, hv]) => ({ h, u: h && (n[0] * hu + n[1] * hv) / h }));
  // Within 5% of all that can arrive, the root is nearly double and has lost its digits.
  const most = freeFall(g, L), share = random() < 0.7 ? between(0, 0.95) : between(1.05, 2);
  const q = random() < 0.5 ? -share * most.h * most.u : Math.sqrt(g * depth() ** 3);
  return { L, far, level: random() < 0.1 ? -depth() : depth(), q, U, outside, n };
}

export function openSideIdentities(g: number): Record<string, Identity> {
  const random = seededRandom(), samples = listOf(SAMPLES, () => draw(g, random));
  const columns: Record<string, Float64Array> = {};
  const drawn = (of: (sample: (typeof samples)[number]) => number): Expr => {
    const name = `random${Object.keys(columns).length}`;
    columns[name] = doublesOf(SAMPLES, (i) => of(samples[i]));
    return variable(name);
  };
  const [U, far, n] = (["U", "outside", "n"] as const).map((key) =>
    samples[0][key].map((_, c) => drawn((sample) => sample[key][c]))
  );
  const [depth, discharge] = [drawn(({ level }) => level), drawn(({ q }) => q)];
  const medium: Medium = {
    gravity: g,
    velocities: ([h, ...momenta]) => momenta.map((q) => f`if(${h} > 0, ${q} / ${h}, 0)`),
  };
  const sides: Record<string, [Omit<Beyond, "far">, (g: number, given: Given) => State]> = {
    "open-end": [{}, withOpenEnd],
    "stated-level": [{ depth }, withLevel],
    "stated-discharge": [{ discharge }, (g, given) => withDischarge(g, { ...given, level: 0 })],
    "stated-inflow": [{ discharge, depth }, withDischarge],
  };
  return mapValues(sides, ([stated, solve]) => {
    const [h, hu, hv] = evaluateAll(openState(U, { far, ...stated }, n, medium), columns, SAMPLES);
    const residuals = samples.flatMap((sample, i) => {
      const B = solve(g, sample), [nx, ny] = sample.n;
      const [upstream, qx, qy] = B.u > 0 ? sample.U : sample.outside;
      const along = upstream && (nx * qy - ny * qx) / upstream;
      const speed = Math.abs(along) + Math.abs(B.u) + Math.abs(sample.L.u) +
        Math.sqrt(g * (B.h + sample.L.h + sample.far.h));
      return [
        (h[i] - B.h) * speed,
        nx * hu[i] + ny * hv[i] - B.h * B.u,
        nx * hv[i] - ny * hu[i] - B.h * along,
      ].map((miss) => miss === 0 ? 0 : miss * g / speed ** 3);
    });
    return worstOf(
      "the state on the side = that of the Riemann problem, in units of the speeds",
      "each solution takes some tens of roundings",
      residuals,
      () => 100 * Number.EPSILON,
    );
  });
}
