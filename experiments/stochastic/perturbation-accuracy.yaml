title: Convergence for a discontinuous wave
source: { paper: epshteyn-et-al, at: Tables 4 and 5 }
description: >-
  The paper does not state the factor theta on the differences of means in its limiter. We fitted
  theta = 1/2 to these tables, so their agreement is weaker evidence than that of Table 1; the control
  shows theta = 1. The error is that of the depth, and on the two coarsest meshes it is largely the
  interpolation error of the bottom.
solver: stochastic
setup:
  gravity: 1
  degree: 2
  mesh: { domain: [-1, 1] }
  boundary: outflow
  sampling: nodal
  random: [{ jacobi: [0, 0], modes: 2 }]
  bottom: >- # (5.11)
    if(-0.55 < x < -0.15, 0.25 * (cos(5 * pi * (x + 0.35)) + 1), 0) +
    if(0.25 < x < 0.45, 0.125 * (cos(10 * pi * (x - 0.35)) + 1), 0)
  initial: # (5.10); nodes lie on both edges, and the margin keeps them outside
    surface: 1 + if(abs(x) < 0.05 - 1e-9, 0.001 * (xi1 + 1), 0)
  limiter: { tolerance: 0.05, theta: 0.5 }
  norm: { points: gauss, scale: integral }
  time: { cfl: 0.1, samples: 4 }
sweep:
  time.end: [0.8]
  mesh.cells: [50, 100]
reference: { set: { mesh.cells: 400 } }
checks:
  - kind: published
    claim: The errors of the depth, (5.12) and (5.4), are within 10% of those printed.
    columns: [time.end, mesh.cells, error.h_modes.l1, error.h_modes.l2]
    rows:
      - [0.8, 50, 4.5994e-4, 6.2557e-4]
      - [0.8, 100, 1.5884e-4, 2.0524e-4]
      - [0.8, 200, 4.7583e-5, 7.5775e-5]
      - [0.8, 400, 1.3179e-5, 3.0206e-5]
      - [0.85, 50, 4.6058e-4, 6.2550e-4]
      - [0.85, 100, 1.6004e-4, 2.0582e-4]
      - [0.85, 200, 4.7728e-5, 7.5782e-5]
      - [0.85, 400, 1.3215e-5, 3.0205e-5]
    within: 0.1
    reason: >-
      the limiter's theta is fitted and its TVB constant is not stated, and whether rounding puts the nodes
      on the edges of the wave inside it moves these errors by several percent
  - kind: regression
    within: 1e-5
    reason: >-
      the indicator is a threshold, and the characteristic fields of a deterministic state are not unique,
      so round-off can change what the limiter does; this is 1% of the wave
controls:
  - { name: theta = 1, set: { limiter.theta: 1 }, where: { time.end: 0.8, mesh.cells: 100 }, fails: published }
plots:
  - { of: [surface - 1], where: { time.end: 0.8 } }
paper:
  sweep:
    time.end: [0.8, 0.85]
    mesh.cells: [50, 100, 200, 400]
  reference: { set: { mesh.cells: 800 } }
