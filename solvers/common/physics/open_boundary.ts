/**
 * The state on an open boundary. In subcritical flow one wave leaves and one enters, so one thing can
 * be stated; the rest follows from the water inside, along the wave that enters. In supercritical
 * flow all is stated where water comes in, and nothing where it goes out.
 *
 * Velocities are along the outward normal, c = sqrt(g h), and L is inside. The wave curves are those
 * of the Riemann problem: Toro (2001), chapter 5.
 */

import { dot, type Expr, f, minus, plus, type Term, times } from "../../../formula/mod.ts";

/** A depth, and the velocity along the outward normal. */
export interface Column {
  h: Expr;
  u: Expr;
}

/** Keeps a quotient finite on a dry bed. Its square is still a number in single precision. */
const TINY = 1e-15;

/** From a start within a factor of 2, Newton's method has then reached round-off. */
const NEWTON_STEPS = 8;

function either(condition: Expr, one: Column, other: Column): Column {
  return {
    h: f`if(${condition}, ${one.h}, ${other.h})`,
    u: f`if(${condition}, ${one.u}, ${other.u})`,
  };
}

function celerity(h: Term, g: number): Expr {
  return f`sqrt(${g} * max(${h}, 0))`;
}

/** The jump of u over that of c, in a wave that takes `ahead` to `behind`: 2, or more in a bore. */
function steepness(behind: Expr, ahead: Expr): Expr {
  const [c, k] = [behind, ahead].map((value) => f`max(${value}, ${TINY})`);
  return f`if(${c} > ${k}, (${c} + ${k}) * sqrt((${c}^2 + ${k}^2) / 2) / (${c} * ${k}), 2)`;
}

/** The depth beyond a standing jump: Belanger's equation. */
function conjugateDepth({ h, u }: Column, g: number): Expr {
  return f`(sqrt(${h}^2 + 8 * ${u}^2 * ${h} / ${g}) - ${h}) / 2`;
}

/** The most that can be drawn from L: critical flow, as over a free fall. */
function overfall(L: Column, g: number): Column {
  const c = f`max(${L.u} + 2 * ${celerity(L.h, g)}, 0) / 3`;
  return { h: f`${c}^2 / ${g}`, u: c };
}

/**
 * Between L and water that stretches away for ever in the state `far`. A wave or a bore that runs out
 * into that water is left as it is, so nothing comes back.
 */
export function atOpenEnd(L: Column, far: Column, g: number): Column {
  const [cL, cFar] = [celerity(L.h, g), celerity(far.h, g)], sigma = steepness(cL, cFar);
  const rise = f`(${L.u} - ${far.u} - ${sigma} * (${cL} - ${cFar})) / (2 + ${sigma})`;
  const [c, u] = [f`${cL} + ${rise}`, f`${L.u} - 2 * ${rise}`];
  const subcritical = either(f`${u} > ${c}`, overfall(L, g), { h: f`${c}^2 / ${g}`, u });
  const entering = f`${far.h} > 0 and ${u} < -${c}`;
  return either(entering, far, subcritical);
}

/**
 * With the depth h. A level too low to hold gives a free fall. Supercritical outflow passes until the
 * level can push a jump in; and a level alone drives no more than critical inflow.
 */
export function atLevel(L: Column, h: Expr, g: number): Column {
  const [cL, c] = [celerity(L.h, g), celerity(h, g)];
  const u = f`max(${L.u} - ${steepness(c, cL)} * (${c} - ${cL}), -${c})`;
  const passing = f`${L.u} > ${cL} and ${h} <= ${conjugateDepth(L, g)}`;
  return either(passing, L, either(f`${u} > ${c}`, overfall(L, g), { h, u }));
}

/**
 * With the discharge q, positive inward. Its depth keeps the invariant u + 2 c of L. Where that would be
 * supercritical, water enters at the depth `h`, if that is supercritical too, or else at the critical
 * one, until the water inside drowns the inlet. No more is drawn out than can arrive.
 */
