title: Two modes in each variable are two-point collocation
description: >-
  This is not in the paper. With two modes in each variable all the matrices P(z) commute, and their
  common eigenvectors are the Gauss nodes. For data that are linear in each variable, the Galerkin
  system is then the deterministic one at those nodes, in another basis.
solver: stochastic
setup:
  gravity: 1
  degree: 2
  random:
    - { jacobi: [1, 3], modes: 2 }
    - { jacobi: [-0.5, 0], modes: 2 }
  mesh: { domain: [-1, 1], cells: 20 }
  boundary: { left: wall, right: outflow }
  bottom: if(0.2 < x < 0.6, 0.1 * (2 + xi2) + 0.05 * xi1 * xi2, 0)
  initial: { surface: 1 + 0.1 * (1 + xi1) * exp(-20 * x^2) }
  alpha1: 1.2
  time: { end: 1, step: 0.005, samples: 4 }
reference: { set: { collocation: 2 } }
checks:
  - kind: bound
    claim: Every mode agrees to round-off.
    holds: error.h_modes.linf < 1e-13 and error.hu_modes.linf < 1e-13 and error.u_modes.linf < 1e-13
    reason: 200 steps each round data of size 1
  - kind: regression
controls:
  - { name: a third mode in xi1, set: { random.0.modes: 3 }, fails: bound }
plots:
  - { of: [surface, surface_sd, b, b_sd] }
