title: Subcritical flow over a bump
source: Delestre et al. (2013), SWASHES
description: >-
  The flow starts with a level surface, and must settle to the one that keeps its head. (From still
  water it would start with a bore.) The boundaries send back a third of each wave, so after 150 s
  the start is forgotten to 1e-6.
setup:
  mesh: { domain: [0, 25] }
  bottom: max(0, 0.2 - 0.05 * (x - 10)^2)
  initial: { surface: 2, hu: 4.42 }
  exact: { state: bernoulli, discharge: 4.42, depth: 2 }
  time: { end: 150 }
boundary:
  - { left: { discharge: 4.42 }, right: { h: 2 } }
cells: [32, 64, 128, 256]
converges: kinks
steady: true
