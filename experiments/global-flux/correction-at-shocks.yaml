title: The entropy correction is no stabiliser
source: { paper: mantri-2024, at: Abstract and Figure 25 }
description: >-
  The jet of Figure 25 at degree 2, until its shocks have formed. The coefficient (58) has either
  sign, and (65) removes the very dissipation that a shock needs.
solver: global-flux
setup:
  gravity: 1
  coriolis: 1
  mesh: { domain: [-10, 15], cells: 200 }
  boundary: initial
  initial: # (80) and (81)
    h: 1
    v: 2 * (1 + tanh(2 * x + 2)) * (1 - tanh(2 * x - 2)) / (1 + tanh(2))^2
  time: { end: 2 * pi, step: pi / 500, samples: 4 }
cases:
  uncorrected: {}
  conservative: { correction: analytic }
  dissipative: { correction: analytic, dissipative: true }
checks:
  - name: conservative correction
    kind: completes
    property: entropy
    claim: The entropy conservative scheme is robust on complex flows.
    where: { case: conservative }
    differs: It breaks down on this jet, which the uncorrected scheme runs to its end.
  - name: dissipative correction
    kind: completes
    property: entropy
    claim: With the interface dissipation left in place it is robust.
    where: { case: dissipative }
    differs: It breaks down too. With SSPRK3 at this step it just survives, the depth falling to 0.04.
  - name: no correction
    kind: bound
    property: entropy
    claim: The uncorrected scheme passes the shocks, and loses energy there.
    where: { case: uncorrected }
    holds: change.entropy.integral < entropy.supplied
  - { kind: regression, where: { case: uncorrected } }
plots:
  - { of: h, where: { case: uncorrected } }
