title: Order of convergence with friction, open ends and many moments
source: { paper: careaga-et-al, at: Example 3 }
description: >-
  Table 1 has one degree, two constant moments and no friction. This manufactured solution is ours: all
  its moments vary in space and time, and it is not periodic. The moments travel far more slowly than
  the speed that sets their dissipation, and at even degrees their order nears P + 1 only on finer meshes.
solver: moments
setup:
  mesh: { domain: [0, 1], cells: 16 }
  boundary: exact
  bottom: 0.3 * sin(3 * x)
  exact:
    surface: 2 + 0.3 * cos(5 * x - 2 * t)
    u: 1 + 0.2 * sin(4 * x + t)
    a1: 0.3 * cos(3 * x - t)
    a2: 0.1 * sin(5 * x + 2 * t)
  manufactured: true
  friction: { viscosity: 0.01, slip_length: 0.1 }
  time: { end: 0.2, cfl: 0.5 }
cases:
  - { name: two moments, sweep: { degree: [1, 2, 4] } }
  - name: eight moments
    set:
      moments: 8
      degree: 3
      exact: { a3: 0.05 * cos(4 * x), a5: 0.02 * sin(3 * x - t), a8: 0.02 * cos(2 * x + t) }
      friction: { slip_length: null, manning: 0.03 }
sweep:
  mesh.cells: [16, 32]
checks:
  - name: depth and discharge
    kind: order
    claim: The order of h and h u is P + 1.
    of: [error.h.l2, error.hu.l2]
    over: mesh.cells
    expect: degree + 1
    within: 0.3
    reason: it tells one whole order from the next, with room for the term that follows
  - name: moments
    kind: order
    claim: At odd degrees the order of the moments is P + 1.
    where: { degree: [1, 3] }
    of: [error.ha1.l2, error.ha2.l2]
    over: mesh.cells
    expect: degree + 1
    within: 0.3
    reason: it tells one whole order from the next, with room for the term that follows
  - name: moments at even degrees
    kind: order
    claim: At even degrees, on these meshes, it is near P + 1/2, a little above or below.
    where: { degree: [2, 4] }
    of: [error.ha1.l2, error.ha2.l2]
    over: mesh.cells
    expect: degree + 1/2
    within: 0.15
    reason: it tells one half order from the next; we measure 2.56 to 2.60, and 4.49 to 4.55
  - kind: regression
controls:
  - { name: no dissipation at interfaces, set: { flux: ec }, where: { case: two moments, degree: 1 }, fails: depth and discharge }
  - { name: no dissipation of the moments, set: { flux: ec }, where: { case: two moments, degree: 1 }, fails: moments }
