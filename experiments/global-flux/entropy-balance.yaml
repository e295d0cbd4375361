title: The entropy balance of the corrected scheme
source: { paper: mantri-2024, at: Proposition 6 }
description: >-
  Waves over a wavy bottom, with rotation and friction. No element is nearly uniform, so the floor
  of Remark 7 never acts. The entropy flux is (64) amended by the entropy that the dissipation
  carries. Rates are net of friction, as in (63), and of open boundaries.
solver: global-flux
setup:
  gravity: 1
  degree: 3
  mesh: { domain: [0, 1], cells: 8 }
  bottom: 0.1 * sin(2 * pi * x)
  coriolis: 2
  initial: { surface: 1 + 0.1 * cos(2 * pi * x), u: 0.3 + 0.1 * sin(2 * pi * x), v: 0.2 * cos(2 * pi * x + 1) }
  correction: analytic
  time: { end: 0.25, cfl: 0.25 }
cases:
  line: {}
  open line: { boundary: initial, friction: { linear: 0.1 } }
  basin:
    mesh: { domain: [[0, 1], [0, 2]], cells: [4, 5] }
    boundary: { bottom: wall, top: wall }
    coriolis: 1 + y
    friction: { manning: 0.1 }
    initial.v: 0.2 * cos(2 * pi * x + 1) * sin(pi * y)
  dissipative: { dissipative: true }
  correction (66): { correction: global-flux }
checks:
  - name: conservation
    kind: entropy
    at: Equations (60) and (63)
    claim: With (65) the total entropy changes only by friction and through open boundaries.
    where: { case: [line, open line, basin] }
    expect: conserved
  - name: inequality
    kind: entropy
    at: Abstract
    claim: With the interface dissipation left in place the equality becomes an inequality.
    where: { case: dissipative }
    expect: decays
    of: rate
  - name: conservation with (66)
    kind: entropy
    at: Equations (60) and (66)
    claim: With (66) the total entropy is conserved too.
    where: { case: correction (66) }
    expect: conserved
    differs:
      kind: disagrees
      reason: >-
        The volume integral in (66) is not a difference of interface fluxes, so its sum over the elements
        does not vanish. No variant both conserves entropy and keeps the discrete steady state.
      instead:
        kind: bound
        claim: The rate has either sign, and stays below 1e-6.
        holds: -1e-6 < entropy.rate.min < -1e-8 and 1e-8 < entropy.rate.max < 1e-6
        reason: the band is set around the measured value, to show any change
  - kind: conserves
    claim: The correction conserves mass.
    where: { case: [line, basin, dissipative, correction (66)] }
    of: h
  - kind: regression
controls:
  - { name: no correction, set: { correction: none }, fails: conservation }
  - { name: the dissipation left in place, set: { dissipative: true }, where: { case: line }, fails: conservation }
  - { name: no correction and no dissipation, set: { correction: none, dissipative: false, flux: ec }, fails: inequality }
plots:
  - { of: surface, where: { case: basin } }
