/** The identities of a system and its scheme, on the formulas that the kernels are compiled from. */

import {
  dot,
  evaluator,
  type Expr,
  f,
  minus,
  plus,
  roundoff,
  sum,
  times,
  variablesOf,
} from "../../formula/mod.ts";
import { doublesOf, mapValues } from "../../support/lists.ts";
import { jump } from "../common/physics/shallow_water.ts";
import { type Identity, path, slopeAtStart, worstOf } from "../common/scheme/identities.ts";
import { blame } from "./blame.ts";
import {
  bySlope,
  differential,
  dissipationOf,
  eliminate,
  entropyFluxes,
  entropyVariables,
  hessian,
  transport,
} from "./derived.ts";
import { spectralRadius } from "./radius.ts";
import { nonlinearity } from "./read.ts";
import {
  along,
  atBoth,
  between,
  type Equations,
  namesAt,
  NORMAL,
  pointAt,
  SLOPE,
  swapped,
  type System,
} from "./system.ts";
import { SAMPLES, type State, type Test, testOf, Trials } from "./trials.ts";

interface Claim {
  statement: string;
  test: Test;
  /** Why the bound is what it is, unless it is the running bound on round-off. */
  reason?: string;
  /** What is off, if formula `c` of the test fails at a state. */
  off?(c: number, state: State): string;
}

function measure(trials: Trials, { statement, test, reason, off }: Claim): Identity {
  const results = test.run(trials.states);
  const why = reason ?? "the running bound on the rounding of every operation in the residual";
  const each = results.map(({ residuals, bounds }) =>
    worstOf(statement, why, residuals, (i) => bounds[i])
  );
  // The formulas come in the order in which they are best mended, so the first that fails is shown.
  const c = each.findIndex(({ residual, bound }) => !(residual <= bound && bound < Infinity)),
    worst = each[c];
  if (c < 0) {
    const closest = worstOf(
      statement,
      why,
      each.map(({ residual }) => residual),
      (i) => each[i].bound,
    );
    return { ...closest, samples: SAMPLES };
  }
  const trial = results[c].residuals.findIndex((residual) =>
    Object.is(Math.abs(residual), worst.residual)
  );
  const { state, residual, bound } = trials.shorten(test, c, trial);
  const cause = Number.isFinite(residual + bound)
    ? off?.(c, state)
    : "a formula has no value there, so mend it or narrow equations.ranges";
  const where = trials.describe(state, test.uses(c));
  const counterexample = [where ? `at ${where}` : "at every state", cause].filter(Boolean).join(
    ": ",
  );
  return { ...worst, residual, bound, counterexample };
}

function entropyEquation(equations: Equations): Claim {
  const work = dot(entropyVariables(equations), transport(equations));
  const residual = f`${work} - ${differential(equations, equations.entropyFlux)}`;
  return {
    statement: "w . (dF + N) = d(entropy_flux)",
    test: testOf(bySlope(equations, [residual]).flat()),
    off: (c) => `the terms in d(${namesAt(equations)[c]}) differ`,
  };
}

function convexity(equations: Equations): Claim {
  const pivots = eliminate(hessian(equations)).map((row, i) => row[i]).toReversed();
  // Beyond a pivot that is not positive, the others may have no value.
  const lacking = pivots.map((pivot) => f`${pivot} <= ${Number.EPSILON} * ${roundoff(pivot)}`);
  return {
    statement: "d^2 entropy / dU^2 > 0",
    test: testOf(lacking.map((one) => sum([one])), lacking.map(() => f`0`)),
    reason: "the residual is 1 for a pivot of the Hessian that is not above its own round-off",
    off: (c) => `the pivot of ${equations.state.at(-1 - c)} is not positive`,
  };
}

/** A double eigenvalue moves by the root of the entries' rounding, 1.5e-8, times their spread. */
const EIGENVALUE_SHARE = 1e-6;

