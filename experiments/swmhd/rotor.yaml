title: Entropy and div(hB) in the rotor problem
source: { paper: duan-tang-2021, at: "Example 5.10, Figures 5.9 and 5.10" }
description: >-
  A deep disk spins in a uniform h B1 = 1. The initial entropy depends on how the grid samples the disk.
  The scheme does not keep div(hB) at zero, and at the jumps it grows as the grid is refined. The
  paper states no bound on it, so it is drawn, and held only to the fixture.
solver: swmhd
setup:
  gravity: 1
  constants: { disk: x^2 + y^2 < 0.1^2 }
  mesh: { domain: [[-1, 1], [-1, 1]] }
  boundary: outflow
  initial: { h: "if(disk, 10, 1)", u: "if(disk, -y, 0)", v: "if(disk, x, 0)", hB1: 1 }
  time: { end: 0.2 }
sweep:
  mesh.cells: [50]
checks:
  - kind: entropy
    claim: The total entropy falls at every step, so the fully discrete scheme is entropy stable here.
    at: Figure 5.10
    expect: decays
  - name: positive depth
    kind: bound
    property: positivity
    claim: The depth stays positive with no limiter.
    holds: lowest.h > 0
  - kind: regression
controls:
  - { name: the conservative flux, set: { flux: ec }, where: &coarse { mesh.cells: 50 }, fails: positive depth }
  - { name: the conservative flux before it breaks down, set: { flux: ec, time.end: 0.05 }, where: *coarse, fails: entropy }
plots:
  - { of: [h, u, v, B1, B2, divergence] }
paper:
  sweep:
    mesh.cells: [50, 100, 200, 400]
  plots:
    - { of: [h, u, v, B1, B2, divergence], where: { mesh.cells: 400 }, title: Figure 5.9 }
