title: Subcritical flow over a bump
source: Delestre et al. (2013), SWASHES
description: >-
  Still water is set in motion by its inlet, and must settle to the flow that keeps its head. The
  boundaries send back a third of each wave, so after 200 s the start is forgotten to 1e-6.
setup:
  mesh: { domain: [0, 25] }
  bottom: max(0, 0.2 - 0.05 * (x - 10)^2)
  initial: { surface: 2 }
  exact: { state: bernoulli, discharge: 4.42, depth: 2 }
  time: { end: 200 }
boundary:
  - { left: { discharge: 4.42 }, right: { h: 2 } }
cells: [32, 64, 128, 256]
converges: kinks
steady: true
