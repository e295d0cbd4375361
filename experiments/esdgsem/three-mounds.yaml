title: A dam break over three mounds
source: { paper: wintermeyer-2019, at: Figures 7.8 to 7.11 }
description: >-
  A flood runs over dry land, covers two mounds and passes a third. The thesis gives pictures, so
  this checks what its theorems promise. It prints the width as 45; the author's code has 30, about
  which the mounds are symmetric. The quick profile moves the dam to 15, a line of its coarse mesh.
solver: esdgsem
setup:
  constants:
    dam: 15
    M1: 1 - 0.1 * hypot(x - 30, y - 22.5) # (7.15)
    M2: 1 - 0.1 * hypot(x - 30, y - 7.5)
    M3: 2.8 - 0.28 * hypot(x - 47.5, y - 15)
  mesh: { domain: [[0, 75], [0, 30]], cells: [15, 6] }
  boundary: wall
  bottom: max(0, M1, M2, M3) # (7.16)
  initial:
    h: if(x < dam, 1.875, 0) # (7.14)
  viscosity: { strength: 0.2 }
  dry: { tolerance: 1e-4, max_speed: 10, wave_speed: mean-depth } # the front of a dam break runs at 2 sqrt(g h) = 8.6
  gauges: { far_wall: [75, 15] }
  time: { end: 20 }
cases:
  - name: whole
  - { name: first mounds, set: { time.end: 3 } }
checks:
  - name: positivity
    kind: bound
    property: positivity
    at: Theorem 6
    claim: The limiter acts, and the depth is never negative.
    holds: lowest.h >= 0 and limited > 0
  - { kind: conserves, at: Theorem 6, claim: Wetting and drying conserve mass., of: [h] }
  - name: entropy rate
    kind: entropy
    at: Theorem 5
    claim: The semi-discrete scheme dissipates energy.
    expect: decays
    of: rate
  - name: the flood passes the mounds
    kind: bound
    claim: The water crosses the dry land to the far wall, and loses energy on the way.
    where: { case: whole }
    holds: gauge.far_wall.highest > 0.1 and change.entropy.integral < 0
    reason: our threshold. Spread evenly, the water would stand about 0.4 deep
  # Over a long time a shore on a slope amplifies round-off, so no fixture can hold the whole run.
  - kind: regression
    where: { case: first mounds }
    within: 1e-7
    reason: a few roundings of gravity move this run by 2e-10 of its data, and the whole one by 0.05
controls:
  - { name: no limiter, set: { variant: no-limiter }, fails: positivity }
plots:
  - { of: h, where: { case: whole }, title: The depth of the flood, frames: 21 }
  - of: [surface, h, viscosity]
paper:
  setup:
    constants.dam: 16
    mesh.cells: [150, 100]
    dry.wave_speed: printed
    time.end: 50
  cases:
    - name: whole
    - name: first mounds
      set: { constants.dam: 15, mesh.cells: [15, 6], dry.wave_speed: mean-depth, time.end: 3 }
