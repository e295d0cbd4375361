title: Each term against a value worked out by hand
source: { paper: epshteyn-et-al, at: Beyond the paper }
description: >-
  Each term acts alone, on a state so simple that its effect is known. Two uniform states on a periodic
  line meet at two faces, each of which takes alpha (g [w]^2 + {w} [u]^2) / 2 of energy, where w is the
  surface. A wall takes half of what a face would. Gravity is not 1, as it is throughout the paper.
solver: stochastic
setup:
  gravity: 3
  degree: 1
  random: []
  mesh: { domain: [0, 3], cells: 2 }
  initial: { h: "if(x < 1.5, 2, 1.2)", u: "if(x < 1.5, -0.7, 0.4)" }
  time: { end: 1e-9, samples: 1 }
cases:
  - name: es
    set:
      bottom: if(x < 1.5, 0.2, 0.5)
      constants: { loss: (0.7 + sqrt(2 * g)) * (g * 0.5^2 + 1.95 * 1.1^2) }
  - name: two parameters # (3.28) adds |alpha2 - alpha1| [u]^2 / 2
    set: { alpha1: 2.5, alpha2: 1.8, constants: { loss: 2.5 * (g * 0.8^2 + 1.6 * 1.1^2) + 0.7 * 1.1^2 } }
  - name: walls
    set:
      flux: lax-friedrichs
      time.integrator: ck45
      boundary: wall
      initial: { h: 2, u: 0.7 }
      constants: { loss: (0.7 + sqrt(2 * g)) * 2 * 1.4^2 / 2 }
  - name: outflow # beyond each end lies the cell's mean, and alpha [h] / 2 passes
    set: { mesh.cells: 1, boundary: outflow, initial: { h: 1.7 + 0.2 * x, u: 0 } }
  - name: step
    set:
      quadrature: reduced
      hyperbolicity: none
      boundary: initial
      bottom: 0.3
      random: [{ modes: 2 }] # whose Gauss nodes are +-1 / sqrt(3)
      initial: { h: 0.4 + 0.1 * sqrt(3) * xi1, u: -0.7 }
      exact: { h: 0.4 + 0.1 * sqrt(3) * xi1 + 0.1 * (3 * xi1^2 - 1) / 2, u: -0.7 }
      time: { end: 99.5 * 0.05 * 1.5 / (0.7 + sqrt(0.5 * g)), integrator: rk4 }
  - name: limited # a trough and a crest go flat, a slope is cut to half the lesser difference, and one stays
    set:
      mesh: { domain: [0, 4], cells: 4 }
      limiter: {}
      constants: { s: 2 * (x - floor(x)) - 1, mean: "if(x < 1, 1, if(2 < x < 3, 2.4, 1.4))" }
      initial: { h: "mean + s * if(x < 1, 0.05, if(x < 3, 0.35, -0.1))", u: 0 }
      exact: { h: "mean + s * if(1 < x < 2, 0.2, if(x < 3, 0, -0.1))" }
  # The middle cell's waves have the speeds 2.5 and -1.5. In those fields its slope is (0.3, 0.05), and the
  # differences of the means are (0.4, 0.2) and (0.2, -0.1), so (0.1, 0) is left. The indicator is 6/7.
  - name: limited in its waves
    set:
      degree: 2
      mesh.cells: 3
      boundary: wall
      limiter: { tolerance: share * 6 / 7 }
      constants:
        s: 2 * (x - floor(x)) - 1
        bend: (3 * s^2 - 1) / 2
        w: 4/3 + 0.1 + if(x < 1, 0.1 * s - 0.6, if(x < 2, 0.35 * s + 0.02 * bend, 0.1 - 0.05 * s))
        q: 2/3 + if(x < 1, -0.7, if(x < 2, 0.675 * s + 0.03 * bend, 0.65))
        cut: share < 1 and 1 < x < 2
      bottom: if(x < 1, 0.3, if(x < 2, 0.1 + 0.05 * s + 0.06 * bend, 0))
      initial: { surface: w, hu: q }
      exact: { surface: "if(cut, 4/3 + 0.1 + 0.1 * s, w)", hu: "if(cut, 2/3 + 0.25 * s, q)" }
    sweep: { constants.share: [0.98, 1.02] }
  - name: two modes # are two deterministic flows, one at each Gauss node, whatever is done to a cell
    set: &two
      mesh.cells: 6
      random: [{ modes: 2 }]
      quantiles: [0.1, 0.8]
      limiter: { tolerance: 0, theta: 0.7 }
      desingularise: 0.6
      bottom: 0.3 + 0.1 * sin(4 * x) * (1 + xi1)
      initial: { h: 0.7 + 0.2 * sin(2 * x) + 0.2 * xi1 * cos(x), hu: 0.3 * cos(3 * x) + 0.2 * xi1 * sin(5 * x) }
  - { name: two nodes, set: { <<: *two, collocation: 2 } }
  - name: scaled # towards its mean, until the least depth at any stochastic node is 0
    set:
      flux: ec
      mesh.cells: 1
      random: [{ modes: 2 }]
      constants: { tilt: (0.5 + 0.3 * sqrt(3) * xi1) * (x / 1.5 - 1) }
      initial: { h: 0.4 + tilt, u: 0 }
      exact: { h: 0.4 + tilt / 2 }
      time.end: 0
  # A source draws 300 from the mean and 330 from one end, at t = 0 alone. The step is cut to 0.9 of the
  # time in which that would empty the one or the other, and its first stage has a sixth of it.
  - name: a limit for the mean
    set: &drawn
      mesh.cells: 1
      manufactured: true
      initial: { h: 0.2, u: 0 }
      exact: { h: "5 - (270 + 20 * x) * min(t, 1e-12)" }
      constants.drawn: 0.9 * 0.2 / 6
      time: { end: 1e-3, step: 1e-3 }
  - { name: a limit for each place, set: { <<: *drawn, hyperbolicity: step, constants.drawn: 0.9 * 0.2 / 6 / 1.1 } }
  - name: desingularised # (4.2), which at h = epsilon leaves the discharge as it is
    set:
      desingularise: 0.4
      initial: { h: depth, u: 0.7 }
      exact: { h: depth, u: 0.7 * sqrt(2) * depth^2 / sqrt(depth^4 + 0.4^4) }
      time.end: 0
    sweep: { constants.depth: [0.399999, 0.25] }
  - name: partly desingularised # with as many Gauss points as coefficients, it acts at each alone
    set:
      degree: 2
      quadrature: reduced
      mesh.cells: 1
      desingularise: 0.4
      constants: { depth: 0.2 + 0.1 * x, q: 0.14 + 0.05 * x }
      initial: { h: depth, hu: q }
      exact: { h: depth, hu: "q * if(depth < 0.4, sqrt(2) * depth^2 / sqrt(depth^4 + 0.4^4), 1)" }
      time.end: 0
  - name: statistics # with the density 1 + xi, the mean is 1/3 and the variance 2/9
    set:
      random: [{ jacobi: [0, 1], modes: 3 }]
      bottom: 0.2 * x
      initial: { h: 2 + 0.6 * xi1, u: 0.7 }
      exact: { h: 2 + 0.6 * xi1, u: 0.7 }
      time.end: 0
  - name: many cells # so that kernels take the samples; a plane surface starts to slide
    set:
      mesh.cells: 500
      random: [{ modes: 2 }]
      boundary: initial
      initial: { h: 2, u: 0 }
      bottom: 0.3 + (0.2 + 0.1 * sqrt(3) * xi1) * x
  - name: beta laws # (1 + xi) / 2 has the laws Beta(4, 2) and Beta(1, 1/2)
    set:
      random: [{ jacobi: [1, 3] }, { jacobi: [-0.5, 0] }]
      collocation: 4
      projection: l2
      initial: { h: 2 + x^2 + ((1 + xi1) / 2)^3 + ((1 + xi2) / 2)^2, u: 0 }
      time.end: 0