function speedBound(equations: Equations): Claim {
  const n = equations.state.length;
  const exprs = [equations.speed, ...bySlope(equations, transport(equations)).slice(0, n).flat()];
  const values = evaluator(exprs);
  return {
    statement: "|eigenvalues of dF/dU + N| <= speed",
    reason: "a millionth of the eigenvalue, since a double one is found to half the digits",
    test: {
      uses: () => variablesOf(...exprs),
      run(states) {
        const [speed, ...A] = values(states, states.nx.length);
        const radius = speed.map((_, i) => spectralRadius(doublesOf(n * n, (at) => A[at][i]), n));
        return [{
          residuals: radius.map((largest, i) => Math.max(largest - speed[i], 0)),
          bounds: radius.map((largest) => EIGENVALUE_SHARE * largest),
        }];
      },
    },
    off: () => "an eigenvalue is larger in modulus by the residual",
  };
}

function consistency(system: System): Claim {
  const { equations, scheme } = system, { state } = equations;
  const U = pointAt(equations), nearby = path(U, pointAt(equations, SLOPE));
  const equal = (exprs: Expr[]): Expr[] => between(equations, exprs, U, U);
  const D = dissipationOf(system);
  const conditions = (["volume", "interface"] as const).flatMap((place): [string, Expr[]][] => {
    const { flux: F, nonconservative: P } = scheme[place];
    const slope = between(equations, P, U, nearby).map(slopeAtStart);
    return [
      [`the ${place}'s F#(U, U) is not F(U)`, minus(equal(F), equations.flux)],
      [`the ${place}'s P(U, U) is not 0`, equal(P)],
      [`the ${place}'s P does not tend to N`, minus(slope, equations.nonconservative)],
      [`the ${place}'s F# is not symmetric`, minus(F, swapped(equations, F))],
      [`the ${place}'s F# is not linear in n`, nonlinearity(F, ["nx", "ny"])],
      [`the ${place}'s P is not linear in n`, nonlinearity(P, ["nx", "ny"])],
    ];
  }).concat([
    ["the dissipation is not 0 between equal states", equal(D)],
    [
      "the dissipation that one side loses is not what the other gains",
      plus(D, along(swapped(equations, D), times(-1, NORMAL))),
    ],
  ]);
  const tests = conditions.flatMap(([, residuals]) => residuals);
  return {
    statement: "F#(U, U) = F(U), F#(L, R) = F#(R, L) and P -> N",
    test: testOf(tests),
    off: (c) =>
      `${conditions[Math.floor(c / state.length)][0]} in the equation of ${
        state[c % state.length]
      }`,
  };
}

/** `dimension` is that of the mesh: on a line, n is (1, 0) or its negative. */
export function identitiesOf(system: System, dimension: number): Record<string, Identity> {
  const { equations, scheme } = system, trials = new Trials(equations, dimension);
  const conserves = (place: "volume" | "interface"): Claim => {
    const [leaves, enters] = entropyFluxes(equations, scheme[place]);
    const test = testOf([jump(leaves, enters)]);
    return {
      statement: `[w] . F# - wL . P(L, R) / 2 + wR . P(R, L) / 2 = [psi] for the ${place}`,
      test,
      off: (_, state) => blame(equations, trials, test, state),
    };
  };
  const [wL, wR] = atBoth(equations, entropyVariables(equations));
  const taken = dot(minus(wR, wL), dissipationOf(system));
  const claims: Record<string, Claim> = {
    "entropy-flux": entropyEquation(equations),
    convexity: convexity(equations),
    speed: speedBound(equations),
    consistency: consistency(system),
    "volume-conserves-entropy": conserves("volume"),
    "interface-conserves-entropy": conserves("interface"),
    "interface-dissipates-entropy": {
      statement: "[w] . dissipation >= 0",
      test: testOf([f`max(-${taken}, 0)`], [taken]),
    },
  };
  return mapValues(claims, (claim) => measure(trials, claim));
}
