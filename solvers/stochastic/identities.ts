/** The identities on which Theorems 1 to 3 rest, for the chaos and the fluxes of one run. */

import { dot, f, minus, plus } from "../../formula/mod.ts";
import { cholesky, solveFactored } from "../../numerics/dense.ts";
import { largestMagnitude } from "../../numerics/quadrature.ts";
import { doublesOf, listOf } from "../../support/lists.ts";
import { seededRandom } from "../../support/random.ts";
import {
  type Identity,
  path,
  RandomStates,
  slopeAtStart,
  worstOf,
} from "../common/scheme/identities.ts";
import { type Chaos, pointsForTriples } from "./chaos.ts";
import { Characteristics } from "./characteristics.ts";
import type { Elements } from "./elements.ts";
import { entropy, entropyVariables, matrixOf, type Modes, productsOf } from "./equations.ts";
import {
  alphaOf,
  entropyFlux,
  faceTerms,
  fluxNumerical,
  jump,
  mean,
  type Trace,
} from "./fluxes.ts";

const STATES = 20;

/** With a mean of 1 or more and no other mode above this, a field is at least 1/2 at every node. */
function spreadOf(chaos: Chaos): number {
  const { phi } = chaos.grid(pointsForTriples);
  return 0.5 / Math.max(...phi.map((row) => row.reduce((all, value) => all + Math.abs(value), 0)));
}

/** (2.4) and (2.8), against a rule with more points than the triple products came from. */
function tripleProducts(chaos: Chaos): Identity {
  const { K } = chaos, { weights, phi } = chaos.grid((modes) => 2 * modes);
  const P = new Float64Array(K * K), residuals: number[] = [], sizes: number[] = [];
  for (let k = 0; k < K; k++) {
    chaos.matrix(P, doublesOf(K, (mode) => Number(mode === k)));
    P.forEach((entry, i) => {
      const terms = phi.map((p, j) => weights[j] * p[k] * p[i % K] * p[Math.floor(i / K)]);
      residuals.push(terms.reduce((a, b) => a + b) - entry);
      sizes.push(terms.reduce((all, term) => all + Math.abs(term), 1));
    });
  }
  const steepness = chaos.variables.reduce((all, { modes }) => all + (2 * modes) ** 2, 1);
  return worstOf(
    "(M_k)_lm = E[phi_k phi_l phi_m], with M_1 = I",
    "each of the three factors and the weight magnify the rounding of a node by the square of their degree",
    residuals,
    (i) => 4 * steepness * Number.EPSILON * sizes[i],
  );
}

/** Each characteristic field is an eigenvector of (2.14), and together they span the states. */
function eigenvectors(chaos: Chaos, g: number): Identity {
  const { K } = chaos, random = seededRandom(), spread = spreadOf(chaos);
  const fields = new Characteristics(chaos, g), P = new Float64Array(K * K);
  const product = (a: Float64Array, b: Float64Array): Float64Array => {
    chaos.matrix(P, a);
    return doublesOf(K, (l) => b.reduce((all, value, m) => all + P[l * K + m] * value, 0));
  };
  const residuals = listOf(STATES, () => {
    const [h, q] = [1.5, 0].map((centre) =>
      doublesOf(K, (mode) => mode === 0 ? centre + random() - 0.5 : spread * (2 * random() - 1))
    );
    const R = new Float64Array(K * K);
    chaos.matrix(R, h);
    if (!cholesky(R, K) || !fields.at(h, q)) return [NaN];
    const overDepth = (z: Float64Array): Float64Array => (solveFactored(z, R, K), z);
    const u = overDepth(q.slice()), fastest = largestMagnitude(fields.speeds);
    return [...fields.speeds].flatMap((speed, j) => {
      const r = doublesOf(2 * K, (i) => Number(i === j));
      fields.fromFields(r);
      const dh = r.slice(0, K), dq = r.slice(K), udh = product(u, dh);
      const du = overDepth(dq.map((value, l) => value - udh[l]));
      const [hdh, qdu, udq] = [product(h, dh), product(q, du), product(u, dq)];
      const Jr = [...dq, ...hdh.map((value, l) => g * value + qdu[l] + udq[l])];
      const size = (1 + fastest) ** 2 * largestMagnitude(r);
      const misses = Jr.map((value, i) => (value - speed * r[i]) / size);
      fields.toFields(r);
      return [...misses, ...r.map((value, i) => value - Number(i === j))];
    });
  }).flat();
  return worstOf(
    "(dF/dU) r = lambda r for 2 K independent r and real lambda, (2.14)",
    "4 roundings for each of the 2 K unknowns, times the condition number of P(h), which is below 5",
    residuals,
    () => 40 * K * Number.EPSILON,
  );
}

