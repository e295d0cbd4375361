title: Geostrophic adjustment of a jet
source: { paper: mantri-2024, at: Figure 25 }
description: >-
  The jet (81) sends out two inertia-gravity waves, which steepen into shocks. There is no limiter.
  At t = 2 pi degree 1 errs by 1.2% of the waves' height, on average. Errors are taken
  against a run of degree 2 on 400 elements; on 800 the trough behind a shock runs dry. The sign of
  f only mirrors the solution.
solver: global-flux
setup:
  gravity: 1
  coriolis: 1
  mesh: { domain: [-10, 15], cells: 200 }
  boundary: initial
  initial: # (80) and (81)
    h: 1
    v: 2 * (1 + tanh(2 * x + 2)) * (1 - tanh(2 * x - 2)) / (1 + tanh(2))^2
  time: { step: dx * pi / 62.5, samples: 4 }
sweep:
  time.end: [pi / 2, 2 * pi]
  degree: [1, 2]
reference:
  set: { degree: 2, mesh.cells: 400 }
checks:
  - name: waves
    kind: bound
    claim: The third-order scheme captures the waves and their shocks without a limiter.
    where: { degree: 2 }
    holds: &close error.h.l1 < (final.h.max - final.h.min) / 100
    reason: &plot our threshold, since a hundredth of the waves' height, on average, does not show in a plot
  - name: waves at degree 1
    kind: bound
    claim: The second-order scheme captures them too.
    where: { degree: 1, time.end: 2 * pi }
    holds: *close
    reason: *plot
    differs:
      kind: unresolved
      reason: It narrowly misses a threshold that is ours. The paper judges by eye.
      instead:
        kind: bound
        claim: It errs by 1.2% of the waves' height.
        holds: error.h.l1 < 0.013 * (final.h.max - final.h.min)
        reason: just above the measured value, to show any change
  - name: sharper
    kind: compare
    claim: The third-order scheme is the more accurate.
    runs: { second: { degree: 1 }, third: { degree: 2 } }
    holds: third.error.h.l1 < second.error.h.l1
  - kind: regression
controls:
  - { name: no rotation, set: { coriolis: 0 }, where: { time.end: pi / 2 }, fails: waves }
plots:
  - { of: h, where: { time.end: pi / 2 } }
  - { of: h, where: { time.end: 2 * pi } }
paper:
  sweep: { time.end: [pi / 2, pi, 3 * pi / 2, 2 * pi] }
