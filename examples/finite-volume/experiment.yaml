# The worked example of docs/verify-your-own-solver.md. As it stands it fails: the solver has a bug.
title: A finite volume code in Python
solver: command
setup:
  run:
    - python3
    - solver.py
    - --case={case}
    - --source={source}
    - --cells={mesh.cells}
    - --end={time.end}
  parameters: { source: centred } # the repair is: hydrostatic
  output: { solution: solution.csv, series: series.csv }
  mesh: { domain: [0, 1], cells: 100 }
  time: { end: 0.1 }
cases:
  - { name: lake, set: { parameters.case: lake } }
  - { name: dam, set: { parameters.case: dam } }
  - name: ripple
    set:
      parameters.case: ripple
      exact: { h: 1, u: 1, v: 0.1 * sin(2 * pi * (x - t)) }
    sweep: { mesh.cells: [50, 100, 200] }
checks:
  - { kind: conserves, of: [h] }
  - { kind: entropy, expect: decays, where: { case: dam } }
  - kind: order
    where: { case: ripple }
    of: error.v.l1
    over: mesh.cells
    expect: 1
    within: 0.1
    reason: the damping over this time is under 10%, and so is its departure from first order
  - { kind: well-balanced, where: { case: lake } }
