title: Each term against a value worked out by hand
source: { paper: mantri-2024, at: Beyond the paper }
description: >-
  Each term acts alone, on a state so simple that its effect is known. Two uniform states on a periodic
  line meet at two faces, each of which takes lambda (g [h]^2 + {h} |[u]|^2) / 2 of energy. A wall takes
  half of what a face would.
solver: global-flux
setup:
  degree: 1
  mesh: { domain: [0, 3], cells: 2 }
  time: { end: 1e-9, samples: 1 }
cases:
  - name: jump
    set:
      initial: { h: "if(x < 1.5, 2, 1.2)", u: "if(x < 1.5, -0.3, 0.8)", v: "if(x < 1.5, 0.4, 1.3)" }
      constants: { loss: (0.3 + sqrt(2 * g)) * (g * 0.8^2 + 1.6 * (1.1^2 + 0.9^2)) }
    sweep: { flux: [es, lax-friedrichs] }
  - name: no dissipation
    set:
      flux: ec
      initial: { h: "if(x < 1.5, 2, 1.2)", u: "if(x < 1.5, -0.3, 0.8)", v: "if(x < 1.5, 0.4, 1.3)" }
      correction: analytic
      correction_floor: 1e-30
      time: { end: 0.02, integrator: ck45 }
  - name: walls
    set:
      boundary: wall
      initial: { h: 2, u: 0.7, v: 0.4 }
      constants: { loss: (0.7 + sqrt(2 * g)) * 2 * 1.4^2 / 2 }
  - name: a lower level # a fan takes the water on the top side, which is 3 long, to the stated depth
    set:
      mesh: { domain: [[0, 3], [0, 2]], cells: 1 }
      boundary: { bottom: initial, top: { h: 1.5 } }
      initial: { h: 2, hu: 0.6, hv: 1 }
      correction: analytic
      correction_floor: 1e-30
      constants: { mass: 3 * (2 * 0.5 - 1.5 * (0.5 + 2 * (sqrt(2 * g) - sqrt(1.5 * g)))) }
      time.end: 1e-7
  - name: slope # a lake stays at rest over a plane, whichever coordinates it is written in
    set:
      bottom_source: slope
      bottom: 0.1 * x + 0.2 * X
      boundary: wall
      exact: { surface: 2 }
      time.end: 0.1
  - name: friction
    set:
      friction: { linear: 0.7 }
      exact: { h: 2, u: 0.3 * exp(-0.7 * t), v: -0.4 * exp(-0.7 * t) }
      time.end: 0.1
  - name: step
    set:
      mesh: { domain: [[0, 3], [0, 2]], cells: 1 }
      time.end: 99.5 * 0.5 / (3 * (1.9 + sqrt(2 * g)) * (1/3 + 1/2))
    sweep: { initial: [{ h: 2, u: 0.7, v: -1.9 }, { h: 2, u: -1.9, v: 0.7 }] }
  - name: step at a high degree
    set: { degree: 10, initial: { h: 2 }, time.end: 99.5 * 5 / 11 * 1.5 / (21 * sqrt(2 * g)) }
  - name: mound # a wedge of water, in which v grows along x
    set:
      degree: 3
      mesh: { domain: [[0, 3], [0, 2]], cells: 1 }
      initial: { h: 2 + x / 3, u: -0.3 * y, v: 0.4 * x }
      mound: { above: 2 }
      time.end: 0
  - name: settled # a uniform current needs no settling, and keeps its velocity under the perturbation
    set:
      initial: { h: 2, u: 0.7 }
      settle: { time: 0.1, perturbation: 0.3 }
      exact: { h: 2.3, u: 0.7 }
checks:
  - name: dissipation
    kind: bound
    property: entropy
    claim: Each flux, and a wall, takes the energy that its formula says.
    where: { case: [jump, walls] }
    holds: abs(entropy.rate.min / constants.loss + 1) < 1e-6
    reason: the rate changes by some 1e-8 of itself in the one short step
  - { kind: conserves, claim: Both sides of a face have the same flux., where: { case: [jump, no dissipation] }, of: [h, hu, hv] }
  - { kind: entropy, claim: With the correction the flux ec takes no energy., where: { case: no dissipation }, expect: conserved }
  - name: stated side
    kind: bound
    claim: A side with a stated level passes the water of the state that theory puts there.
    where: { case: a lower level }
    holds: abs(h.supplied / time.end / constants.mass - 1) < 1e-5
    quantity: the miss in the discharge, over that discharge
    reason: it changes by some 1e-6 of itself in the one short step
  - { name: its mass, kind: conserves, claim: The mass changes by that water., where: { case: a lower level }, of: [h] }
  - { name: its energy, kind: entropy, claim: The correction leaves what that side supplies., where: { case: a lower level }, expect: conserved }
  - { kind: well-balanced, claim: The source (47) is exact for a plane., where: { case: slope } }
  - name: current
    kind: bound
    claim: A uniform current decays as exp(-k t) at any depth, and a perturbation leaves its velocity.
    where: { case: [friction, settled] }
    holds: error.h.linf + error.hu.linf + error.hv.linf < 1e-6
    reason: the steps of the fourth-order method err by some 1e-8
  - { name: steps, kind: bound, claim: "The step is that of the manual, to 1%.", where: { case: [step, step at a high degree] }, holds: steps == 100 }
  - name: mound
    kind: bound
    claim: A wedge has its centre at two thirds of its length, and spins by the variances 1/2 and 1/3 of x and y.
    where: { case: mound }
    holds: abs(final.mound.volume - 3) + abs(final.mound.x - 2) + abs(final.mound.y - 1) + abs(final.mound.spin - 0.3) < 1e-12
    reason: round-off; the quadrature is exact for these polynomials
controls:
  - { name: no dissipation, set: { flux: ec }, where: { case: walls }, fails: dissipation }
