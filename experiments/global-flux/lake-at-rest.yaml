title: A lake at rest
source: { paper: mantri-2024, at: Proposition 5 }
description: >-
  With the source (48) the lake stays at rest exactly, with either correction or none.
solver: global-flux
setup:
  gravity: 9.80665
  mesh: { domain: [0, 25], cells: 50 }
  boundary: wall
  bottom: if(8 < x < 12, 0.2 - 0.05 * (x - 10)^2, 0) # (74)
  initial: { surface: 2 }
  time: { end: 1.5 }
cases:
  - { name: channel, sweep: { degree: [1, 2, 3, 4] } }
  - { name: corrected channel, sweep: { correction: [analytic, global-flux] } }
  - name: rotating basin
    set:
      mesh: { domain: [[0, 25], [0, 10]], cells: [8, 5] }
      bottom: abs(sin(x / 3)) * cos(y / 2) # its kinks lie inside elements
      degree: 3
      coriolis: 1 + y / 10
      friction: { manning: 0.03 }
checks:
  - { kind: well-balanced, claim: The lake stays at rest to round-off over a continuous bottom with kinks. }
  - kind: regression
controls:
  - { name: the source (47), set: { bottom_source: slope }, where: &one { case: channel, degree: 2 }, fails: well-balanced }
  - { name: the plain scheme, set: { quadrature: plain, bottom_source: slope }, where: *one, fails: well-balanced }
plots:
  - { of: [b, surface - 2], where: { case: rotating basin } }
