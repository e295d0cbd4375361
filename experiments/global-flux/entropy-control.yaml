title: Entropy control in an open channel
source: { paper: mantri-2024, at: Figures 18 and 19 }
description: >-
  A pulse of height 0.1 on the four moving flows. It soon leaves the channel and takes its energy
  along, so the balance is taken net of the boundaries as well as of friction.
solver: global-flux
setup:
  gravity: 9.80665
  mesh: { domain: [0, 25], cells: 50 }
  boundary: exact
  bottom: if(8 < x < 12, 0.2 - 0.05 * (x - 10)^2, 0) # (74)
  exact: { state: steady-ode, discharge: 4.42, depth: h0 }
  initial: { state: steady-ode, discharge: 4.42, depth: h0, perturbation: 0.1 * exp(-(x - x0)^2) }
  time: { end: 5, cfl: 0.25, samples: 4 }
cases:
  subcritical: { constants: { h0: 2, x0: 10 } }
  supercritical: { constants: { h0: 0.66, x0: 6.25 } }
  subcritical with friction: { constants: { h0: 2, x0: 10 }, friction: { linear: 0.03 } }
  supercritical with friction: { constants: { h0: 0.66, x0: 6.25 }, friction: { linear: 0.05 } }
sweep:
  correction: [none, analytic]
checks:
  - kind: compare
    property: entropy
    claim: The correction reduces the variation of the entropy balance.
    runs: { bare: { correction: none }, corrected: { correction: analytic } }
    holds: >-
      abs(corrected.change.entropy.integral - corrected.entropy.supplied) <
      abs(bare.change.entropy.integral - bare.entropy.supplied) / 10
    reason: the paper judges by eye; we ask for one order of magnitude, at the end of the run
  - { kind: regression, where: { correction: none } }
controls:
  - name: the dissipation left in place
    set: { correction: global-flux, dissipative: true, correction_floor: 1e-4 }
    where: { case: subcritical }
    fails: compare
plots:
  - { of: h - exact.h, where: { case: subcritical } }
paper:
  setup: { time: { end: 50 } }
