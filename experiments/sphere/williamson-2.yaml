title: Convergence on the steady zonal flow, Williamson test case 2
source: { paper: ricardo-et-al, at: Figure 2 }
description: >-
  The paper reports orders 3.4 and 3.8 on 6 x n x n elements, n = 3, 5, 10, 15, 30. The authors' scripts
  pass n as the number of grid lines, which gives n - 1 elements. Both sets of meshes are run here: the
  first gives the orders of the scheme, and the second, fitted against n, the printed ones.
time_unit: days
solver: sphere
setup:
  gravity: 9.80616
  constants: { a: 6.37122e6, Omega: 7.292e-5, day: 86400, u0: 2 * pi * a / (12 * day) }
  initial:
    h: (2.94e4 - (a * Omega * u0 + u0^2 / 2) * sin(lat)^2) / g # (86), with Omega for the printed f
    u: u0 * cos(lat) # (85)
  exact: initial
  norm: { scale: relative }
  time: { end: 5 * day }
sweep:
  flux: [ec, es]
cases:
  - { name: n elements, sweep: { mesh.cells: [3, 5, 10] } }
  - { name: n grid lines, sweep: { mesh.cells: [2, 4, 9] } }
checks:
  - name: third order
    kind: order
    claim: The conserving method converges at the order of its degree.
    where: { case: n elements, flux: ec }
    of: [error.h.l2, error.velocity.l2]
    over: mesh.cells
    levels: all
    expect: degree
    within: 0.2
    reason: centred fluxes give order N at odd degrees; this leaves room for the next term, but not for 3.4
  - name: above third order
    kind: order
    claim: Fitted over these meshes, the dissipating method converges at more than third order.
    where: { case: n elements, flux: es }
    of: [error.h.l2, error.velocity.l2]
    over: mesh.cells
    levels: all
    expect: 3
    at_least: true
    within: 0
    reason: the claim is an inequality
  - name: dissipation helps
    kind: compare
    claim: On every mesh the dissipating method has the smaller error.
    runs: { conserving: { flux: ec }, dissipating: { flux: es } }
    holds: dissipating.error.h.l2 < conserving.error.h.l2
  - name: printed order, conserving
    kind: order
    claim: On the meshes as described, the conserving method has order 3.4.
    where: { case: n elements, flux: ec }
    of: error.h.l2
    over: mesh.cells
    levels: all
    expect: 3.4
    within: 0.05
    reason: &digit half a unit of the last printed digit
    differs:
      kind: disagrees
      reason: >-
        The order is 3.0. The printed value comes out when meshes of n - 1 elements are fitted against n,
        as the paper profile shows.
      instead:
        kind: order
        claim: The order is 3.0.
        of: error.h.l2
        over: mesh.cells
        levels: all
        expect: 3.0
        within: 0.05
        reason: *digit
  - name: printed order, dissipating
    kind: order
    claim: On the meshes as described, the dissipating method has order 3.8.
    where: { case: n elements, flux: es }
    of: error.h.l2
    over: mesh.cells
    levels: all
    expect: 3.8
    within: 0.05
    reason: *digit
    differs:
      kind: disagrees
      reason: The order is 3.4, for the same reason.
      instead:
        kind: order
        claim: The order is 3.4.
        of: error.h.l2
        over: mesh.cells
        levels: all
        expect: 3.4
        within: 0.05
        reason: *digit
  - name: the authors' fit, conserving
    kind: order
    profile: paper
    claim: Fitted against the number of grid lines, the conserving method gives the printed 3.4.
    where: { case: n grid lines, flux: ec }
    of: error.h.l2
    over: mesh.cells
    against: mesh.cells + 1
    levels: all
    expect: 3.4
    within: 0.05
    reason: *digit
  - name: the authors' fit, dissipating
    kind: order
    profile: paper
    claim: Fitted against the number of grid lines, the dissipating method gives the printed 3.8.
    where: { case: n grid lines, flux: es }
    of: error.h.l2
    over: mesh.cells
    against: mesh.cells + 1
    levels: all
    expect: 3.8
    within: 0.05
    reason: *digit
  - name: the authors' fit on three meshes
    kind: order
    profile: quick
    claim: Fitted against the number of grid lines, both orders exceed 3.4 on the three coarsest meshes.
    where: { case: n grid lines }
    of: error.h.l2
    over: mesh.cells
    against: mesh.cells + 1
    levels: all
    expect: 3.4
    at_least: true
    within: 0
    reason: the coarser the meshes, the more this fit adds, so only all five can give the printed digits
  - kind: regression
controls:
  - { name: degree 2, set: { degree: 2 }, where: { mesh.cells: [3, 5, 10] }, fails: above third order }
plots:
  - { of: h - exact.h, where: { case: n elements, mesh.cells: 10 }, title: Error of the depth at day 5 }
paper:
  cases:
    - { name: n elements, sweep: { mesh.cells: [3, 5, 10, 15, 30] } }
    - { name: n grid lines, sweep: { mesh.cells: [2, 4, 9, 14, 29] } }
