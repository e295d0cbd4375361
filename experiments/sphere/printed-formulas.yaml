title: The boundary integral, the tangent and the curl as they are printed
source: { paper: ricardo-et-al, at: "Equations (35), (37) and (44)" }
description: >-
  Three formulas of Section 3 are misprinted in ways that do not show on a square Cartesian mesh. Each is
  run here as printed, on Williamson test case 2. Every other experiment has them as the proofs need them.
time_unit: days
solver: sphere
setup:
  gravity: 9.80616
  constants: { a: 6.37122e6, Omega: 7.292e-5, day: 86400, u0: 2 * pi * a / (12 * day) }
  initial:
    h: (2.94e4 - (a * Omega * u0 + u0^2 / 2) * sin(lat)^2) / g # (86), with Omega for the printed f
    u: u0 * cos(lat) # (85)
  exact: initial
  norm: { scale: relative }
  time: { end: 5 * day }
  mesh: { cells: 4 }
  flux: ec
  identities: true
cases:
  - name: corrected
  - { name: line elements, set: { variant: swapped-line-elements } }
  - { name: tangent, set: { variant: contravariant-tangent } }
  - { name: curl, set: { variant: contravariant-curl, time.end: 0 } }
checks:
  - name: corrected
    kind: conserves
    claim: With |g_2| on xi = +-1 and t = k x n, mass and absolute vorticity are conserved.
    where: { case: corrected }
    of: [h, vorticity]
  - name: line elements
    kind: conserves
    claim: With the line elements of (35), mass is conserved.
    where: { case: line elements }
    of: [h]
    differs:
      kind: misprint
      reason: >-
        (35) has |g_1| on the sides xi = +-1, whose length is |g_2|. Summation by parts fails, and the
        mass grows by 0.3% in five days.
      instead:
        kind: bound
        claim: The mass grows by 0.3%.
        holds: 0.0025 < change.h.integral / initial.h.integral < 0.0035
        reason: the band is set around the measured value, to show any change
  - name: tangent
    kind: identity
    claim: With the tangent (37), the boundary identity (51) holds.
    where: { case: tangent }
    of: boundary-summation-by-parts
    differs:
      kind: misprint
      reason: The contravariant vectors of (37) are tangent to the sides only where the mesh is orthogonal.
      instead:
        kind: identity
        claim: It holds with t = k x n.
        where: { case: corrected }
        of: boundary-summation-by-parts
  - name: cost of the tangent
    kind: compare
    claim: The tangent k x n gives a smaller error than that of (37).
    runs: { corrected: { case: corrected }, printed: { case: tangent } }
    holds: corrected.error.velocity.l2 < printed.error.velocity.l2
  - name: curl
    kind: identity
    claim: With the curl (44), the identities (46) and (50) hold.
    where: { case: curl }
    of: [divergence-of-curl, curl-gradient]
    differs:
      kind: misprint
      reason: They need the covariant base vectors, which the continuous curl (30) has.
      instead:
        kind: identity
        claim: They hold with the covariant vectors.
        where: { case: corrected }
        of: [divergence-of-curl, curl-gradient]
  - { kind: regression, where: { case: corrected } }