export function identitiesOf({ chaos, setup }: Elements): Record<string, Identity> {
  const { K } = chaos, g = setup.gravity, products = productsOf(chaos), spread = spreadOf(chaos);
  const random = new RandomStates();
  const any = (): Modes => listOf(K, () => random.between(-2, 2));
  const positive = (): Modes =>
    listOf(K, (mode) => mode === 0 ? random.between(1, 4) : random.between(-spread, spread));
  const [L, R] = listOf(2, (): Trace => ({ h: positive(), w: positive(), u: any() }));
  const alpha1 = alphaOf(setup, () => random.between(0, 10));
  const [a, b, c] = [any(), any(), any()], [ab, ac] = products([a, b], [a, c]);
  const applied = (z: Modes, to: Modes): Modes => matrixOf(chaos, z).map((row) => dot(row, to));

  const [atL, atR] = faceTerms(products, L, R, alpha1, setup);
  const production = f`${entropyFlux(atR, R, g)} - ${entropyFlux(atL, L, g)}`;
  const [dw, du] = [jump(L.w, R.w), jump(L.u, R.u)], [wdu] = products([mean(L.w, R.w), du]);
  const adaptive = f`abs(${setup.alpha2 ?? alpha1} - ${alpha1}) / 2 * ${dot(du, du)}`;
  const dissipation = f`${alpha1} / 2 * (${g} * ${dot(dw, dw)} + ${dot(wdu, du)}) + ${adaptive}`;

  const [q, uu] = products([L.h, L.u], [L.u, L.u]), [qu] = products([q, L.u]);
  const { fq, fqu } = fluxNumerical(products, L, L, alpha1, setup);

  // Along the path h + s a, u + s b, which can point anywhere.
  const [h, u] = [path(L.h, a), path(L.u, b)], [hu] = products([h, u]);
  const V = entropyVariables(plus(L.h, c), L.u, uu, g);
  const dV = entropyVariables(plus(h, c), u, products([u, u])[0], g).map(slopeAtStart);
  const dU = [...h, ...hu].map(slopeAtStart);

  return {
    "triple-products": tripleProducts(chaos),
    "commutativity": random.vanish(
      "P(a) b = P(b) a and P(a) b . c = P(a) c . b, (2.9) and (3.12)",
      [
        ...minus(applied(b, a), ab),
        f`${dot(ab, c)} - ${dot(ac, b)}`,
      ],
    ),
    "jump-of-square": random.vanish("[P(a) b . b] / 2 = P(a) {b} . [b], (3.13)", [
      f`(${dot(ac, c)} - ${dot(ab, b)}) / 2 - ${dot(applied(a, mean(b, c)), jump(b, c))}`,
    ]),
    "eigenvectors": eigenvectors(chaos, g),
    "entropy-variables": random.vanish("dE = V . dU, Remark 2", [
      f`${slopeAtStart(entropy(h, hu, u, c, g))} - ${dot(V, dU)}`,
    ]),
    "convexity": random.nonPositive("-dV . dU <= 0, so the energy is convex", [f`-${dot(dV, dU)}`]),
    "consistency": random.vanish("fq = q and fqu = P(q) u where the traces agree", [
      ...minus(fq, q),
      ...minus(fqu, qu),
    ]),
    "interface-conserves-entropy": random.vanish("I1 + I2 = 0 at a face", [production]),
    "interface-dissipates-entropy": random.nonPositive("I1 + I2 <= 0 at a face", [production]),
    "interface-dissipation": random.vanish("I1 + I2 = (3.21) + (3.30) at a face", [
      f`${production} + ${dissipation}`,
    ]),
  };
}
