title: A moving shore, in the balanced scheme and the thesis's
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  Thacker's lake rocks in its bowl for one period, on a line. The balanced scheme, after Ersing, Goldberg and
  Winters (2025), needs no setting. The thesis's scheme has those of esdgsem/oscillating-lake. The flood runs
  over rough dry land with friction.
solver: esdgsem
setup:
  mesh: { domain: [-2, 2] }
  boundary: wall
  bottom: 0.1 * x^2
  exact: { state: thacker, depth: 0.1, radius: 1, amplitude: 0.5 }
  time: { end: 2 * pi / sqrt(2 * g * 0.1) }
sweep:
  mesh.cells: [50, 100]
cases:
  - { name: balanced, set: { dry: { scheme: balanced } } }
  - name: thesis
    set: &thesis { dry: { scheme: thesis, wave_speed: mean-depth, max_speed: 3 }, viscosity: { strength: 0.01 } }
    sweep: { mesh.cells: [50] }
  - name: flood
    set:
      mesh.domain: [[0, 75], [0, 30]]
      bottom: max(0, 2.8 - 0.28 * hypot(x - 47.5, y - 15)) + 0.05 * sin(3 * x) * sin(2 * y)
      friction: { manning: 0.03 + 0.02 * (b > 0.2) }
      exact: null
      initial: { surface: "if(x < 15, 1.875, -1)" }
      dry: { scheme: balanced }
      time.end: 12
    sweep: { mesh.cells: [[10, 4]] }
checks:
  - kind: order
    claim: The depth converges at order 1.5 or better in L1.
    where: { case: balanced }
    of: error.h.l1
    over: mesh.cells
    expect: 1.5
    within: 0.001
    at_least: true
    reason: the claim is a lower bound; the elements at the shore are of first order, and are few
  - name: energy
    kind: entropy
    claim: The energy falls at every step.
    where: { case: [balanced, flood] }
    expect: decays
  - name: no cap is needed
    kind: bound
    claim: No water outruns the front of a dam break, though nothing caps its speed.
    where: { case: flood }
    holds: lowest.h >= 0 and final.u.max < 2 * sqrt(9.81 * 1.925)
    reason: that is the speed of the front on a flat bed without friction
  - { kind: conserves, claim: Wetting and drying conserve mass., of: [h] }
  - { kind: regression, where: { case: [balanced, flood] } }
controls:
  - { name: the thesis's scheme, set: *thesis, where: { case: balanced }, fails: energy }
  - { name: a friction that the exact solution lacks, set: { friction: { linear: 0.05 } }, where: { case: balanced }, fails: order }
plots:
  - { of: [h, h - exact.h], where: { mesh.cells: 50 } }
  - { of: [h, blending], where: { case: flood } }
paper:
  sweep: { mesh.cells: [50, 100, 200] }
