title: A small wave of uncertain height over two bumps
source: { paper: epshteyn-et-al, at: Figures 3 and 4 }
names:
  sqrt(3) * final.surface_sd.max / (final.surface.max - 1): √3 × the deviation over the height of the wave
solver: stochastic
setup:
  gravity: 1
  degree: 2
  mesh: { domain: [-1, 1] }
  boundary: outflow
  sampling: nodal
  random: [{ jacobi: [0, 0], modes: 4 }]
  bottom: >- # (5.11)
    if(-0.55 < x < -0.15, 0.25 * (cos(5 * pi * (x + 0.35)) + 1), 0) +
    if(0.25 < x < 0.45, 0.125 * (cos(10 * pi * (x - 0.35)) + 1), 0)
  initial: # (5.10); nodes lie on both edges, and the margin keeps them outside
    surface: 1 + if(abs(x) < 0.05 - 1e-9, 0.001 * (xi1 + 1), 0)
  limiter: { tolerance: 0.05 }
  time: { end: 0.8, cfl: 0.1 }
cases:
  coarse: { mesh.cells: 50 }
  fine: { mesh.cells: 100 }
checks:
  - kind: entropy
    claim: The augmented energy decays.
    expect: decays
  - kind: compare
    claim: The finer mesh dissipates less, and keeps a higher wave.
    runs: { coarse: { case: coarse }, fine: { case: fine } }
    holds: >-
      fine.change.entropy.integral - fine.entropy.supplied >
      coarse.change.entropy.integral - coarse.entropy.supplied and fine.final.crest > coarse.final.crest
  - name: uncertainty travels with the wave
    kind: bound
    claim: So small a wave is nearly linear in its height 1 + xi1, whose deviation is 1 / sqrt(3) of its mean.
    holds: abs(sqrt(3) * final.surface_sd.max / (final.surface.max - 1) - 1) < 0.02
    reason: >-
      the speed of the wave varies by 0.1% with xi1, which moves it by up to a fifth of a cell, and
      changes the height at a point by about 1%
  - kind: regression
    within: 1e-5
    reason: >-
      the indicator is a threshold, and the characteristic fields of a deterministic state are not unique,
      so round-off can change what the limiter does; this is 1% of the wave
controls:
  - name: another law of xi1
    set: { random.0.jacobi: [1, 3] }
    where: { case: coarse }
    fails: uncertainty travels with the wave
plots:
  - { of: [surface - 1, b] }
paper:
  cases:
    coarse: { mesh.cells: 200 }
    fine: { mesh.cells: 400 }
