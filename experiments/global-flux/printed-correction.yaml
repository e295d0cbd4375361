title: The entropy correction as (64) to (66) print it
source: { paper: mantri-2024, at: Section 5.2 }
description: >-
  The entropy flux (64) leaves out the entropy that a dissipative numerical flux carries. The
  numerator of (58) is then linear in the jumps and its denominator quadratic, so the coefficient is
  huge where the flow is nearly uniform. Every other experiment here adds that term.
solver: global-flux
setup:
  gravity: 9.80665
  mesh: { domain: [0, 25], cells: 50 }
  boundary: exact
  bottom: if(8 < x < 12, 0.2 - 0.05 * (x - 10)^2, 0) # (74)
  exact: { state: bernoulli, discharge: 4.42, depth: 2 }
  initial: { state: bernoulli, discharge: 4.42, depth: 2, perturbation: 0.1 * exp(-(x - 10)^2) }
  variant: printed-entropy-flux
  time: { end: 1.5, samples: 4 }
cases:
  printed: {}
  printed with a hundredth of the step: { time: { cfl: 0.005, end: 0.1 } }
  amended: { variant: none }
sweep:
  correction: [analytic, global-flux]
checks:
  - name: as printed
    kind: completes
    property: entropy
    claim: The corrected scheme runs the pulse of Figure 10.
    where: { case: printed }
    differs:
      kind: disagrees
      reason: >-
        With the Lax-Friedrichs flux the run breaks down within its first steps. The paper's runs did not,
        so they presumably have another flux or a term that the text leaves out.
      instead:
        kind: completes
        claim: It runs once (64) includes the entropy that the dissipation carries.
        where: { case: amended }
  - name: with a shorter step
    kind: completes
    property: entropy
    claim: The corrected scheme runs it if the step is short enough.
    where: { case: printed with a hundredth of the step }
    differs:
      kind: disagrees
      reason: It breaks down all the same.
      instead:
        kind: completes
        claim: It runs once (64) includes the entropy that the dissipation carries.
        where: { case: amended }
  - name: amended
    kind: completes
    property: entropy
    claim: With the entropy that the dissipation carries in (64), both corrections run.
    where: { case: amended }
  - { kind: regression, where: { case: amended } }
plots:
  - { of: h - exact.h, where: { case: amended } }
