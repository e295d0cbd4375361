title: Why the oscillating lake's error stops falling
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  The lake of Figure 7.5 on a line, to a sixth of its period. With the viscosity and the dry tolerance of
  esdgsem/oscillating-lake on every mesh, the error does not fall. It does when both shrink with dx^2.
solver: esdgsem
setup:
  constants: { T: 2 * pi / sqrt(2 * g * 0.1) }
  mesh: { domain: [-2, 2], cells: 50 }
  boundary: wall
  bottom: 0.1 * x^2
  exact: { state: thacker, depth: 0.1, radius: 1, amplitude: 0.5 }
  viscosity: { strength: 0.01 }
  dry: { tolerance: 1e-4, max_speed: 3, wave_speed: mean-depth }
  time: { end: T / 6 }
cases:
  coarse: {}
  fine: { mesh.cells: 200 }
  fine and scaled: { mesh.cells: 200, viscosity.strength: 0.01 / 16, dry.tolerance: 1e-4 / 16 }
checks:
  - name: fixed
    kind: compare
    property: convergence
    claim: With both fixed, four times as many elements do not halve the error.
    runs: { coarse: { case: coarse }, fine: { case: fine } }
    holds: fine.error.h.l1 > coarse.error.h.l1 / 2
    reason: even a scheme of first order would take it to a quarter
  - name: scaled
    kind: compare
    property: convergence
    claim: With both scaled, the error falls at first order or better.
    runs: { coarse: { case: coarse }, fine: { case: fine and scaled } }
    holds: fine.error.h.l1 < coarse.error.h.l1 / 4
    reason: a quarter is first order
plots:
  - of: h - exact.h
