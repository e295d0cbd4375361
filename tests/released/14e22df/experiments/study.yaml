# Every key of a file, and the kinds of check that compare errors.
id: mine/study
title: A convergence study
description: Order N + 1 on a curved mesh.
source: { paper: wintermeyer-2019, at: Section 5.5 }
solver: esdgsem
setup:
  gravity: 1
  constants: { k: 2 * pi }
  mesh:
    domain: [[0, 1], [0, 1]]
    cells: 4
    map: { x: X + 0.03 * sin(k * Y), y: Y + 0.03 * sin(k * X) }
  boundary: periodic
  bottom: 0.2 * sin(k * x)
  exact: { surface: 2 + 0.1 * sin(k * (x + y - t)), u: 0.5, v: 0.3 }
  manufactured: true
  flux: es
  coriolis: 0.1
  friction: { linear: 0.1 }
  sampling: nodal
  norm: { points: gauss, weights: quadrature, scale: integral }
  time: { end: 0.1, step: 0.02 * dx, integrator: ck45, samples: 4 }
cases:
  - { name: cells, set: { degree: 3 }, sweep: { mesh.cells: [4, 8] } }
  - { name: degrees, sweep: { degree: [2, 3, 4, 5] } }
checks:
  - kind: order
    name: order N + 1
    claim: The order is N + 1.
    at: Table 5.1
    property: convergence
    reason: it tells one whole order from the next
    where: { case: cells }
    of: [error.h.l2]
    over: mesh.cells
    against: mesh.cells
    finer: larger
    floor: 1e-14
    levels: all
    expect: degree + 1
    within: 0.45
    at_least: true
  - { kind: spectral, where: { case: degrees }, of: error.h.l2, over: degree, factor: 2 }
  - kind: compare
    where: { case: degrees }
    runs: { low: { degree: 2 }, high: { degree: 5 } }
    holds: low.error.h.l2 > 10 * high.error.h.l2
  - { kind: bound, name: exact, holds: error.h.l2 < 1e-9, differs: The meshes are coarse. }
  - { kind: bound, profile: paper, holds: lowest.h > 1 }
  - { kind: regression }
controls:
  - { name: no source, set: { manufactured: false }, where: { case: cells }, fails: order N + 1 }
plots:
  - { of: surface, where: { degree: 2 }, title: Surface, window: { x: [0, 0.5] }, range: [1.8, 2.2] }
paper:
  setup: { time.samples: 8 }
