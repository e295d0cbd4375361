title: Superconvergence of the discrete steady state
source: { paper: mantri-2024, at: Figures 2 and 3 }
description: >-
  The steady state of Proposition 3 against the Bernoulli root, for the subcritical flow (depth 2)
  and the supercritical one (depth 0.66). No step is taken. The kinks of the bump are element ends.
solver: global-flux
setup:
  gravity: 9.80665
  mesh: { domain: [0, 25] }
  boundary: exact
  bottom: if(8 < x < 12, 0.2 - 0.05 * (x - 10)^2, 0) # (74)
  exact: { state: bernoulli, discharge: 4.42, depth: h0 }
  initial: { state: discrete-steady, discharge: 4.42, depth: h0 }
  norm: { weights: uniform }
  time: { end: 0 }
cases:
  subcritical: { constants.h0: 2 }
  supercritical: { constants.h0: 0.66 }
sweep:
  norm.points: [nodes, ends]
  degree: [1, 2, 3, 4]
  mesh.cells: [25, 50]
checks:
  - name: all nodes
    kind: order
    property: superconvergence
    at: Corollary 4
    claim: Over all nodes the order is min(p + 2, 2p).
    where: { norm.points: nodes }
    of: error.h.l1
    over: mesh.cells
    expect: min(degree + 2, 2 * degree)
    within: 0.3
    reason: &whole it tells one whole order from the next, with room for the term that follows
  - name: element ends
    kind: order
    property: superconvergence
    at: Corollary 4
    claim: At the ends of the elements the order is at least 2p.
    where: { norm.points: ends, degree: [1, 2, 3] }
    of: error.h.l1
    over: mesh.cells
    expect: 2 * degree
    at_least: true
    within: 0.3
    reason: *whole
  - name: element ends at degree 4
    kind: order
    property: superconvergence
    claim: The order is 2p at degree 4 too, on the one pair of meshes above round-off.
    where: { case: subcritical, norm.points: ends, degree: 4 }
    of: error.h.l1
    over: mesh.cells
    expect: 2 * degree
    at_least: true
    within: 0.3
    reason: *whole
  - name: machine accuracy
    kind: bound
    property: superconvergence
    claim: At degree 4 the error at the ends reaches machine accuracy on coarse meshes.
    profile: paper
    where: { norm.points: ends, degree: 4, mesh.cells: 100 }
    holds: error.h.l1 < 1e-14
    reason: about twenty roundings of a depth of 2, gathered over a march through 100 elements
  - { kind: regression, where: { mesh.cells: 25 } }
controls:
  - name: the source (47) with the slope 0 at the kinks
    set: { bottom_source: slope, sampling: nodal }
    where: { case: subcritical, degree: 2 }
    fails: all nodes
  - name: the error over all nodes, in place of the ends
    set: { norm.points: nodes }
    where: { case: subcritical, degree: 3 }
    fails: element ends
plots:
  - { of: h - exact.h, where: { norm.points: nodes, degree: 3, mesh.cells: 25 } }
paper:
  sweep: { mesh.cells: [25, 50, 100, 200] }
