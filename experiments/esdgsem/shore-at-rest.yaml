title: Islands and dry steps stay at rest
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  The thesis's scheme moves a lake whose shore crosses an element: see esdgsem/partly-dry-lake. The balanced
  scheme does not. It is not in the thesis, but follows Ersing, Goldberg and Winters (2025).
solver: esdgsem
setup:
  boundary: wall
  initial: { surface: 1 }
  dry: { scheme: balanced }
  identities: true
cases:
  - name: line
    set:
      mesh: { domain: [0, 10], cells: 20 }
      bottom: 1.5 * exp(-(x - 3.1)^2) + if(x > 8, 1.3, if(x > 6, 0.4, 0))
      time.end: 2
  - name: curved
    set:
      constants: { bend: 0.05 * sin(2 * pi * X) * sin(2 * pi * Y) }
      mesh: { domain: [[0, 1], [0, 1]], cells: 4, map: { x: X + bend, y: Y + bend } }
      bottom: 1.5 * exp(-30 * ((x - 0.6)^2 + (y - 0.6)^2)) + if(X < 0.25 and Y < 0.5, 1.2, 0)
      time.end: 0.2
checks:
  - { kind: well-balanced, claim: The lake stays at rest to round-off. }
  - kind: identity
    claim: The volume terms conserve energy, and every face dissipates it.
    of: [consistency, volume-conserves-entropy, interface-dissipates-entropy]
  - kind: regression
controls:
  - { name: no subcells at the shore, set: { variant: no-subcells }, where: { case: line }, fails: well-balanced }
  - { name: the full depths at a face, set: { variant: no-reconstruction }, where: { case: line }, fails: well-balanced }
  - name: the thesis's scheme, on the island alone
    set: { dry.scheme: thesis, bottom: 1.5 * exp(-(x - 3.1)^2), time.end: 0.2 }
    where: { case: line }
    fails: well-balanced
plots:
  - { of: [h, blending], where: { case: curved } }
