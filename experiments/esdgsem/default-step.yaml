title: The default step on a kite, under rotation and friction, and at an inflow
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  Four flows on which (5.106) alone gives too long a step. Each control fixes the step at about that length.
solver: esdgsem
setup:
  time: { end: 1 }
cases:
  - name: kite # one corner of an element is nearly flat
    set:
      constants: { pull: 0.485 * (1 - abs(X)) * (1 - abs(Y)) }
      mesh: { domain: [[-1, 1], [-1, 1]], cells: 2, map: { x: X - pull, y: Y - pull } }
      boundary: wall
      bottom: 0.1 * sin(2 * x)
      initial: { surface: 1 }
  - name: rotation
    set: &rotation
      gravity: 0.02
      mesh: { domain: [0, 2e6], cells: 5 }
      coriolis: 1.2e-4
      exact: { h: 50, u: 0.1 * cos(1.2e-4 * t), v: -0.1 * sin(1.2e-4 * t) }
      time.end: 432000
  - { name: rotation in global-flux, solver: global-flux, set: *rotation }
  - name: friction
    set:
      mesh: { domain: [0, 1e5], cells: 4 }
      friction: { manning: 0.05 }
      exact: { h: 0.3, u: 0.5 / (1 + 0.5 * g * 0.05^2 * t / 0.3^(4/3)) }
      time.end: 3600
  - name: inflow
    set:
      mesh: { domain: [0, 100], cells: 20 }
      boundary: { left: exact, right: wall }
      dry: {}
      viscosity: {}
      initial: { h: "if(x > 95, 0.001, 0)" }
      exact: { h: 0.5, u: 3 }
      time.end: 10
checks:
  - { kind: well-balanced, claim: A lake stays at rest on the kite., where: { case: kite } }
  - name: the current is followed
    kind: bound
    claim: A uniform current turns, and slows, as it should.
    where: { case: [rotation, rotation in global-flux, friction] }
    holds: hypot(error.u.linf, error.v.linf) < 0.05 * hypot(final.u.max, final.v.max)
    reason: the step is cut so that the error is a few percent at most
  - name: the inflow enters
    kind: bound
    claim: A supercritical inflow brings h u t.
    where: { case: inflow }
    holds: abs(change.h.integral / 15 - 1) < 0.01
    reason: an outer state enters through the numerical flux, which errs until the first node is wet
  - kind: regression
controls:
  - { name: the step of a square, set: { time.step: 0.014 }, where: { case: kite }, fails: well-balanced }
  - { name: the waves' step under rotation, set: { time.step: 22000 }, where: { case: rotation }, fails: the current is followed }
  - { name: the waves' step under friction, set: { time.step: 700 }, where: { case: friction }, fails: the current is followed }
  - { name: the puddle's step, set: { time.step: 3, dry.retry: false }, where: { case: inflow }, fails: the inflow enters }
