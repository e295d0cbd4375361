title: Each term against a value worked out by hand
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  An inequality fixes the sign of a dissipation and not its size, and a manufactured source is built from
  the law that it tests. So here each term acts alone, on a state so simple that its effect is known. Two
  uniform states on a periodic line meet at two faces, and a wall takes half of what a face would.
solver: esdgsem
setup:
  degree: 1
  mesh: { domain: [0, 3], cells: 2 }
  time: { end: 1e-9, samples: 1 }
cases:
  - name: shear # h |u| [v]^2 / 2 at each face
    set:
      initial: { h: 2, u: -0.7, v: "if(x < 1.5, 0.4, 1.3)" }
      constants: { loss: 2 * 0.7 * 0.9^2 }
  - name: waves # |u +- c| (g [h + b] +- c [u])^2 / (4 g) for the two waves at each face
    set:
      bottom: if(x < 1.5, 0.2, 0.5)
      initial: &two { h: "if(x < 1.5, 2, 1.2)", u: "if(x < 1.5, -0.3, 0.8)", v: 0.6 }
      constants:
        c: (sqrt(2 * g) + sqrt(1.2 * g)) / 2
        loss: &waves ((c + 0.25) * (1.1 * c - 0.5 * g)^2 + (c - 0.25) * (1.1 * c + 0.5 * g)^2) / (2 * g)
  - name: supercritical # all three, where both waves run the same way
    set:
      initial: { h: "if(x < 1.5, 2, 1.2)", u: "if(x < 1.5, 5.2, 6.3)", v: "if(x < 1.5, 0.4, 1.3)" }
      constants:
        c: (sqrt(2 * g) + sqrt(1.2 * g)) / 2
        loss: ((5.75 + c) * (1.1 * c - 0.8 * g)^2 + (5.75 - c) * (1.1 * c + 0.8 * g)^2) / (2 * g) + 1.6 * 5.75 * 0.9^2
  - name: waves of the mean depth
    set:
      bottom: if(x < 1.5, 0.2, 0.5)
      initial: *two
      dry: { wave_speed: mean-depth }
      constants: { c: sqrt(1.6 * g), loss: *waves }
  - name: Lax-Friedrichs # lambda (g [h]^2 + {h} [u]^2) / 2 at each face
    set:
      flux: lax-friedrichs
      initial: *two
      constants: { loss: (0.3 + sqrt(2 * g)) * (g * 0.8^2 + 1.6 * 1.1^2) }
  - name: balanced # the same, of the depths above the higher bottom
    set:
      dry: { scheme: balanced }
      bottom: if(x < 1.5, 0.2, 0.5)
      initial: { h: "if(x < 1.5, 2, 1.2)", u: "if(x < 1.5, -0.8, 0.3)", v: "if(x < 1.5, 0.4, 1.3)" }
      constants: { loss: (0.8 + sqrt(1.7 * g)) * (g * 0.5^2 + 1.45 * (1.1^2 + 0.9^2)) }
  - name: walls
    set:
      boundary: wall
      initial: { h: 2, u: 0.7, v: 0.4 }
      constants: { loss: sqrt(2 * g) * 2 * 1.4^2 / 2 }
  - name: walls at an angle # and viscosity, which takes h epsilon |grad u|^2 with the jump to rest at each wall
    set:
      mesh: { domain: [[0, 3], [0, 2]], cells: 1, map: { x: 0.8 * X - 0.6 * Y, y: 0.6 * X + 0.8 * Y } }
      boundary: { left: wall, right: wall, bottom: wall, top: initial }
      viscosity: { strength: 0.3 }
      initial: { h: 2, u: 0.8 * along - 0.6 * 0.4, v: 0.6 * along + 0.8 * 0.4 }
      constants:
        along: 0.7 - 0.2 * Y
        square: (0.7^2 + 0.3^2) / 2
        loss: sqrt(2 * g) * 2 * (2 * 2 * square + 3 * 0.4^2) + 2 * 0.3 * 6 * (4 * square / 9 + 0.2^2 + 0.4^2 / 2)
  - name: a state outside # the other half of what this face takes is counted as having left
    set:
      boundary: { left: initial, right: exact }
      initial: { h: 2, u: -0.3, v: 0.6 }
      exact: { h: 1.2, u: 0.8, v: 0.6 }
      constants:
        c: (sqrt(2 * g) + sqrt(1.2 * g)) / 2
        loss: ((c + 0.25) * (1.1 * c - 0.8 * g)^2 + (c - 0.25) * (1.1 * c + 0.8 * g)^2) / (8 * g)
  - name: as printed # (5.100) weights c g [h]^2 / 2 by nx + ny, which here is negative
    set:
      variant: unrotated-dissipation
      mesh: { domain: [[0, 3], [0, 2]], cells: [2, 1], map: { x: 0.6 * X + 0.8 * Y, y: 0.6 * Y - 0.8 * X } }
      initial: { h: "if(X < 1.5, 2, 1.2)" }
      constants: { loss: (0.6 - 0.8) * 2 * (sqrt(2 * g) + sqrt(1.2 * g)) / 2 * g * 0.8^2 }

  - name: linear friction
    set:
      friction: { linear: 0.7 }
      exact: { h: 2, u: 0.3 * exp(-0.7 * t), v: -0.4 * exp(-0.7 * t) }
      time.end: 0.1
  - name: Manning
    set:
      friction: { manning: 0.4 }
      arrival: { above: 3 }
      constants: { left: 1 / (1 + 0.5 * g * 0.4^2 * t / 1.7^(4/3)) }
      exact: { h: 1.7, u: 0.3 * left, v: -0.4 * left }
      time.end: 0.1
  - name: half implicit # at 0.375 of the velocity a step, the balanced scheme's friction is half of each kind
    set:
      dry: { scheme: balanced }
      friction: { linear: 30 }
      constants: { r: (1 - 0.375 + 1 / 1.375) / 2, left: "if(t > 0, 1/3 + r / 2 + r^3 / 6, 1)" }
      exact: { h: 2, u: 0.3 * left, v: -0.4 * left }
      time: { end: 0.0125, step: 0.0125 }
  - name: implicit # the source holds the current, which the backward Euler method must leave as it is
    set:
      dry: { scheme: balanced }
      friction: { chezy: 0.1 }
      manufactured: true
      exact: { h: 2, u: 0.3, v: -0.4 }
      time: { end: 0.02, step: 0.01 }

  - name: step of the waves # an element's size is the root of its area
    set:
      mesh: { domain: [[0, 3], [0, 2]], cells: 1 }
      initial: { h: 2, u: 0.7, v: -1.9 }
      time.end: 99.5 * 0.25 * sqrt(6) / (2 * (1.9 + sqrt(2 * g)))
  - name: step of a long element # or its width
    set:
      mesh: { domain: [[0, 3], [0, 1.2]], cells: 1 }
      initial: { h: 2, u: -1.9, v: 0.7 }
      time.end: 99.5 * 0.25 * 1.2 / (2 * (1.9 + sqrt(2 * g)))
  - name: step at a high degree
    set: { degree: 8, initial: { h: 2 }, time.end: 99.5 * 1.25 / 9 * 1.5 / (9 * sqrt(2 * g)) }
  - name: step of the subcells # a wave crosses half of the narrowest, which is dx / (N (N + 1))
    set:
      degree: 6
      dry: { scheme: balanced }
      friction: { chezy: 0.2 } # which the source makes up for, so that the step need not follow it
      manufactured: true
      exact: { h: 2, u: 1.2, v: -1.6 }
      time.end: 99.5 * 0.5 * 1.5 / 42 / (2 + sqrt(2 * g))
  - name: step of the friction # half of the time in which it would stop the current
    set:
      friction: { chezy: 0.1 }
      manufactured: true
      exact: { h: 2, u: 0.3, v: -0.4 }
      time.end: 99.5 * 0.5 / (g / 0.1^2 * 0.5 / 2)
  - name: step of the viscosity
    set:
      bottom: 0.3 * sin(x)
      boundary: wall
      initial: { surface: 2 }
      viscosity: { strength: 3, dfl: 0.04, indicator: surface }
      time.end: 99.5 * 0.04 * 0.75^2 / 3
  - name: step of the usual viscosity
    set: { degree: 4, initial: { h: 2 }, viscosity: { strength: 3 }, time.end: 99.5 * 0.8 / 5^2 * 0.3^2 / 3 }
  - name: step of a slowing flow # a quarter of that time, in the balanced scheme
    set:
      dry: { scheme: balanced }
      friction: { linear: 30 }
      initial: { h: 2, u: 0.3, v: -0.4 }
      time.end: 99.5 * 0.25 / 30
  - name: step of a turning flow # friction also counts the speed that the step itself brings
    set:
      friction: { chezy: 0.1 }
      manufactured: true
      exact: { h: 2, u: 0.5 * cos(400 * t), v: 0.5 * sin(400 * t) }
      time: { end: 99.5 * 0.5 / sqrt(g / 0.1^2 / 2 * 0.5 * 400), integrator: ck45 }
  - name: step of a film # a quarter of the time of its friction, in the thesis's scheme
    set:
      dry: {}
      friction: { linear: 30 }
      initial: { h: 2, u: 0.3, v: -0.4 }
      time.end: 99.5 * 0.25 / 30
  - name: step of the rotation # 99.5 turns of a radians each err by 99.5 a^4 / 24, which is to be 1%
    set:
      coriolis: -40
      initial: { h: 2, hu: 0.3, hv: -0.4 }
      time.end: 99.5 * (0.24 / 99.5)^(1/4) / 40
  - name: step of the rain # which may move by an eighth of its range
    set: { rain: 0.3 * t, initial: { h: 2 }, time.end: 0.01 }
  - name: step of a side that swings # so may this, which crosses its range four times
    set:
      boundary: { left: exact, right: wall }
      exact: { h: 2 + 0.1 * sin(400 * pi * t) }
      time.end: 0.01

  - name: skewed # formulas in X and Y get their slopes through the map, and polynomials are held exactly
    set:
      degree: 3
      volume: standard
      mesh: { domain: [[0, 1], [0, 1]], cells: 1, map: { x: 1.3 * X + 0.4 * Y, y: 0.9 * Y - 0.2 * X } }
      boundary: exact
      bottom: 0.3 * X - 0.1 * Y
      exact: { h: 2 + 0.1 * X - 0.2 * Y, u: 0.3 + 0.1 * Y, v: 0.4 * X }
      manufactured: true
      gauges: { inside: [0.75, 0.125], corner: { nearest: [1.6, 0.65] } }
      time.end: 0.02
  - name: thin wall # it holds one lake above the other
    set:
      mesh: { domain: [[0, 3], [0, 2]], cells: 2 }
      boundary: wall
      walls: [{ from: [1.5, 0], to: [1.5, 2] }]
      exact: { h: "if(x < 1.5, 2, 1.2)" }
      time.end: 0.02
  - name: cap
    set:
      dry: { max_speed: 3, retry: false }
      initial: { h: 2, u: 2.1, v: -2.8 }
      exact: { h: 2, u: 1.8, v: -2.4 }
  - name: film # below a tenth of the tolerance the discharge fades by 2 h^2 / (h^2 + tau)
    set:
      dry: { scheme: balanced, tolerance: 0.5 }
      initial: { h: 0.03, u: 2 }
      exact: { h: 0.03, u: 2 * 2 * 0.03^2 / (0.03^2 + 0.05^2) }
      time.end: 0
  - name: viscosity # the last Legendre mode along y holds a ten-thousandth of the energy
    set:
      degree: 2
      mesh: { domain: [[0, 3], [-1, 1]], cells: 1 }
      bottom: 0.3 * x
      initial: { surface: 2 + 2 * sqrt(5 / 9999) * (3 * y^2 - 1) / 2 }
      viscosity: { strength: 0.3, sigma: [-6, -3], indicator: surface }
      time.end: 0
  - name: three viscosities # the last mode but one holds none of the energy, a hundred-thousandth, and much
    set:
      degree: 3
      mesh: { domain: [0, 6], cells: 3 }
      constants: { size: "if(x < 2, 0, if(x < 4, sqrt(5 / 99999), 0.3))", s: x - 2 * floor(x / 2) - 1 }
      bottom: 0.3 * x
      initial: { h: 0.2 * (1 + size * (3 * s^2 - 1) / 2) }
      viscosity: { strength: 0.3, sigma: [-6, -3] }
      time.end: 0
  - name: gauge # rain lifts the lake by 0.4 t
    set:
      bottom: -2 + 0.1 * x
      boundary: wall
      initial: { surface: 0.3 }
      rain: 0.4
      gauges: { buoy: 1.1 }
      arrival: { above: 0.35 }
      time: { end: 0.25, step: 0.01 }
      constants: { top: 0.4, foot: 0.3 }
  - name: falling gauge
    set:
      sampling: nodal
      bottom: -2 + 0.1 * x
      boundary: wall
      initial: { surface: 0.3 }
      rain: -0.4
      gauges: { buoy: { nearest: 1.1 } }
      arrival: { above: 0.35, below: 0.25 }
      time: { end: 0.25, step: 0.01 }
      constants: { top: 0.3, foot: 0.2 }
