title: What full well-balancing buys, beside the entropy stable DGSEM
source: { paper: mantri-2024, at: Definition 2 }
description: >-
  Both schemes keep a lake at rest exactly. Here they hold the subcritical flow over the bump, with
  the same nodes, boundaries and integrator. The solver esdgsem treats it as any other smooth flow.
solver: global-flux
setup:
  gravity: 9.80665
  mesh: { domain: [0, 25] }
  boundary: exact
  bottom: if(8 < x < 12, 0.2 - 0.05 * (x - 10)^2, 0) # (74)
  exact: { state: bernoulli, discharge: 4.42, depth: 2 }
  time: { end: 2, step: dx / 100, integrator: rk4, samples: 4 }
cases:
  - name: global-flux
  - { name: esdgsem, solver: esdgsem }
sweep:
  degree: [2, 3]
  mesh.cells: [25, 50, 100]
checks:
  - name: global flux
    kind: order
    property: superconvergence
    claim: Global flux quadrature holds the flow to order p + 2.
    where: { case: global-flux }
    of: error.h.l1
    over: mesh.cells
    expect: degree + 2
    at_least: true
    within: 0.3
    reason: &whole it tells one whole order from the next, with room for the term that follows
  - name: entropy stable
    kind: order
    claim: The entropy stable DGSEM holds it to order p + 1.
    where: { case: esdgsem }
    of: error.h.l1
    over: mesh.cells
    expect: degree + 1
    within: 0.3
    reason: *whole
  - name: gain
    kind: compare
    property: well-balancing
    claim: On 100 elements the fully well-balanced scheme is over ten times as accurate.
    where: { mesh.cells: 100 }
    runs: { global: { case: global-flux }, stable: { case: esdgsem } }
    holds: stable.error.h.l1 > 10 * global.error.h.l1 and stable.error.hu.l1 > 10 * global.error.hu.l1
    reason: one order of magnitude
  - kind: regression
controls:
  - { name: the plain quadrature, set: { quadrature: plain, bottom_source: slope }, where: { degree: 2 }, fails: global flux }
plots:
  - { of: [h - exact.h, hu - 4.42], where: { degree: 2, mesh.cells: 50 } }
