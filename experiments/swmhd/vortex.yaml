title: Orders of accuracy on a moving vortex
source: { paper: duan-tang-2021, at: "Example 5.6, Table 5.3" }
description: >-
  Two conventions are needed to match the table. Its l1 columns are the mean of |error| divided once
  more by N, the number of points a side, so each printed l1 order is too high by exactly 1: the true
  orders are 6 and 5, not 7 and 6. And its conservative columns are those of dt = 0.4 dx^2, not
  0.5 dx^2. The maximum norms need no factor.
solver: swmhd
setup:
  gravity: 1
  constants:
    vmax: 0.2
    Bmax: 0.1
    hmax: 1
    # The distances from the centre, which moves with the velocity (1, 1) through the periodic box
    xc: mod(x - t + 8, 16) - 8
    yc: mod(y - t + 8, 16) - 8
    bell: exp((1 - xc^2 - yc^2) / 2)
  mesh: { domain: [[-8, 8], [-8, 8]] }
  exact:
    h: hmax - (vmax^2 - Bmax^2) * bell^2 / (2 * g)
    u: 1 - vmax * bell * yc
    v: 1 + vmax * bell * xc
    B1: -Bmax * bell * yc
    B2: Bmax * bell * xc
  time: { end: 16, samples: 8 }
cases:
  - { name: conservative, set: &ec { flux: ec, time.step: 0.4 * dx^2 }, sweep: &quick { mesh.cells: [20, 40, 80] } }
  - { name: stable, set: &es { time.step: 0.5 * dx^(5/3) }, sweep: *quick }
  - &stated { name: the stated step, set: { flux: ec, time.step: 0.5 * dx^2, mesh.cells: 40 } }
checks:
  - name: errors, with l1 divided by N
    kind: published
    claim: From 40 points on the errors are as printed, once the mean error is divided by N.
    where: { case: [conservative, stable] }
    columns: [case, mesh.cells, error.h.l1 / mesh.cells, error.h.linf]
    rows:
      - [conservative, 40, 7.025e-7, 1.543e-3]
      - [conservative, 80, 6.401e-9, 3.028e-5]
      - [conservative, 160, 5.244e-11, 4.994e-7]
      - [conservative, 320, 4.143e-13, 7.904e-9]
      - [stable, 40, 4.082e-6, 1.012e-2]
      - [stable, 80, 1.015e-7, 7.531e-4]
      - [stable, 160, 1.582e-9, 2.340e-5]
      - [stable, 320, 2.453e-11, 7.205e-7]
    within: 0.001
    reason: a thousandth is one unit of the fourth printed digit, for a value that begins with 1
  - name: errors on the coarsest grid
    kind: published
    claim: On 20 points a side the errors are near the printed ones, with the same factor.
    where: { case: [conservative, stable] }
    columns: [case, mesh.cells, error.h.l1 / mesh.cells, error.h.linf]
    rows:
      - [conservative, 20, 4.079e-5, 1.787e-2]
      - [stable, 20, 3.756e-5, 2.446e-2]
    within: 0.01
    reason: this row agrees to two digits only, and we have not found why; any control misses by far more
  - name: l1 errors as printed
    kind: published
    claim: The printed l1 errors are the mean of |error|, as in Table 5.1.
    where: { case: [conservative, stable] }
    columns: [case, mesh.cells, error.h.l1]
    rows: &l1
      - [conservative, 80, 6.401e-9]
      - [stable, 80, 1.015e-7]
    within: 0.001
    reason: a thousandth is one unit of the fourth printed digit, for a value that begins with 1
    differs:
      kind: disagrees
      reason: The mean errors are N times the printed ones, on every grid.
      instead:
        kind: published
        claim: They are that mean divided by N.
        columns: [case, mesh.cells, error.h.l1 / mesh.cells]
        rows: *l1
        within: 0.001
        reason: as for the claim
  - name: errors with the stated step
    kind: published
    claim: With dt = 0.5 dx^2 the conservative scheme has the printed maximum error.
    where: { case: the stated step }
    columns: [error.h.linf]
    rows: [[1.543e-3]]
    within: 0.001
    reason: a thousandth is one unit of the fourth printed digit, for a value that begins with 1
    differs:
      kind: misprint
      reason: It is 4% larger.
      instead:
        kind: published
        claim: It has it with dt = 0.4 dx^2.
        where: { case: conservative, mesh.cells: 40 }
        columns: [error.h.linf]
        rows: [[1.543e-3]]
        within: 0.001
        reason: as for the claim
  - name: printed l1 order, conservative
    kind: order
    claim: From 40 to 80 points the l1 order of the conservative scheme is the printed 6.78.
    where: { case: conservative, mesh.cells: [40, 80] }
    of: error.h.l1
    over: mesh.cells
    expect: 6.78
    within: 0.01
    reason: &decimals the table prints two decimals
    differs:
      kind: disagrees
      reason: The true order is 5.78. The printed one includes the extra factor 1 / N.
      instead:
        kind: order
        claim: It is the printed order less 1.
        of: error.h.l1
        over: mesh.cells
        expect: 6.78 - 1
        within: 0.01
        reason: *decimals
  - name: printed l1 order, stable
    kind: order
    claim: From 40 to 80 points the l1 order of the stable scheme is the printed 5.33.
    where: { case: stable, mesh.cells: [40, 80] }
    of: error.h.l1
    over: mesh.cells
    expect: 5.33
    within: 0.01
    reason: *decimals
    differs:
      kind: disagrees
      reason: The true order is 4.33. The printed one includes the extra factor 1 / N.
      instead:
        kind: order
        claim: It is the printed order less 1.
        of: error.h.l1
        over: mesh.cells
        expect: 5.33 - 1
        within: 0.01
        reason: *decimals
  - name: sixth order
    kind: order
    profile: paper
    claim: The conservative scheme has the order 6 in both norms, where the table prints 6.98 and 5.98.
    where: { case: conservative }
    of: [error.h.l1, error.h.linf]
    over: mesh.cells
    expect: 6
    within: 0.05
    reason: &near the printed orders in the maximum norm lie within 0.02 of it on the finest grids
  - name: fifth order
    kind: order
    profile: paper
    claim: The stable scheme has the order 5 in both norms, where the table prints 6.01 and 5.02.
    where: { case: stable }
    of: [error.h.l1, error.h.linf]
    over: mesh.cells
    expect: 5
    within: 0.05
    reason: *near
  - kind: conserves
    claim: Mass and momentum are conserved to round-off.
    of: [h, hu, hv]
  - kind: regression
controls:
  - { name: the fourth-order flux, set: { order: 4 }, where: { case: [conservative, stable], mesh.cells: 20 }, fails: errors on the coarsest grid }
  - { name: no Janhunen term, set: { variant: no-janhunen }, where: { case: stable, mesh.cells: 40 }, fails: "errors, with l1 divided by N" }
plots:
  - { of: [h, "hypot(B1, B2)", h - exact.h], where: { case: stable, mesh.cells: 80 } }
paper:
  cases:
    - { name: conservative, set: *ec, sweep: &all { mesh.cells: [20, 40, 80, 160, 320] } }
    - { name: stable, set: *es, sweep: *all }
    - *stated
  plots:
    - { of: [h, "hypot(B1, B2)"], where: { case: stable, mesh.cells: 320 }, title: Figure 5.6 }
