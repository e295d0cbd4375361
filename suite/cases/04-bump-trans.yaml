title: Transcritical flow over a bump
source: Delestre et al. (2013), SWASHES
description: >-
  The flow turns supercritical at the crest, and leaves freely. It starts from the exact state, so
  that a code need not switch its outlet on the way, and has time to settle to its own.
setup:
  mesh: { domain: [0, 25] }
  bottom: max(0, 0.2 - 0.05 * (x - 10)^2)
  exact: { state: bernoulli, discharge: 1.53, regime: transcritical }
  time: { end: 30 }
boundary:
  - { left: { discharge: 1.53 }, right: outflow }
cells: [64, 128, 256, 512]
converges: kinks
steady: true
