title: The entropy balance at every kind of boundary
source: { paper: careaga-et-al, at: Equations (32) and (51) }
description: >-
  The paper's examples are periodic. Here a sheared flow over a step, on an uneven mesh, meets walls and
  open ends. The entropy may change by what passes through the open ends alone.
solver: moments
setup:
  moments: 3
  mesh: { domain: [0, 1], cells: 10, map: { x: X + 0.05 * sin(2 * pi * X) } }
  bottom: if(X < 0.5, 0.1, 0.3) + 0.05 * sin(5 * x)
  initial: { surface: 1.5 + 0.1 * cos(3 * x), u: 0.3, a1: -0.2, a2: 0.1 * x, a3: 0.05 }
  exact: { surface: 1.6, u: 0.3 + 0.2 * sin(10 * t), a1: -0.2 } # only as the outer state
  time: { end: 0.1, cfl: 0.5 }
sweep:
  boundary: [wall, outflow, initial, exact]
cases:
  - { name: conservative, set: { flux: ec } }
  - { name: stable, set: { shock_capturing: true } }
checks:
  - name: entropy conservation
    kind: entropy
    claim: The conservative scheme makes no entropy, and walls supply none.
    where: { case: conservative }
    expect: conserved
  - name: entropy stability
    kind: entropy
    claim: The stable scheme loses entropy, net of what the ends supply.
    where: { case: stable }
    expect: decays
  - { kind: conserves, claim: The mass changes by what passes the open ends alone., of: [h] }
  - kind: regression
controls:
  - name: the entropy flux (21) as printed, through the open ends
    set: { variant: printed-entropy-flux }
    where: { case: conservative, boundary: initial }
    fails: entropy conservation
  - { name: a source of mass, set: { manufactured: true, exact.surface: 1.6 + t }, where: { case: stable, boundary: wall }, fails: conserves }
