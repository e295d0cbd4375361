title: A subcritical channel with friction
source: MacDonald et al. (1997); Delestre et al. (2013), SWASHES
description: >-
  Friction balances the slope. The flow is all but critical at both ends, which tries the boundaries.
  It starts from the exact state, and runs until the water has been replaced.
setup:
  constants: { K: (4 / g)^(1/3), s: x / 1000 - 1/2 }
  mesh: { domain: [0, 1000] }
  bottom: &channel
    state: macdonald
    length: 1000
    discharge: 2
    manning: 0.033
    depth: K * (1 + exp(-16 * s^2) / 2)
  exact: *channel
  friction: { manning: 0.033 }
  time: { end: 600 }
boundary:
  - { left: { discharge: 2 }, right: { h: K * (1 + exp(-4) / 2) } }
cells: [64, 128, 256, 512]
converges: ends
steady: true
