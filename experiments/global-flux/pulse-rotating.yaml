title: Pulses on a moving flow with rotation
source: { paper: mantri-2024, at: Figure 15 }
description: >-
  Degree 2 on 50 elements. The pulse is exp(-100 (x - x0)^2), as in (78). Errors are taken against a
  run of degree 4 on 100 elements.
solver: global-flux
setup:
  gravity: 1
  coriolis: 1
  mesh: { domain: [0, 1], cells: 50 }
  boundary: exact
  bottom: -x^2 / 2 - exp(2 * x) - exp(-4 * x) / 2
  exact: { h: exp(2 * x), hu: 1, v: -x } # (75)
  initial: { h: exp(2 * x) + xi * exp(-100 * (x - 0.5)^2), u: exp(-2 * x), v: -x }
  time: { end: 0.1, samples: 4 }
cases:
  plain: { quadrature: plain, bottom_source: slope }
  source (47): { bottom_source: slope }
  source (48): {}
  corrected: { correction: analytic }
sweep:
  constants.xi: [0.5, 1e-4]
reference:
  set: { degree: 4, mesh.cells: 100, quadrature: global-flux, bottom_source: balanced, correction: none }
checks:
  - name: large pulse
    kind: bound
    claim: Every scheme resolves the large pulse.
    where: { constants.xi: 0.5 }
    holds: error.h.linf < constants.xi / 10
    reason: &seen the paper judges by eye; our threshold is a tenth of the pulse's height, which shows in a plot
  - name: small pulse
    kind: bound
    property: well-balancing
    claim: With global flux quadrature the small pulse is resolved too.
    where: { constants.xi: 1e-4, case: [source (47), source (48), corrected] }
    holds: error.h.linf < constants.xi / 10
    reason: *seen
  - name: plain scheme
    kind: compare
    property: well-balancing
    claim: The plain scheme spoils the small pulse, and errs far more than global flux quadrature.
    where: { constants.xi: 1e-4 }
    runs: { plain: { case: plain }, global: { case: source (48) } }
    holds: plain.error.h.linf > plain.constants.xi / 10 and plain.error.h.linf > 10 * global.error.h.linf
    reason: the same tenth of the height, and one order of magnitude
  - kind: regression
controls:
  - name: the plain quadrature
    set: { quadrature: plain, bottom_source: slope }
    where: { case: source (48) }
    fails: small pulse
plots:
  - { of: h - exact.h, where: { constants.xi: 0.5 }, title: The large pulse }
  - { of: h - exact.h, where: { constants.xi: 1e-4 }, title: The small pulse }
