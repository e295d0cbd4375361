/** Variables, metrics and fields by the names that a reader knows them by. */

import { SECONDS_IN, TIME_UNITS, type TimeUnit } from "./times.ts";

/** The words of one experiment. They change what is shown, and never what is judged. */
export interface Vocabulary {
  /** The file's own, for variables, metrics and formulas. */
  names?: Record<string, string>;
  timeUnit?: TimeUnit;
  /** The equations are the user's, so that not even `h` has a meaning of its own. */
  ownSystem?: boolean;
}

/** A pattern, and the words for what it matches, if it has any. */
type Rule = [RegExp, string | ((...parts: string[]) => string | undefined)];

function applied(rules: Rule[], text: string): string | undefined {
  for (const [pattern, words] of rules) {
    const match = pattern.exec(text);
    if (!match) continue;
    return typeof words === "string" ? text.replace(pattern, words) : words(...match.slice(1));
  }
}

export function squeezed(formula: string): string {
  return formula.replace(/\s+/g, "");
}

export function withoutArticle(name: string): string {
  return name.replace(/^the /i, "");
}

/** What the file calls a variable, a metric or a formula. */
export function givenName(text: string, { names = {} }: Vocabulary): string | undefined {
  return Object.entries(names).find(([key]) => squeezed(key) === squeezed(text))?.[1];
}

const WATER = new Map(Object.entries({
  h: "depth",
  b: "bottom",
  surface: "surface",
  hu: "discharge hu",
  hv: "discharge hv",
  u: "velocity u",
  v: "velocity v",
  speed: "speed",
  velocity: "velocity",
  vorticity: "absolute vorticity",
  relative_vorticity: "relative vorticity",
  enstrophy: "potential enstrophy",
  viscosity: "artificial viscosity",
  blending: "share of finite volumes",
  dissipation: "entropy supplied by friction",
  unevenness: "unevenness of the surface",
  divergence: "divergence of hB",
  "divergence.l1": "mean divergence of hB",
  "divergence.linf": "largest divergence of hB",
  depth: "least depth",
  crest: "crest of the mean surface",
  trough: "trough of the mean surface",
  phase: "phase of the wave",
  arrival: "arrival time",
  highest_surface: "highest surface",
  highest_friction: "greatest friction",
  "mound.volume": "volume of the mound",
  "mound.x": "x of the mound's centre",
  "mound.y": "y of the mound's centre",
  "mound.spin": "spin of the mound",
}));

/** Without an article. Undefined for one that has no name but its symbol. */
function knownVariable(symbol: string, words: Vocabulary): string | undefined {
  const given = givenName(symbol, words);
  if (given) return withoutArticle(given);
  if (symbol === "entropy") return symbol;
  if (words.ownSystem) return undefined;
  return WATER.get(symbol) ?? applied([
    [/^(h?a\d+)$/, "moment $1"],
    [/^(h?B[12])$/, "magnetic field $1"],
    [/^(\w+)_sd$/, (of) => `standard deviation of ${theVariable(of, words)}`],
    [/^(\w+)_modes$/, (of) => `modes of ${theVariable(of, words)}`],
    [/^([a-z]+)_([\d_]+)$/, (of, mode) => `mode ${mode.replaceAll("_", ",")} of ${of}`],
  ], symbol);
}

/** "the depth" for h; a symbol that has no name stays as it is. */
export function theVariable(symbol: string, words: Vocabulary): string {
  const name = knownVariable(symbol, words);
  return name ? `the ${name}` : symbol;
}

const TOTALS = new Map(Object.entries({ h: "mass", hu: "x-momentum", hv: "y-momentum" }));

/** The integral of a variable over the domain. */
export function totalName(symbol: string, words: Vocabulary): string {
  const total = words.ownSystem ? undefined : TOTALS.get(symbol), name = theVariable(symbol, words);
  if (total) return total;
  return /^(entropy|enstrophy|vorticity)$/.test(symbol) && name !== symbol
    ? name.replace("the", "the total")
    : `the integral of ${name}`;
}

const METRICS = new Map(Object.entries({
  steps: "the number of steps",
  updates: "the number of node updates",
  retries: "the number of steps redone",
  limited: "the number of times an element was limited",
  capped: "the number of times a speed was capped",
  "cells.limited": "the number of times a cell was limited",
  "cells.scaled": "the number of times a cell was scaled",
  "cells.desingularised": "the number of times a cell was desingularised",
  phase_speed: "the wave's phase speed",
  "h.supplied": "the volume that came in",
  "entropy.supplied": "the entropy supplied",
  "entropy.rate.min": "the lowest entropy rate",
  "entropy.rate.max": "the highest entropy rate",
  "entropy.rise.max": "the entropy's largest rise in one step",
  "entropy.rises": "the number of steps in which the entropy rose",
  "entropy.rise.first": "the time of the entropy's first rise",
  "entropy.rise.last": "the time of the entropy's last rise",
  "snapshot.time": "the time of the snapshot",
  "map.arrival.max": "the latest arrival",
  "time.end": "the length of the run",
}));

