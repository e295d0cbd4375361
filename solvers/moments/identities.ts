/** The identities on which the paper's theorems rest, for the model and the fluxes of one run. */

import { dot, type Expr, f, minus, plus, times, ZERO } from "../../formula/mod.ts";
import { listOf } from "../../support/lists.ts";
import { jump } from "../common/physics/shallow_water.ts";
import { convexity } from "../common/scheme/convexity.ts";
import {
  atStart,
  type Identity,
  path,
  RandomStates,
  slopeAtStart,
  summationByParts,
  worstOf,
} from "../common/scheme/identities.ts";
import type { Elements } from "./elements.ts";
import {
  bedForces,
  celerity,
  conserved,
  contract,
  entropy,
  entropyFlux,
  entropyVariables,
  frictionForce,
  locally,
  type Model,
  modelOf,
  nonconservative,
  overR,
  transport,
  type Water,
  water,
} from "./equations.ts";
import {
  entropyFluxes,
  type Fluctuations,
  fluctuationsConservative,
  fluctuationsInterface,
  fluxConservative,
  jumpThroughEntropy,
  type Node,
  withFlux,
} from "./fluxes.ts";
import { quadraturePoints } from "./tensors.ts";

function tensorIdentity({ moments, r, A, B }: Model): Identity {
  const residuals = A.flatMap((Ai, i) =>
    Ai.flatMap((Aij, j) => Aij.map((_, k) => B[i][j][k] / r[i] + (A[k][j][i] + B[k][j][i]) / r[k]))
  );
  return worstOf(
    "B_ijk / (2i + 1) + (A_kji + B_kji) / (2k + 1) = 0, (18)",
    "three integrals of size at most 1, each with a rounding for every point of the quadrature",
    [0, ...residuals],
    () => 3 * quadraturePoints(moments) * Number.EPSILON,
  );
}

/** A coefficient of friction that varies in place is taken at random. */
function withAnyBed(model: Model, random: RandomStates): Model {
  const { friction } = bedForces(model);
  if (!friction || friction.coefficient.value !== undefined) return model;
  return locally(model, { friction: { ...friction, coefficient: random.between(0.01, 1) } });
}

/** The state that passes through W with the slopes dU and db. */
function through(W: Water, dU: Expr[], db: Expr): Water {
  const [b, ...U] = path([W.b, ...conserved(W)], [db, ...dU]);
  return water(U, b);
}

/** w . (f_x + B U_x) - F_x, for the slopes that lead from L to R. */
function energyEquation(L: Water, R: Water, model: Model): Expr {
  const W = through(L, minus(conserved(R), conserved(L)), jump(L.b, R.b));
  const work = dot(entropyVariables(W, model), transport(W, slopeAtStart, model));
  return atStart(f`${work} - ${slopeAtStart(entropyFlux(W, model))}`);
}

/** The left sides of (8), (9) and (12), for the same slopes. Their terms are written as printed. */
function partialEnergies(L: Water, R: Water, model: Model): Expr[] {
  const W = through(L, minus(conserved(R), conserved(L)), jump(L.b, R.b)), g = model.gravity;
  const later = through(L, times(-1, transport(W, slopeAtStart, model).map(atStart)), ZERO);
  const dt = (of: (W: Water) => Expr): Expr => slopeAtStart(of(later));
  const dx = (of: (W: Water) => Expr): Expr => slopeAtStart(of(W));

  const kinetic = ({ h, u }: Water): Expr => f`${h} * ${u}^2 / 2`;
  const potential = ({ h, b }: Water): Expr => f`${g} * ${h}^2 / 2 + ${g} * ${h} * ${b}`;
  const surface = ({ h, b }: Water): Expr => f`${h} + ${b}`;
  const Psi = ({ ha, a }: Water): Expr => dot(ha, overR(a, model));
  const carried = (of: (W: Water) => Expr): Expr =>
    f`${dt(of)} + ${dx((V) => f`${V.u} * ${of(V)}`)}`;
  const nonlinear = plus(
    contract(model.A, W.ha, W.a).map(slopeAtStart),
    contract(model.B, W.ha.map(slopeAtStart), L.a),
  );
  return [
    f`${carried(kinetic)} + ${g} * ${L.hu} * ${dx(surface)} + ${L.u} * ${dx(Psi)}`,
    f`${dt(potential)} + ${g} * ${surface(L)} * ${slopeAtStart(W.hu)}`,
    f`${carried(Psi)} / 2 + ${Psi(L)} * ${slopeAtStart(W.u)} + ${
      dot(overR(L.a, model), nonlinear)
    }`,
  ];
}

