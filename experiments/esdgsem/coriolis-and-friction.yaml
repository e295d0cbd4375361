title: A current that turns and slows
source: { paper: wintermeyer-2019, at: Equations (8.1) and (8.2) }
description: >-
  The tsunami's arrival times hardly depend on either force, so they are checked here. A uniform current
  turns clockwise at the rate f, and Manning's law slows it to s0 / (1 + k s0 t). Only the integrator
  makes an error.
solver: esdgsem
setup:
  constants:
    f: 0.5
    k: g * 0.25^2 / 2^(4/3)
    speed: 3 / (1 + k * 3 * t)
  mesh: { domain: [[0, 100], [0, 100]], cells: 2 }
  coriolis: f
  friction: { manning: 0.25 }
  exact: { h: 2, u: speed * cos(f * t), v: -speed * sin(f * t) }
  time: { end: 4 }
sweep:
  time.step: [1/20, 1/40, 1/80]
checks:
  - kind: order
    claim: The current converges to the exact one at the order of SSPRK3.
    of: error.hv.l2
    over: time.step
    expect: 3
    within: 0.1
    reason: the next term of the error is smaller by the step times the rates of about 1
  - kind: entropy
    claim: The Coriolis force does no work, and friction accounts for all loss of energy.
    expect: conserved
  - kind: regression
controls:
  - { name: the other hemisphere, set: { coriolis: -f }, fails: order }
  - { name: another power of the depth, set: { friction.manning: 0.25 / sqrt(2) }, fails: order }
