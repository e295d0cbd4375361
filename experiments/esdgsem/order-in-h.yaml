title: Order of convergence under mesh refinement
source: { paper: wintermeyer-2019, at: Section 7.1.1 }
description: >-
  The manufactured solution of Figure 7.2 at degree 3, on refinements of the curved mesh. The stable
  flux gives order N + 1; the conservative flux loses one order at odd degrees, as the thesis remarks.
solver: esdgsem
setup:
  gravity: 1
  degree: 3
  mesh: # Figure 7.1, from the mesh files of the author's code
    domain: [[-1, 1], [-1, 1]]
    cells: 4
    map:
      x: X + 0.075 * (1 - abs(2 * abs(X) - 1)) * sin(2 * pi * Y)
      y: Y + 0.075 * (1 - abs(2 * abs(Y) - 1)) * sin(2 * pi * X)
  boundary: exact # (7.1) is not periodic on this domain
  bottom: 2 + 0.5 * sin(2 * pi * x) + 0.5 * cos(2 * pi * y) # (7.3)
  exact: { surface: 8 + cos(x) * sin(y) * cos(t), u: 0.5, v: 1.5 } # (7.1)
  manufactured: true
  time: { end: 0.5, step: 0.001, integrator: ck45 }
sweep:
  flux: [es, ec]
  mesh.cells: [4, 8, 16]
checks:
  - name: optimal order
    kind: order
    claim: With the entropy stable flux the order is N + 1.
    where: { flux: es }
    of: error.h.l2
    over: mesh.cells
    expect: degree + 1
    within: 0.3
    reason: &whole it tells one whole order from the next, with room for the term that follows
  - name: suboptimal order
    kind: order
    claim: With the entropy conservative flux the order is suboptimal at odd degrees.
    where: { flux: ec }
    of: error.h.l2
    over: mesh.cells
    expect: degree
    within: 0.3
    reason: *whole
  - kind: regression
controls:
  - { name: no dissipation at interfaces, set: { flux: ec }, fails: optimal order }
paper:
  setup: { time: { step: 0.0002 } }
  sweep: { mesh.cells: [4, 8, 16, 32, 64] }
