title: The dissipation as (3.15) prints it
source: { paper: duan-tang-2021, at: Equation (3.15) }
description: >-
  The text scales the entropy variables as w = R V, puts the switch S outside R, and lets S take the
  sign of any jump. The proof of Theorem 3.4 has w = R^T V and R S. Here each printed form is tried on
  the Alfven wave of Table 5.1, at t = 0.1, and on random states.
names: { error.v.linf / 1.393e-9: the largest error as a multiple of the printed one }
solver: swmhd
setup:
  gravity: 1
  mesh: { domain: [0, 1], cells: 160 }
  exact: { h: 1, v: sin(2 * pi * (x + t)), B1: 1, B2: sin(2 * pi * (x + t)) }
  time: { end: 0.1, step: 0.5 * dx^(5/3) }
cases:
  the forms of the proof: { identities: true }
  S R: { variant: switch-outside, identities: true }
  w = R V: { variant: untransposed, identities: true }
  the plain switch: { variant: unguarded-switch }
checks:
  - name: errors with the forms of the proof
    claim: With w = R^T V, R S, and a switch that ignores round-off, the errors are as printed.
    where: { variant: none }
    kind: published
    columns: &columns [error.v.l1, error.v.linf]
    rows: &rows [[8.852e-10, 1.393e-9]]
    within: 0.001
    reason: &digits a thousandth is one unit of the fourth printed digit, for a value that begins with 1
  - name: errors with S R
    claim: With S R the errors are as printed.
    where: { variant: switch-outside }
    kind: published
    columns: *columns
    rows: *rows
    within: 0.001
    reason: *digits
    differs:
      kind: misprint
      reason: They are over a hundred times larger.
      instead:
        kind: bound
        claim: The largest error is about 1e-6.
        holds: 0.9e-6 < error.v.linf < 1.2e-6
        reason: the band is set around the measured value, to show any change
  - name: errors with w = R V
    claim: With w = R V the errors are as printed.
    where: { variant: untransposed }
    kind: published
    columns: *columns
    rows: *rows
    within: 0.001
    reason: *digits
    differs:
      kind: misprint
      reason: The scheme no longer converges.
      instead:
        kind: bound
        claim: The error is of the size of the wave.
        holds: 0.1 < error.v.linf < 2
        reason: the wave has the height 1, and an unstable run does not repeat its digits
  - name: errors with the plain switch
    claim: With a switch that takes the sign of any jump the errors are as printed.
    where: { variant: unguarded-switch }
    kind: published
    columns: *columns
    rows: *rows
    within: 0.001
    reason: *digits
    differs:
      kind: unresolved
      reason: >-
        The first component of [w] is sqrt(g) [h + b], which is zero on this wave, while its reconstructed
        jump is not. Round-off then throws our switch at random, and the errors are many times larger. The
        authors' code may round otherwise.
      instead:
        kind: bound
        claim: The largest error is 10 to 1000 times the printed one.
        holds: 10 < error.v.linf / 1.393e-9 < 1000
        reason: the band is wide, since round-off decides the value
  - name: entropy with S R
    kind: identity
    claim: With S R the dissipation produces no entropy.
    where: { variant: switch-outside }
    of: weno-dissipates-entropy
    differs:
      kind: misprint
      reason: The switch compares signs in w, so it must act before R takes the jump back to U.
      instead:
        kind: identity
        claim: With the forms of the proof it produces none.
        where: { variant: none }
        of: weno-dissipates-entropy
  - name: entropy with w = R V
    kind: identity
    claim: With w = R V the dissipation produces no entropy.
    where: { variant: untransposed }
    of: weno-dissipates-entropy
    differs:
      kind: misprint
      reason: The proof needs [V] . R = [w], which holds for w = R^T V alone.
      instead:
        kind: identity
        claim: With the forms of the proof it produces none.
        where: { variant: none }
        of: weno-dissipates-entropy
  - { kind: regression, where: { variant: none } }