export function atDischarge(L: Column, q: Expr, h: Expr | undefined, g: number): Column {
  const cL = celerity(L.h, g), invariant = f`${L.u} + 2 * ${cL}`;
  const critical = f`cbrt(${g} * abs(${q}))`;
  // The largest root of c^2 (2 c - invariant) = g q, from above.
  let c = f`max(${invariant}, 0) / 2 + if(${q} > 0, ${critical}, 0)`;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const slope = f`max(${c} * (6 * ${c} - 2 * ${invariant}), ${TINY})`;
    c = f`${c} - (${c}^2 * (2 * ${c} - ${invariant}) - ${g} * ${q}) / ${slope}`;
  }
  const carrying = (depth: Expr): Column => ({ h: depth, u: f`-${q} / max(${depth}, ${TINY})` });
  const [slow, hc] = [c, critical].map((speed) => f`${speed}^2 / ${g}`);
  const fast = carrying(h ? f`if(0 < ${h} < ${hc}, ${h}, ${hc})` : hc);
  const inward = either(f`${slow} > ${conjugateDepth(fast, g)}`, carrying(slow), fast);

  const most = either(f`${L.u} > ${cL}`, L, overfall(L, g));
  const outward = either(f`-${q} < ${most.h} * ${most.u}`, carrying(slow), most);
  return either(f`${q} > 0`, inward, outward);
}

/** What an open boundary must know of a solver's equations, whose state is h and h times velocities. */
export interface Medium {
  gravity: number;
  /** Those along x and, in the plane, y come first. They are 0 where it is dry. */
  velocities(U: Expr[]): Expr[];
  /** Where they differ from the shallow water equations': the speeds of waves in the moving water. */
  waves?(U: Expr[]): { fastest: Expr; carried: Expr };
}

/** That of the shallow water equations, from a solver's way to find the velocities. */
export function mediumOf(gravity: number, water: (U: Expr[]) => { u: Expr; v: Expr }): Medium {
  return { gravity, velocities: (U) => [water(U).u, water(U).v] };
}

/** What lies beyond a side: the initial state there, and what the experiment states, if anything. */
export interface Beyond {
  far: Expr[];
  discharge?: Expr;
  depth?: Expr;
}

/**
 * The state on a side with the outward unit normal `n`, from the state U inside. What the water carries
 * along, such as its velocity along the side, leaves with it, and enters as it was at the start.
 */
export function openState(U: Expr[], beyond: Beyond, normal: Expr[], medium: Medium): Expr[] {
  const { gravity: g } = medium, { far, discharge, depth } = beyond;
  const [inside, outside] = [U, far].map((state) => {
    const velocities = medium.velocities(state);
    const n = velocities.map((_, i) => normal[i] ?? 0), u = dot(n, velocities);
    return { h: f`max(${state[0]}, 0)`, u, n, carried: minus(velocities, times(u, n)) };
  });
  const { h, u } = discharge
    ? atDischarge(inside, discharge, depth, g)
    : depth
    ? atLevel(inside, f`max(${depth}, 0)`, g)
    : atOpenEnd(inside, outside, g);

  const waves = medium.waves?.(U) ?? { fastest: celerity(inside.h, g), carried: 0 };
  const carried = inside.carried.map((own, i) =>
    f`if(${u} > ${waves.carried}, ${own}, ${outside.carried[i]})`
  );
  const state = [h, ...times(h, plus(carried, times(u, inside.n)))];
  if (discharge ?? depth) return state;
  // Where no wave enters, or none has come, the state inside is taken as it is, with no rounding.
  const undisturbed = U.map((value, i) => f`${value} == ${far[i]}`).reduce((a, b) =>
    f`${a} and ${b}`
  );
  const same = f`${inside.u} > ${waves.fastest} or ${undisturbed}`;
  return state.map((value, i) => f`if(${same}, ${U[i]}, ${value})`);
}
