title: A small wave over an uncertain bottom, with two random variables
source: { paper: epshteyn-et-al, at: Figures 5 and 6 }
description: >-
  The flux damps u at a rate that grows with (h + B) / h, which is about 5 over the first bump. So the
  CFL number is 0.05 here, and a control at the paper's size shows what 0.1 does.
solver: stochastic
setup:
  gravity: 1
  degree: 2
  mesh: { domain: [-1, 1] }
  boundary: outflow
  sampling: nodal
  random:
    - { jacobi: [1, 3], modes: 2 }
    - { jacobi: [1, 3], modes: 2 }
  bottom: >- # (5.14); here too nodes lie on the edges
    if(abs(x + 0.35) < 0.2 - 1e-9, 0.25 * (cos(5 * pi * (x + 0.35)) + 1) + 0.12 * exp(xi2), 0) +
    if(abs(x - 0.35) < 0.1 - 1e-9, 0.125 * (cos(10 * pi * (x - 0.35)) + 1) + 0.1 * (1 + xi1), 0)
  initial: # (5.13); nodes lie on both edges, and the margin keeps them outside
    surface: 1 + if(abs(x) < 0.05 - 1e-9, 0.001 * (xi1 + 1), 0)
  limiter: { tolerance: 0.02 }
  time: { end: 0.8, cfl: 0.05 }
sweep:
  mesh.cells: [100]
checks:
  - kind: entropy
    claim: The augmented energy decays with several random variables too.
    expect: decays
  - name: hyperbolicity
    kind: bound
    property: positivity
    claim: The depth stays positive at every stochastic node, so the system stays hyperbolic.
    holds: lowest.h > 0
  - name: the law of xi1
    kind: bound
    claim: The density (1 - xi) (1 + xi)^3 has the mean 1/3, so the mean wave starts 0.004 / 3 high.
    holds: abs(initial.crest - 1 - 0.004 / 3) < 1e-13
    reason: the Gauss rule is exact for this, which leaves the round-off of a surface of 1
  - kind: regression
    within: 1e-5
    reason: >-
      the indicator is a threshold, and the characteristic fields of a deterministic state are not unique,
      so round-off can change what the limiter does; this is 1% of the wave
controls:
  - &swapped { name: the exponents swapped, set: { random.0.jacobi: [3, 1], time.end: 0.01 }, fails: the law of xi1 }
plots:
  - { of: [surface - 1, b, b_sd] }
paper:
  setup: { random.0.modes: 4, random.1.modes: 4, quadrature: reduced } # half the cost of the exact rule
  sweep: { mesh.cells: [200, 400] }
  controls:
    - { name: a CFL number of 0.1, set: { time.cfl: 0.1 }, where: { mesh.cells: 200 }, fails: entropy }
    - *swapped
