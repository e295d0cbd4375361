title: The scheme keeps its discrete steady states
source: { paper: mantri-2024, at: Proposition 3 }
description: >-
  Each run starts from the Lobatto IIIA solution of the steady equations, which must then stay to
  round-off. The correction (66) keeps it too.
solver: global-flux
setup:
  gravity: 9.80665
  mesh: { domain: [0, 25], cells: 50 }
  boundary: initial
  bottom: if(8 < x < 12, 0.2 - 0.05 * (x - 10)^2, 0) # (74)
  initial: { state: discrete-steady, discharge: 4.42, depth: 2 }
  time: { end: 1.5 }
cases:
  subcritical: {}
  supercritical: { initial.depth: 0.66, degree: 3 }
  linear friction: { friction: { linear: 0.03 }, bottom_source: slope, degree: 1 }
  Manning friction and rotation: { friction: { manning: 0.03 }, coriolis: 0.05 + x / 500, initial.v: 0.5, degree: 4 }
  two dimensions: { mesh: { domain: [[0, 25], [0, 2]], cells: [25, 2] }, friction: { manning: 0.03 } }
sweep:
  correction: [none, global-flux]
checks:
  - kind: well-balanced
    claim: The Lobatto IIIA solution is an exact steady state, uncorrected or with the correction (66).
  - kind: regression
controls:
  - { name: the plain quadrature, set: { quadrature: plain }, where: &one { case: subcritical, correction: none }, fails: well-balanced }
  - { name: the correction (65), set: { correction: analytic }, where: *one, fails: well-balanced }
  - { name: the exact flow as the start, set: { initial: { state: bernoulli, discharge: 4.42, depth: 2 } }, where: *one, fails: well-balanced }
plots:
  - { of: [surface, v, h - initial.h], where: { case: Manning friction and rotation } }
