/** What `new swmhd` writes. */
export const STARTER = `title: An Alfven wave converges at fifth order
solver: swmhd

setup:
  gravity: 1
  mesh:
    domain: [0, 1] # or a rectangle, [[0, 1], [0, 1]]
  boundary: periodic # or wall, outflow, exact, initial
  flux: es # or ec, lax-friedrichs
  limiter: none # or every-stage, last-stage
  exact: # also the initial state; what is left out is 0
    h: 1
    v: sin(2 * pi * (x + t))
    B1: 1
    B2: sin(2 * pi * (x + t))
  time: { end: 0.1, step: 0.5 * dx^(5/3) } # or cfl: 0.5

# Every combination is run. The keys are paths into setup.
sweep:
  mesh.cells: [20, 40, 80]

checks:
  - { kind: order, of: error.v.l1, over: mesh.cells, expect: 5, within: 0.1 }
  - { kind: conserves, of: [h, hu, hv] }
  - { kind: entropy, expect: decays }

# A wrong variant. The experiment fails unless the named check rejects it.
controls:
  - { set: { order: 4 }, fails: order }
`;

/** The Orszag-Tang problem of Example 5.9. */
export const BENCHMARK = {
  gravity: 1,
  mesh: { domain: [[0, "2 * pi"], [0, "2 * pi"]], cells: 320 },
  initial: { h: "25 / 9", u: "-sin(y)", v: "sin(x)", B1: "-sin(y)", B2: "sin(2 * x)" },
  time: { end: 0.012 },
};
