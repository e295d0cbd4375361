title: Two layers of shallow water
description: >-
  A system of six variables that no other solver here has. Each layer takes the flux of Wintermeyer's thesis
  over the bottom that it feels, and the dissipation is derived from the total energy. The mesh is curved.
names: { h1: upper depth, h2: lower depth, hu1: upper discharge hu, hv1: upper discharge hv, hu2: lower discharge hu, hv2: lower discharge hv }
solver: custom
setup:
  equations: { file: ../../fixtures/data/systems/two-layer.yaml }
  scheme: { file: ../../fixtures/data/systems/two-layer-scheme.yaml }
  constants: { r: 0.8 }
  gravity: 1
  degree: 3
  mesh:
    domain: [[-1, 1], [-1, 1]]
    cells: 4
    map: { x: X + 0.05 * sin(pi * X) * sin(pi * Y), y: Y - 0.04 * sin(pi * X) * sin(pi * Y) }
  boundary: wall
  bottom: 0.1 * sin(pi * x) * cos(pi * y) + if(X < 0.5, 0, 0.2)
  time: { end: 0.5 }
cases:
  - { name: lake, set: { initial: { h1: 0.5, h2: 1 - b }, identities: true } }
  - name: lock
    set: { initial: { h1: "if(X < 0, 0.7, 0.4)", h2: "if(X < 0, 0.8, 1) - b", hv1: 0.05 * (1 - y^2) } }
  - name: manufactured
    set:
      boundary: periodic
      bottom: 0.1 * sin(pi * x) * cos(pi * y)
      constants: { wave: sin(pi * (x + y - t)) }
      exact: { h1: 1 + 0.1 * wave, hu1: 0.9 + 0.1 * wave, hv1: 0.7, h2: 1.5 - b - 0.05 * wave, hu2: 1.1, hv2: 1 + 0.1 * wave }
      manufactured: true
      time: { end: 0.2, samples: 1 }
    sweep: { mesh.cells: [8, 16] }
checks:
  - kind: identity
    claim: The equations, the flux and the dissipation meet every identity.
    where: { case: lake }
    of: [entropy-flux, convexity, speed, consistency, volume-conserves-entropy, interface-conserves-entropy, interface-dissipates-entropy]
  - { kind: well-balanced, claim: "Both layers stay at rest, over a bottom that jumps.", where: { case: lake } }
  - { kind: entropy, claim: The energy decays when a lock is opened., where: { case: lock }, expect: decays }
  - { kind: conserves, claim: Each layer keeps its mass., where: { case: lock }, of: [h1, h2] }
  - { kind: symmetry, claim: The scheme has no favoured direction., where: { case: lock }, under: [transpose] }
  - kind: order
    claim: The order is N + 1.
    where: { case: manufactured }
    of: [error.h1.l2, error.hu1.l2, error.hv1.l2, error.h2.l2, error.hu2.l2, error.hv2.l2]
    over: mesh.cells
    expect: degree + 1
    within: 0.3
    at_least: true
    reason: it tells one whole order from the next, with room for the term that follows
  - kind: regression
controls:
  - { name: "Lax-Friedrichs, which damps [h2] and not [h2 + b]", set: { scheme.dissipation: lax-friedrichs }, where: { case: lake }, fails: well-balanced }
  - name: the lower layer does not feel the upper one at an interface
    set:
      scheme.interface.nonconservative: [0, g * left(h1) * jump(b1) * nx, g * left(h1) * jump(b1) * ny, 0, g * left(h2) * jump(b) * nx, g * left(h2) * jump(b) * ny]
    where: { case: lake }
    fails: identity
  - { name: dissipation of the wrong sign, set: { scheme.dissipation: [-0.01 * jump(h1), 0, 0, 0, 0, 0], time.end: 0.05 }, where: { case: lock }, fails: entropy }
plots:
  - { of: [h2 + b, h1 + h2 + b], where: { case: lock } }
