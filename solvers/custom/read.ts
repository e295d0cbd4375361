/** From the written keys to a system, with all that can be refused before anything is compiled. */

import {
  dot,
  type Expr,
  isZero,
  minus,
  postOrder,
  share,
  times,
  variable,
  ZERO,
} from "../../formula/mod.ts";
import { InputError, type KeyPath } from "../../support/errors.ts";
import { conform } from "../../support/schema.ts";
import { count, quote, suggest } from "../../support/words.ts";
import type { Keys } from "../common/keys/keys.ts";
import { type Kind, Language, type Text } from "./language.ts";
import {
  along,
  type Equations,
  given,
  namesAt,
  type Scheme,
  SLOPE,
  type System,
  type TwoPoint,
} from "./system.ts";
import { Probe } from "./trials.ts";
import type { Written } from "./written.ts";

/** The arithmetic that formulas may take, with all that they share counted once. */
export const MOST_OPERATIONS = { written: 5000, derived: 20_000 };

export function operationsIn(exprs: readonly Expr[]): number {
  return postOrder(share(exprs)).filter(({ args }) => args.length > 0).length;
}

export function requireSmall(exprs: Expr[], most: number, key: KeyPath, remedy: string): void {
  const operations = operationsIn(exprs);
  if (operations <= most) return;
  throw new InputError(
    `this takes ${operations} operations, over the limit of ${most}; ${remedy}`,
    key,
  );
}

/** What `equations.let` may hold. Where a name is used decides the rest. */
export const OF_ONE_POINT: Kind[] = ["state", "normal", "slope", "place"];

/** Where no range is given. That of the state serves the tests of form below, and no identity. */
const USUAL = { state: [0.5, 2], b: [-1, 1] };

function listAt(language: Language, texts: Text[], key: KeyPath, kinds: Kind[]): Expr[] {
  const exprs = texts.map((text, i) => language.read(text, [...key, i], kinds)),
    { state } = language;
  if (exprs.length === state.length) return exprs;
  throw new InputError(
    `found ${count(exprs.length, "formula")}; give ${state.length}, one for each of ${
      state.join(", ")
    }`,
    key,
  );
}

export function requireAmong(name: string, known: string[], key: KeyPath): void {
  if (known.includes(name)) return;
  throw new InputError(`the state has no ${quote(name)}; ${suggest(name, known)}`, key);
}

function rangesOf(keys: Keys, written: Written["equations"], needed: boolean): number[][] {
  const key = ["equations", "ranges"], names = namesAt(written);
  for (const name of Object.keys(written.ranges)) requireAmong(name, names, [...key, name]);
  return names.map((name) => {
    if (!Object.hasOwn(written.ranges, name)) {
      if (name === "b" || !needed) return name === "b" ? USUAL.b : USUAL.state;
      throw new InputError(`the identities draw random states; give ${name}: [low, high]`, key);
    }
    const [low, high] = written.ranges[name].map((end) => {
      const { value, flaws } = conform(keys.number(), end);
      if (flaws) throw new InputError(flaws[0].message, [...key, name]);
      return value;
    });
    // A state that cannot vary would meet every condition on jumps.
    if (low < high || (name === "b" && low === high)) return [low, high];
    throw new InputError(`found [${low}, ${high}]; give a low end below the high one`, [
      ...key,
      name,
    ]);
  });
}

function vectorsOf({ vectors, state }: Written["equations"]): string[][] | undefined {
  vectors?.flat().forEach((name, i, all) => {
    const key = ["equations", "vectors"];
    requireAmong(name, state, key);
    if (all.indexOf(name) < i) throw new InputError(`${name} is named twice; keep one`, key);
  });
  return vectors;
}

function equationsOf(
  language: Language,
  written: Written["equations"],
  ranges: number[][],
): Equations {
  const { state } = written, zeros = state.map(() => 0);
  const one = (key: "entropy" | "entropy_flux" | "speed", ...kinds: Kind[]): Expr =>
    language.read(written[key], ["equations", key], ["state", ...kinds]);
  const list = (key: "flux" | "nonconservative" | "source" | "wall", ...kinds: Kind[]): Expr[] =>
    listAt(language, written[key] ?? zeros, ["equations", key], ["state", ...kinds]);
  language.define(written.let, ["equations", "let"], OF_ONE_POINT);
  return {
    state,
    flux: list("flux", "normal"),
    nonconservative: list("nonconservative", "normal", "slope"),
    source: list("source", "place"),
    entropy: one("entropy"),
    entropyFlux: one("entropy_flux", "normal"),
    speed: one("speed", "normal"),
    wall: written.wall && list("wall", "normal"),
    positive: written.positive.map((text, i) => ({
      text: String(text),
      value: language.read(text, ["equations", "positive", i], ["state"]),
    })),
    ranges,
    vectors: vectorsOf(written),
  };
}

