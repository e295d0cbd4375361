title: The sign of the Coriolis term
source: { paper: mantri-2024, at: Equations (7) and (75) }
description: >-
  In (7) the force on hu is -omega hv, so omega = 1 is f = -1. The flow (75) is steady for f = +1,
  the usual sign.
solver: global-flux
setup:
  gravity: 1
  coriolis: 1
  mesh: { domain: [0, 1], cells: 20 }
  boundary: exact
  bottom: -x^2 / 2 - exp(2 * x) - exp(-4 * x) / 2
  exact: { h: exp(2 * x), hu: 1, v: -x } # (75)
  bottom_source: slope
  time: { end: 1, samples: 4 }
cases:
  usual: {}
  printed: { coriolis: -1 }
checks:
  - name: usual sign
    kind: bound
    claim: The flow (75) is steady for f = omega.
    where: { case: usual }
    holds: &steady error.h.l1 < 1e-4
    reason: &small the small pulse of Figure 15
  - name: printed sign
    kind: bound
    claim: The flow (75) is a steady solution of (7).
    where: { case: printed }
    holds: *steady
    reason: *small
    differs:
      kind: misprint
      reason: With the sign of (7) the depth has moved by about 0.5 at t = 1.
      instead:
        kind: bound
        claim: The mean error of the depth is about 0.5.
        holds: 0.45 < error.h.l1 < 0.55
        reason: the band is set around the measured value, to show any change
  - kind: regression
controls:
  - { name: no rotation, set: { coriolis: 0 }, fails: usual sign }
plots:
  - of: h - exact.h
