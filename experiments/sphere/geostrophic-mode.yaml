title: A geostrophic mode of the linear equations is exactly steady
source: { paper: ricardo-et-al, at: Figure 1 }
description: >-
  The velocity is the discrete curl of the stream function's nodal values. Section 4.4 holds for any
  continuous stream function, so one that the mesh cannot resolve is run beside the paper's.
solver: sphere
setup:
  gravity: 8
  coriolis: 8
  linear: { depth: 0.2 }
  mesh: { cells: 5, radius: 1 }
  constants: { f: 8, psi: 0.1 * cos(lat) * cos(lon) }
  initial: { h: -f / g * psi, stream: psi } # (82), (83)
  exact: initial
  norm: { scale: relative }
  time: { end: 5, cfl: 0.2 }
cases:
  - name: the paper's
  - { name: rough, set: { constants.psi: 0.1 * abs(sin(20 * X + 30 * Y * Z)), mesh.cells: 4 } }
sweep:
  flux: [es, ec]
checks:
  - kind: well-balanced
    claim: The discrete geostrophic mode is kept to machine precision, with either flux.
    at: Section 4.4
  - kind: regression
controls:
  - name: the exact curl in place of the discrete one
    set: { variant: exact-curl }
    where: &one { case: the paper's, flux: es }
    fails: well-balanced
  - { name: "u = k x grad psi, as (83) has it", set: { initial.stream: -psi }, where: *one, fails: well-balanced }
plots:
  - { of: [h, h - initial.h], where: *one }
