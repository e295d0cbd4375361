title: Table 1 with the set-up as the text states it
source: { paper: careaga-et-al, at: Example 3 and Table 1 }
description: >-
  The wave speed is the eigenvalue (7), and the moments are 1/2 in both models. The order of convergence
  is the same, and the printed errors are not: the experiment accuracy has the set-up that gives them.
solver: moments
setup:
  gravity: 9.81 # from the authors' code
  moments: 2
  degree: 3
  mesh: { domain: [0, sqrt(2)], cells: 64 }
  bottom: 2 + 0.5 * sin(sqrt(2) * pi * x)
  exact: { surface: 7 + cos(2 * sqrt(2) * pi * x) * cos(2 * pi * t), u: 0.5, a1: 0.5, a2: 0.5 }
  manufactured: true
  norm: { points: oversampled } # (53) as the authors' code takes it
  time: { end: 0.05, step: 1e-4 }
sweep:
  model: [swme, swlme]
  mesh.cells: [64, 128]
checks:
  - kind: order
    claim: The order is P + 1.
    of: [error.h.l2, error.hu.l2]
    over: mesh.cells
    expect: degree + 1
    within: 0.1
    reason: it tells one whole order from the next, with room for the term that follows
  - name: SWME, to the printed digits
    kind: published
    claim: The errors of the SWME are those printed.
    where: { model: swme }
    columns: &columns [mesh.cells, error.h.l2, error.hu.l2, error.ha1.l2, error.ha2.l2]
    rows: &swme
      - [64, 4.08e-7, 3.44e-6, 2.84e-7, 3.52e-7]
      - [128, 2.56e-8, 2.15e-7, 8.16e-9, 1.04e-8]
      - [256, 1.59e-9, 1.34e-8, 1.02e-9, 7.71e-10]
    digits: 3
    reason: the table prints three digits
    differs:
      kind: misprint
      reason: >-
        The printed digits are those of the authors' code, whose wave speed leaves the moments unsquared.
        With (7) the dissipation is slightly weaker, and the last digit of some errors changes.
      instead:
        kind: published
        claim: They are within 1%.
        columns: *columns
        rows: *swme
        within: 0.01
        reason: as in the next check
  - name: SWME, to two digits
    kind: published
    claim: The errors of the SWME are within 1% of those printed.
    where: { model: swme }
    columns: *columns
    rows: *swme
    within: 0.01
    reason: the printed values are rounded by up to 0.5%, and the two wave speeds differ by about as much
  - name: SWLME
    kind: published
    claim: The errors of the SWLME are those printed.
    where: { model: swlme }
    columns: *columns
    rows:
      - [64, 3.97e-7, 3.44e-6, 9.43e-7, 9.43e-7]
      - [128, 2.49e-8, 2.15e-7, 5.57e-8, 5.57e-8]
      - [256, 1.56e-9, 1.34e-8, 3.11e-9, 3.11e-9]
    within: 0.01
    reason: as for the SWME
    differs:
      kind: misprint
      reason: >-
        The printed errors are those for moments of 1, as in the authors' code. With 1/2, as stated, the
        errors of the moments are half as large.
      instead:
        kind: published
        claim: The errors of the moments are half of those printed.
        columns: [mesh.cells, 2 * error.ha1.l2, 2 * error.ha2.l2]
        rows:
          - [64, 9.43e-7, 9.43e-7]
          - [128, 5.57e-8, 5.57e-8]
          - [256, 3.11e-9, 3.11e-9]
        within: 0.03
        reason: the moments also enter the wave speed; this is just above the measured 2%
  - kind: regression
controls:
  - { name: (B.1) as printed, set: { variant: printed-tensor }, where: { mesh.cells: 64 }, fails: "SWME, to two digits" }
paper:
  setup: { time: { step: 1e-5 } }
  sweep: { mesh.cells: [64, 128, 256] }