const NORMS: Record<string, string> = { l1: "L1", l2: "L2", linf: "largest" };
const WHEN: Record<string, string> = {
  initial: "at the start",
  final: "at the end",
  snapshot: "at the snapshot",
};
const GAUGED: Record<string, string> = {
  arrival: "arrival",
  highest: "highest surface",
  lowest: "lowest surface",
  final: "final surface",
  no_arrival: "absence of a wave",
};

/** Whether a metric is a time of the run. */
export function isTime(metric: string): boolean {
  return /^(gauge\..+\.arrival|entropy\.rise\.(first|last)|snapshot\.time|map\.arrival\.max)$/
    .test(metric);
}

/** The unit that a time is in once it is divided by this. */
export function unitOfDivisor(divisor: number): TimeUnit | undefined {
  return TIME_UNITS.find((unit) => SECONDS_IN[unit] === divisor);
}

/** "the arrival in minutes at gauge Male": the place stays last, where a table finds it. */
export function inUnit(name: string, unit: TimeUnit): string {
  return name.replace(/( at gauge .*)?$/, (place) => ` in ${unit}${place}`);
}

/** Undefined for a metric that only its own program knows. */
export function metricName(metric: string, words: Vocabulary): string | undefined {
  const the = (symbol: string): string => theVariable(symbol, words);
  const bare = (symbol: string): string => withoutArticle(the(symbol));
  const sampled = (symbol: string): string | undefined =>
    symbol.endsWith(".integral")
      ? totalName(symbol.slice(0, -".integral".length), words)
      : knownVariable(symbol, words) && the(symbol);
  const ofSampled = (symbol: string, say: (name: string) => string): string | undefined => {
    const name = sampled(symbol);
    return name && say(name);
  };
  const extreme = (which: string): string => /min|lowest/.test(which) ? "least" : "greatest";
  return givenName(metric, words) ?? METRICS.get(metric) ?? applied([
    [/^error\.(\w+)\.(l1|l2|linf)$/, (V, norm) => `the ${NORMS[norm]} error in ${bare(V)}`],
    [/^drift\.(\w+)\.linf$/, (V) => `the largest change in ${bare(V)}`],
    [/^drift\.(\w+)\.integral$/, (V) => `the largest change of ${totalName(V, words)}`],
    [
      /^(initial|final|snapshot)\.(\w+)\.(min|max)$/,
      (when, V, which) => `the ${extreme(which)} ${bare(V)} ${WHEN[when]}`,
    ],
    [
      /^(initial|final|snapshot)\.(.+)$/,
      (when, V) => ofSampled(V, (name) => `${name} ${WHEN[when]}`),
    ],
    [/^change\.(.+)$/, (V) => ofSampled(V, (name) => `the change of ${name}`)],
    [
      /^lowest\.(h|depth)$/,
      (V) =>
        words.ownSystem ? undefined : `the least ${bare("h")}${V === "h" ? "" : " after a step"}`,
    ],
    [
      /^(lowest|highest)\.(.+)$/,
      (which, V) => ofSampled(V, (name) => `the ${extreme(which)} ${withoutArticle(name)}`),
    ],
    [
      /^gauge\.(.+)\.(arrival|highest|lowest|final|no_arrival)$/,
      (gauge, what) => `the ${GAUGED[what]} at gauge ${gauge.replaceAll("_", " ")}`,
    ],
    [/^probe(\d+)\.(\w+)$/, (probe, V) => `the ${bare(V)} at probe ${probe}`],
    [/^map\.(\w+)\.max$/, (V) => `${the(V)} anywhere`],
    [/^constants\.(\w+)$/, (name) => givenName(name, words) ?? name],
  ], metric);
}

/** The name of what a plot shows, for the formulas that are common there. */
export function fieldName(formula: string, words: Vocabulary): string | undefined {
  const known = (symbol: string, say: (name: string) => string): string | undefined =>
    knownVariable(symbol, words) && say(theVariable(symbol, words));
  const less = (V: string, other: string, W: string): string | undefined =>
    V !== W
      ? undefined
      : `the ${other === "exact" ? "error" : "change"} in ${withoutArticle(theVariable(V, words))}`;
  return givenName(formula, words) ?? applied([
    [/^(\w+)$/, (V) => known(V, (name) => name)],
    [/^(initial|snapshot)\.(\w+)$/, (when, V) => known(V, (name) => `${name} ${WHEN[when]}`)],
    [/^exact\.(\w+)$/, (V) => known(V, (name) => name.replace("the", "the exact"))],
    [/^(\w+)-(exact|initial)\.(\w+)$/, less],
    [/^(\w+)-([\d.]+)$/, (V, level) => known(V, (name) => `${name} less ${level}`)],
    [/^hypot\(u,v\)$/, () => known("speed", (name) => name)],
    [/^hypot\(B1,B2\)$/, () => known("B1", () => "the strength of the magnetic field")],
  ], squeezed(formula));
}
