title: Friction dissipates entropy
source: { paper: careaga-et-al, at: Example 2 and Figure 3 }
description: >-
  The wave of Example 1 in the SWLME. The series dissipation is the paper's D(t), the mean of w . S over
  the domain. The degree, the slip length, the viscosities and the end time are from the authors' code.
solver: moments
setup:
  model: swlme
  gravity: 9.81
  degree: 2
  moments: 2
  mesh: { domain: [-1, 1], cells: 32 }
  initial: { h: 1 + exp(3 * cos(pi * (x + 0.5)) - 4), u: 0.25, a2: -0.25 }
  friction: { viscosity: 0.1 }
  shock_capturing: true
  time: { end: 2, cfl: 0.9 }
cases:
  - { name: slip, set: { friction.slip_length: 0.1 } }
  - { name: Manning, set: { friction.manning: 0.0165, friction.density: 1000 } }
sweep:
  friction.viscosity: [0.1, 0.2, 0.5, 1]
checks:
  - name: dissipation
    kind: bound
    property: entropy
    at: Lemmas 4 and 5
    claim: D(t) is negative at every step.
    holds: highest.dissipation < 0
  - name: its first value
    kind: bound
    property: entropy
    at: Equations (27) and (29)
    claim: The bottom velocity starts at zero, so D(0) is the bulk term, -(3/4) nu times the mean of 1/h.
    holds: abs(initial.dissipation / friction.viscosity + 0.696036145692) < 1e-11
    reason: the mean of 1/h is given to twelve digits, and the quadrature of a smooth periodic function is better
  - name: decay
    kind: bound
    claim: D(t) shrinks towards zero.
    holds: final.dissipation / lowest.dissipation < 0.25
    reason: a run can show only a trend. That three quarters of its size are lost by t = 2 is our threshold, set after the runs
  - name: strongest at the start
    kind: bound
    claim: For nu = 1 the minimum of D(t) is at t = 0.
    where: { friction.viscosity: 1 }
    holds: lowest.dissipation == initial.dissipation
  - name: strongest for the largest viscosity
    kind: compare
    claim: The curve for nu = 1 reaches the largest magnitude.
    runs:
      A: { friction.viscosity: 1 }
      B: { friction.viscosity: 0.5 }
      C: { friction.viscosity: 0.2 }
      D: { friction.viscosity: 0.1 }
    holds: A.lowest.dissipation < min(B.lowest.dissipation, C.lowest.dissipation, D.lowest.dissipation)
  - { kind: entropy, claim: "The entropy falls in every step, by more than friction takes.", expect: decays }
  - kind: regression
    within: 1e-3
    reason: at CFL 0.9 the switching of the subcells amplifies one rounding of gravity to some 1e-4 of the data
controls:
  - name: friction without the factors 2i + 1
    set: { variant: unweighted-friction }
    where: { case: slip, friction.viscosity: 0.1 }
    fails: its first value
plots:
  - { of: [u, u + a1 + a2], where: { case: slip }, title: The mean velocity and that at the bottom }
paper:
  setup: { mesh: { cells: 256 } }
