title: A standing jump behind a bump
source: Delestre et al. (2013), SWASHES
description: >-
  The flow turns supercritical at the crest and jumps back at x = 11.6656. It starts from the exact
  state. The discharge should be 0.18 everywhere; most schemes show a peak in the jump.
setup:
  mesh: { domain: [0, 25] }
  bottom: max(0, 0.2 - 0.05 * (x - 10)^2)
  exact: { state: hydraulic-jump, discharge: 0.18, depth: 0.33 }
  time: { end: 60 }
boundary:
  - { left: { discharge: 0.18 }, right: { h: 0.33 } }
has: [shock]
cells: [128, 256, 512]
converges: fronts
steady: true
