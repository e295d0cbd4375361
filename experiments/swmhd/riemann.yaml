title: A Riemann problem against its exact solution
source: { paper: duan-tang-2021, at: "Example 5.5, Figure 5.5" }
description: >-
  A shock runs left and a fan right, with two Alfven waves between them. The paper compares with the
  Lax-Friedrichs scheme on 20000 points. Here both schemes are compared with the exact solution. The
  domain, which the paper does not give, is [-1, 1].
solver: swmhd
setup:
  gravity: 1
  mesh: { domain: [-1, 1] }
  boundary: outflow
  exact: { state: riemann, left: { h: 1, B1: 1 }, right: { h: 2, B1: 0.5, B2: 1 } }
  time: { end: 0.4 }
cases:
  - &stable { name: stable, sweep: { mesh.cells: [100, 200, 400] } }
  - { name: Lax-Friedrichs, set: { flux: lax-friedrichs }, sweep: { mesh.cells: [400, 800] } }
checks:
  - name: depth converges
    kind: order
    claim: The depth converges to the exact solution at first order, the best that a shock allows.
    where: &es { case: stable }
    of: error.h.l1
    over: mesh.cells
    levels: all
    expect: 1
    within: 0.1
    reason: the error at a shock varies by a tenth or so with its place within a cell
  - name: Alfven waves converge
    kind: order
    claim: The Alfven waves converge as a fifth-order scheme spreads a linear jump, at the order 5/6.
    where: *es
    of: [error.v.l1, error.B2.l1]
    over: mesh.cells
    expect: 5/6
    within: 0.1
    reason: the error at a jump varies by a tenth or so with its place within a cell
  - name: reference converges
    kind: order
    claim: The Lax-Friedrichs scheme converges to the same solution, in the Alfven waves at the order 1/2.
    where: { case: Lax-Friedrichs }
    of: error.v.l1
    over: mesh.cells
    expect: 1/2
    within: 0.05
    reason: the next term is smaller by the root of dx, which is at most 0.07
  - name: no oscillations
    kind: bound
    claim: The depth has no visible oscillation beyond its two initial values.
    where: *es
    holds: final.h.min > 0.99 and final.h.max < 2.01
    reason: our threshold, since an overshoot under 1% of the jump is hard to see in a figure
  - kind: entropy
    claim: The entropy decays with both schemes.
    at: Theorem 3.4 and Lemma 3.6
    expect: decays
  - kind: regression
controls:
  - { name: the conservative flux, set: { flux: ec }, where: { case: stable, mesh.cells: 100 }, fails: no oscillations }
  - { name: the Lax-Friedrichs flux, set: { flux: lax-friedrichs }, where: *es, fails: Alfven waves converge }
plots:
  - { of: [h, u, v, B1, B2], where: { case: stable, mesh.cells: 100 }, title: Figure 5.5 }
paper:
  cases:
    - *stable
    - { name: Lax-Friedrichs, set: { flux: lax-friedrichs }, sweep: { mesh.cells: [10000, 20000] } }
