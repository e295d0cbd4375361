title: The energy error of the conservative scheme is the integrator's
source: { paper: wintermeyer-2019, at: Section 7.1.2 }
description: The dam break of Table 7.1 with SSPRK3, whose leading error is a damping of order 3.
solver: esdgsem
setup:
  gravity: 1
  degree: 5
  flux: ec
  mesh: # Figure 7.1, from the mesh files of the author's code
    domain: [[-1, 1], [-1, 1]]
    cells: 4
    map:
      x: X + 0.075 * (1 - abs(2 * abs(X) - 1)) * sin(2 * pi * Y)
      y: Y + 0.075 * (1 - abs(2 * abs(Y) - 1)) * sin(2 * pi * X)
  initial:
    surface: if(X < 0, 5, 4) # (7.4)
  time: { end: 1, integrator: ssprk3 }
sweep:
  time.step: [1/1000, 1/2000, 1/4000]
checks:
  - kind: order
    claim: The change of energy is of the order of the time integrator.
    property: entropy
    of: change.entropy.integral
    over: time.step
    expect: 3
    within: 0.1
    reason: the next term is smaller by a factor of order dt times the highest frequency, under 0.1
  - kind: regression
controls:
  - { name: the dissipative flux, set: { flux: es }, fails: order }
