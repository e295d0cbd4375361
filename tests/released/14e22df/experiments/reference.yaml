solver: esdgsem
setup:
  mesh: { domain: [0, 1], cells: 8 }
  initial: { h: 1 + 0.1 * sin(2 * pi * x) }
  friction: { manning: 0.03 }
  time: { end: 0.05 }
reference: { set: { degree: 5, mesh.cells: 16 } }
checks:
  - { kind: bound, holds: error.h.l2 < 1e-3 }
  - { kind: regression }
