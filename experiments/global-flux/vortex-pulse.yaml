title: A pulse on the steady vortex
source: { paper: mantri-2024, at: Figure 23 }
description: >-
  A pulse of 1e-3 at the centre of the vortex (79), at degree 2. Errors are taken against a
  well-balanced run of degree 4 on the same mesh.
solver: global-flux
setup:
  gravity: 1 / xi^2
  coriolis: 1 / xi
  constants:
    xi: 0.1
    r: sqrt(x^2 + y^2)
    swirl: if(r <= 0.2, 5, if(r <= 0.4, 2 / r - 5, 0))
    inner: 2.5 * (1 + 5 * xi^2) * r^2
    middle: (1 + 5 * xi^2) / 10 + 2 * r - 0.3 - 2.5 * r^2 + xi^2 * (4 * ln(5 * r) + 3.5 - 20 * r + 12.5 * r^2)
    outer: (1 - 10 * xi^2 + 20 * xi^2 * ln(2)) / 5
    level: 1 + xi^2 * if(r <= 0.2, inner, if(r <= 0.4, middle, outer)) # (79)
  boundary: exact
  bottom: if(r < 0.4, 0.1 * (1 - 6.25 * r^2), 0)
  exact: { surface: level, u: -xi * y * swirl, v: xi * x * swirl }
  time: { end: 0.05, cfl: 0.9, integrator: ssprk3, samples: 4 }
  mesh: { domain: [[-1, 1], [-1, 1]], cells: 20 }
  initial: { surface: level + 1e-3 * exp(-100 * r^2), u: -xi * y * swirl, v: xi * x * swirl }
cases:
  global flux: {}
  plain: { quadrature: plain, bottom_source: slope }
reference:
  set: { degree: 4, quadrature: global-flux, bottom_source: balanced }
checks:
  - kind: compare
    property: well-balancing
    claim: The well-balanced scheme resolves the waves much more cleanly.
    runs: { plain: { case: plain }, global: { case: global flux } }
    holds: global.error.h.linf < 1e-3 / 10 and plain.error.h.linf > 10 * global.error.h.linf
    reason: the paper judges by eye; our thresholds are a tenth of the pulse's height, and one order of magnitude
  - kind: regression
controls:
  - { name: the source (47), set: { bottom_source: slope }, fails: compare }
plots:
  - of: h - exact.h
paper:
  setup: { mesh.cells: 50 }
