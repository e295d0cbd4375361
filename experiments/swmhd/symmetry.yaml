title: The scheme has no favoured direction, origin or units
description: >-
  A flow with a jump, in which WENO and the switch act, is solved again in other frames and units.
source: { paper: duan-tang-2021, at: Beyond the paper }
solver: swmhd
setup:
  gravity: 1
  mesh: { domain: [[0, 3], [-1, 1]], cells: [10, 8] }
  bottom: 0.1 * x + 0.05 * sin(2 * y + x)
  boundary: { left: initial, right: outflow, bottom: wall, top: wall }
  initial:
    surface: if(x + 0.6 * y < 1.33, 2, 1.2) + 0.1 * sin(x * y)
    u: 0.3 + 0.1 * sin(y + 2 * x)
    v: -0.2 * cos(x - y)
    B1: 0.4 + 0.1 * sin(y - x)
    B2: 0.2 * cos(x + 2 * y)
  time: { end: 0.2, samples: 1 }
checks:
  - kind: symmetry
    claim: Mirrored, transposed, shifted or rescaled, the problem has the same solution.
    under: [mirror-x, transpose, shift, scale]
