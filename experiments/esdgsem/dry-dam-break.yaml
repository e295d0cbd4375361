title: A dam break onto a dry bed
source: { paper: wintermeyer-2019, at: Figure 7.3 }
description: >-
  Ritter's solution. Nothing depends on y, so the quick profile has one row of the thesis's 50 x 50
  elements. The thesis states no dry tolerance and no CFL number. With the tolerance 1e-4 of the
  author's code, nodes just above it reach great speeds; a cap on the speed, or a larger tolerance
  with a shorter step, prevents that. The flux has the wave speed sqrt(g {h}) of the author's code, since
  the printed one magnifies round-off at the front until the flow depends on y.
solver: esdgsem
setup:
  mesh: { domain: [[-20, 20], [-20, 20]], cells: [50, 1] }
  boundary: { left: wall, right: wall }
  exact: { state: ritter, left: 10 } # (7.7)
  viscosity: { strength: 0.1 }
  time: { end: 1 }
cases:
  - name: speed cap
    set: { dry: { tolerance: 1e-4, max_speed: 20, wave_speed: mean-depth } } # the front runs at 2 sqrt(g h) = 19.8
  - name: no cap
    set: { dry: { tolerance: 1e-3, wave_speed: mean-depth }, time.cfl: 0.1 }
checks:
  - name: positivity
    kind: bound
    property: positivity
    at: Theorem 6
    claim: The limiter acts, and the depth is never negative.
    holds: lowest.h >= 0 and limited > 0
  - { kind: conserves, at: Theorem 6, claim: Wetting and drying conserve mass., of: [h] }
  - kind: entropy
    at: Lemma 17
    claim: Over a flat bottom the energy falls in every step, the limiter included.
    expect: decays
  - name: Ritter's solution
    kind: bound
    claim: The depth is near the exact one.
    holds: error.h.l1 < 0.05
    reason: 1% of the mean depth, which a plot cannot show; water that stood still would be wrong by 1.5
  - name: symmetry
    kind: bound
    claim: Nothing flows across the channel, as in the exact solution.
    where: { case: speed cap }
    holds: drift.hv.linf < 1e-9
    reason: round-off in a discharge of 30 is some 1e-13, which a front may magnify a thousandfold
  - kind: regression
    where: { case: speed cap }
    within: 1e-8
    reason: a few roundings of gravity move this run by 3e-11 of its data; without the cap they move it by 3e-2
controls:
  - &printed
    name: the printed wave speed
    set: { dry.wave_speed: printed }
    where: { case: speed cap }
    fails: symmetry
  - { name: no limiter, set: { variant: no-limiter }, fails: positivity }
  - name: the small tolerance without the cap
    set: { dry.max_speed: null, time.cfl: 0.1 }
    where: { case: speed cap }
    fails: entropy
plots:
  - { of: h, where: { case: speed cap }, title: The depth as the dam breaks, frames: 21 }
  - of: [h, h - exact.h, viscosity]
paper:
  setup: { mesh.cells: 50 }
  controls:
    - *printed
    - { name: no limiter, set: { variant: no-limiter }, fails: positivity }
