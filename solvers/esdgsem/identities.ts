/** The identities on which Theorems 3 and 4 rest, for the fluxes and the mesh of one run. */

import { dot, type Expr, f, minus, ONE, plus, ZERO } from "../../formula/mod.ts";
import { differentiate, differentiation, rowSumNorm } from "../../numerics/operators.ts";
import { largestMagnitude } from "../../numerics/quadrature.ts";
import { openSideIdentities } from "../common/physics/open_boundary_identities.ts";
import {
  conserved,
  entropy,
  entropyPotential,
  entropyVariables,
  fluxCentral,
  fluxPhysical,
  jump,
  mean,
  normalVelocity,
  type Vector,
  type Water,
  water,
} from "../common/physics/shallow_water.ts";
import { convexity } from "../common/scheme/convexity.ts";
import {
  type Identity,
  RandomStates,
  summationByParts,
  worstOf,
} from "../common/scheme/identities.ts";
import type { Elements } from "./elements.ts";
import { celerity, fluxInterface, fluxVolume, sourceInterface } from "./fluxes.ts";
import { isBalanced, type Setup } from "./setup.ts";
import { fluxFace, fluxPair, ownPressure, type Sides } from "./shore/fluxes.ts";
import { splitFormIdentities } from "./split_forms.ts";

function metricIdentities({ metrics, rule, dimension }: Elements, epsilon: number): Identity {
  const D = differentiation(rule.abscissae);
  const a = metrics.readEach();
  const residuals = [0, 1].flatMap((c) => {
    const alongEta = dimension === 2 ? differentiate(a[2 + c], D, 1) : undefined;
    return Array.from(differentiate(a[c], D, 0), (value, i) => value + (alongEta?.[i] ?? 0));
  });
  const norm = rowSumNorm(D);
  const bound = 4 * epsilon * norm * Math.max(...a.map(largestMagnitude)) *
    rule.weights.length;
  return worstOf(
    "D_xi a1 + D_eta a2 = 0 at every node, (3.61)",
    "two derivatives, each of which magnifies by the norm of D the rounding of a sum of N + 1 terms",
    residuals,
    () => bound,
  );
}

function volumeFluxOf({ volume }: Setup): typeof fluxVolume {
  return volume === "split" ? fluxVolume : fluxCentral;
}

/** In the volume and at an interface: the flux with the bottom's term, as each of two nodes has it. */
function fluxesOf(L: Water, R: Water, n: Vector, setup: Setup): Sides[] {
  const g = setup.gravity;
  if (isBalanced(setup)) {
    return [fluxPair(L, R, n, g), fluxFace(L, R, n, ONE, setup)]
      .map(([atL, atR]) => [plus(atL, ownPressure(L, n, g)), plus(atR, ownPressure(R, n, g))]);
  }
  const volumeFlux = volumeFluxOf(setup);
  const F = fluxInterface(L, R, n, 1, setup);
  return [
    [volumeFlux(L, R, n, g), volumeFlux(R, L, n, g)],
    [plus(F, sourceInterface(L, R, n, setup)), plus(F, sourceInterface(R, L, n, setup))],
  ];
}

/**
 * Lemma 16: by how much a node of a side loses more than half its depth, (5.158), at the longest step
 * that (5.139) allows. In units of omega_0 a / dt; the bottom is continuous, as the proof assumes.
 */
function overdrawn(L: Water, R: Water, n: Vector, setup: Setup): Expr {
  const g = setup.gravity, [unL, unR] = [L, R].map((W) => normalVelocity(W, n));
  const un = mean(unL, unR), c = celerity(L, R, setup);
  const [A, B] = [1, -1].map((sign) => f`abs(${un} + ${c}) + ${sign} * abs(${un} - ${c})`);
  const second = f`if(${L.h} > 0, abs(${c} * ${B} * ${jump(unL, unR)}) / ${g}, 0)`;
  const [mass] = fluxInterface(L, { ...R, b: L.b }, n, 1, setup);
  return f`${mass} - max(${L.h} * (${A} + 2 * ${un}), ${second}) / 2`;
}

/** `epsilon` is that of the back end, in whose arrays the metric terms lie. */
export function identitiesOf(elements: Elements, epsilon: number): Record<string, Identity> {
  const { setup } = elements, g = setup.gravity;
  const random = new RandomStates();
  const state = (): Water =>
    water(
      [random.between(0.1, 4), random.between(-3, 3), random.between(-3, 3)],
      random.between(-2, 2),
    );
  const [L, R, n] = [state(), state(), random.direction()];
  const [wL, wR] = [entropyVariables(L, g), entropyVariables(R, g)];

  /** The entropy made between two nodes, from the flux with the bottom's term as each of them has it. */
  const production = (atL: Expr[], atR: Expr[]): Expr => {
    const potential = jump(entropyPotential(L, n, g), entropyPotential(R, n, g));
    return f`${dot(wR, atR)} - ${dot(wL, atL)} - ${potential}`;
  };
  const [inVolume, atInterface] = fluxesOf(L, R, n, setup).map((sides) => production(...sides));
  const consistent = fluxesOf(L, L, n, setup).flatMap(([F]) => minus(F, fluxPhysical(L, n, g)));
  const condition = "[w . (F + bottom term)] - [Psi . n]";

  const dry: Water = { h: ZERO, hu: ZERO, hv: ZERO, u: ZERO, v: ZERO, b: L.b };

  return {
    "summation-by-parts": summationByParts(elements.rule),
    "metric-identities": metricIdentities(elements, epsilon),
    "entropy-variables": random.gradient(
      "w = d entropy / dU, (2.48)",
      conserved(L),
      (U) => entropy(water(U, L.b), g),
      wL,
    ),
    "consistency": random.vanish("F#(W, W) = F*(W, W) = F(W)", consistent),
    "volume-conserves-entropy": random.vanish(`${condition} = 0 for the volume flux`, [inVolume]),
    "interface-conserves-entropy": random.vanish(`${condition} = 0 at an interface`, [atInterface]),
    "interface-dissipates-entropy": random.nonPositive(`${condition} <= 0 at an interface`, [
      atInterface,
    ]),
    "convexity": convexity(
      random,
      "the energy is convex, Lemmas 1 and 2",
      conserved(L),
      (U) => entropy(water(U, L.b), g),
    ),
    ...!isBalanced(setup) && {
      ...splitFormIdentities(elements.rule, volumeFluxOf(setup), g),
      "mean-depth-stays-positive": random.nonPositive(
        "dt F*_1 / (omega_0 a) - h / 2 <= 0 under the bounds (5.139), wet or dry",
        [[L, R], [L, dry], [dry, R]].map(([inside, outside]) =>
          overdrawn(inside, outside, n, setup)
        ),
      ),
    },
    ...elements.faces.open && openSideIdentities(g),
  };
}
