title: The momentum equation as (3.4) prints it
source: { paper: epshteyn-et-al, at: Equation (3.4) }
description: >-
  The last volume term of (3.4) is printed without the derivative in x that it has in the proof, at
  (3.15). Every other experiment here has that derivative.
solver: stochastic
setup:
  gravity: 9.812
  random: [{ jacobi: [0, 0], modes: 4 }]
  bottom: sin(pi * x)^2 # (5.3)
  initial:
    h: 5 + exp(cos(2 * pi * x)) + 0.1 * xi1
    hu: sin(cos(2 * pi * x))
  degree: 2
  flux: ec
  mesh: { domain: [0, 1], cells: 20 }
  time: { end: 0.1, cfl: 0.1 }
cases:
  as printed: { variant: no-derivative }
  as in the proof: {}
checks:
  - name: as printed
    kind: entropy
    claim: The scheme (3.3) to (3.5) with the flux (3.10) conserves the energy.
    where: { case: as printed }
    expect: conserved
    differs:
      kind: misprint
      reason: Without the derivative the two volume terms in P(q) no longer cancel in (3.18).
      instead:
        kind: bound
        claim: The energy is produced at a rate of up to 0.3.
        holds: 0.25 < entropy.rate.max < 0.35
        reason: the band is set around the measured value, to show any change
  - name: as in the proof
    kind: entropy
    claim: With the term as (3.15) has it, the scheme conserves the energy.
    where: { case: as in the proof }
    expect: conserved
  - { kind: regression, where: { case: as printed } }
controls:
  - { name: (3.4) without its term in h_t, set: { variant: no-depth-rate }, fails: as in the proof }
