title: Waves leave through an open boundary
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  A pulse runs to the right on 2 m of water, as a simple wave, and meets the boundary `outflow`. In the exact
  solution it has gone by the end, so what is left is the reflection. A packet that meets the boundary at an
  angle theta is partly reflected by any condition that looks along the normal alone, by
  (1 - cos theta) / (1 + cos theta) of its height: Engquist and Majda (1977).
names:
  error.h.linf / 0.05: the share that is reflected
  sqrt(720 * (error.h.l2^2 + error.u.l2^2 + error.v.l2^2) / (1e-8 * 120 * sqrt(pi / 2))): the share that is reflected
solver: esdgsem
setup:
  constants: { current: 0, depth: 2 + 0.05 * exp(-((x - 50) / 8)^2) }
  mesh: { domain: [0, 100], cells: 20 }
  boundary: outflow
  initial: { h: depth, u: current + 2 * (sqrt(g * depth) - sqrt(2 * g)) }
  exact: { h: 2, u: current }
  time: { end: 90 / (sqrt(2 * g) + current) }
cases:
  - { name: esdgsem, sweep: &currents { constants.current: [0, 1.5, -1.5] } }
  - { name: global-flux, solver: global-flux, set: { degree: 3 }, sweep: *currents }
  - { name: moments, solver: moments, sweep: *currents }
  - name: at an angle
    set:
      constants: { wave: 1e-4 * exp(-((x - 36) / 12)^2) * cos(2 * pi * (x + y) / 10) }
      mesh: { domain: [[0, 72], [0, 10]], cells: [24, 3] }
      boundary: { left: wall, right: outflow }
      gravity: 1
      bottom: -1
      initial: { surface: wave, u: wave / sqrt(2), v: wave / sqrt(2) }
      exact: { surface: 0, u: 0 }
      time.end: 72 * sqrt(2) # what is reflected is back where it began
  - name: lake
    set:
      bottom: -2 - x / 20
      initial: { surface: 0, u: 0 }
      exact: initial
      time.end: 100
checks:
  - name: reflection
    kind: bound
    claim: Of a pulse that meets the boundary head on, under a ten-thousandth comes back.
    where: { case: [esdgsem, global-flux, moments] }
    holds: error.h.linf / 0.05 < 1e-4
    reason: the exact reflection is 0, and this mesh resolves the pulse to about that share
  - name: reflection at 45 degrees
    kind: bound
    claim: At 45 degrees the reflection is 0.172 of the height.
    where: { case: at an angle }
    # The pulse's energy is 1e-8 / 2 times the integral 120 sqrt(pi / 2) of its envelope squared.
    holds: abs(sqrt(720 * (error.h.l2^2 + error.u.l2^2 + error.v.l2^2) / (1e-8 * 120 * sqrt(pi / 2))) / 0.172 - 1) < 0.15
    reason: the packet is four waves long, so its angles spread by some 5 degrees, and the share goes with their square
  - { kind: well-balanced, claim: A lake stays at rest beside an open end., where: { case: lake } }
  - { kind: conserves, claim: The mass changes by what crosses the boundary., of: [h] }
  - kind: entropy
    claim: In the entropy stable schemes the energy only falls besides.
    where: { case: [esdgsem, moments, at an angle, lake] }
    expect: decays
    of: rate
  - kind: regression
controls:
  - name: a fixed level, which reflects all
    set: { boundary: { left: outflow, right: { h: 2 } } }
    where: { case: [esdgsem, global-flux, moments], constants.current: 0 }
    fails: reflection
  - name: a wall
    set: { boundary: wall }
    where: { case: at an angle }
    fails: reflection at 45 degrees
plots:
  - { of: surface, where: { case: at an angle } }
