title: Pulses on a supercritical flow with friction
source: { paper: mantri-2024, at: Figure 16 }
description: >-
  Degree 2 on 50 elements. The steady flow solves (18) from the depth 0.66 at x = 0. The pulse is
  exp(-(x - x0)^2): as (76) prints it, it would not vanish at the boundaries. Errors are taken
  against a run of degree 4 on 100 elements.
solver: global-flux
setup:
  gravity: 9.80665
  mesh: { domain: [0, 25], cells: 50 }
  boundary: exact
  bottom: if(8 < x < 12, 0.2 - 0.05 * (x - 10)^2, 0) # (74)
  friction: { linear: 0.05 }
  exact: { state: steady-ode, discharge: 4.42, depth: 0.66 }
  initial: { state: steady-ode, discharge: 4.42, depth: 0.66, perturbation: xi * exp(-(x - 6.25)^2) }
  time: { end: 1.5, samples: 4 }
cases:
  plain: { quadrature: plain, bottom_source: slope }
  source (47): { bottom_source: slope }
  source (48): {}
  corrected: { correction: analytic }
sweep:
  constants.xi: [0.02, 1e-5]
reference:
  set: { degree: 4, mesh.cells: 100, quadrature: global-flux, bottom_source: balanced, correction: none }
checks:
  - name: large pulse
    kind: bound
    claim: Every scheme resolves the large pulse.
    where: { constants.xi: 0.02 }
    holds: error.h.linf < constants.xi / 10
    reason: &seen the paper judges by eye; our threshold is a tenth of the pulse's height, which shows in a plot
  - name: small pulse
    kind: bound
    property: well-balancing
    claim: With global flux quadrature and the source (47) the small pulse is resolved too.
    where: { constants.xi: 1e-5, case: source (47) }
    holds: error.h.linf < constants.xi / 10
    reason: *seen
  - name: small pulse with the source (48)
    kind: bound
    property: well-balancing
    claim: It is resolved with the paper's own source (48), with the correction or without.
    where: { constants.xi: 1e-5, case: [source (48), corrected] }
    holds: error.h.linf < constants.xi / 10
    reason: *seen
    differs:
      kind: unresolved
      reason: The error is 0.28 to 0.30 of the pulse's height. The threshold, the flux and the pulse's width are ours.
      instead:
        kind: bound
        claim: The error is 0.28 to 0.30 of the pulse's height.
        holds: 0.26 < error.h.linf / constants.xi < 0.32
        reason: the band is set around the measured values, to show any change
  - name: plain scheme
    kind: compare
    property: well-balancing
    claim: The plain scheme spoils the small pulse, and errs far more than global flux quadrature.
    where: { constants.xi: 1e-5 }
    runs: { plain: { case: plain }, global: { case: source (47) } }
    holds: plain.error.h.linf > plain.constants.xi / 10 and plain.error.h.linf > 10 * global.error.h.linf
    reason: the same tenth of the height, and one order of magnitude
  - name: artefacts
    kind: bound
    property: well-balancing
    claim: The plain scheme's artefacts are larger than the waves.
    where: { constants.xi: 1e-5, case: plain }
    holds: error.h.linf > constants.xi / 2
    reason: the pulse splits into two waves of about half its height
  - kind: regression
controls:
  - name: the plain quadrature
    set: { quadrature: plain, bottom_source: slope }
    where: { case: source (47) }
    fails: small pulse
plots:
  - { of: h - exact.h, where: { constants.xi: 0.02 }, title: The large pulse }
  - { of: h - exact.h, where: { constants.xi: 1e-5 }, title: The small pulse }
