title: An anticyclonic eddy on the beta plane
source: { paper: mantri-2024, at: Figure 24 }
description: >-
  The paper refers to Castro, López and Parés (2008) for this test's parameters. Those here are
  recalled from the literature on the test, and are not confirmed against that source. The mesh of
  "50 x 30 km" is read as 50 x 30 elements. The quick profile runs two of the eight weeks on 20 x
  12.
names:
  -final.mound.x / (constants.rossby * time.end): the westward speed as a share of the Rossby speed
time_unit: days
solver: global-flux
setup:
  gravity: 9.81
  constants:
    week: 604800
    depth: 1.631
    f0: 6.1635e-5
    beta: 2.0746e-11
    L: 130e3
    rise: 0.95 * exp(-(x^2 + y^2) / L^2)
    turn: 2 * g * rise / ((f0 + beta * y) * L^2)
    rossby: beta * g * depth / f0^2 # the speed of a long Rossby wave
  coriolis: f0 + beta * y
  mesh: { domain: [[-1e6, 1e6], [-6e5, 6e5]], cells: [20, 12] }
  boundary: initial
  initial: { h: depth + rise, u: turn * y, v: -turn * x }
  mound: { above: depth + 0.3 }
  time: { end: 2 * week, step: week / 400, integrator: ssprk3, samples: 8 }
sweep:
  quadrature: [global-flux, plain]
checks:
  - name: drift
    kind: bound
    claim: The eddy stays anticyclonic, and drifts west at the speed of a long Rossby wave.
    holds: final.mound.spin < 0 and 0.75 < -final.mound.x / (constants.rossby * time.end) < 1.25
    reason: the linear speed holds to the order of the eddy's mean height over the depth, a quarter
  - name: cleaner
    kind: compare
    profile: paper
    at: Section 7.4.1
    claim: The well-balanced solution is much the cleaner.
    runs: &pair { plain: { quadrature: plain }, global: { quadrature: global-flux } }
    holds: global.error.h.l1 < plain.error.h.l1 / 2
    reason: the paper judges by eye; we ask for half the mean distance from a run of degree 4
    differs:
      kind: unresolved
      reason: >-
        Here it is the other way round. The well-balanced solution has spurious waves, and is 12 times as far
        from the reference, which is itself well-balanced. The flux, the boundaries and the parameters are ours.
        A second implementation of this set-up has the same two peaks after eight weeks, 2.403 and 2.439.
      instead:
        kind: compare
        claim: Its mean error is about 12 times the plain scheme's.
        runs: *pair
        holds: 8 < global.error.h.l1 / plain.error.h.l1 < 16
        reason: the band is set around the measured value, to show any change
  - kind: regression
controls:
  - { name: a constant Coriolis parameter, set: { coriolis: f0 }, where: { quadrature: global-flux }, fails: drift }
plots:
  - of: surface
paper:
  setup:
    mesh.cells: [50, 30]
    time: { end: 8 * week, step: week / 1000 }
  reference: { set: { degree: 4, quadrature: global-flux, time.step: week / 2400 } }
