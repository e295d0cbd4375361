title: Shallow water from formulas is the solver esdgsem
description: >-
  The equations and the fluxes of Wintermeyer's thesis are given as formulas, and each run is measured
  against esdgsem. The mesh is curved, the bottom and the surface jump, and the sides are walls. Two short runs
  take the other keys.
names: { h: depth, hu: discharge hu, hv: discharge hv }
solver: custom
setup:
  equations: { file: ../../fixtures/data/systems/shallow-water.yaml }
  scheme: { file: ../../fixtures/data/systems/wintermeyer.yaml }
  identities: true
  gravity: 1
  degree: 3
  mesh:
    domain: [[-1, 1], [-1, 1]]
    cells: 4
    map: { x: X + 0.1 * sin(pi * X) * sin(pi * Y), y: Y - 0.07 * sin(2 * pi * X) * sin(pi * Y) }
  boundary: wall
  bottom: 0.1 * sin(pi * x) * cos(pi * y) + if(X < 0.5, 0, 0.2)
  initial: { h: "if(X < 0, 2, 1.7) - b", hu: 0.2 * cos(pi * y), hv: 0.3 + 0.1 * x }
  time: { end: 0.5, step: 1/200 }
  constants: { drag: 0 }
cases:
  curved: {}
  files:
    degree: 1
    mesh: { file: ../../fixtures/data/meshes/basin-41.msh }
    bottom: { file: ../../fixtures/data/grids/surface.xyz }
    boundary: { wall: wall, open: initial }
    sampling: nodal
    initial.h: 2 + 0.1 * x - b
    time: { end: 1e-4, cfl: 0.2, integrator: rk4 }
  a source: # and an outflow so fast that both solvers repeat the state inside
    degree: 1
    boundary: { left: initial, right: outflow }
    initial: { h: 1 + 0.1 * x, hu: 3 }
    constants.drag: 0.7
    equations.source: [0, -drag * hu, -drag * hv]
    time.end: 0.02
reference: { solver: esdgsem, set: { equations: null, scheme: null, identities: false, friction: { linear: drag } } }
checks:
  - name: agreement
    kind: bound
    claim: The two solvers agree to round-off.
    holds: max(error.h.linf, error.hu.linf, error.hv.linf) < 1e-12
    reason: some thousands of roundings of data of size 2, over these steps; a difference of method shows at 1e-6 or more
  - kind: identity
    claim: The equations, the fluxes and the dissipation meet every identity.
    of: [entropy-flux, convexity, speed, consistency, volume-conserves-entropy, interface-conserves-entropy, interface-dissipates-entropy]
  - { kind: entropy, claim: The energy decays., where: { case: curved }, expect: decays }
  - { kind: conserves, claim: Mass is conserved., where: { case: curved }, of: [h] }
  - { kind: regression, where: { case: curved } }
controls:
  - { name: another dissipation, set: { scheme.dissipation: entropy }, where: { case: curved }, fails: agreement }
  - name: no term for the bottom's jump at an interface
    set: { scheme.interface.nonconservative: [0, 0, 0] }
    where: { case: curved }
    fails: identity
plots:
  - { of: [h + b] }
