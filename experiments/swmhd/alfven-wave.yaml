title: Orders of accuracy on an Alfven wave
source: { paper: duan-tang-2021, at: "Example 5.1, Table 5.1" }
description: >-
  The table is headed t = 1, but its values are those at t = 0.1, to the last printed digit for the stable
  scheme. So the comparison is made at t = 0.1, and the stated time is run beside it. The points are
  the cells' centres, and the l1 error is the mean of |error| over them.
solver: swmhd
setup:
  gravity: 1
  mesh: { domain: [0, 1] }
  exact: { h: 1, v: sin(2 * pi * (x + t)), B1: 1, B2: sin(2 * pi * (x + t)) }
  time: { end: 0.1, step: 0.5 * dx^2 }
cases:
  - { name: conservative, set: { flux: ec }, sweep: &levels { mesh.cells: [10, 20, 40, 80, 160] } }
  - { name: stable, set: { time.step: 0.5 * dx^(5/3) }, sweep: *levels }
  - { name: lower orders, set: { flux: ec }, sweep: { order: [2, 4], mesh.cells: [40, 80] } }
  - { name: conservative to t = 1, set: { flux: ec, time.end: 1, mesh.cells: 40 } }
  - { name: stable to t = 1, set: { time.step: 0.5 * dx^(5/3), time.end: 1, mesh.cells: 40 } }
checks:
  - name: conservative errors at t = 0.1
    kind: published
    claim: At t = 0.1 the errors of the conservative scheme are within 1% of those printed.
    where: { case: conservative }
    columns: [mesh.cells, error.v.l1, error.v.linf]
    rows:
      - [10, 1.575e-4, 2.433e-4]
      - [20, 2.706e-6, 4.181e-6]
      - [40, 4.276e-8, 6.690e-8]
      - [80, 6.700e-10, 1.051e-9]
      - [160, 1.050e-11, 1.650e-11]
    within: 0.01
    reason: the round-off of 5120 steps, of order 1e-13, is 1% of the error on the finest grid
  - name: stable errors at t = 0.1
    kind: published
    claim: At t = 0.1 the errors of the stable scheme are as printed.
    where: { case: stable }
    columns: [mesh.cells, error.v.l1, error.v.linf]
    rows:
      - [10, 1.126e-3, 1.605e-3]
      - [20, 3.015e-5, 5.303e-5]
      - [40, 9.048e-7, 1.486e-6]
      - [80, 2.830e-8, 4.492e-8]
      - [160, 8.852e-10, 1.393e-9]
    within: 0.001
    reason: a thousandth is one unit of the fourth printed digit, for a value that begins with 1
  - name: errors at the stated t = 1
    kind: published
    claim: The printed errors are those at t = 1.
    where: { case: [conservative to t = 1, stable to t = 1] }
    columns: [case, error.v.l1, error.v.linf]
    rows:
      - [conservative to t = 1, 4.276e-8, 6.690e-8]
      - [stable to t = 1, 9.048e-7, 1.486e-6]
    within: 0.01
    reason: as at t = 0.1
    differs:
      kind: misprint
      reason: >-
        At t = 1 the errors are ten times the printed ones, as errors that grow in proportion to the time
        must be if the table was computed at t = 0.1. The orders are not affected.
      instead:
        kind: published
        claim: The mean errors at t = 1 are ten times the printed ones.
        columns: [case, error.v.l1 / 10]
        rows:
          - [conservative to t = 1, 4.276e-8]
          - [stable to t = 1, 9.048e-7]
        within: 0.01
        reason: as at t = 0.1
  - name: conservative orders
    kind: order
    at: Lemma 3.1 and Table 5.1
    claim: The conservative scheme (3.9) has the order 2p, for p = 1, 2 and 3.
    where: { case: [conservative, lower orders], mesh.cells: [40, 80] }
    of: [error.v.l1, error.v.linf]
    over: mesh.cells
    expect: order
    within: 0.05
    reason: the next term is smaller by about (2 pi dx)^2, which is 0.025 at 40 cells
  - name: stable order
    kind: order
    claim: The stable scheme has the order 5.
    where: { case: stable }
    of: [error.v.l1, error.v.linf]
    over: mesh.cells
    expect: 5
    within: 0.05
    reason: the next term is smaller by about 2 pi dx, which is 0.08 at 80 cells and half that at 160
  - kind: regression
controls:
  - { name: the fourth-order flux, set: { order: 4 }, where: { case: stable }, fails: stable order }
  - { name: the stable flux, set: { flux: es }, where: { case: conservative, mesh.cells: 20 }, fails: conservative errors at t = 0.1 }
plots:
  - { of: [v, v - exact.v], where: { case: stable, mesh.cells: 40 } }
