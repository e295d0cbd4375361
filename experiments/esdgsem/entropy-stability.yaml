title: The stable scheme dissipates energy in every step
source: { paper: wintermeyer-2019, at: Theorem 4 }
description: >-
  The dam breaks of Tables 7.1 and 7.2 with the entropy stable flux, also between walls and with open
  boundaries, where the flux of entropy through them is accounted for.
solver: esdgsem
setup:
  gravity: 1
  degree: 5
  mesh: # Figure 7.1, from the mesh files of the author's code
    domain: [[-1, 1], [-1, 1]]
    cells: 4
    map:
      x: X + 0.075 * (1 - abs(2 * abs(X) - 1)) * sin(2 * pi * Y)
      y: Y + 0.075 * (1 - abs(2 * abs(Y) - 1)) * sin(2 * pi * X)
  initial:
    surface: if(X < 0, 5, 4) # (7.4)
  time: { end: 1, step: 1/1000, integrator: ck45 }
cases:
  - name: flat
  - name: step
    set:
      # (7.5), reading "element 2 x 2" as the second column and the second row
      bottom: if(-0.5 < X < 0 and -0.5 < Y < 0, 2 + 0.5 * sin(2 * pi * x) + 0.5 * cos(2 * pi * y), 0)
  - { name: walls, set: { boundary: wall } }
  - { name: open, set: { boundary: initial } }
checks:
  - kind: entropy
    claim: The entropy rate is never positive, and the total never rises.
    expect: decays
  - name: mass
    kind: conserves
    claim: Mass is conserved.
    where: { case: [flat, step, walls] }
    of: [h]
  - name: momentum
    kind: conserves
    claim: Momentum is conserved over a flat bottom.
    where: { case: flat }
    of: [hu, hv]
  - kind: regression
controls:
  - name: no interface term (g/2) {h} [b]
    set: { variant: no-bottom-jump }
    where: { case: step }
    fails: entropy
plots:
  - { of: surface, where: { case: [flat, step] } }
