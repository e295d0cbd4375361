title: Superconvergence at a finite time with rotation
source: { paper: mantri-2024, at: Figures 7 and 8 }
description: >-
  The runs start from the flow (75), and the schemes move it until t = 1, all with the source (47).
  The paper does not give its meshes, and shows degrees 1 to 3.
solver: global-flux
setup:
  gravity: 1
  coriolis: 1
  mesh: { domain: [0, 1] }
  boundary: exact
  bottom: -x^2 / 2 - exp(2 * x) - exp(-4 * x) / 2
  exact: { h: exp(2 * x), hu: 1, v: -x } # (75)
  bottom_source: slope
  norm: { weights: uniform }
  time: { end: 1, samples: 4 }
cases:
  global flux: {}
  global flux at the ends: { norm.points: ends }
  plain: { quadrature: plain }
sweep:
  degree: [1, 2, 3, 4]
  mesh.cells: [10, 20]
checks:
  - name: all nodes
    kind: order
    property: superconvergence
    claim: Over all nodes h and hv have order min(p + 2, 2p).
    where: { case: global flux }
    of: [error.h.l1, error.hv.l1]
    over: mesh.cells
    expect: min(degree + 2, 2 * degree)
    within: 0.3
    reason: &whole it tells one whole order from the next, with room for the term that follows
  - name: element ends
    kind: order
    property: superconvergence
    claim: At the ends of the elements h and hv have order 2p.
    where: { case: global flux at the ends, degree: [1, 2] }
    of: [error.h.l1, error.hv.l1]
    over: mesh.cells
    expect: 2 * degree
    within: 0.3
    reason: *whole
  - name: element ends at degree 3
    kind: order
    property: superconvergence
    profile: paper # from 10 to 20 elements it is only 4.5
    claim: The order is 2p at degree 3 too, on the finest pair of meshes above round-off.
    where: { case: global flux at the ends, degree: 3 }
    of: error.h.l1
    over: mesh.cells
    expect: 2 * degree
    at_least: true
    within: 0.3
    reason: *whole
  - name: plain scheme
    kind: order
    claim: The plain scheme is not superconvergent, with an order of p + 1 or a little less.
    where: { case: plain }
    of: error.h.l1
    over: mesh.cells
    expect: degree + 0.75
    within: 0.25
    reason: from p + 1/2, which theory guarantees with a Lax-Friedrichs flux, to the optimal p + 1
  - name: gain
    kind: compare
    property: superconvergence
    claim: From degree 2 on, global flux quadrature gains more than an order of magnitude.
    where: { degree: [2, 3, 4] }
    runs: &pair { plain: { case: plain }, global: { case: global flux } }
    holds: plain.error.h.l1 > 10 * global.error.h.l1
    reason: one order of magnitude, from the first degree at which the two orders differ
  - name: gain at every degree
    kind: compare
    property: superconvergence
    claim: The gain is of several orders of magnitude.
    runs: *pair
    holds: plain.error.h.l1 > 100 * global.error.h.l1
    differs:
      kind: unresolved
      reason: >-
        There is no gain at degree 1. On 20 elements it is 41, 107 and 151 at degrees 2 to 4. The paper
        names neither mesh nor degree, and asking it of every one is our reading.
      instead:
        kind: compare
        claim: On 20 elements the gain is a hundredfold from degree 3 on.
        where: { degree: [3, 4], mesh.cells: 20 }
        runs: *pair
        holds: plain.error.h.l1 > 100 * global.error.h.l1
        reason: two orders of magnitude
  - { kind: regression, where: { mesh.cells: 20 } }
controls:
  - { name: the plain quadrature, set: { quadrature: plain }, where: { degree: 2 }, fails: all nodes }
plots:
  - { of: [h - exact.h, hv - exact.hv], where: { case: [global flux, plain], degree: 2, mesh.cells: 20 } }
paper:
  sweep: { mesh.cells: [10, 20, 40, 80] }
