title: A lake at rest over a discontinuous bottom
source: { paper: wintermeyer-2019, at: Table 7.3 }
solver: esdgsem
setup:
  gravity: 1
  mesh: # Figure 7.1, from the mesh files of the author's code
    domain: [[-1, 1], [-1, 1]]
    cells: 4
    map:
      x: X + 0.075 * (1 - abs(2 * abs(X) - 1)) * sin(2 * pi * Y)
      y: Y + 0.075 * (1 - abs(2 * abs(Y) - 1)) * sin(2 * pi * X)
  # (7.5), reading "element 2 x 2" as the second column and the second row
  bottom: if(-0.5 < X < 0 and -0.5 < Y < 0, 2 + 0.5 * sin(2 * pi * x) + 0.5 * cos(2 * pi * y), 0)
  initial: { surface: 5 } # (7.6)
  exact: initial
  time: { end: 1, step: 1/1000, integrator: ck45 }
sweep:
  flux: [ec, es]
  degree: [3, 4, 5]
checks:
  - kind: well-balanced
    claim: Both schemes keep the lake at rest, also where the bottom jumps at an interface.
    at: Theorems 3 and 4
  - kind: published
    claim: The error of the surface is no larger than printed.
    columns: [flux, degree, error.surface.l2]
    rows:
      - [ec, 3, 8.84e-15]
      - [ec, 4, 8.75e-15]
      - [ec, 5, 1.85e-14]
      - [es, 3, 5.37e-15]
      - [es, 4, 5.02e-15]
      - [es, 5, 1.55e-14]
    expect: at-most
    within: 0
    reason: the printed values are round-off, so only their size can be reproduced
  - kind: regression
controls:
  - name: no interface term (g/2) {h} [b]
    set: { variant: no-bottom-jump }
    where: &one { flux: es, degree: 3 }
    fails: well-balanced
  - name: the source (3.79), with each node's own metric terms
    set: { variant: nodal-source }
    where: *one
    fails: well-balanced
  - name: the Lax-Friedrichs flux, which damps [h] and not [h + b]
    set: { flux: lax-friedrichs }
    where: *one
    fails: well-balanced
plots:
  - { of: [b, surface - 5], where: { flux: es, degree: 5 } }