function schemeOf(language: Language, written: Written["scheme"], equations: Equations): Scheme {
  const list = (texts: Text[], ...key: string[]): Expr[] =>
    listAt(language, texts, ["scheme", ...key], ["pair", "normal"]);
  const twoPoint = (place: "volume" | "interface", otherwise: TwoPoint): TwoPoint => {
    const { flux, nonconservative: P } = written[place];
    return {
      flux: flux ? list(flux, place, "flux") : otherwise.flux,
      nonconservative: P ? list(P, place, "nonconservative") : otherwise.nonconservative,
    };
  };
  if (!written.volume.nonconservative && !equations.nonconservative.every(isZero)) {
    throw new InputError(
      "the equations have a nonconservative term; give its two-point form under nonconservative",
      ["scheme", "volume"],
    );
  }
  language.define(written.let, ["scheme", "let"], ["state", "pair", "normal"]);
  const zeros = equations.state.map(() => ZERO), { dissipation } = written;
  const volume = twoPoint("volume", { flux: zeros, nonconservative: zeros });
  return {
    volume,
    interface: twoPoint("interface", volume),
    dissipation: typeof dissipation === "string" ? dissipation : list(dissipation, "dissipation"),
  };
}

/** E less the sum of each variable times E for that variable alone: 0 if E is linear in them. */
export function nonlinearity(exprs: Expr[], names: string[]): Expr[] {
  const alone = names.map((_, i) => given(exprs, names, names.map((_, j) => Number(i === j))));
  return minus(exprs, exprs.map((_, c) => dot(names.map(variable), alone.map((one) => one[c]))));
}

/** On a curved mesh n is a metric vector of any length, so a formula that is not linear in it means nothing. */
function requireLinear({ equations, scheme }: System): void {
  const probe = new Probe(equations);
  const require = (exprs: Expr[], names: string[], key: string, what: string): void => {
    // A quotient by one of them has no value for another alone, and shows only as they are doubled.
    const doubled = minus(given(exprs, names, times(2, names.map(variable))), times(2, exprs));
    const wrong = probe.firstNonZero([...nonlinearity(exprs, names), ...doubled]);
    if (wrong < 0) return;
    const entry = key.endsWith("entropy_flux") ? [] : [wrong % exprs.length];
    throw new InputError(`this is not linear in ${what}`, [...key.split("."), ...entry]);
  };
  const inDirection = {
    "equations.flux": equations.flux,
    "equations.nonconservative": equations.nonconservative,
    "equations.entropy_flux": [equations.entropyFlux],
    "scheme.volume.flux": scheme.volume.flux,
    "scheme.volume.nonconservative": scheme.volume.nonconservative,
    "scheme.interface.flux": scheme.interface.flux,
    "scheme.interface.nonconservative": scheme.interface.nonconservative,
  };
  for (const [key, exprs] of Object.entries(inDirection)) {
    const upwind = key.startsWith("scheme") ? ", and put upwinding under dissipation" : "";
    const what = `the direction; give every term one factor nx or ny, on a line too${upwind}`;
    require(exprs, ["nx", "ny"], key, what);
  }
  require(
    along(equations.nonconservative, [0.6, 0.8]),
    namesAt(equations, SLOPE),
    "equations.nonconservative",
    "the derivatives; give every term one factor d(...), and put the rest under source",
  );
}

/** Throws InputError, with a key of the setup. */
export function readSystem(keys: Keys, written: Written & { identities: boolean }): System {
  const language = new Language(keys.scope, written.equations.state);
  const ranges = rangesOf(keys, written.equations, written.identities);
  const equations = equationsOf(language, written.equations, ranges);
  const scheme = schemeOf(language, written.scheme, equations);
  const { flux, nonconservative, source, entropy, entropyFlux, speed, wall = [] } = equations;
  const all = {
    equations: [...flux, ...nonconservative, ...source, entropy, entropyFlux, speed, ...wall],
    scheme: [scheme.volume, scheme.interface].flatMap((
      one,
    ) => [...one.flux, ...one.nonconservative])
      .concat(typeof scheme.dissipation === "string" ? [] : scheme.dissipation),
  };
  for (const [key, exprs] of Object.entries(all)) {
    requireSmall(exprs, MOST_OPERATIONS.written, [key], "shorten the formulas");
  }
  requireLinear({ equations, scheme });
  return { equations, scheme };
}
