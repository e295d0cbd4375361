title: Stochastic Galerkin against stochastic collocation
description: >-
  This is not in the paper. The reference solves the deterministic equations at 10 Gauss nodes of xi1,
  with no triple products, and takes their weighted mean and deviation. Both sides share the mesh, the
  step and a constant alpha1, so they differ in the treatment of randomness alone. The flow is that of
  Section 5.1.
solver: stochastic
setup:
  gravity: 9.812
  random: [{ jacobi: [0, 0], modes: 4 }]
  bottom: sin(pi * x)^2 # (5.3)
  initial:
    h: 5 + exp(cos(2 * pi * x)) + 0.1 * xi1
    hu: sin(cos(2 * pi * x))
  degree: 2
  mesh: { domain: [0, 1], cells: 20 }
  alpha1: 10
  time: { end: 0.1, step: 2.5e-4, samples: 4 }
sweep:
  random.0.modes: [1, 2, 3, 4, 5, 7]
reference: { set: { collocation: 10, random.0.modes: 1 } }
checks:
  - kind: spectral
    claim: The mean, the deviation and the whole expansion converge spectrally in the number of modes.
    of: [error.surface.linf, error.surface_sd.linf, error.hu_modes.l2]
    over: random.0.modes
  - name: agreement
    kind: bound
    claim: With 7 modes the two methods agree to round-off.
    where: { random.0.modes: 7 }
    holds: error.surface.linf < 1e-12 and error.surface_sd.linf < 1e-12 and error.hu.linf < 1e-11
    reason: 400 steps each round a surface of size 8, and a discharge at 9 times that
  - { kind: regression, where: { random.0.modes: 4 } }
controls:
  - { name: the local alpha1 on one side only, set: { alpha1: null }, fails: spectral }
  - { name: another law of xi1, set: { random.0.jacobi: [1, 1] }, fails: agreement }
plots:
  - { of: [surface, surface_sd], where: { random.0.modes: 4 } }
