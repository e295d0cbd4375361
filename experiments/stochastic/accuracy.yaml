title: Orders of accuracy for a smooth flow with an uncertain depth
source: { paper: epshteyn-et-al, at: Table 1 }
description: >-
  Errors are those of (5.4), against the same scheme on a finer mesh. The paper's reference has 320
  cells, and the quick profile's 160, which serves for the coarsest rows. The printed errors hold no
  error of time stepping, so the step here is 0.1 dx / ((2 degree + 1) speed).
solver: stochastic
setup:
  gravity: 9.812
  random: [{ jacobi: [0, 0], modes: 4 }]
  bottom: sin(pi * x)^2 # (5.3)
  initial:
    h: 5 + exp(cos(2 * pi * x)) + 0.1 * xi1
    hu: sin(cos(2 * pi * x))
  mesh: { domain: [0, 1] }
  norm: { points: gauss, scale: integral }
  time: { samples: 4 }
cases:
  degree 1: { degree: 1, time.cfl: 0.1 / 3 }
  degree 2: { degree: 2, time.cfl: 0.1 / 5 }
sweep:
  time.end: [0.1]
  mesh.cells: [20, 40]
reference: { set: { mesh.cells: 160 } }
checks:
  - name: printed errors
    kind: published
    claim: The errors of the depth are within 0.5% of those printed.
    profile: paper
    columns: &columns [case, mesh.cells, time.end, error.h_modes.l2]
    rows: &printed
      - [degree 1, 20, 0.09, 2.1060e-2]
      - [degree 1, 40, 0.09, 5.2827e-3]
      - [degree 1, 80, 0.09, 1.0850e-3]
      - [degree 1, 160, 0.09, 1.9148e-4]
      - [degree 1, 20, 0.1, 2.7132e-2]
      - [degree 1, 40, 0.1, 6.8268e-3]
      - [degree 1, 80, 0.1, 1.5494e-3]
      - [degree 1, 160, 0.1, 2.6830e-4]
      - [degree 2, 20, 0.09, 2.3581e-3]
      - [degree 2, 40, 0.09, 3.0620e-4]
      - [degree 2, 80, 0.09, 2.9930e-5]
      - [degree 2, 160, 0.09, 3.4251e-6]
      - [degree 2, 20, 0.1, 3.8999e-3]
      - [degree 2, 40, 0.1, 5.3899e-4]
      - [degree 2, 80, 0.1, 5.6016e-5]
      - [degree 2, 160, 0.1, 5.6957e-6]
      - [degree 3, 20, 0.09, 5.1125e-4]
      - [degree 3, 40, 0.09, 3.0818e-5]
      - [degree 3, 80, 0.09, 1.7763e-6]
      - [degree 3, 160, 0.09, 1.0971e-7]
      - [degree 3, 20, 0.1, 9.1144e-4]
      - [degree 3, 40, 0.1, 8.0658e-5]
      - [degree 3, 80, 0.1, 4.1137e-6]
      - [degree 3, 160, 0.1, 2.4117e-7]
    within: 0.005
    reason: >-
      the paper states neither its formula for the step nor its wave speed, and reasonable choices
      of these move the errors by a few tenths of a percent
  - name: printed errors, against a coarser reference
    kind: published
    claim: Against a coarser reference they are within 5% of those printed.
    profile: quick
    columns: *columns
    rows: *printed
    within: 0.05
    reason: >-
      the printed error of the reference used here is 3.9% of the smallest error compared at degree 1,
      and bounds what the coarser reference can change; 1% is for the unstated step and wave speed
  - kind: order
    claim: The order is degree + 1.
    profile: paper
    of: error.h_modes.l2
    over: mesh.cells
    levels: all
    expect: degree + 1
    within: 0.3
    reason: >-
      the flow is close to breaking, and the finest level lies near the reference; the same fit of the
      printed errors gives orders up to 0.26 from degree + 1
  - { kind: regression, where: { mesh.cells: [20, 160], time.end: 0.1 } }
controls:
  - name: the conservative flux
    set: { flux: ec }
    where: { case: degree 2, mesh.cells: 40 }
    fails: published
  - name: L2 projection of the data
    set: { projection: l2 }
    where: { case: degree 1, mesh.cells: 20 }
    fails: published
plots:
  - { of: [surface, h_sd], where: { case: degree 2, mesh.cells: 40, time.end: 0.1 } }
paper:
  cases:
    degree 1: { degree: 1, time.cfl: 0.1 / 3 }
    degree 2: { degree: 2, time.cfl: 0.1 / 5 }
    degree 3: { degree: 3, time.cfl: 0.1 / 7 }
  sweep:
    time.end: [0.09, 0.1]
    mesh.cells: [20, 40, 80, 160]
  reference: { set: { mesh.cells: 320 } }
