title: The smooth wave under refinement of the degree and the mesh
source: { paper: careaga-et-al, at: Figures 1 and 2 }
description: >-
  Example 1, measured against a finer run of the same scheme, since the error of the paper's first-order
  reference is as large as that of degree 3. The quick profile has a quarter of the paper's elements.
solver: moments
setup:
  gravity: 1
  degree: 2
  moments: 2
  mesh: { domain: [-1, 1], cells: 64 }
  initial: { h: 1 + exp(3 * cos(pi * (x + 0.5)) - 4), u: 0.25, a2: -0.25 }
  friction: { viscosity: 0.1, slip_length: 0.1 }
  shock_capturing: true
  time: { end: 2, cfl: 0.9 }
  norm: { points: gauss }
reference: { set: { degree: 3, mesh.cells: 256 } }
cases:
  - { name: degree, sweep: { degree: [1, 2, 3, 4] } }
  - { name: mesh, sweep: { mesh.cells: [32, 64, 128] } }
checks:
  - name: refining the degree
    kind: compare
    property: convergence
    at: Figure 1
    claim: Every component nears the reference as the degree grows.
    where: { case: degree }
    runs: { P1: { degree: 1 }, P2: { degree: 2 }, P3: { degree: 3 }, P4: { degree: 4 } }
    holds: >-
      P1.error.h.l1 > P2.error.h.l1 > P3.error.h.l1 > P4.error.h.l1 and
      P1.error.u.l1 > P2.error.u.l1 > P3.error.u.l1 > P4.error.u.l1 and
      P1.error.a1.l1 > P2.error.a1.l1 > P3.error.a1.l1 > P4.error.a1.l1 and
      P1.error.a2.l1 > P2.error.a2.l1 > P3.error.a2.l1 > P4.error.a2.l1
  - name: refining the mesh
    kind: order
    at: Figure 2
    claim: Every component converges as the mesh is refined.
    where: { case: mesh }
    of: [error.h.l1, error.u.l1, error.a1.l1, error.a2.l1]
    over: mesh.cells
    levels: all
    expect: 1
    within: 0.3
    at_least: true
    reason: the fronts limit any scheme to first order; this tells that from no convergence
  - kind: regression
    within: 1e-3
    reason: at CFL 0.9 the switching of the subcells amplifies one rounding of gravity to some 1e-4 of the data
controls:
  - { name: the linearised equations, set: { model: swlme }, fails: refining the mesh }
plots:
  - { of: [h, u, a1, a2], where: { case: degree }, title: Figure 1 }
  - { of: [h, u, a1, a2], where: { case: mesh }, title: Figure 2 }
paper:
  setup: { mesh: { cells: 256 } }
  reference: { set: { degree: 3, mesh.cells: 2048 } }
  cases:
    - { name: degree, sweep: { degree: [1, 2, 3, 4] } }
    - { name: mesh, sweep: { mesh.cells: [128, 256, 512] } }
