title: Convergence to a manufactured solution
description: >-
  This is not in the paper, whose errors are all against its own scheme. Here the depth, the velocity
  and the bottom are uncertain, and the errors are against formulas. The ends take the exact state.
solver: stochastic
setup:
  gravity: 1
  random: [{ jacobi: [1, 3], modes: 3 }]
  mesh: { domain: [0, 1] }
  boundary: exact
  bottom: 0.2 + 0.1 * (1 + 0.5 * xi1) * sin(2 * pi * x)
  exact:
    surface: 2 + 0.2 * (1 + xi1) * cos(2 * pi * x - t)
    u: 0.3 + 0.1 * xi1 * sin(2 * pi * x + t)
  manufactured: true
  norm: { points: gauss }
  time: { end: 0.1, cfl: 0.1, samples: 4 }
sweep:
  degree: [1, 2, 3]
  mesh.cells: [8, 16, 32]
checks:
  - kind: order
    claim: The order is degree + 1.
    of: [error.h_modes.l2, error.hu_modes.l2]
    over: mesh.cells
    expect: degree + 1
    within: 0.25
    reason: on these meshes the next term still moves the order by about a tenth
  - kind: entropy
    claim: Net of what the ends and the source supply, the semi-discrete energy does not grow.
    expect: decays
    of: rate
  - { kind: regression, where: { mesh.cells: 8 } }
controls:
  - { name: (3.4) as printed, set: { variant: no-derivative }, where: { degree: 1 }, fails: order }
plots:
  - { of: [surface - exact.surface, surface_sd], where: { degree: 2, mesh.cells: 16 } }