checks:
  - name: dissipation
    kind: bound
    property: entropy
    claim: Each flux, and a wall, takes the energy that its formula says.
    where: { case: [shear, waves, supercritical, waves of the mean depth, Lax-Friedrichs, balanced, walls, walls at an angle, a state outside, as printed] }
    holds: abs(entropy.rate.min / constants.loss + 1) < 1e-6
    reason: the rate changes by some 1e-8 of itself in the one short step
  - name: current
    kind: bound
    claim: A current slows as each law, the cap and the fading say, or is held by its source or a wall.
    where: { case: [linear friction, Manning, half implicit, implicit, skewed, thin wall, cap, film] }
    holds: error.hu.linf + error.hv.linf < 1e-5
    reason: the steps of the third-order method err by some 1e-6
  - name: work
    kind: bound
    claim: Its implicit half works at the mean of the velocities before and after, in each of the three stages.
    where: { case: half implicit }
    holds: >-
      abs(entropy.supplied - 6 * 0.5^2 * (1 + (1 / 1.375 - 1) / 4) * (constants.r - 1) *
      ((1 + constants.r^2) / 6 + (3 + constants.r^2)^2 / 24)) < 1e-12
    reason: round-off
  - name: steps
    kind: bound
    claim: The step is that of the manual, to 1%.
    where:
      case:
        - step of the waves
        - step of a long element
        - step at a high degree
        - step of the subcells
        - step of the friction
        - step of the viscosity
        - step of the usual viscosity
        - step of a slowing flow
        - step of a turning flow
        - step of a film
        - step of the rotation
    holds: steps == 100
  - { name: rain, kind: bound, claim: Steps follow the rain., where: { case: step of the rain }, holds: steps == 8 }
  - { name: swing, kind: bound, claim: And a state outside that swings within a step., where: { case: step of a side that swings }, holds: 32 <= steps <= 50 }
  - { name: velocity, kind: bound, claim: The velocity is the discharge over the depth., where: { case: cap }, holds: abs(final.u.max - 1.8) < 1e-12, reason: round-off }
  - { name: dry velocity, kind: bound, claim: Within the dry tolerance it is reported as 0., where: { case: film }, holds: final.u.max == 0 }
  - name: ramp
    kind: bound
    claim: Two thirds of the way up its ramp the viscosity has three quarters of its strength.
    where: { case: viscosity }
    holds: abs(initial.viscosity / (0.75 * 0.3 * 6) - 1) < 1e-10
    reason: round-off, through a logarithm and a sine
  - name: ends of the ramp
    kind: bound
    claim: Below the ramp it has none, a third of the way up a quarter, and above it all.
    where: { case: three viscosities }
    holds: abs(initial.viscosity - 1.25 * 0.3 * 2) < 1e-10
    reason: round-off, through a logarithm and a sine
  - name: gauge
    kind: bound
    claim: A gauge reads the surface and the time at which it passes a level, and a map the end of that step.
    where: { case: [gauge, falling gauge] }
    holds: >-
      abs(gauge.buoy.arrival - 0.125) + abs(gauge.buoy.highest - constants.top) +
      abs(gauge.buoy.lowest - constants.foot) + abs(map.arrival.max - 0.13) +
      abs(map.highest_surface.max - constants.top) < 1e-12
    reason: round-off; the scheme is exact for a linear rise
  - name: places
    kind: bound
    claim: Gauges stand at X = 0.5 and Y = 0.25, and at the corner X = Y = 1.
    where: { case: skewed }
    holds: abs(gauge.inside.final - 2.125) < 1e-10 and abs(gauge.corner.final - 2.1) < 1e-10
    reason: a gauge's place is found to eleven digits
  - name: map of friction
    kind: bound
    claim: The greatest friction on a current that slows is that of the start.
    where: { case: Manning }
    holds: abs(map.highest_friction.max - gravity * 0.4^2 * 0.5^2 / 1.7^(1/3)) < 1e-12
    reason: round-off
controls:
  - { name: no dissipation, set: { flux: ec }, where: { case: shear }, fails: dissipation }
  - { name: the rate over the depth, set: { friction.linear: 0.7 / 2 }, where: { case: linear friction }, fails: current }
