title: A dam break over a step
source: Alcrudo and Benkhaldoun (2001); Delestre et al. (2013), SWASHES
description: >-
  The exact solution keeps the head across the step. That is a choice of model: a scheme that makes
  another converges elsewhere, so no order is asked for.
setup:
  mesh: { domain: [0, 20] }
  bottom: if(x < 10, 0, 1)
  exact: { state: step, left: 4, right: 1, rise: 1, at: 10 }
  time: { end: 1 }
boundary: [wall, outflow]
has: [shock]
cells: [256, 512, 1024]
checks:
  - kind: bound
    name: error
    claim: The depth is near the exact one
    where: finest
    holds: error.h.l1 <= 0.047
    reason: >-
      the depth changes by 0.47 on average, and this is a tenth of that; models of the step differ
      by as much as the velocity head changes across it, which is a tenth of the depth there
