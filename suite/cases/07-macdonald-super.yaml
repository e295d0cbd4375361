title: A supercritical channel with friction
source: MacDonald et al. (1997); Delestre et al. (2013), SWASHES
description: >-
  Friction balances a steep slope. The inlet gives both depth and discharge.
  It starts from the exact state, and runs until the water has been replaced.
setup:
  constants: { K: (4 / g)^(1/3), s: x / 1000 - 1/2 }
  mesh: { domain: [0, 1000] }
  bottom: &channel
    state: macdonald
    length: 1000
    discharge: 2.5
    manning: 0.04
    depth: K * (1 - exp(-36 * s^2) / 5)
  exact: *channel
  friction: { manning: 0.04 }
  time: { end: 600 }
boundary:
  - { left: { discharge: 2.5, h: K * (1 - exp(-9) / 5) }, right: outflow }
cells: [64, 128, 256, 512]
converges: ends
steady: true
