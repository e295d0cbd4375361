title: Pulses on a geostrophic jet
source: { paper: mantri-2024, at: Figure 14 }
description: >-
  Degree 2 on 50 elements. The jet (77) is in balance with (15) for omega = 2, which is f = -2. The
  pulse is exp(-(x - x0)^2): as (76) prints it, it would not vanish at the boundaries. Errors are
  taken against a run of degree 4 on 100 elements.
solver: global-flux
setup:
  gravity: 1
  coriolis: -2
  mesh: { domain: [-5, 5], cells: 50 }
  boundary: exact
  constants: { steady: 2 + exp(-x^2) / 2, jet: g * x / 2 * exp(-x^2) } # (15) and (77)
  exact: { h: steady, v: jet }
  initial: { h: steady + xi * exp(-x^2), v: jet }
  time: { end: 2, samples: 4 }
cases:
  plain: { quadrature: plain, bottom_source: slope }
  source (47): { bottom_source: slope }
  source (48): {}
  corrected: { correction: analytic }
sweep:
  constants.xi: [0.5, 1e-3]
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
    where: { constants.xi: 1e-3, case: [source (48), corrected] }
    holds: error.h.linf < constants.xi / 10
    reason: *seen
  - name: plain scheme
    kind: compare
    property: well-balancing
    claim: The plain scheme spoils the small pulse, and errs far more than global flux quadrature.
    where: { constants.xi: 1e-3 }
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
  - { of: h - exact.h, where: { constants.xi: 1e-3 }, title: The small pulse }
