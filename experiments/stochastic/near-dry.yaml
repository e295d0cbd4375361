title: A small wave that meets a nearly dry plateau
source: { paper: epshteyn-et-al, at: Figure 2 }
description: >-
  The plateau lies under 0.0005 to 0.003 of water. That is less than the paper's epsilon = dx, so
  desingularisation takes nearly all its discharge at every stage, and it acts as a wall. The flux damps
  u at a rate that grows with (h + B) / h, so the CFL number is 0.05 here.
solver: stochastic
setup:
  gravity: 1
  degree: 2
  random: [{ jacobi: [0, 0], modes: 2 }]
  mesh: { domain: [-1, 1], cells: 100 }
  boundary: outflow
  sampling: nodal
  bottom: >- # (5.9)
    if(0.4 <= x <= 0.6, 0.9995 - 0.0025 * sin(25 * pi * (x - 0.4))^2,
    max(0, 9.995 * min(x - 0.3, 0.7 - x)))
  initial: # (5.8); nodes lie on both edges, and the margin keeps them outside
    surface: 1 + if(abs(x - 0.15) < 0.05 - 1e-9, 0.001 * (xi1 + 1), 0)
  limiter: { tolerance: 0.02 }
  desingularise: dx
  time: { end: 1, cfl: 0.05, samples: 200 }
checks:
  - kind: entropy
    claim: The augmented energy decays throughout.
    expect: decays
  - name: hyperbolicity
    kind: bound
    property: positivity
    claim: The depth stays positive at every stochastic node, so the system stays hyperbolic.
    at: Definition 5
    holds: lowest.h > 0
  - name: displacement
    kind: bound
    claim: The mean surface stays within the initial perturbation of 0.001.
    holds: highest.crest <= 1.001 + 1e-6 and lowest.trough >= 0.999
    reason: >-
      the paper reads this from a figure, so we allow 0.1% of the perturbation. The crest starts on the
      bound, and on 200 cells exceeds it by 2e-9 in the first steps, since the limiter leaves cells
      below its tolerance alone
  - name: the criterion acts
    kind: bound
    at: Section 5.3
    claim: The near-dry region activates the positivity-preserving criterion.
    holds: cells.scaled + retries > 0
    differs:
      kind: unresolved
      reason: >-
        No cell is scaled and no step starts again. The paper does not give its step, and ours may be the
        shorter. The criterion is made to act in stochastic/hyperbolicity.
      instead:
        kind: bound
        claim: The least depth stays above 0.0003, where the plateau at rest has 0.0005.
        holds: 3e-4 < lowest.h < 5e-4
        reason: the band is set around the measured values, to show any change
  - name: desingularisation acts
    kind: bound
    claim: The near-dry region brings desingularisation into play.
    holds: cells.desingularised > 0
  - kind: regression
    within: 1e-5
    reason: >-
      the indicator is a threshold, and the characteristic fields of a deterministic state are not unique,
      so round-off can change what the limiter does; this is 1% of the wave
controls:
  - { name: no limiter, set: { limiter: null }, fails: displacement }
plots:
  - { of: [surface - 1, b] }
paper:
  setup: { mesh: { cells: 200 }, random.0.modes: 4 }
