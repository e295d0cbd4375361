title: The positivity limiters on a vortex of least depth 1e-6
source: { paper: duan-tang-2021, at: "Example 5.6, Table 5.4" }
description: >-
  As in Table 5.3, the printed l1 errors are the mean of |error| divided once more by N, the number of
  points a side, so each printed l1 order is too high by exactly 1. The paper does not give the
  limiters' form in the plane. Limiter 1 matches the table when that of the line is applied along each
  axis unchanged. The columns of limiter 2 are matched with the WENO weights of Jiang and Shu, in place
  of the stated ones of Borges et al.
solver: swmhd
setup:
  gravity: 1
  constants:
    vmax: 0.2
    Bmax: 0.1
    hmax: 1e-6 + (vmax^2 - Bmax^2) * exp(1) / (2 * g)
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
  time: { end: 16, step: 0.5 * dx^(5/3), samples: 8 }
cases:
  - { name: limiter 1, set: &first { limiter: every-stage }, sweep: { mesh.cells: [20, 40, 80] } }
  - { name: limiter 2, set: &second { limiter: last-stage, weno: js }, sweep: { mesh.cells: [20, 80] } }
  - &stated { name: limiter 2 as stated, set: { limiter: last-stage, mesh.cells: 20 } }
  - &broken { name: limiter 2 at 40, set: { limiter: last-stage, weno: js, mesh.cells: 40 } }
  - &cfl
    name: CFL step
    set: { mesh.cells: 40, time.step: null, time.cfl: 0.5 }
    sweep: { limiter: [every-stage, last-stage] }
checks:
  - name: limiter 1, with l1 divided by N
    kind: published
    claim: From 80 points on the errors with limiter 1 are as printed, once the mean error is divided by N.
    where: { case: limiter 1 }
    columns: &columns [mesh.cells, error.h.l1 / mesh.cells, error.h.linf]
    rows:
      - [80, 1.209e-7, 2.657e-3]
      - [160, 5.520e-9, 9.224e-4]
      - [320, 3.089e-11, 1.703e-5]
    within: 0.001
    reason: a thousandth is one unit of the fourth printed digit, for a value that begins with 1
  - name: limiter 1 on coarse grids
    kind: published
    claim: On 20 and 40 points a side they are near the printed ones, with the same factor.
    where: { case: limiter 1 }
    columns: *columns
    rows:
      - [20, 4.007e-5, 2.680e-2]
      - [40, 3.426e-6, 7.087e-3]
    within: 0.02
    reason: >-
      the limiter acts most here, and its form in the plane is not given; the coarsest row of Table 5.3
      agrees to two digits only even without one
  - name: printed l1 order
    kind: order
    claim: From 40 to 80 points the l1 order with limiter 1 is the printed 4.82.
    where: { case: limiter 1, mesh.cells: [40, 80] }
    of: error.h.l1
    over: mesh.cells
    expect: 4.82
    within: 0.01
    reason: &decimals the table prints two decimals
    differs:
      kind: disagrees
      reason: The true order is 3.82. The printed one includes the extra factor 1 / N.
      instead:
        kind: order
        claim: It is the printed order less 1.
        of: error.h.l1
        over: mesh.cells
        expect: 4.82 - 1
        within: 0.01
        reason: *decimals
  - name: limiter 2, with l1 divided by N
    kind: published
    claim: >-
      With the stated WENO-Z the errors with limiter 2 are as printed, once the mean error is divided by
      N.
    where: { case: limiter 2 as stated }
    columns: [error.h.l1 / mesh.cells, error.h.linf]
    rows: [[4.556e-5, 2.903e-2]]
    within: 0.02
    reason: the same as for limiter 1 on coarse grids
    differs:
      kind: misprint
      reason: These columns have the digits of WENO-JS, with the power 2 and an epsilon of 1e-6.
      instead:
        kind: published
        claim: With WENO-JS they are as printed.
        where: { case: limiter 2 }
        columns: *columns
        rows:
          - [20, 4.556e-5, 2.903e-2]
          - [80, 2.217e-7, 3.824e-3]
          - [160, 1.204e-8, 7.533e-4]
          - [320, 4.183e-11, 1.443e-5]
        within: 0.001
        reason: a thousandth is one unit of the fourth printed digit, for a value that begins with 1
  - name: limiter 2 on 40 points
    kind: completes
    property: positivity
    claim: With limiter 2 the run on 40 points a side reaches t = 16.
    where: { case: limiter 2 at 40 }
    differs:
      kind: unresolved
      reason: >-
        The paper gives the limiter on a line, and our form for the plane breaks down near t = 0.76. It
        bounds the depth but not the velocity, which then outgrows the fixed step.
      instead:
        kind: completes
        claim: With WENO-Z and a step that follows the CFL condition, it does.
        where: { case: CFL step, limiter: last-stage }
  - name: limiter 1 keeps the depth
    kind: bound
    property: positivity
    claim: With limiter 1 the depth is positive at every stage.
    where: { limiter: every-stage }
    holds: lowest.h > 0
  - name: entropy with limiter 1
    kind: entropy
    at: Section 3.5
    claim: On the grids where limiter 1 must act, the total entropy still falls in every step.
    where: { limiter: every-stage, mesh.cells: [20, 40] }
    expect: decays
    of: total
  - name: entropy with limiter 2
    kind: entropy
    at: Section 3.5
    claim: So it does with limiter 2.
    where: { case: [limiter 2, limiter 2 as stated, CFL step], limiter: last-stage, mesh.cells: [20, 40] }
    expect: decays
    of: total
    differs:
      kind: unresolved
      reason: >-
        On 40 points it rises in one step, by 4e-6 of itself. The form of the limiter in the plane is ours,
        and the claim assumes that the step without it is entropy stable, which a stage with a negative
        depth need not be.
      instead:
        kind: bound
        claim: It rises in one step at most, and falls over the run.
        holds: entropy.rises <= 1 and change.entropy.integral < 0
        reason: this pins the measured count, to show any change
  - kind: conserves
    claim: The limiters conserve mass and momentum.
    where: { case: [limiter 1, limiter 2, CFL step] }
    of: [h, hu, hv]
  - { kind: regression, where: { case: [limiter 1, CFL step] } }
controls:
  - name: no limiter
    set: { limiter: none }
    where: { case: limiter 1, mesh.cells: [20, 40] }
    fails: limiter 1 keeps the depth
  - name: a budget shared between the axes
    set: { budget: shared }
    where: { case: limiter 1, mesh.cells: 40 }
    fails: limiter 1 on coarse grids
plots:
  - { of: [h, h - exact.h], where: { case: limiter 1, mesh.cells: 80 } }
paper:
  cases:
    - { name: limiter 1, set: *first, sweep: { mesh.cells: [20, 40, 80, 160, 320] } }
    - { name: limiter 2, set: *second, sweep: { mesh.cells: [20, 80, 160, 320] } }
    - *stated
    - *broken
    - *cfl
