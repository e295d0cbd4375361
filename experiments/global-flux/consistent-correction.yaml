title: Tiny pulses on the discrete steady state, with each correction
source: { paper: mantri-2024, at: Figure 17 }
description: >-
  The correction (65) is consistent with the exact steady flow, and (66) with the discrete one.
  Errors are taken against the uncorrected run on the same mesh, so they are what the correction
  adds.
solver: global-flux
setup:
  gravity: 9.80665
  mesh: { domain: [0, 25], cells: 50 }
  boundary: exact
  bottom: if(8 < x < 12, 0.2 - 0.05 * (x - 10)^2, 0) # (74)
  exact: { state: discrete-steady, discharge: 4.42, depth: h0 }
  initial: { state: discrete-steady, discharge: 4.42, depth: h0, perturbation: xi * exp(-(x - x0)^2) }
  time: { end: 1.5, samples: 4 }
cases:
  subcritical, larger: { constants: { h0: 2, x0: 10, xi: 1e-4 } }
  subcritical, smaller: { constants: { h0: 2, x0: 10, xi: 1e-5 } }
  supercritical, larger: { constants: { h0: 0.66, x0: 6.25, xi: 1e-5 } }
  supercritical, smaller: { constants: { h0: 0.66, x0: 6.25, xi: 1e-6 } }
sweep:
  correction: [global-flux, analytic]
reference:
  set: { correction: none }
checks:
  - name: consistent
    kind: bound
    property: well-balancing
    claim: The correction (66) adds no spurious waves.
    where: { correction: global-flux }
    holds: error.h.linf < constants.xi / 100
    reason: our threshold, since a hundredth of the pulse's height does not show in a plot
  - name: inconsistent
    kind: bound
    property: well-balancing
    claim: The correction (65) adds spurious waves of the size of the smaller pulses.
    where: { correction: analytic, case: ["subcritical, smaller", "supercritical, smaller"] }
    holds: error.h.linf > constants.xi / 2
    reason: the pulse splits into two waves of about half its height
  - kind: regression
controls:
  - { name: the correction (65), set: { correction: analytic }, fails: consistent }
plots:
  - { of: h - exact.h, where: { case: "subcritical, smaller" } }
  - { of: h - exact.h, where: { case: "supercritical, smaller" } }
