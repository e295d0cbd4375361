title: Four laws of friction that vary in place
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  A flow of one depth and speed is steady where the bottom falls by the friction slope. Each coefficient is
  chosen so that this slope is 0.001 (1 + x / 100), for a depth of 2 and a speed of 1.5.
solver: esdgsem
setup:
  constants: { slope: 0.001 * (1 + x / 100) }
  mesh: { domain: [0, 100], cells: 4 }
  boundary: { left: { discharge: 3 }, right: { h: 2 } }
  bottom: -0.001 * (x + x^2 / 200)
  initial: { h: 2, u: 1.5 }
  time: { end: 20 }
sweep:
  friction:
    - { linear: g * slope / 1.5 }
    - { manning: 2^(2/3) * sqrt(slope) / 1.5 }
    - { chezy: 1.5 / sqrt(2 * slope) }
    - { darcy: 8 * g * 2 * slope / 1.5^2 }
cases:
  - name: esdgsem
  - { name: balanced, set: { dry: { scheme: balanced } } }
  - { name: global-flux, solver: global-flux, set: { degree: 4 } } # its source differentiates b^2
checks:
  - { kind: well-balanced, claim: Each law holds the flow against the slope. }
  - kind: regression
controls:
  - name: one Manning coefficient for the whole reach
    set: { friction: { manning: 2^(2/3) * sqrt(0.0015) / 1.5 } }
    where: { case: esdgsem }
    fails: well-balanced