checks:
  - name: dissipation
    kind: bound
    property: entropy
    claim: Each flux, and a wall, takes the energy that its formula says.
    where: { case: [es, two parameters, walls] }
    holds: abs(entropy.rate.min / constants.loss + 1) < 1e-6
    reason: the rate changes by some 1e-8 of itself in the one short step
  - name: outflow
    kind: bound
    claim: An outflow end meets the mean of its cell.
    where: { case: outflow }
    holds: abs(h.supplied / time.end - 0.15 * (sqrt(2 * gravity) - sqrt(2.3 * gravity))) < 1e-6
    reason: the fluxes change by some 1e-9 in the one short step
  - { name: steps, kind: bound, claim: "The step is that of the manual, to 1%.", where: { case: step }, holds: steps == 100 }
  - { kind: well-balanced, claim: A uniform current passes ends that keep their state., where: { case: step } }
  - name: slopes
    kind: bound
    claim: The limiter and the scaling leave the slopes that minmod and (4.8) say.
    where: { case: [limited, limited in its waves, scaled] }
    holds: error.h_modes.linf < 1e-7 and error.hu_modes.linf < 1e-7
    reason: the step moves the state by some 1e-8, and the scaling leaves 1e-8 of the mean
  - name: two modes
    kind: compare
    claim: The limiter and the desingularisation act on two modes as they do on the flows at two nodes.
    runs: { modes: { case: two modes }, nodes: { case: two nodes } }
    holds: >-
      abs(modes.final.entropy.integral - nodes.final.entropy.integral) < 1e-7 and
      abs(modes.final.hu_sd.integral - nodes.final.hu_sd.integral) < 1e-7 and
      modes.cells.limited > 0 and modes.cells.desingularised > 0
    reason: their fluxes differ, and move the state by some 1e-9
  - name: limits
    kind: bound
    property: positivity
    claim: The step is cut as (4.7) and (4.9) say.
    where: { case: [a limit for the mean, a limit for each place] }
    holds: retries == 1 and abs(final.h.integral / 3 - (0.2 - constants.drawn)) < 1e-12
    reason: round-off
  - name: discharge
    kind: bound
    claim: Shallow water keeps the share of its discharge that (4.2) says, and deep water all of it.
    where: { case: [desingularised, partly desingularised, statistics] }
    holds: error.hu.linf + error.u.linf + error.surface.linf < 1e-12
    reason: round-off
  - name: statistics
    kind: bound
    claim: The mean, the deviation, the crest and the trough are those of the data.
    where: { case: statistics }
    holds: >-
      abs(final.h.max - 2.2) + abs(final.h_sd.max - 0.2 * sqrt(2)) + abs(final.crest - 2.65) +
      abs(final.trough - 2.35) < 1e-12
    reason: round-off
  - name: moments
    kind: bound
    claim: Powers of two random variables have the moments of their laws.
    where: { case: beta laws }
    holds: >-
      abs(final.h.integral / 3 - (5 + 5/14 + 8/15)) < 1e-12 and
      abs(final.h_sd.max^2 - (2/11 - (5/14)^2 + 128/315 - (8/15)^2)) < 1e-12
    reason: round-off; both rules are exact for these powers
  - name: samples
    kind: bound
    claim: Each mode of the discharge drifts by g h t times that of the slope.
    where: { case: many cells }
    holds: >-
      abs(drift.hu.linf / (2 * gravity * time.end) - 0.2) < 1e-4 and
      abs(drift.hu_1.linf / (2 * gravity * time.end) - 0.1) < 1e-4 and
      abs(drift.u.integral / (3 * gravity * time.end) - 0.2) < 1e-4
    reason: the ends hold their state, which tells by some 1e-5 in cells this small
  - name: the rest
    kind: bound
    claim: The error counts the mode of the exact solution that the run does not have.
    where: { case: step }
    holds: abs(error.h_modes.l2 - 0.1 / sqrt(5)) < 1e-12
    reason: round-off
controls:
  - { name: no desingularisation, set: { desingularise: null }, where: { constants.depth: 0.25 }, fails: discharge }
