title: A dam break onto a dry bed
source: { paper: wintermeyer-2019, at: Figure 7.3 }
description: >-
  Ritter's solution. Nothing depends on y, so the quick profile has one row of the thesis's 50 x 50
  elements. The thesis states no dry tolerance and no CFL number. With the tolerance 1e-4 of the
  author's code, nodes just above it reach great speeds; a cap on the speed, or a larger tolerance
  with a shorter step, prevents that.
solver: esdgsem
setup:
  mesh: { domain: [[-20, 20], [-20, 20]], cells: [50, 1] }
  boundary: { left: wall, right: wall }
  exact: { state: ritter, left: 10 } # (7.7)
  viscosity: { strength: 0.1 }
  time: { end: 1 }
cases:
  - name: speed cap
    set: { dry: { tolerance: 1e-4, max_speed: 20 } } # the front runs at 2 sqrt(g h) = 19.8
  - name: no cap
    set: { dry: { tolerance: 1e-3 }, time.cfl: 0.1 }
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
  - kind: regression
    within: 0.02
    reason: a dry front amplifies round-off, so only the size of the results can be expected to repeat
controls:
  - { name: no limiter, set: { variant: no-limiter }, fails: positivity }
  - name: the small tolerance without the cap
    set: { dry.max_speed: null, time.cfl: 0.1 }
    where: { case: speed cap }
    fails: entropy
plots:
  - of: [h, h - exact.h, viscosity]
paper:
  setup: { mesh.cells: 50 }
  controls:
    - { name: no limiter, set: { variant: no-limiter }, fails: positivity }
