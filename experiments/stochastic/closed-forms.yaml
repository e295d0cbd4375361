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
      boundary: wall
      initial: { h: 2, u: 0.7 }
      constants: { loss: (0.7 + sqrt(2 * g)) * 2 * 1.4^2 / 2 }
  - name: step
    set:
      quadrature: reduced
      hyperbolicity: none
      boundary: initial
      initial: { h: 2, u: -0.7 }
      time: { end: 99.5 * 0.05 * 1.5 / (0.7 + sqrt(2 * g)), integrator: rk4 }
  - name: limited # a trough and a crest go flat, a slope is cut to half the lesser difference, and one stays
    set:
      mesh: { domain: [0, 4], cells: 4 }
      limiter: {}
      constants: { s: 2 * (x - floor(x)) - 1, mean: "if(x < 1, 1, if(2 < x < 3, 2.4, 1.4))" }
      initial: { h: "mean + s * if(x < 1, 0.05, if(x < 3, 0.35, -0.1))", u: 0 }
      exact: { h: "mean + s * if(1 < x < 2, 0.2, if(x < 3, 0, -0.1))" }
  - name: scaled # towards its mean, until the least depth is 0
    set:
      flux: ec
      mesh.cells: 1
      initial: { h: 0.4 * x - 0.2, u: 0 }
      exact: { h: 0.8 * x / 3 }
      time.end: 0
  - name: desingularised # (4.2), which at h = epsilon leaves the discharge as it is
    set:
      desingularise: 0.4
      initial: { h: depth, u: 0.7 }
      exact: { h: depth, u: 0.7 * sqrt(2) * depth^2 / sqrt(depth^4 + 0.4^4) }
      time.end: 0
    sweep: { constants.depth: [0.399999, 0.25] }
  - name: statistics # with the density 1 + xi, the mean is 1/3 and the variance 2/9
    set:
      random: [{ jacobi: [0, 1], modes: 3 }]
      bottom: 0.2 * x
      initial: { h: 2 + 0.6 * xi1, u: 0.7 }
      exact: { h: 2 + 0.6 * xi1, u: 0.7 }
      time.end: 0
checks:
  - name: dissipation
    kind: bound
    property: entropy
    claim: Each flux, and a wall, takes the energy that its formula says.
    where: { case: [es, two parameters, walls] }
    holds: abs(entropy.rate.min / constants.loss + 1) < 1e-6
    reason: the rate changes by some 1e-8 of itself in the one short step
  - { name: steps, kind: bound, claim: "The step is that of the manual, to 1%.", where: { case: step }, holds: steps == 100 }
  - { kind: well-balanced, claim: A uniform current passes ends that keep their state., where: { case: step } }
  - name: slopes
    kind: bound
    claim: The limiter and the scaling leave the slopes that minmod and (4.8) say.
    where: { case: [limited, scaled] }
    holds: error.h.linf < 1e-7
    reason: the step moves the state by some 1e-9, and the scaling leaves 1e-8 of the mean
  - name: discharge
    kind: bound
    claim: Shallow water keeps the share of its discharge that (4.2) says, and deep water all of it.
    where: { case: [desingularised, statistics] }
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
controls:
  - { name: no desingularisation, set: { desingularise: null }, where: { constants.depth: 0.25 }, fails: discharge }
