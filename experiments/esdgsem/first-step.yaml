title: The first step onto dry land follows the water that is to come
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  With no water inside, the step is that of the fastest wave of what a side lets in. A run that ends 2%
  before that step does takes one, and one that ends 2% after it takes two.
solver: esdgsem
setup:
  degree: 1
  mesh: { domain: [0, 3], cells: 1 }
  boundary: { right: wall }
  dry: { scheme: balanced }
  initial: { h: 0 }
  time: { end: share * 0.25 * 3 / (2 * speed), samples: 1 }
sweep:
  constants.share: [0.98, 1.02]
cases:
  critical: { boundary.left: { discharge: 0.7, h: 0.4 }, constants.speed: 2 * cbrt(0.7 * g) }
  supercritical: { boundary.left: { discharge: 0.7, h: 0.2 }, constants.speed: 0.7 / 0.2 + sqrt(0.2 * g) }
  a state outside:
    boundary.left: exact
    exact: { h: 0.2, u: 2.4, v: 1.8 }
    constants.speed: 3 + sqrt(0.2 * g)
checks:
  - { kind: bound, claim: The first step is that of the inflow., holds: steps == ceil(constants.share) }
