title: A steady vortex over a hill
source: { paper: mantri-2024, at: Figure 22 }
description: >-
  The vortex (79) is steady for g = 1/xi^2 and f = 1/xi. Its velocity has kinks, which limit every
  degree to about second order. The paper gives neither the meshes nor the time.
solver: global-flux
setup:
  gravity: 1 / xi^2
  coriolis: 1 / xi
  constants:
    xi: 0.1
    r: sqrt(x^2 + y^2)
    swirl: if(r <= 0.2, 5, if(r <= 0.4, 2 / r - 5, 0))
    inner: 2.5 * (1 + 5 * xi^2) * r^2
    middle: (1 + 5 * xi^2) / 10 + 2 * r - 0.3 - 2.5 * r^2 + xi^2 * (4 * ln(5 * r) + 3.5 - 20 * r + 12.5 * r^2)
    outer: (1 - 10 * xi^2 + 20 * xi^2 * ln(2)) / 5
    level: 1 + xi^2 * if(r <= 0.2, inner, if(r <= 0.4, middle, outer)) # (79)
  boundary: exact
  bottom: if(r < 0.4, 0.1 * (1 - 6.25 * r^2), 0)
  exact: { surface: level, u: -xi * y * swirl, v: xi * x * swirl }
  time: { end: 0.05, cfl: 0.9, integrator: ssprk3, samples: 4 }
  mesh: { domain: [[-1, 1], [-1, 1]] }
  norm: { weights: uniform }
cases:
  global flux: {}
  plain: { quadrature: plain, bottom_source: slope }
  plain with (48): { quadrature: plain }
sweep:
  degree: [1, 2, 3]
  mesh.cells: [10, 20]
checks:
  - kind: order
    claim: The order is roughly 2 at every degree.
    where: { case: global flux }
    of: error.h.l1
    over: mesh.cells
    levels: all
    expect: 2
    within: 0.5
    reason: we read roughly as nearer to 2 than to 1 or 3, since the kinks cut the elements differently on each mesh
  - name: gain
    kind: compare
    claim: The well-balanced scheme errs far less than the plain one.
    where: { degree: [2, 3] }
    runs: { plain: { case: plain }, global: { case: global flux } }
    holds: plain.error.h.l1 > 10 * global.error.h.l1
    reason: the paper says considerably, and we ask for one order of magnitude
  - name: size of the gain
    kind: compare
    claim: At degree 2 it errs about as much as the plain scheme at degree 3.
    runs: &unequal { plain: { case: plain, degree: 3 }, global: { case: global flux, degree: 2 } }
    holds: 0.1 < plain.error.h.l1 / global.error.h.l1 < 10
    reason: we read quite comparable as within one order of magnitude
    differs:
      kind: unresolved
      reason: >-
        Our gain is larger than the paper's. The rim of the hill cuts through elements, where our plain
        scheme takes the exact slope at the nodes. The paper does not say what its own takes.
      instead:
        kind: compare
        claim: The plain scheme errs over ten times as much even at degree 3.
        runs: *unequal
        holds: plain.error.h.l1 > 10 * global.error.h.l1
        reason: one order of magnitude
  - name: cause of the gain
    kind: compare
    at: Beyond the paper
    claim: The gain comes from the source (48), with which the plain quadrature errs about as little.
    where: { degree: [2, 3] }
    runs: { plain: { case: plain with (48) }, global: { case: global flux } }
    holds: plain.error.h.l1 < 2 * global.error.h.l1
    reason: our threshold, well below the factor of 10 that is to be explained
  - { kind: regression, where: { mesh.cells: 10 } }
controls:
  - { name: the Coriolis sign of (6), set: { coriolis: -1 / xi }, where: { degree: 2 }, fails: order }
plots:
  - { of: [surface, h - exact.h], where: { case: [global flux, plain], degree: 2, mesh.cells: 20 } }
paper:
  sweep: { mesh.cells: [10, 20, 40, 80] }
