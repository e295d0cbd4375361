title: A lake at rest over an uncertain bottom
source: { paper: epshteyn-et-al, at: Tables 2 and 3 }
description: >-
  Interpolation at the Lobatto points leaves the bottom without jumps between cells, so a flux that is
  not well-balanced would pass with it. L2 projection keeps the jumps, and the control uses it.
solver: stochastic
setup:
  gravity: 9.812
  degree: 2
  random: [{ jacobi: [0, 0], modes: 4 }]
  mesh: { domain: [0, 10] }
  boundary: wall
  sampling: nodal
  initial: { surface: 10 } # (5.7)
  exact: initial
  norm: { scale: integral }
  time: { end: 0.5, cfl: 0.1, samples: 8 }
cases:
  smooth: { bottom: 5 * exp(-0.4 * (x - 5)^2) + 0.01 * xi1 } # (5.5)
  discontinuous: { bottom: "if(4 < x < 8, 4 + 0.01 * xi1, 0)" } # (5.6)
sweep:
  projection: [lobatto, l2]
  mesh.cells: [100]
checks:
  - kind: well-balanced
    claim: Every mode of the lake stays at rest.
    at: Theorem 3
  - kind: published
    claim: The errors are no larger than printed.
    columns: [case, mesh.cells, error.h_modes.l2, error.u_modes.l2, error.hu_modes.l2]
    rows:
      - [smooth, 100, 1.4666e-14, 2.1661e-13, 1.8548e-12]
      - [smooth, 200, 2.2580e-14, 4.4469e-13, 3.8231e-12]
      - [smooth, 400, 2.5704e-14, 8.1617e-13, 6.9626e-12]
      - [discontinuous, 100, 2.4975e-14, 3.2160e-13, 2.3598e-12]
      - [discontinuous, 200, 2.7255e-14, 6.5619e-13, 4.7504e-12]
      - [discontinuous, 400, 2.7366e-14, 1.3076e-12, 9.4330e-12]
    expect: at-most
    within: 0
    reason: the printed values are round-off, so only their size can be reproduced
  - { kind: regression, where: { projection: l2, mesh.cells: 100 } }
controls:
  - name: the Lax-Friedrichs flux, which damps [h] and not [h + B]
    set: { flux: lax-friedrichs }
    where: { projection: l2, mesh.cells: 100 }
    fails: well-balanced
plots:
  - { of: [b, b_sd, surface - 10], where: { projection: l2, mesh.cells: 100 } }
paper:
  sweep: { mesh.cells: [100, 200, 400] }
