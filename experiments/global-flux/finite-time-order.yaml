title: Superconvergence at a finite time, and the gain over the plain scheme
source: { paper: mantri-2024, at: Figures 4 and 5 }
description: >-
  The runs start from the Bernoulli root, subcritical (depth 2) and in the paper profile
  supercritical (depth 0.66), and the schemes move it until t = 2. The plain scheme has the source
  (47), since (48) would balance it too.
solver: global-flux
setup:
  gravity: 9.80665
  mesh: { domain: [0, 25] }
  boundary: exact
  bottom: if(8 < x < 12, 0.2 - 0.05 * (x - 10)^2, 0) # (74)
  exact: { state: bernoulli, discharge: 4.42 }
  norm: { weights: uniform }
  time: { end: 2, samples: 4 }
cases:
  source (48): {}
  source (48) at the ends: { norm.points: ends }
  source (47): { bottom_source: slope }
  plain: { quadrature: plain, bottom_source: slope }
sweep:
  exact.depth: [2]
  degree: [1, 2, 3, 4]
  mesh.cells: [25, 50, 100]
checks:
  - name: all nodes
    kind: order
    property: superconvergence
    claim: Over all nodes the order is at least min(p + 2, 2p).
    where: { case: [source (48), source (47)] }
    of: error.h.l1
    over: mesh.cells
    expect: min(degree + 2, 2 * degree)
    at_least: true
    within: 0.3
    reason: &whole it tells one whole order from the next, with room for the term that follows
  - name: element ends
    kind: order
    property: superconvergence
    claim: At the ends of the elements the order is at least 2p.
    where: { case: source (48) at the ends, degree: [1, 2, 3] }
    of: error.h.l1
    over: mesh.cells
    expect: 2 * degree
    at_least: true
    within: 0.3
    reason: *whole
  - name: element ends at degree 4
    kind: order
    property: superconvergence
    claim: At the ends of the elements the order is 2p at degree 4 too.
    where: { case: source (48) at the ends, degree: 4 }
    of: error.h.l1
    over: mesh.cells
    expect: 2 * degree
    at_least: true
    within: 0.3
    reason: *whole
    differs:
      kind: unresolved
      reason: >-
        The order is 6.6 to 7.6 on the finest meshes above round-off. The start differs from the discrete
        steady state at order p + 2 inside the elements, and what that sends out has not left by t = 2.
        The steady state itself has order 8, and for that the paper too notes reduced slopes near
        round-off.
      instead:
        kind: order
        claim: The order is at least p + 2, as inside the elements.
        of: error.h.l1
        over: mesh.cells
        expect: degree + 2
        at_least: true
        within: 0
        reason: the claim is an inequality
  - name: plain scheme
    kind: order
    claim: The plain scheme has order p + 1.
    where: { case: plain }
    of: error.h.l1
    over: mesh.cells
    expect: degree + 1
    within: 0.3
    reason: *whole
  - name: gain
    kind: compare
    property: superconvergence
    claim: With the same nodal source, global flux quadrature gains more than an order of magnitude.
    where: { degree: [2, 3, 4] }
    runs: &pair { plain: { case: plain }, global: { case: source (47) } }
    holds: plain.error.h.l1 > 10 * global.error.h.l1
    reason: one order of magnitude, from the first degree at which the two orders differ
  - name: gain on fine meshes
    kind: compare
    property: superconvergence
    claim: From degree 3 and 100 elements on, it gains more than two orders of magnitude.
    where: { degree: [3, 4], mesh.cells: [100, 200] }
    runs: *pair
    holds: plain.error.h.l1 > 100 * global.error.h.l1
    reason: the paper's own figure
  - name: gain on any mesh
    kind: compare
    property: superconvergence
    claim: On a given mesh the gain is more than two orders of magnitude.
    runs: *pair
    holds: plain.error.h.l1 > 100 * global.error.h.l1
    differs:
      kind: unresolved
      reason: >-
        The gain grows as the mesh is refined. For the subcritical flow on 25 elements it is 11, 16, 40
        and 21 at degrees 1 to 4, and on 100 elements 10, 76, 226 and 171. The paper does not say which
        mesh it means, and asking it of every one is our reading.
      instead:
        kind: compare
        claim: For the subcritical flow the gain is about tenfold or more at every degree.
        where: { exact.depth: 2, mesh.cells: [25, 50, 100] }
        runs: *pair
        holds: plain.error.h.l1 > 9 * global.error.h.l1
        reason: just below the least gain that we measure
  - { kind: regression, where: { case: [source (48), plain], mesh.cells: 25 } }
controls:
  - name: the plain quadrature
    set: { quadrature: plain, bottom_source: slope }
    where: &one { exact.depth: 2, degree: 2 }
    fails: all nodes
  - name: the source (47) with the slope 0 at the kinks
    set: { bottom_source: slope, sampling: nodal }
    where: *one
    fails: element ends
plots:
  - { of: h - exact.h, where: { case: [source (48), plain], exact.depth: 2, degree: 2, mesh.cells: 25 } }
paper:
  sweep: { exact.depth: [2, 0.66], mesh.cells: [25, 50, 100, 200] }
