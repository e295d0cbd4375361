title: A lake that circles in a bowl
source: { paper: wintermeyer-2019, at: Figures 7.5 and 7.6 }
description: >-
  Thacker's solution, whose shore wets and dries all the way round. The thesis has 200 x 200 elements,
  and we take its T to be the period. The cap on the speed is ours, at about four times the true one.
  The error is larger on 200 elements a side than on 50; esdgsem/shore-refinement shows why on a line.
names: { error.h.l1 * 16: the volume of the error }
solver: esdgsem
setup:
  constants: { T: 2 * pi / sqrt(2 * g * 0.1) }
  mesh: { domain: [[-2, 2], [-2, 2]] }
  boundary: wall
  bottom: 0.1 * (x^2 + y^2) # (7.10)
  exact: { state: thacker, depth: 0.1, radius: 1, amplitude: 0.5 } # (7.9)
  viscosity: { strength: 0.01 }
  dry: { tolerance: 1e-4, max_speed: 3, wave_speed: mean-depth }
sweep:
  time.end: [T / 6, T / 3, T / 2, 2 * T]
  mesh.cells: [10, 20]
checks:
  - name: matches the exact solution
    kind: bound
    claim: The computed lake matches the exact one.
    where: { mesh.cells: 20 }
    profile: quick
    holds: &close error.h.l1 * 16 < 0.05 * initial.h.integral
    reason: &plot >-
      the thesis compares by eye, so we ask that the error's integral over the area of 16 be under 5% of the
      lake's volume; a lake that stood still would be wrong by over 60% at T / 6
  - name: matches on every mesh
    kind: bound
    claim: The computed lake matches the exact one.
    profile: paper
    holds: *close
    reason: *plot
  - name: converges
    kind: compare
    claim: The error falls from 10 to 20 elements a side.
    profile: quick
    runs: { coarse: { mesh.cells: 10 }, fine: { mesh.cells: 20 } }
    holds: &falls fine.error.h.l1 < coarse.error.h.l1
  - name: converges further
    kind: compare
    claim: The error falls from 25 to 50 elements a side.
    profile: paper
    runs: { coarse: { mesh.cells: 25 }, fine: { mesh.cells: 50 } }
    holds: *falls
  - name: positivity
    kind: bound
    property: positivity
    at: Theorem 6
    claim: The limiter acts, and the depth is never negative.
    holds: lowest.h >= 0 and limited > 0
  - { kind: conserves, at: Theorem 6, claim: Wetting and drying conserve mass., of: [h] }
  # Over a long time a shore on a slope amplifies round-off, so no fixture can hold the longer runs.
  - kind: regression
    where: { time.end: T / 6, dry.wave_speed: mean-depth }
    within: 1e-6
    reason: a few roundings of gravity move these runs by 8e-9 of their data, and the longer ones by 1e-2
controls:
  - name: a friction that the exact solution lacks
    set: { friction: { linear: 0.2 } }
    where: { time.end: T / 2 }
    fails: matches the exact solution
  - name: no limiter
    set: { variant: no-limiter }
    where: { time.end: T / 6 }
    fails: positivity
plots:
  - { of: [h, h - exact.h, viscosity], where: { time.end: 2 * T } }
paper:
  setup: { dry.wave_speed: printed }
  sweep:
    mesh.cells: [25, 50]
  cases:
    - name: coarser meshes
    - name: the author's wave speed
      set: { dry.wave_speed: mean-depth }
      sweep: { time.end: [T / 6], mesh.cells: [20] }
    - name: the thesis's mesh
      sweep: { mesh.cells: [200] }
  controls:
    - name: a friction that the exact solution lacks
      set: { friction: { linear: 0.2 } }
      where: { time.end: T / 2, mesh.cells: 25 }
      fails: matches on every mesh
