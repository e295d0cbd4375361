title: Each term against a value worked out by hand
source: { paper: careaga-et-al, at: Beyond the paper }
description: >-
  Each term acts alone, on a state so simple that its effect is known. Two uniform states on a periodic
  line meet at two faces, each of which takes lambda (g [h]^2 + {h} ([u]^2 + [a1]^2 / 3 + [a2]^2 / 5)) / 2
  of energy. A wall takes half of what a face would. Friction acts on the velocity at the bottom, 0.6,
  and on the shear of the two moments, for which (25) is 12 and 60.
solver: moments
setup:
  degree: 1
  mesh: { domain: [0, 3], cells: 2 }
  initial: { h: 2, u: -0.7, a1: 0.4, a2: -0.3 }
  time: { end: 1e-9, samples: 1 }
cases:
  - name: jump
    set:
      initial: { h: "if(x < 1.5, 2, 1.2)", u: "if(x < 1.5, -0.7, 0.4)", a1: "if(x < 1.5, 0.4, 1.3)" }
      constants: { loss: (0.7 + sqrt(2 * g + 0.4^2 + 0.6 * 0.3^2)) * (g * 0.8^2 + 1.6 * (1.1^2 + 0.9^2 / 3)) }
    sweep: { flux: [es, lax-friedrichs] }
  - name: walls
    set:
      boundary: wall
      constants: { loss: (0.7 + sqrt(2 * g + 0.4^2 + 0.6 * 0.3^2)) * 2 * (1.4^2 + 0.8^2 / 3 + 0.6^2 / 5) / 2 }
  - name: a state outside # the other half of what this face takes is counted as having left
    set:
      boundary: { left: initial, right: exact }
      exact: { h: 1.2, u: 0.4, a1: 1.3, a2: -0.3 }
      constants: { loss: (0.7 + sqrt(2 * g + 0.4^2 + 0.6 * 0.3^2)) * (g * 0.8^2 + 1.6 * (1.1^2 + 0.9^2 / 3)) / 4 }
  - name: subcells # the two inner faces take their share, from the modes of u^3 by Hennemann et al. (2021)
    set:
      degree: 2
      moments: 0
      mesh.cells: 1
      shock_capturing: true
      indicator: u
      initial: { u: 0.953 + 0.047 * (x / 1.5 - 1)^2, a1: 0, a2: 0 }
      constants:
        first: 2 * ((1 + 2 * 0.953^3) / 3)^2
        last: 2 / 5 * (2 / 3 * (1 - 0.953^3))^2
        threshold: 0.5 * 10^(-1.8 * 3^0.25)
        share: 1 / (1 + 9999^(1 - last / (first + last) / threshold))
        loss: share * (1 + sqrt(2 * g)) * 2 * 0.047^2
  - name: spread # the first element's share is the most, 1/2; its neighbours take half of that, and the third none
    set:
      degree: 2
      moments: 0
      mesh: { domain: [0, 8], cells: 4 }
      shock_capturing: true
      initial: { h: 2 + 0.5 * bump, hu: "if(x < 2, 2 - bump, 2)", a1: 0, a2: 0 }
      constants:
        bump: 1 - (x - 2 * floor(x / 2) - 1)^2
        rough: (1 + sqrt(2 * g)) * (g * 0.5^2 + 2.25 * 0.6^2)
        smooth: (0.8 + sqrt(2.5 * g)) * (g * 0.5^2 + 2.25 * 0.2^2)
        loss: rough / 2 + 2 * smooth / 4
  - name: at rest # an indicator that is 0 throughout is smooth, so the subcells take nothing from this hump
    set:
      degree: 2
      moments: 0
      mesh.cells: 1
      shock_capturing: true
      initial: { h: 2 + x * (3 - x), u: 0, a1: 0, a2: 0 }
      time.end: 0
  - name: slip
    set: { friction: { viscosity: 0.3, slip_length: 0.4 }, constants: { stress: 0.3 / 0.4 * 0.6 } }
  - name: Manning
    set:
      friction: { viscosity: 0.3, manning: 0.2, density: 1.7 }
      constants: { stress: 1.7 * g * 0.2^2 * 0.6^2 / 2^(1/3) }
  - name: Chezy
    set:
      friction: { viscosity: 0.3, chezy: 4, density: 1.7 }
      constants: { stress: 1.7 * g * 0.6^2 / 4^2 }
  - name: Darcy
    set: { friction: { viscosity: 0.3, darcy: 0.9 }, constants: { stress: 0.9 / 8 * 0.6^2 } }
  - name: linear
    set: { friction: { viscosity: 0.3, linear: 0.7 }, constants: { stress: 0.7 * 2 * 0.6 }, time.integrator: rk4 }
  - name: step of the waves
    set: { time.end: 99.5 * 0.9 * 1.5 / (2 * (0.7 + sqrt(2 * g + 0.4^2 + 0.6 * 0.3^2))) }
  - name: step at a high degree
    set: { degree: 7, moments: 0, initial: { a1: 0, a2: 0 }, time.end: 99.5 * 5 / 8 * 1.5 / (8 * (0.7 + sqrt(2 * g))) }
  - name: step of the friction # over the trace of its Jacobian; the source keeps the flow as it is
    set:
      friction: { viscosity: 0.3, chezy: 0.5 }
      exact: { h: 2, u: -0.7, a1: 0.4, a2: -0.3 }
      manufactured: true
      time.end: 99.5 * 0.9 / (2 * 9 * g / 0.5^2 * 0.6 / 2 + 0.3 * (12 + 60) / 2^2)
  - name: step of the viscosity
    set:
      friction: { viscosity: 3, slip_length: 0.4 }
      initial: { h: 2, hu: -1.4, a1: null, a2: null, ha1: 0.8 }
      time.end: 99.5 * 0.9 / (9 * 3 / 0.4 / 2 + 3 * (12 + 60) / 2^2)
  - name: first step # from rest, friction counts the speed that the step brings
    set:
      friction: { viscosity: 0, chezy: 0.5 }
      initial: null
      exact: { h: 2, u: -3 * t }
      manufactured: true
      time.end: share * 0.9 / sqrt(2 * 9 * g / 0.5^2 * 3 / 2)
    sweep: { constants.share: [0.98, 1.02] }
  - name: a lower level # a fan takes the water on the right end to the stated depth
    set:
      boundary: { left: initial, right: { h: 1.5 } }
      initial: { u: 0.5, a1: 0, a2: 0 }
      constants: { mass: 2 * 0.5 - 1.5 * (0.5 + 2 * (sqrt(2 * g) - sqrt(1.5 * g))) }
  - name: probe
    set: { bottom: 0.2 * x, initial.u: x / 2, probes: [1.1], time.end: 0 }
