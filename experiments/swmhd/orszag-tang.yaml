title: Entropy and div(hB) in the Orszag-Tang problem
source: { paper: duan-tang-2021, at: "Example 5.9, Figures 5.8 and 5.10" }
description: >-
  The flow is smooth at first and forms shocks near t = 1. The scheme does not keep div(hB) at zero;
  the Janhunen term only carries it along with the flow, so that it does no harm to the entropy.
solver: swmhd
setup:
  gravity: 1
  mesh: { domain: [[0, 2 * pi], [0, 2 * pi]] }
  initial: { h: 25/9, u: -sin(y), v: sin(x), B1: -sin(y), B2: sin(2 * x) }
  time: { end: 2 }
cases:
  - { name: smooth, set: &early { time.end: 0.25 }, sweep: { mesh.cells: [50, 100] } }
  - &ec { name: smooth and conservative, set: { time.end: 0.25, flux: ec }, sweep: { mesh.cells: [50, 100] } }
  - { name: shocks, sweep: { mesh.cells: [50] } }
checks:
  - kind: entropy
    claim: The total entropy falls at every step.
    at: Figure 5.10
    where: { flux: es }
    expect: decays
  - name: entropy while smooth
    kind: order
    property: entropy
    claim: While the flow is smooth the entropy is conserved, up to an error that vanishes with the grid.
    where: { case: smooth }
    of: change.entropy.integral
    over: mesh.cells
    expect: 3
    at_least: true
    within: 0
    reason: none is needed, since the loss is a sum of the integrator's, of order 3, and the flux's, of order 5
  - name: entropy at shocks
    kind: bound
    property: entropy
    claim: Once shocks have formed, they take entropy on any grid.
    where: { case: shocks }
    holds: change.entropy.integral < -0.01 * initial.entropy.integral
    reason: our threshold, since a loss of 1% is over a thousand times that of the smooth phase
  - name: divergence while smooth
    kind: order
    claim: While the flow is smooth, div(hB) of the conservative scheme is a truncation error of order 6.
    where: { case: smooth and conservative }
    of: highest.divergence.l1
    over: mesh.cells
    expect: 6
    within: 0.25
    reason: the next term is smaller by (k dx)^2, which is 0.25 on 50 points for the wave number 4 that products make
  - name: divergence of the stable scheme
    kind: order
    profile: paper
    claim: So is that of the stable scheme, from 100 points on, where its WENO weights near the linear ones.
    where: { case: smooth }
    of: highest.divergence.l1
    over: mesh.cells
    expect: 4
    at_least: true
    within: 0
    reason: it is a derivative of an error of order 5, which may cost one order
  - kind: conserves
    claim: Mass and momentum are conserved to round-off.
    of: [h, hu, hv]
  - kind: regression
controls:
  - { name: the second-order flux, set: { order: 2 }, where: { case: smooth and conservative }, fails: divergence while smooth }
  - { name: the conservative flux, set: { flux: ec }, where: { case: shocks, mesh.cells: 50 }, fails: entropy at shocks }
plots:
  - { of: [h, "hypot(B1, B2)", divergence], where: { case: shocks } }
paper:
  cases:
    - { name: smooth, set: *early, sweep: { mesh.cells: [50, 100, 200] } }
    - *ec
    - { name: t = 1, set: { time.end: 1, mesh.cells: 200 } }
    - { name: shocks, sweep: { mesh.cells: [50, 100, 200, 400] } }
  plots:
    - { of: [h, "hypot(B1, B2)"], where: { case: [t = 1, shocks], mesh.cells: 200 }, title: Figure 5.8 }
    - { of: divergence, where: { mesh.cells: 400 } }
