title: A hydraulic jump in a channel with friction
source: MacDonald et al. (1997); Delestre et al. (2013), SWASHES
description: >-
  The flow enters supercritical, and jumps half way down.
  It starts from the exact state, and runs until the water has been replaced.
setup:
  constants: { K: (4 / g)^(1/3), s: x / 1000 - 1/2 }
  mesh: { domain: [0, 1000] }
  bottom: &channel
    state: macdonald
    length: 1000
    discharge: 2
    manning: 0.0218
    depth: K * (0.9 - exp(-x / 250) / 6)
    jump:
      at: 500
      depth: >-
        K * (1 - 0.348427 * exp(-20 * s) + 0.552264 * exp(-40 * s) - 0.55558 * exp(-60 * s)
        + 0.8 * exp(s - 1/2))
  exact: *channel
  friction: { manning: 0.0218 }
  time: { end: 600 }
boundary:
  - left: { discharge: 2, h: K * (0.9 - 1/6) }
    right: { h: K * (1.8 - 0.348427 * exp(-10) + 0.552264 * exp(-20) - 0.55558 * exp(-30)) }
has: [shock]
cells: [64, 128, 256, 512]
converges: fronts
steady: true
