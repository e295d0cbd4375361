title: A breach in a parabolic dam
source: { paper: wintermeyer-2019, at: Figure 7.13 }
description: >-
  The dam is a wall with a gap of width 1, as in the author's mesh, whose irregular columns are
  regular here. The water upstream only falls, so a depth above 10 is an overshoot. The positivity
  limiter is on: at N = 7 and without viscosity the depth behind the breach falls to zero near t = 1.44.
solver: esdgsem
setup:
  gravity: 1
  mesh:
    domain: [[-5, 5], [-5, 5]]
    cells: 20
    map: { x: X + (1 - abs(X) / 5) * (Y^2 / 25 - 0.25) } # the dam is the line X = 0
  boundary: wall
  walls:
    - { from: [0, -5], to: [0, -0.5] }
    - { from: [0, 0.5], to: [0, 5] }
  initial:
    h: if(X < 0, 10, 5) # (7.17)
  dry: { tolerance: 1e-4, max_speed: 7 } # as in esdgsem/parabolic-dam-dry
  time: { end: 1.5, cfl: 0.25 }
cases:
  - { name: viscous, set: { viscosity: { strength: 0.025 } } }
  - name: inviscid
sweep:
  degree: [3]
checks:
  - name: damping
    kind: compare
    claim: Viscosity reduces the overshoots by much, and the spikes at the breach.
    runs: { with: { case: viscous }, without: { case: inviscid } }
    holds: with.final.h.max - 10 < (without.final.h.max - 10) / 2 and with.lowest.h > without.lowest.h
    reason: the thesis says dramatically, and our threshold is a half
  - name: viscosity is local
    kind: bound
    claim: Smooth regions get no viscosity.
    where: { case: viscous }
    holds: 0 < final.viscosity < 0.025 * 100 / 2
    reason: our threshold is an integral under half of what the full strength would give over the area of 100
  - name: less viscosity at a higher degree
    kind: compare
    profile: paper
    claim: N = 7 needs less viscosity than N = 3.
    where: { case: viscous }
    runs: { low: { degree: 3 }, high: { degree: 7 } }
    holds: high.final.viscosity < low.final.viscosity
  - { kind: entropy, at: Theorems 4 and 5, claim: The energy falls in every step., expect: decays }
  - { kind: conserves, claim: The walls let no water through., of: [h] }
  - { kind: regression, where: { degree: 3 } }
controls:
  - name: the standard DGSEM
    set: { volume: standard, flux: lax-friedrichs, dry: null }
    where: { case: inviscid, degree: 3 }
    fails: entropy
  - name: a hundredth of the viscosity
    set: { viscosity.strength: 0.00025 }
    where: { degree: 3 }
    fails: damping
  - name: viscosity everywhere
    set: { viscosity.sigma: [-30, -29] }
    where: { degree: 3 }
    fails: viscosity is local
plots:
  - of: h
  - { of: viscosity, where: { case: viscous } }
paper:
  setup: { mesh.cells: 40 }
  sweep:
    degree: [3, 7]
