/** What `new global-flux` writes. */
export const STARTER = `title: Superconvergence on a steady flow over a bump
solver: global-flux

setup:
  gravity: 9.81
  degree: 2
  mesh:
    domain: [0, 25] # or a rectangle, [[0, 25], [0, 10]]
    cells: 25
  boundary: exact # or periodic, wall, outflow, initial
  bottom: 0.2 * exp(-(x - 10)^2 / 4) # any number may be a formula
  # The run starts from the exact solution. Other named states: steady-ode, discrete-steady.
  exact: { state: bernoulli, discharge: 4.42, depth: 2 }
  quadrature: global-flux # or plain
  correction: none # or analytic, global-flux
  time: { end: 2, cfl: 0.5 }

# Every combination is run. The keys are paths into setup.
sweep:
  mesh.cells: [25, 50, 100]

checks:
  - kind: order
    property: superconvergence
    of: error.h.l1
    over: mesh.cells
    expect: degree + 2
    within: 0.3

# A wrong variant. The experiment fails unless the named check rejects it.
controls:
  - { set: { quadrature: plain }, fails: order }
`;

/** A rotating mound over a seamount: 1e5 nodes. */
export const BENCHMARK = {
  gravity: 1,
  degree: 2,
  mesh: { domain: [[-10, 10], [-10, 10]], cells: 106 },
  bottom: "0.2 * exp(-(x^2 + y^2))",
  coriolis: 1,
  initial: { surface: "1 + 0.2 * exp(-(x^2 + y^2) / 4)" },
  time: { end: 0.1, step: 0.008 },
};
