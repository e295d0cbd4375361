title: The errors of Table 1
source: { paper: careaga-et-al, at: Example 3 and Table 1 }
description: >-
  A manufactured solution, set up as in the authors' code. That differs from the text in two ways: the
  wave speed leaves the moments unsquared, and the moments of the SWLME are 1, not 1/2. The quick profile
  has the three coarser meshes, and a step ten times as long, which changes no printed digit.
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
  speed: unsquared
cases:
  - name: SWME
  - { name: SWLME, set: { model: swlme, exact: { a1: 1, a2: 1 } } }
sweep:
  mesh.cells: [64, 128, 256]
checks:
  - kind: published
    claim: The errors are those printed.
    columns: [case, mesh.cells, error.h.l2, error.hu.l2, error.ha1.l2, error.ha2.l2, error.b.l2]
    rows:
      - [SWME, 64, 4.08e-7, 3.44e-6, 2.84e-7, 3.52e-7, 1.09e-8]
      - [SWME, 128, 2.56e-8, 2.15e-7, 8.16e-9, 1.04e-8, 6.82e-10]
      - [SWME, 256, 1.59e-9, 1.34e-8, 1.02e-9, 7.71e-10, 4.26e-11]
      - [SWME, 512, 9.97e-11, 8.39e-10, 5.44e-11, 4.45e-11, 2.66e-12]
      - [SWME, 1024, 6.23e-12, 5.25e-11, 3.21e-12, 3.02e-12, 1.66e-13]
      - [SWLME, 64, 3.97e-7, 3.44e-6, 9.43e-7, 9.43e-7, 1.09e-8]
      - [SWLME, 128, 2.49e-8, 2.15e-7, 5.57e-8, 5.57e-8, 6.82e-10]
      - [SWLME, 256, 1.56e-9, 1.34e-8, 3.11e-9, 3.11e-9, 4.26e-11]
      - [SWLME, 512, 9.86e-11, 8.40e-10, 1.56e-10, 1.56e-10, 2.66e-12]
      - [SWLME, 1024, 6.22e-12, 5.25e-11, 6.89e-12, 6.89e-12, 1.66e-13]
    digits: 3
    reason: the table prints three digits
  - kind: order
    claim: The order is P + 1. The printed rates of the moments are irregular, from 3.00 to 5.12, and are not held to it.
    of: [error.h.l2, error.hu.l2, error.b.l2]
    over: mesh.cells
    expect: degree + 1
    within: 0.02
    reason: the printed rates of these three are 3.99 or 4.00
  - kind: regression
controls:
  - { name: (B.1) as printed, set: { variant: printed-tensor }, where: { case: SWME, mesh.cells: 64 }, fails: published }
  - { name: no dissipation at interfaces, set: { flux: ec }, where: { case: SWLME, mesh.cells: [64, 128] }, fails: order }
plots:
  - { of: [h - exact.h, ha1 - exact.ha1], where: { mesh.cells: 64 } }
paper:
  setup: { time: { step: 1e-5 } }
  sweep: { mesh.cells: [64, 128, 256, 512, 1024] }
