title: Each term against a value worked out by hand
source: { paper: ricardo-et-al, at: Beyond the paper }
description: >-
  Each term acts alone, on a state so simple that its effect is known. A jump along the equator, which is
  4 pi long, takes alpha [F]^2 + beta [G]^2 of energy for each unit of length. The other flows turn like
  a solid body.
solver: sphere
setup:
  gravity: 3
  degree: 6
  mesh: { cells: 1, radius: 2 }
  coriolis: 0
  time: { end: 1e-9, samples: 1 }
cases:
  - name: jump
    set: &jump
      degree: 2
      mesh.cells: 2
      beta: 0.3
      bottom: if(Z > 0, 0.1, 0.4)
      initial: { h: "if(Z > 0, 2, 1.2)", v: "if(Z > 0, 0.3, -0.4) * cos(lat)" }
      constants:
        alpha: (0.4 + sqrt(1.2 * g)) / 1.2 / 2
        dG: 0.5 * g + (0.3^2 - 0.4^2) / 2
        taken: alpha * (0.6 + 0.48)^2 + 0.3 * dG^2
        loss: 4 * pi * taken
  - name: a jump of the bottom unseen # the fluxes miss g [b], which the mean flux 0.06 then works against
    set: { <<: *jump, variant: no-bottom-jump, constants.loss: 4 * pi * (taken + 0.3 * g * (0.3 * dG + 0.06)) }
  - name: swapped line elements # their ratio is the cosine of the angle from a panel's middle; [G F] is left
    set:
      <<: *jump
      variant: swapped-line-elements
      constants.ratio: (cos(pi / 4) + 4 * cos(pi / 8) + 1) / 6
      constants.loss: 4 * pi * (ratio * taken - (1 - ratio) * (0.6 * (2.1 * g + 0.045) + 0.48 * (1.6 * g + 0.08)))
  - name: linear friction
    set:
      linear: { depth: 2 }
      friction: { linear: { file: ../../fixtures/data/grids/globe.asc, at: [90, 45], scale: 0.7 / 0.15 } }
      exact: { h: 0, u: 0.5 * cos(lat) * exp(-0.7 * t) }
      snapshot: 0.25
      time: { end: 0.5, samples: 2 }
  - name: Manning # g n^2 |u|^3 / h^(1/3), where the mean of cos^3 over the sphere is 3 pi / 16
    set:
      flux: ec
      friction: { manning: 0.4 }
      initial: { h: 2, hu: cos(lat) }
      constants: { work: g * 0.4^2 * 0.5^3 / 2^(1/3) * 3 * pi / 16 * 16 * pi }
      time.end: 1e-5
  - name: Chezy and Darcy # the same, with g / C^2 = f / 8 = 0.12 for g n^2 / h^(1/3)
    set:
      flux: ec
      sampling: nodal
      initial: { h: 2, u: 0.5 * cos(lat) }
      constants: { work: 0.12 * 0.5^3 * 3 * pi / 16 * 16 * pi }
      time: { end: 1e-5, integrator: ck45 }
    sweep: { friction: [{ chezy: 5 }, { darcy: 0.96 }] }
  - name: jet # its surface is that of Williamson's second case
    set:
      coriolis: 1.4 * Z
      bottom: 0.1 * Z
      initial: { state: zonal-jet, u: 0.5 * cos(lat), south: 2, perturbation: 0.3 }
      exact: { surface: 2.3 + (2 * 0.7 * 0.5 + 0.5^2 / 2) / g * cos(lat)^2, u: 0.5 * cos(lat) }
      time.end: 0.3
  - name: drift # a pattern that a source carries east at 0.3 radians per unit time
    set:
      wavenumber: 2
      manufactured: true
      coriolis: 1.4 * Z
      friction: { linear: 0.7 }
      bottom: 0.1 * X + 0.2 * Y
      exact: { h: 2 + 0.2 * cos(lat)^2 * cos(2 * (lon - 0.3 * t) - 1), u: 0.5 * cos(lat) - 0.3 * Z * cos(lon), v: 0.3 * (cos(lat) + sin(lon)) }
      time.end: 0.2
  - name: grid # the file holds this bottom, which is linear between its nodes
    set:
      degree: 2
      bottom: { file: ../../fixtures/data/grids/globe.asc }
      initial: { h: 2 - 0.1 * abs(lon) / pi - 0.4 * lat / pi }
      exact: { surface: 2 }
      time.end: 1e-9
  - name: stream # a solid rotation about a tilted axis
    set:
      initial: { h: 2, stream: 0.6 * X - 0.8 * Z }
      exact: { h: 2, hu: -(0.8 * cos(lat) + 0.6 * Z * cos(lon)), hv: 0.6 * sin(lon) }
  - name: its exact curl
    set:
      variant: exact-curl
      initial: { h: 2, stream: 0.6 * X - 0.8 * Z }
      exact: { h: 2, u: -(0.4 * cos(lat) + 0.3 * Z * cos(lon)), v: 0.3 * sin(lon) }
  - name: step of the friction # half of the time in which it would stop the wind at the equator
    set:
      degree: 4
      friction: { chezy: 0.05 }
      manufactured: true
      exact: { h: 2, u: 0.5 * cos(lat) }
      time.end: 99.5 * 0.5 / (g / 0.05^2 * 0.5 / 2)
  - name: step
    set:
      degree: 1
      mesh.cells: 2
      initial: { h: 2 }
      exact: { h: 2, u: 0.3 + X, v: Y - 0.4 }
      time.end: 99.5 * 0.8 / (3 * sqrt(2 * g))
