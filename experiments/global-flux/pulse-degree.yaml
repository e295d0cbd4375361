title: A small pulse as the degree rises
source: { paper: mantri-2024, at: Figure 13 }
description: >-
  The small pulse on the subcritical flow, with the entropy correction (65). Errors are taken at the
  ends of the elements, against an uncorrected run of degree 4 on 100 elements.
solver: global-flux
setup:
  gravity: 9.80665
  mesh: { domain: [0, 25], cells: 50 }
  boundary: exact
  bottom: if(8 < x < 12, 0.2 - 0.05 * (x - 10)^2, 0) # (74)
  exact: { state: bernoulli, discharge: 4.42, depth: 2 }
  initial: { state: bernoulli, discharge: 4.42, depth: 2, perturbation: xi * exp(-(x - 10)^2) }
  constants: { xi: 1e-3 }
  correction: analytic
  norm: { points: ends }
  time: { end: 1.5, samples: 4 }
sweep:
  degree: [1, 2, 3, 4]
reference:
  set: { degree: 4, mesh.cells: 100, correction: none }
checks:
  - kind: compare
    property: convergence
    claim: Degree 2 removes most of the error of degree 1, and degrees 3 and 4 remove the rest.
    runs: { p1: { degree: 1 }, p2: { degree: 2 }, p3: { degree: 3 }, p4: { degree: 4 } }
    holds: >-
      p2.error.h.linf < p1.error.h.linf / 10 and p2.error.h.linf < p2.constants.xi / 10 and
      p3.error.h.linf < p3.constants.xi / 100 and p4.error.h.linf < p3.error.h.linf
    reason: our thresholds. Most is nine tenths; a tenth of the pulse's height just shows in a plot, and a hundredth does not
  - kind: regression
controls:
  - { name: the plain quadrature, set: { quadrature: plain, bottom_source: slope, correction: none }, fails: compare }
plots:
  - of: h - exact.h