/** (df/dU + B - lambda) v for the SWLME, whose fast waves have v = (1, lambda, 2 a). */
function eigenvalues(L: Water, model: Model): Expr[] {
  const linear = modelOf({ ...model, model: "swlme" });
  return [1, -1].flatMap((sign) => {
    const lambda = f`${L.u} + ${sign} * ${celerity(L, linear)}`;
    const v = [f`1`, lambda, ...times(2, L.a)];
    const W = through(L, v, ZERO);
    return minus(transport(W, slopeAtStart, linear), times(lambda, v));
  }).map(atStart);
}

/** D- + D+ - [f] - {B} [U] */
function pathConservation(L: Node, R: Node, model: Model): Expr[] {
  const surface = jump(f`${L.h} + ${L.b}`, f`${R.h} + ${R.b}`);
  const [BL, BR] = [L, R].map((W) => nonconservative(W, surface, minus(R.ha, L.ha), model));
  const wanted = plus(minus(R.flux, L.flux), times(1 / 2, plus(BL, BR)));
  return minus(plus(...fluctuationsInterface(L, R, model)), wanted);
}

export function identitiesOf({ model, rule }: Elements): Record<string, Identity> {
  const random = new RandomStates();
  const state = (): Node => {
    const h = random.between(0.5, 4);
    const velocities = [
      random.between(-3, 3),
      ...listOf(model.moments, () => random.between(-1, 1)),
    ];
    return withFlux(water([h, ...times(h, velocities)], random.between(-2, 2)), model);
  };
  const [L, R] = [state(), state()];
  const level = { ...R, b: L.b };
  const [restL, restR] = [L, R].map(({ h }) =>
    withFlux(water([h, ZERO, ...L.a.map(() => ZERO)], f`${L.b} - ${h}`), model)
  );

  const production = (D: Fluctuations): Expr => jump(...entropyFluxes(L, R, D, model));
  const inVolume = production(fluctuationsConservative(L, R, model));
  const atInterface = production(fluctuationsInterface(L, R, model));
  const condition = "[F] - wL . D- - wR . D+";
  const w = entropyVariables(L, model);

  return {
    "summation-by-parts": summationByParts(rule),
    "tensors": tensorIdentity(model),
    "eigenvalues": random.vanish("(df/dU + B) v = lambda v, (7)", eigenvalues(L, model)),
    "entropy-variables": random.gradient(
      "w = d entropy / dU, (23)",
      conserved(L),
      (U) => entropy(water(U, L.b), model),
      w,
    ),
    "entropy-flux": random.vanish("w . (f_x + B U_x) = F_x, (19)", [energyEquation(L, R, model)]),
    "partial-energies": random.vanish(
      "the balances (8), (9) and (12)",
      partialEnergies(L, R, model),
    ),
    "consistency": random.vanish(
      "f_EC(U, U) = f(U)",
      minus(fluxConservative(L, L, model), L.flux),
    ),
    "path-conservation": random.vanish(
      "D- + D+ = [f] + {B} [U], (33)",
      pathConservation(L, R, model),
    ),
    "volume-conserves-entropy": random.vanish(`${condition} = 0 in the volume, (35)`, [inVolume]),
    "interface-conserves-entropy": random.vanish(`${condition} = 0 at an interface`, [atInterface]),
    "interface-dissipates-entropy": random.nonPositive(`${condition} <= 0 at an interface`, [
      atInterface,
    ]),
    "inverse-hessian": random.vanish(
      "H [w] = [U] over a flat bottom, (50)",
      minus(jumpThroughEntropy(L, level, model), minus(conserved(R), conserved(L))),
    ),
    "lake-at-rest": random.vanish(
      "D- = D+ = 0 between two states of one lake at rest, (52)",
      [fluctuationsConservative, fluctuationsInterface].flatMap((D) =>
        D(restL, restR, model).flat()
      ),
    ),
    ...model.friction && {
      "friction-dissipates-entropy": random.nonPositive("w . S <= 0, (26)", [
        dot(w, frictionForce(L, withAnyBed(model, random))),
      ]),
    },
    "convexity": convexity(
      random,
      "the energy is convex, Corollary 1",
      conserved(L),
      (U) => entropy(water(U, L.b), model),
    ),
  };
}
