/**
 * The steady state of the DGSEM with global flux quadrature, Mantri et al., Proposition 3: from the
 * left, in each element, F_i - F_0 = dx (I S)_i. That is the Lobatto IIIA method for F' = S.
 */

import { derivative, evaluator, f, plus, variable, ZERO } from "../../../formula/mod.ts";
import { lobattoIIIA } from "../../../numerics/lobatto_iiia.ts";
import { boxMesh } from "../../../numerics/mesh/box.ts";
import { combine, lagrange, type Matrix } from "../../../numerics/operators.ts";
import { Points } from "../../../numerics/points.ts";
import { largestMagnitude } from "../../../numerics/quadrature.ts";
import { InputError } from "../../../support/errors.ts";
import { doublesOf, listOf, mapValues } from "../../../support/lists.ts";
import { figure } from "../../../support/words.ts";
import { coriolisForce, fluxPhysical, frictionForce, water } from "../physics/shallow_water.ts";
import type { Profile, Stream } from "./bernoulli.ts";
import type { Channel } from "./channel.ts";
import { bottomForce, bottomTerms } from "./nodal_source.ts";
import { steadyProfile } from "./steady_ode.ts";

const MOST_ITERATIONS = 50;

/** Newton's method doubles the digits, so after a step this small the next is round-off. */
const LAST_STEP = 1e-10;

/** Gauss-Jordan elimination with pivoting. The last column of `rows` is the right-hand side. */
function eliminate(rows: Matrix): number[] {
  for (let i = 0; i < rows.length; i++) {
    for (let j = i + 1; j < rows.length; j++) {
      if (Math.abs(rows[j][i]) > Math.abs(rows[i][i])) [rows[i], rows[j]] = [rows[j], rows[i]];
    }
    const pivot = rows[i];
    for (const row of rows.filter((other) => other !== pivot)) {
      const factor = row[i] / pivot[i];
      for (let m = i; m < row.length; m++) row[m] -= factor * pivot[m];
    }
  }
  return rows.map((row, i) => row.at(-1)! / row[i]);
}

/** F and S of the two momenta, as [F or S][momentum][value, d/dh, d/dv], flattened. */
function balanceOf(channel: Channel, q: number): ReturnType<typeof evaluator> {
  const { g } = channel, { friction } = channel.forces();
  const [h, v, fc, coefficient, slope, offset] = ["h", "v", "f", "n", "slope", "offset"].map(
    variable,
  );
  const W = water([h, f`${q}`, f`${h} * ${v}`], ZERO);
  const bottom = [ZERO, bottomForce(h, slope, offset, g), ZERO];
  const drag = frictionForce(W, friction && { ...friction, coefficient }, g);
  const S = [bottom, coriolisForce(W, fc), drag].reduce(plus);
  return evaluator(
    [fluxPhysical(W, [1, 0], g), S].flatMap((vector) => vector.slice(1))
      .flatMap((term) => [term, derivative(term, "h"), derivative(term, "v")]),
  );
}

/** At the nodes of a line of elements. The exact flow gives the left end, and picks the branch. */
function collocate(channel: Channel, stream: Stream, degree: number, cells: number): Profile {
  const { setup: { bottom, bottom_source = "balanced", sampling }, ends } = channel;
  const { rule, D, I } = lobattoIIIA(degree), n = degree + 1, dx = (ends[1] - ends[0]) / cells;
  const line = boxMesh({ domain: [ends], cells: [cells], periodic: [false] });
  const points = new Points(line, rule.abscissae, sampling), { x } = points.coordinates();
  const { coriolis, friction } = channel.forces();
  const [b, rotation, roughness] = points.sample([bottom, coriolis, friction?.coefficient ?? ZERO]);
  const [slope, offset] = bottomTerms(bottom_source, bottom, points, { D, axis: 0, width: dx });
  const { h, v } = steadyProfile(channel, stream, x, b), balance = balanceOf(channel, stream.q);
  // An unknown is h (c = 0) or v (c = 1) at node i, and an equation is momentum c at node i.
  const pairs = [0, 1].flatMap((c) => listOf(degree, (i) => [c, i + 1]));

  for (let first = 0; first < x.length; first += n) {
    if (first > 0) [h[first], v[first]] = [h[first - 1], v[first - 1]];
    const own = mapValues(
      { h, v, f: rotation, n: roughness, slope, offset },
      (all) => all.subarray(first, first + n),
    );
    const scale = [own.h[0], Math.sqrt(channel.g * own.h[0]) + largestMagnitude(own.v)];
    for (let pass = 0, step = Infinity; !(step <= LAST_STEP); pass++) {
      if (pass === MOST_ITERATIONS || !own.h.every((depth) => depth > 0)) {
        const [from, to] = [x[first], x[first + degree]].map((end) => figure(end, 5));
        throw channel.refuse(
          `there is no discrete steady state between x = ${from} and ${to}: Newton's method ` +
            "finds no depths there that carry the momentum flux, as happens at and near critical " +
            "flow; use more cells, or a flow further from critical",
        );
      }
      const terms = balance(own, n), F = terms.slice(0, 6), S = terms.slice(6);
      const change = eliminate(pairs.map(([c, i]) => [
        ...pairs.map(([d, j]) =>
          (i === j ? F[3 * c + 1 + d][i] : 0) - dx * I[i][j] * S[3 * c + 1 + d][j]
        ),
        F[3 * c][i] - F[3 * c][0] - dx * combine(I[i], S[3 * c]),
      ]));
      pairs.forEach(([c, i], m) => [own.h, own.v][c][i] -= change[m]);
      step = largestMagnitude(pairs.map(([c], m) => change[m] / scale[c]));
    }
  }
  return { h, v };
}

/** The polynomials of that state, at any points of the setup's mesh. */
export function discreteProfile(
  channel: Channel,
  stream: Stream,
  degree = channel.setup.degree,
): (points: Points) => Profile {
  const { mesh } = channel.setup;
  if ("file" in mesh || mesh.map) {
    throw new InputError(
      "the discrete steady state needs a uniform mesh; give domain and cells alone, or name steady-ode",
      ["mesh"],
    );
  }
  if (degree === undefined) {
    throw channel.refuse("missing, and this solver has none; give a degree here", "degree");
  }
  const [cells] = mesh.cells, nodes = lobattoIIIA(degree).rule.abscissae;
  let nodal: Profile | undefined;
  return ({ abscissae, perElement, count }) => {
    nodal ??= collocate(channel, stream, degree, cells);
    const basis = [...abscissae].map((xi) => lagrange(nodes, xi));
    const [h, v] = [nodal.h, nodal.v].map((values) =>
      doublesOf(count, (i) => {
        const cell = Math.floor(i / perElement) % cells;
        return combine(basis[i % basis.length], values, cell * nodes.length);
      })
    );
    return { h, v };
  };
}
