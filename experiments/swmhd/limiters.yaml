title: Both limiters act
source: { paper: duan-tang-2021, at: Beyond the paper }
description: >-
  A current carries a jump from deep to shallow water. The entropy conservative flux overshoots there,
  and in one step would drain a point. Each limiter must prevent that, with fluxes that the two sides of
  every face share. Gravity is weak, so that the drained point keeps its velocity within the step.
solver: swmhd
setup:
  gravity: 1e-3
  flux: ec
  mesh: { domain: [0, 3], cells: 12 }
  initial: { h: "if(x < 1.2, 0.3, 0.01)", u: 1.3, v: 0.2 }
  time: { end: 0.04, step: 0.04, samples: 1 }
cases:
  - { name: line }
  - name: plane # a point beside the open end is drained along both axes
    set:
      mesh: { domain: [[0, 1.5], [0, 1]], cells: [6, 5] }
      boundary: { left: initial, right: outflow }
      initial: { h: "if(x > 0.2 and y < 0.6, 0.3, 0.01)", v: 0.9 }
      budget: shared
  - name: parting # the water on both sides of a shallow point leaves it, and takes a little too much
    set: &parting
      boundary: outflow
      initial: { h: "if(1.25 < x < 1.5, 0.01, 0.3)", u: "if(x < 1.25, -1.3, if(x < 1.5, 0, 1.3))" }
      time: { end: 0.016, step: 0.016 }
  - name: parting in the plane # x may take the part of the depth that its speed / dx has of the sum
    set:
      <<: *parting
      mesh: { domain: [[0, 3], [0, 1.5]], cells: [12, 3] }
      initial.v: 0.9
      budget: shared
      constants: { c: sqrt(0.3 * g), left: 0.01 / (1 + 2 * (1.3 + c) / (0.9 + c)) }
    sweep: { limiter: [every-stage] }
sweep:
  limiter: [every-stage, last-stage]
checks:
  - name: every stage
    kind: bound
    property: positivity
    claim: With limiter 1 the depth is positive at every stage.
    where: { limiter: every-stage }
    holds: lowest.h > 0
  - name: last stage
    kind: bound
    property: positivity
    claim: Limiter 2 lets a stage go below 0, but not the step.
    where: { limiter: last-stage }
    holds: lowest.h < 0 and final.depth > 0
  - name: floor
    kind: bound
    property: positivity
    claim: Where both faces drain a point, it leaves just the paper's 1e-13.
    where: { case: [line, parting], limiter: last-stage }
    holds: abs(final.h.min / 1e-13 - 1) < 0.01
    reason: the depth is a difference of numbers near 0.01, and so has three digits or more
  - name: floor of a stage
    kind: bound
    property: positivity
    claim: So does limiter 1, after a stage.
    where: { case: parting, limiter: every-stage }
    holds: abs(lowest.h / 1e-13 - 1) < 0.01
    reason: as above
  - name: budget
    kind: bound
    property: positivity
    claim: In the plane it leaves the part of the depth that belongs to the other axis.
    where: { case: parting in the plane }
    holds: abs(lowest.h - constants.left) < 1e-12
    reason: the floor of 1e-13, and round-off
  - { kind: conserves, claim: The mass changes by what crosses the boundary., of: [h] }
  - { kind: conserves, claim: On the periodic line the momenta are conserved., where: { case: line }, of: [hu, hv] }
  - { kind: symmetry, claim: Neither limiter favours a side., where: { case: line }, under: mirror-x }
  - { kind: symmetry, claim: Nor an axis., where: { case: plane }, under: transpose }
controls:
  - { name: no limiter, set: { limiter: none }, where: { case: line }, fails: every stage }
