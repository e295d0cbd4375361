title: A tide in a closed channel
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  A small tide stands in a channel with a wall at its head, as linear theory has it. The mouth states either
  its level or its discharge. The last case reads a rising discharge from a table, whose integral is known.
time_unit: minutes
solver: esdgsem
setup:
  constants:
    A: 1e-4
    omega: 2 * pi / 2000
    k: omega / sqrt(10 * g)
    level: A * cos(k * (4000 - x)) / cos(k * 4000) * cos(omega * t)
    flow: -A * omega / k * sin(k * (4000 - x)) / cos(k * 4000) * sin(omega * t)
  mesh: { domain: [0, 4000], cells: 5 }
  bottom: -10
  exact: { surface: level, hu: flow }
  time: { end: 3000 }
sweep:
  boundary:
    - { left: { surface: A * cos(omega * t) }, right: wall }
    - { left: { discharge: flow }, right: wall }
cases:
  - name: esdgsem
  - { name: global-flux, solver: global-flux, set: { degree: 3 } }
  - { name: moments, solver: moments }
  - name: table
    set: { initial: { surface: 0 }, exact: null }
    sweep:
      boundary: [{ left: { discharge: { file: ../../fixtures/data/hydrograph.csv } }, right: wall }]
checks:
  - name: the standing wave
    kind: bound
    claim: The level and the discharge that the mouth states give the standing wave.
    where: { case: [esdgsem, global-flux, moments] }
    holds: error.h.linf < 0.01 * 1e-4
    reason: 1% of the tide; linear theory itself errs by the height over the depth, 3e-5, for each radian
  - name: the table's volume
    kind: bound
    claim: The volume that enters is the integral of the table.
    where: { case: table }
    holds: abs(change.h.integral / 1200 - 1) < 1e-11
    reason: steps end on the rows, and between them the method is exact; this is the round-off of the 40,000 in the channel
  - { kind: conserves, claim: The mass changes by what crosses the mouth., of: [h] }
  - { kind: entropy, claim: The energy only falls besides., expect: decays, of: rate }
  - kind: regression
controls:
  - name: the tide as an outer state at rest, which gives half of it
    set: { boundary: { left: exact, right: wall }, initial: { surface: level, hu: flow }, exact: { hu: 0 } }
    where: { case: esdgsem }
    fails: the standing wave
  - name: a fixed step that passes over the rows
    set: { time.step: 7 }
    where: { case: table }
    fails: the table's volume