checks:
  - name: dissipation
    kind: bound
    property: entropy
    claim: The edges take the energy that (77) says.
    where: { case: [jump, a jump of the bottom unseen, swapped line elements] }
    holds: abs(entropy.rate.min / constants.loss + 1) < 1e-6
    reason: the rate changes by some 1e-8 of itself in the one short step
  - name: current
    kind: bound
    claim: A current decays as exp(-k t), a jet stays and a pattern drifts, a grid lies where its degrees say, and a stream function has its curl.
    where: { case: [linear friction, jet, drift, grid, stream, its exact curl] }
    holds: error.h.l2 + error.velocity.l2 < 1e-3
    reason: one element to a panel resolves a solid rotation to three digits or more
  - name: work
    kind: bound
    claim: Each quadratic law takes its work from the energy, and the vorticity and enstrophy are those of a solid rotation.
    where: { case: [Manning, Chezy and Darcy] }
    holds: >-
      abs(change.entropy.integral / time.end / constants.work + 1) < 0.01 and
      abs(final.relative_vorticity.max / 0.5 - 1) < 0.01 and
      abs(final.enstrophy.integral / (0.5^2 / 3 / 4 * 16 * pi) - 1) < 0.01
    reason: one element of degree 6 to a panel gives such integrals and slopes to two digits or more
  - { kind: entropy, claim: That work is what the harness counts as supplied., where: { case: Manning }, expect: conserved }
  - { kind: conserves, claim: The edges leave the vorticity its integral., where: { case: drift }, of: [vorticity] }
  - name: snapshot
    kind: bound
    claim: The snapshot has the vorticity and the energy of its own time.
    where: { case: linear friction }
    holds: >-
      abs(snapshot.relative_vorticity.max / (0.5 * exp(-0.175)) - 1) < 0.01 and
      abs(snapshot.entropy.integral / (0.5^2 * exp(-0.35) * 2 / 3 * 16 * pi) - 1) < 0.01 and
      abs(snapshot.enstrophy.integral / (0.5^2 * exp(-0.35) / 3 / 4 * 16 * pi) - 1) < 0.01
    reason: as above; the snapshot is taken at the end of a step
  - name: relative vorticity
    kind: bound
    claim: The planet's own vorticity is no part of the relative one.
    where: { case: jet }
    holds: abs(initial.vorticity.integral) < 1e-12 and abs(final.relative_vorticity.min / 0.5 + 1) < 0.01
    reason: as above
  - name: surface
    kind: bound
    claim: The surface is the depth above the bottom.
    where: { case: grid }
    holds: abs(initial.surface.min - 2) < 1e-12
    reason: round-off
  - name: velocity
    kind: bound
    claim: Against water at rest, the error of the velocity is the exact speed.
    where: { case: step }
    holds: abs(error.velocity.l1 / error.speed.l1 - 1) < 1e-12
    reason: round-off
  - name: phase
    kind: bound
    claim: The phase follows the pattern.
    where: { case: drift }
    holds: abs(phase_speed / 0.3 - 1) < 0.01
    reason: one element of degree 6 to a panel resolves the pattern to two digits or more
  - { name: steps, kind: bound, claim: "The step is that of the manual, to 1%.", where: { case: [step, step of the friction] }, holds: steps == 100 }
controls:
  - { name: the curl as printed, set: { variant: contravariant-curl }, where: { case: stream }, fails: current }
  - { name: the rate over the depth, set: { friction.linear: 0.7 / 2 }, where: { case: linear friction }, fails: current }
