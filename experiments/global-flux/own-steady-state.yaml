title: Each scheme keeps its own steady state
source: { paper: mantri-2024, at: Figure B.29 }
description: >-
  The supercritical flow is left to settle under one scheme, and then handed to the same scheme or
  to the other, with and without a pulse of 1e-5. In 15 s the slower wave crosses the channel more
  than twice. The start from the exact flow is global-flux/pulse-supercritical.
solver: global-flux
setup:
  gravity: 9.80665
  mesh: { domain: [0, 25], cells: 50 }
  boundary: exact
  bottom: if(8 < x < 12, 0.2 - 0.05 * (x - 10)^2, 0) # (74)
  exact: { state: bernoulli, discharge: 4.42, depth: 0.66 }
  bottom_source: slope
  settle: { time: 15, bottom_source: slope, perturbation: xi * exp(-(x - 6.25)^2) }
  time: { end: 1.5 }
cases:
  global flux on its own: {}
  plain on its own: { quadrature: plain, settle.quadrature: plain }
  global flux on the other's: { settle.quadrature: plain }
  plain on the other's: { quadrature: plain }
sweep:
  constants.xi: [0, 1e-5]
checks:
  - kind: well-balanced
    claim: Each scheme keeps its own steady state to round-off, so that start favours it.
    where: { constants.xi: 0, case: [global flux on its own, plain on its own] }
  - name: the other's state
    kind: bound
    property: well-balancing
    claim: Each scheme moves the other's steady state by more than the pulse.
    where: { constants.xi: 0, case: [global flux on the other's, plain on the other's] }
    holds: drift.h.linf > 1e-5
    reason: the height of the pulse
  - name: the exact state
    kind: compare
    property: well-balancing
    claim: Only the exact flow tells the schemes apart, and the well-balanced one is far closer to it.
    where: { constants.xi: 0 }
    runs: { plain: { case: plain on its own }, global: { case: global flux on its own } }
    holds: plain.error.h.linf > 10 * global.error.h.linf
    reason: one order of magnitude
  - kind: regression
controls:
  - { name: too short a time to settle, set: { settle.time: 1 }, fails: well-balanced }
plots:
  - { of: h - settled, where: { constants.xi: 1e-5 } }
