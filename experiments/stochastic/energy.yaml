title: The energy of the conservative and the stable scheme
source: { paper: epshteyn-et-al, at: Figure 1 }
description: The paper does not state the mesh of this figure. We take the coarsest of Table 1.
solver: stochastic
setup:
  gravity: 9.812
  random: [{ jacobi: [0, 0], modes: 4 }]
  bottom: sin(pi * x)^2 # (5.3)
  initial:
    h: 5 + exp(cos(2 * pi * x)) + 0.1 * xi1
    hu: sin(cos(2 * pi * x))
  degree: 2
  mesh: { domain: [0, 1], cells: 20 }
  time: { end: 0.1, cfl: 0.1 }
cases:
  - { name: conservative, set: { flux: ec }, sweep: { time.cfl: [0.1, 0.05, 0.01] } }
  - { name: stable }
  - { name: adaptive diffusion, set: { alpha2: 20 } }
  - { name: flat bottom, set: { bottom: 0 } }
  - { name: walls, set: { flux: ec, boundary: wall } }
  - { name: open ends, set: { flux: ec, boundary: outflow } }
checks:
  - name: conservation of energy
    kind: entropy
    claim: With the flux (3.10) the semi-discrete scheme conserves the energy, or with open ends the augmented one.
    at: Theorem 3 and (4.11)
    where: { flux: ec }
    expect: conserved
  - name: decay of energy
    kind: entropy
    claim: With the fluxes (3.11) and (3.28) the energy decays.
    at: Theorem 3 and Remark 3
    where: { flux: es }
    expect: decays
  - name: loss by time stepping
    kind: entropy
    claim: With the conservative flux, time stepping still makes the energy fall.
    where: { case: conservative }
    expect: decays
    of: total
  - kind: order
    claim: That loss vanishes with the step, at the order of the integrator.
    where: { case: conservative }
    of: change.entropy.integral
    over: time.cfl
    expect: 3
    within: 0.1
    reason: the next term is smaller by about the CFL number, which is at most 0.05 on the fitted levels
  - kind: compare
    claim: At the same step the stable flux loses more energy than the conservative one.
    runs: { es: { case: stable, time.cfl: 0.1 }, ec: { case: conservative, time.cfl: 0.1 } }
    holds: es.change.entropy.integral < ec.change.entropy.integral
  - name: mass
    kind: conserves
    claim: Every mode of the mass is conserved.
    where: { boundary: [periodic, wall] }
    of: [h, h_1, h_2, h_3]
  - name: momentum
    kind: conserves
    claim: Over a flat bottom every mode of the momentum is conserved, though (3.4) is not in conservation form.
    where: { case: flat bottom }
    of: [hu, hu_1, hu_2, hu_3]
  - { kind: regression, where: { case: [stable, open ends] } }
controls:
  - name: (3.4) without its term in h_t
    set: { variant: no-depth-rate }
    where: { case: conservative, time.cfl: 0.1 }
    fails: conservation of energy
  - { name: the stable flux, set: { flux: es }, where: { case: walls }, fails: conservation of energy }
  - { name: an uneven bottom, set: { bottom: sin(pi * x - 1)^2 }, fails: momentum }
plots:
  - { of: [surface, hu], where: { case: stable } }
