title: Superconvergence of the discrete steady state with rotation
source: { paper: mantri-2024, at: Figure 6 }
description: >-
  The flow (75) is critical at x = 0, where condition (46) fails. With the source (47) the orders
  hold all the same. The paper does not give its meshes.
solver: global-flux
setup:
  gravity: 1
  coriolis: 1
  mesh: { domain: [0, 1] }
  boundary: exact
  bottom: -x^2 / 2 - exp(2 * x) - exp(-4 * x) / 2
  exact: { h: exp(2 * x), hu: 1, v: -x } # (75)
  bottom_source: slope
  initial: { state: discrete-steady, discharge: 1, depth: 1, regime: subcritical }
  norm: { weights: uniform }
  time: { end: 0 }
sweep:
  norm.points: [nodes, ends]
  degree: [1, 2, 3, 4]
  mesh.cells: [5, 10, 20]
checks:
  - name: all nodes
    kind: order
    property: superconvergence
    at: Corollary 4
    claim: Over all nodes h and hv have order min(p + 2, 2p).
    where: { norm.points: nodes }
    of: [error.h.l1, error.hv.l1]
    over: mesh.cells
    expect: min(degree + 2, 2 * degree)
    within: 0.3
    reason: &whole it tells one whole order from the next, with room for the term that follows
  - name: element ends
    kind: order
    property: superconvergence
    at: Corollary 4
    claim: At the ends of the elements h and hv have order 2p.
    where: { norm.points: ends }
    of: [error.h.l1, error.hv.l1]
    over: mesh.cells
    expect: 2 * degree
    within: 0.3
    reason: *whole
  - { kind: regression, where: { mesh.cells: 10 } }
controls:
  - name: the error over all nodes, in place of the ends
    set: { norm.points: nodes }
    where: { degree: 4 }
    fails: element ends
plots:
  - { of: [h - exact.h, hv - exact.hv], where: { norm.points: nodes, degree: 3, mesh.cells: 10 } }
paper:
  sweep: { mesh.cells: [5, 10, 20, 40, 80] }
