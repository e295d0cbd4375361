title: A smooth wave with friction, against the authors' reference solution
source: { paper: careaga-et-al, at: Example 1 }
description: >-
  The wave steepens into two fronts while friction reshapes its velocity profile. The reference is a
  first-order finite volume solution on 2500 cells, from the authors' reproducibility repository
  (doi:10.5281/zenodo.18460096), sampled at four positions.
solver: moments
setup:
  gravity: 1
  moments: 2
  mesh: { domain: [-1, 1], cells: 256 }
  initial: { h: 1 + exp(3 * cos(pi * (x + 0.5)) - 4), u: 0.25, a2: -0.25 }
  friction: { viscosity: 0.1, slip_length: 0.1 }
  shock_capturing: true
  time: { end: 2, cfl: 0.9 }
  probes: [-0.75, -0.25, 0.25, 0.75]
sweep:
  degree: [2]
checks:
  - name: the reference solution
    kind: bound
    property: published
    claim: At four positions the solution matches the authors' reference solution.
    holds: >-
      abs(probe1.h - 1.025036) < 1.5e-3 and abs(probe1.u - 0.159868) < 1.5e-3 and
      abs(probe1.a1 + 0.104908) < 4e-4 and abs(probe1.a2 + 0.027471) < 4e-4 and
      abs(probe2.h - 1.176189) < 1.5e-3 and abs(probe2.u - 0.119512) < 1.5e-3 and
      abs(probe2.a1 + 0.108931) < 4e-4 and abs(probe2.a2 + 0.013287) < 4e-4 and
      abs(probe3.h - 1.185191) < 1.5e-3 and abs(probe3.u - 0.251650) < 1.5e-3 and
      abs(probe3.a1 + 0.093118) < 4e-4 and abs(probe3.a2 + 0.050486) < 4e-4 and
      abs(probe4.h - 1.022280) < 1.5e-3 and abs(probe4.u - 0.151360) < 1.5e-3 and
      abs(probe4.a1 + 0.088106) < 4e-4 and abs(probe4.a2 + 0.029650) < 4e-4
    reason: >-
      the reference is of first order, and a fine run of an independent implementation puts its mean
      error in h at 7.6e-4; this is twice that, and a quarter as much for the moments, which vary a
      quarter as much
  - { kind: entropy, claim: "The entropy falls in every step, by more than friction takes.", expect: decays }
  - { kind: conserves, claim: Mass is conserved., of: [h] }
  - kind: regression
    within: 1e-3
    reason: at CFL 0.9 the switching of the subcells amplifies one rounding of gravity to some 1e-4 of the data
controls:
  - { name: (B.1) as printed, set: { variant: printed-tensor }, where: { degree: 2 }, fails: the reference solution }
plots:
  - of: [h, u, a1, a2]
  - { of: blending, title: The share of subcell finite volumes }
paper:
  sweep: { degree: [2, 3, 4] }
