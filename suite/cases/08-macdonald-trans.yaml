title: A transcritical channel with friction
source: MacDonald et al. (1997); Delestre et al. (2013), SWASHES
description: >-
  The flow turns supercritical half way down, and leaves freely.
  It starts from the exact state, and runs until the water has been replaced.
setup:
  constants: { K: (4 / g)^(1/3), s: x / 1000 - 1/2 }
  mesh: { domain: [0, 1000] }
  bottom: &channel
    state: macdonald
    length: 1000
    discharge: 2
    manning: 0.0218
    depth: K * (1 - if(s <= 0, tanh(3 * s) / 3, tanh(6 * s) / 6))
  exact: *channel
  friction: { manning: 0.0218 }
  time: { end: 600 }
boundary:
  - { left: { discharge: 2 }, right: outflow }
cells: [64, 128, 256, 512]
converges: ends
steady: true
