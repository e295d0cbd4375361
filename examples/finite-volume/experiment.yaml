# Cases of your own for solver.py. As it stands this fails: the centred source is a bug.
title: A finite volume code in Python
solver: command
setup:
  run: [python3, solver.py, "--source={source}"]
  parameters: { source: centred } # the repair is: hydrostatic
  output: { solution: solution.csv }
  values: means
  mesh: { domain: [0, 1], cells: 100 }
  boundary: periodic
  time: { end: 0.1 }
cases:
  - name: lake
    set: { bottom: 0.2 * sin(2 * pi * x), initial: { surface: 1 } }
  - name: dam
    set: { initial: { h: "if(x < 0.5, 2, 1)" } }
  - name: wave
    set: { exact: { state: simple-wave, amplitude: 0.02 } }
    sweep: { mesh.cells: [50, 100, 200] }
checks:
  - { kind: conserves, of: [h] }
  - { kind: entropy, expect: decays, where: { case: dam } }
  - kind: order
    where: { case: wave }
    of: error.h.l1
    over: mesh.cells
    expect: 1
    within: 0.1
    reason: the damping over this time is under 10%, and so is its departure from first order
  - { kind: well-balanced, where: { case: lake } }
