title: With no moments, agreement with the shallow water solver
source: { paper: careaga-et-al, at: Section 1 }
description: >-
  For N = 0 the moment equations are the shallow water equations. Each run of a smooth wave over a bump
  is measured against the solver esdgsem on the same mesh. The two have different interface fluxes, so
  they differ by as much as their errors.
solver: moments
setup:
  gravity: 1
  moments: 0
  mesh: { domain: [-1, 1], cells: 16 }
  bottom: 0.1 * sin(pi * x)
  initial: { surface: 1 + 0.1 * cos(pi * x), u: 0.25 }
  time: { end: 0.5, step: dx / 20, integrator: ck45 }
reference: { solver: esdgsem, set: { moments: null } }
sweep:
  degree: [2, 3]
  mesh.cells: [16, 32, 64]
checks:
  - kind: order
    claim: The two solvers agree to the order of the scheme.
    of: [error.h.l2, error.hu.l2]
    over: mesh.cells
    expect: degree + 1
    within: 0.3
    at_least: true
    reason: it tells one whole order from the next, with room for the term that follows
  - kind: regression
controls:
  - { name: a moment of 0.01, set: { moments: 1, initial: { a1: 0.01 } }, where: { degree: 3 }, fails: order }
plots:
  - { of: [surface, u], where: { degree: 3, mesh.cells: 64 } }
