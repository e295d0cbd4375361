title: A solitary wave runs up a beach
source: Synolakis (1987); NTHMP benchmark 1
description: >-
  It ends at the highest run-up, 0.0912. The solution takes the wave to be linear as far as the
  beach, and the equations do not, so no order is asked for.
setup:
  gravity: 1
  constants:
    H: 0.019
    gamma: sqrt(3 * H / 4)
    X1: 19.85 + log(sqrt(20) + sqrt(19)) / gamma
    eta: H * sech(gamma * (x - X1))^2
  mesh: { domain: [-4, 76] }
  bottom: max(-1, -x / 19.85)
  initial: { h: "max(0, eta - b)", u: -eta }
  exact: { state: synolakis, height: H, slope: 1 / 19.85 }
  time: { end: 55 }
boundary: [wall, outflow]
has: [dry]
cells: [256, 512, 1024]
checks:
  - kind: bound
    name: error
    claim: The surface is near the exact one
    where: finest
    holds: error.h.l1 <= 4e-4
    reason: >-
      this is a tenth of the wave's volume, spread over the domain; on the flat bed the true crest
      gains 3 H / 2 of its path on the linear one, which alone can displace 6% of that volume
