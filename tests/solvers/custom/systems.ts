import { parse } from "yaml";
import { STARTER } from "../../../solvers/custom/starter.ts";
import { listOf } from "../../../support/lists.ts";

/** A fresh copy of the starter's setup. */
export const water = () => parse(STARTER).setup;

/** Gas dynamics with the flux of Ranocha (2018). No variable is a depth, and b is of no use. */
export const gas = () => ({
  constants: { gamma: 1.4 },
  equations: {
    state: ["rho", "mx", "my", "E"],
    let: {
      u: "mx / rho",
      v: "my / rho",
      un: "u * nx + v * ny",
      p: "(gamma - 1) * (E - rho * (u^2 + v^2) / 2)",
      s: "log(p) - gamma * log(rho)",
    },
    flux: ["rho * un", "mx * un + p * nx", "my * un + p * ny", "(E + p) * un"],
    entropy: "-rho * s / (gamma - 1)",
    entropy_flux: "-rho * s * un / (gamma - 1)",
    speed: "abs(un) + sqrt(gamma * p / rho)",
    wall: ["rho", "mx - 2 * rho * un * nx", "my - 2 * rho * un * ny", "E"],
    positive: ["rho", "p"],
    ranges: { rho: [0.5, 2], mx: [-2, 2], my: [-2, 2], E: [1, 5] },
  },
  scheme: {
    let: { m: "logmean(rho) * mean(un)" },
    volume: {
      flux: [
        "m",
        "m * mean(u) + mean(p) * nx",
        "m * mean(v) + mean(p) * ny",
        "m * ((left(u) * right(u) + left(v) * right(v)) / 2 + 1 / ((gamma - 1) * logmean(rho / p)))" +
        " + (left(p) * right(un) + right(p) * left(un)) / 2",
      ],
    },
    dissipation: "entropy",
  },
  mesh: { domain: [[0, 1], [0, 1]], cells: 3 },
  degree: 2,
  initial: { rho: "1 + 0.3 * x * y", mx: "0.2 * sin(pi * x)", E: "if(X < 1 / 3, 3, 2)" },
  time: { end: 0.05 },
});

/** The linearised moment equations with any number of moments, and no dissipation. */
export function moments(count) {
  const each = (make) => listOf(count, (i) => make(`ha${i + 1}`, `a${i + 1}`, 2 * i + 3));
  const spread = each((_, a, r) => `${a}^2 / ${r}`).join(" + ");
  const pairs = each((ha, a, r) => `mean(${ha}) * mean(${a}) / ${r}`).join(" + ");
  return {
    equations: {
      state: ["h", "hu", ...each((ha) => ha)],
      let: { u: "hu / h", spread, ...Object.fromEntries(each((ha, a) => [a, `${ha} / h`])) },
      flux: ["hu * nx", "(hu * u + h * spread) * nx", ...each((_, a) => `2 * hu * ${a} * nx`)],
      nonconservative: [0, "g * h * d(h + b) * nx", ...each((ha) => `-u * d(${ha}) * nx`)],
      entropy: "h * (u^2 + spread) / 2 + g * h * (h / 2 + b)",
      entropy_flux: "hu * ((u^2 + 3 * spread) / 2 + g * (h + b)) * nx",
      speed: "abs(u) + sqrt(g * h + 3 * spread)",
      ranges: { h: [0.5, 4], hu: [-3, 3], ...Object.fromEntries(each((ha) => [ha, [-1, 1]])) },
    },
    scheme: {
      volume: {
        flux: [
          "mean(hu) * nx",
          `(mean(hu) * mean(u) + ${pairs}) * nx`,
          ...each((ha, a) => `(mean(hu) * mean(${a}) + mean(${ha}) * mean(u)) * nx`),
        ],
        nonconservative: [
          0,
          "g * left(h) * jump(h + b) * nx",
          ...each((ha) => `-left(u) * jump(${ha}) * nx`),
        ],
      },
    },
  };
}

/** The setup with values put at dotted keys. */
export function changed(setup, changes) {
  for (const [key, value] of Object.entries(changes)) {
    const path = key.split("."), last = path.pop();
    path.reduce((inner, part) => inner[part] ??= {}, setup)[last] = value;
  }
  return setup;
}
