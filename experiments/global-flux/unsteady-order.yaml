title: Order of convergence away from any steady state
source: { paper: mantri-2024, at: Proposition 6 and Appendix A }
description: >-
  A manufactured wave with a bottom, rotation and Manning friction. Neither the quadrature nor the
  correction may cost accuracy. The paper proves the estimate and does not run such a test.
solver: global-flux
setup:
  gravity: 1
  degree: 3
  mesh: { domain: [0, 1] }
  bottom: 0.2 * sin(2 * pi * x)
  coriolis: 1 + cos(2 * pi * x)
  friction: { manning: 0.2 }
  exact: { surface: 2 + 0.2 * cos(2 * pi * (x - t)), u: 0.5 + 0.2 * sin(2 * pi * (x + t)), v: 0.3 * cos(2 * pi * x + t) }
  manufactured: true
  time: { end: 0.25, samples: 4 }
cases:
  - { name: line, sweep: { correction: [none, analytic, global-flux], mesh.cells: [32, 64] } }
  - name: plane
    set:
      mesh.domain: [[0, 1], [0, 0.5]]
      boundary: { bottom: exact, top: exact }
      bottom: 0.2 * sin(2 * pi * x) * cos(3 * y)
      coriolis: 1 + y
      exact.v: 0.3 * cos(2 * pi * x + 4 * y + t)
      time.end: 0.1
    sweep: { mesh.cells: [[8, 4], [16, 8]] }
checks:
  - name: order
    kind: order
    claim: The scheme is at least of order p + 1, with either correction or none.
    of: error.h.l2
    over: mesh.cells
    expect: degree + 1
    at_least: true
    within: 0.3
    reason: &whole it tells one whole order from the next, with room for the term that follows
  - kind: regression
controls:
  - { name: no manufactured source, set: { manufactured: false }, where: { case: line, correction: none }, fails: order }
plots:
  - { of: h - exact.h, where: { case: plane } }
