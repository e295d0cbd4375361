title: Convergence to an unsteady manufactured solution
source: { paper: ricardo-et-al, at: Section 3.6 }
description: >-
  The paper's only exact solution is steady and has no divergence. This one moves, diverges and crosses
  the poles over a bottom, so every term of the equations takes part.
solver: sphere
setup:
  gravity: 1
  mesh: { cells: 2, radius: 1 }
  coriolis: 2 * Z
  bottom: 0.2 * X * Y
  exact:
    surface: 2 + 0.2 * sin(X + 2 * Z - t)
    u: 0.3 * cos(lat) - 0.2 * cos(t) * sin(lon) # a rotation, and the gradient of X
    v: -0.2 * cos(t) * sin(lat) * cos(lon)
  manufactured: true
  time: { end: 1, step: 0.002, integrator: rk4 }
sweep:
  degree: [2, 4, 6, 8]
checks:
  - kind: spectral
    claim: The method is of arbitrarily high order. Its error falls exponentially with the degree.
    of: [error.h.l2, error.velocity.l2]
    over: degree
  - kind: regression
controls:
  - { name: no source, set: { manufactured: false }, fails: spectral }