checks:
  - name: dissipation
    kind: bound
    property: entropy
    claim: Each flux, and a wall, takes the energy that its formula says.
    where: { case: [jump, walls, a state outside, subcells, spread] }
    holds: abs(entropy.rate.min / constants.loss + 1) < 1e-6
    reason: the rate changes by some 1e-8 of itself in the one short step
  - { name: no share, kind: bound, claim: Water at rest is not blended., where: { case: at rest }, holds: abs(entropy.rate.min) < 1e-12, reason: round-off }
  - name: friction
    kind: bound
    claim: Each law slows the mean flow and each moment at its own rate.
    where: { case: [slip, Manning, Chezy, Darcy, linear] }
    holds: >-
      abs(change.hu.integral / (3 * time.end) - constants.stress) < 1e-4 and
      abs(change.ha1.integral / (3 * time.end) - 3 * constants.stress + 0.3 / 2 * 12 * 0.4) < 1e-4 and
      abs(change.ha2.integral / (3 * time.end) - 5 * constants.stress - 0.3 / 2 * 60 * 0.3) < 1e-4
    reason: a change over 1e-9 of a time has some seven digits
  - name: stated side
    kind: bound
    claim: A side with a stated level passes the water of the state that theory puts there.
    where: { case: a lower level }
    holds: abs(change.h.integral / time.end - constants.mass) < 1e-4
    reason: a change over 1e-9 of a time has some six digits
  - { kind: entropy, claim: The energy changes by what that side supplies., where: { case: a lower level }, expect: conserved }
  - name: steps
    kind: bound
    claim: The step is that of the manual, to 1%.
    where: { case: [step of the waves, step at a high degree, step of the friction, step of the viscosity] }
    holds: steps == 100
  - { name: first step, kind: bound, claim: "So is the first, to 2%.", where: { case: first step }, holds: steps == ceil(constants.share) }
  - name: probe
    kind: bound
    claim: A probe reads the state, and a plane surface is uneven by a quarter of its rise.
    where: { case: probe }
    holds: abs(probe1.u - 0.55) + abs(probe1.surface - 2.22) + abs(initial.unevenness - 0.15) < 1e-12
    reason: round-off; the quadrature is exact for these lines
controls:
  - { name: "(50) as printed", set: { variant: printed-hessian }, where: { case: jump, flux: es }, fails: dissipation }
  - { name: friction without the factors 2i + 1, set: { variant: unweighted-friction }, where: { case: slip }, fails: friction }
