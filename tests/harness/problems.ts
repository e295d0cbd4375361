/** Small experiments for tests to vary. */

export const LAKE = {
  solver: "esdgsem",
  setup: {
    mesh: { domain: [0, 1], cells: 8 },
    bottom: "if(x < 0.5, 0.2, 0.5) + 0.1 * sin(2 * pi * x)",
    initial: { surface: 1 },
    exact: "initial",
    time: { end: 0.05 },
  },
  checks: [{ kind: "well-balanced" }],
};

export const WAVE = {
  solver: "esdgsem",
  setup: {
    gravity: 1,
    mesh: { domain: [0, 1], cells: 8 },
    exact: { h: "2 + 0.1 * sin(2 * pi * (x - t))", u: 0.5 },
    manufactured: true,
    time: { end: 0.1, integrator: "ck45" },
  },
  checks: [{ kind: "conserves", of: "h" }],
};

/** The experiment with some keys of its setup, and some of its own, replaced. */
export function vary(experiment, setup, rest = {}) {
  return { ...experiment, setup: { ...experiment.setup, ...setup }, ...rest };
}
