title: The entropy correction is no stabiliser
source: { paper: mantri-2024, at: Abstract }
description: >-
  The jet of Figure 25 at degree 2, with the amended entropy flux. The paper does not say that this
  figure has the correction, and shows the correction on smooth flows only. The coefficient (58) has
  either sign, and (65) removes the very dissipation that a shock needs. The dissipative form is ours:
  it just survives with SSPRK3, and breaks down with RK4.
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
  conservative with SSPRK3: { correction: analytic, time.integrator: ssprk3 }
  dissipative with SSPRK3: { correction: analytic, dissipative: true, time.integrator: ssprk3 }
checks:
  - name: conservative correction
    kind: completes
    property: entropy
    claim: The entropy conservative scheme is robust on complex flows.
    where: { case: [conservative, conservative with SSPRK3] }
    differs:
      kind: unresolved
      reason: >-
        With RK4 and with SSPRK3 it breaks down near t = 2.25. The paper may mean its claim for the
        uncorrected scheme alone, and the correction here has our amendment.
      instead:
        kind: completes
        claim: Without the correction the scheme runs the jet.
        where: { case: uncorrected }
  - name: dissipative correction with SSPRK3
    kind: completes
    at: Beyond the paper
    property: entropy
    claim: With the interface dissipation left in place and a third-order integrator, it runs this jet.
    where: { case: dissipative with SSPRK3 }
  - name: no correction
    kind: bound
    property: entropy
    claim: The uncorrected scheme passes the shocks, and loses energy there.
    where: { case: uncorrected }
    holds: change.entropy.integral < entropy.supplied
  - { kind: regression, where: { case: uncorrected } }
plots:
  - { of: h, where: { case: uncorrected } }
