title: Four formulas read literally
source: { paper: mantri-2024, at: "Equations (8), (30), (38) and (76)" }
description: >-
  Each case takes one formula as it is printed, and the rest as the other experiments do.
solver: global-flux
setup:
  gravity: 9.80665
  mesh: { domain: [0, 25], cells: 50 }
  boundary: exact
  bottom: if(8 < x < 12, 0.2 - 0.05 * (x - 10)^2, 0) # (74)
  exact: { surface: 2 }
  time: { end: 1.5, samples: 4 }
cases:
  sign of (38): { variant: printed-source-sign }
  derivative of (30): { identities: true, time.end: 0 }
  entropy (8):
    variant: partial-entropy
    correction: analytic
    exact: { state: bernoulli, discharge: 4.42, depth: 2 }
  pulse (76): { initial: { surface: 2 + 0.1 * exp(-(x - 10)^2 / 100) }, time.end: 0 }
checks:
  - kind: well-balanced
    at: Equation (38)
    claim: With R = R^- - h I S and G = F - R the lake stays at rest.
    where: { case: sign of (38) }
    differs:
      kind: misprint
      reason: That reverses the source, and the lake moves by 0.4. The sign in (35) and (43) is right.
      instead:
        kind: bound
        claim: The lake moves by twice the height of the bump.
        holds: 0.38 < drift.h.linf < 0.42
        reason: a reversed source is balanced by the depth 2 + b, in place of 2 - b
  - kind: identity
    at: Equation (30)
    claim: The matrix M D M^-1 of (30) and (39) to (44) is a derivative.
    where: { case: derivative of (30) }
    of: printed-derivative
    differs:
      kind: misprint
      reason: It does not take a constant to zero. The strong form needs D, as (26) has it.
      instead:
        kind: identity
        claim: D itself has the summation-by-parts property.
        of: summation-by-parts
  - name: entropy (8)
    kind: bound
    at: Beyond the paper
    claim: >-
      The correction must be read for the total entropy (10). Built on (8), whose symbol it has, it
      destroys a steady flow.
    where: { case: entropy (8) }
    holds: error.h.linf > 0.1
    reason: the large pulse of Figure 10
  - name: pulse (76)
    kind: bound
    at: Equation (76)
    claim: The pulse agrees with the boundary data, a depth of 2 at both ends.
    where: { case: pulse (76) }
    holds: initial.surface.min < 2.001
    reason: a hundredth of the pulse's height
    differs:
      kind: misprint
      reason: With the printed exponent it keeps a tenth of its height at x = 25, and over a third at x = 0.
      instead:
        kind: bound
        claim: At x = 25 it has the height that the printed formula gives.
        holds: abs(initial.surface.min - 2 - 0.1 * exp(-2.25)) < 1e-6
        reason: the value is that of a node at the end of the channel
  - { kind: regression, where: { case: [sign of (38), pulse (76)] } }
plots:
  - { of: surface, where: { case: [sign of (38), pulse (76)] } }
