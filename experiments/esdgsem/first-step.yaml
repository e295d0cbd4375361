title: The first step follows the water that is to come, and friction that is not made up for
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  With no water inside, the step is that of the fastest wave of what a side lets in. A run that ends 2%
  before the first step does takes one, and one that ends 2% after it takes two.
solver: esdgsem
setup:
  gravity: 3
  degree: 1
  mesh: { domain: [0, 3], cells: 1 }
  boundary: { right: wall }
  dry: { scheme: balanced }
  initial: { h: 0 }
  constants: { first: 0.25 * 3 / (2 * speed) }
  time: { end: share * first, samples: 1 }
sweep:
  constants.share: [0.98, 1.02]
cases:
  critical: { boundary.left: { discharge: 0.2, h: 0.4 }, constants.speed: 2 * cbrt(0.2 * g) }
  supercritical: { boundary.left: { discharge: 0.7, h: 0.2 }, constants.speed: 0.7 / 0.2 + sqrt(0.2 * g) }
  a state outside:
    boundary.left: exact
    exact: { h: 0.2, u: 2.4, v: 1.8 }
    constants.speed: 3 + sqrt(0.2 * g)
  a level: # at this degree the subcells ask for less
    degree: 6
    boundary.left: { h: 0.2 }
    constants.first: 0.5 * 3 / 42 / sqrt(0.2 * g)
  rain: # as if all of it had fallen
    boundary.left: wall
    rain: 0.2 / (share * first)
    constants.speed: sqrt(0.2 * g)
  # Other forces make up two thirds of friction, more than all of it, and work with it: 10, 0 and 30 count.
  friction:
    mesh: { domain: [0, 30], cells: 3 }
    boundary: periodic
    friction: { linear: 30 }
    manufactured: true
    initial: null
    exact: { h: 0.2, u: 0.3 * growth, v: -0.4 * growth }
    constants: { growth: "1 + t * if(x < 10, -10, if(x < 20, 5, -50))", first: 0.25 / (40 / 3) }
checks:
  - { kind: bound, claim: The first step is that of the manual., holds: steps == ceil(constants.share) }
