title: Geostrophic adjustment of an elliptical mound
source: { paper: mantri-2024, at: Figures 26 and 27 }
description: >-
  The mound (82) collapses and sends out a shock. The paper gives neither g, f nor the boundaries;
  here g = f = 1 and the water outside is at rest. The quick profile stops at t = 4, on a smaller
  square of the same elements.
solver: global-flux
setup:
  gravity: 1
  coriolis: 1
  mesh: { domain: [[-6, 6], [-6, 6]], cells: 30 }
  boundary: initial
  initial:
    h: 1 + 0.25 * (1 - tanh((sqrt(2.5 * x^2 + y^2 / 2.5) - 1) / 0.1)) # (82)
  mound: { above: 1.1 }
  time: { end: 4, step: 0.02, samples: 8 }
checks:
  - name: mound
    kind: bound
    claim: Some of the mass stays where it was, and rotates.
    holds: final.mound.volume > 0 and hypot(final.mound.x, final.mound.y) < 0.4 and final.mound.spin < -0.01
    reason: our thresholds. The centre stays within one element, and a high turns clockwise for f > 0, well above round-off
  - kind: regression
controls:
  - { name: no rotation, set: { coriolis: 0 }, fails: mound }
plots:
  - of: surface
paper:
  setup: { mesh: { domain: [[-10, 10], [-10, 10]], cells: 50 } }
  sweep: { time.end: [4, 8, 12, 20] }
