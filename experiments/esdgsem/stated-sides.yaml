title: What passes a side that states a level or a discharge
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  Uniform water of the depth hL and the velocity uL meets the right end. The state (hB, uB) on that end
  follows from one wave of the Riemann problem, or from critical flow. In one short step the mass and the
  momentum must change by the difference of the two states' fluxes. Each case is one regime.
solver: esdgsem
setup:
  degree: 1
  mesh: { domain: [0, 1], cells: 1 }
  constants:
    cL: sqrt(g * hL)
    cB: sqrt(g * hB)
    bore: uL - (hB - hL) * sqrt(g * (hB + hL) / (2 * hB * hL))
    mass: hL * uL - hB * uB
    momentum: hL * uL^2 - hB * uB^2 + g * (hL^2 - hB^2) / 2
  boundary: { left: initial }
  initial: { h: hL, u: uL, v: 0.6 }
  time: { end: 1e-8, samples: 1 }
cases:
  a lower level:
    constants: { hL: 2, uL: 0.5, hB: 1.5, uB: uL + 2 * (cL - cB) }
    boundary.right: { h: hB }
  a higher level, just enough to push a jump in:
    constants: { hL: 0.5, uL: 5, hB: 1.45, uB: bore }
    boundary.right: { h: hB }
  just too low for that:
    constants: { hL: 0.5, uL: 5, hB: hL, uB: uL }
    boundary.right: { h: 1.3 }
  a bore in shallow water:
    identities: true
    constants: { hL: 0.02, uL: 0.05, hB: 0.03, uB: bore }
    boundary.right: { surface: hB }
  a free fall:
    constants: { hL: 2, uL: 0.5, hB: ((uL + 2 * cL) / 3)^2 / g, uB: cB }
    boundary.right: { h: 0.3 }
  a level that drives critical inflow:
    constants: { hL: 0.2, uL: 0.3, hB: 2, uB: -cB }
    boundary.right: { h: hB }
  an inflow:
    constants: { hL: 1.3, uL: uB + 2 * (cB - cL), hB: 1.7, uB: -1.2 }
    boundary.right: { discharge: -hB * uB }
  the same in the balanced scheme:
    dry: { scheme: balanced }
    constants: { hL: 1.3, uL: uB + 2 * (cB - cL), hB: 1.7, uB: -1.2 }
    boundary.right: { discharge: -hB * uB }
  an outflow:
    constants: { hL: 1.6, uL: uB + 2 * (cB - cL), hB: 1.3, uB: 3.1 }
    boundary.right: { discharge: -hB * uB }
  more drawn than can arrive:
    constants: { hL: 0.5, uL: 5, hB: hL, uB: uL }
    boundary.right: { discharge: -3 }
  a critical inflow:
    constants: { hL: 0.3, uL: -3, hB: cbrt(4 / g), uB: -cB }
    boundary.right: { discharge: 2, h: 0.9 }
  a supercritical inflow:
    constants: { hL: 1.1, uL: -2 / 1.1, hB: 0.4, uB: -5 }
    boundary.right: { discharge: 2, h: hB }
  a drowned inlet:
    constants: { hL: 1.1, uL: uB + 2 * (cB - cL), hB: 1.3, uB: -2 / hB }
    boundary.right: { discharge: 2, h: 0.4 }
checks:
  - name: fluxes
    kind: bound
    claim: The side passes the mass and the momenta of the state that theory puts there.
    holds: >-
      abs(change.h.integral / time.end - constants.mass) < 1e-4 and
      abs(change.hu.integral / time.end - constants.momentum) < 1e-4 and
      abs(change.hv.integral / time.end - 0.6 * constants.mass) < 1e-4
    reason: the fluxes are 1 to 60, and change by some 1e-7 of themselves in the step
  - { kind: entropy, claim: The energy changes by what the side supplies., expect: conserved }
  - name: every regime
    kind: identity
    claim: On random states, at any angle, each kind of open side has the state of a second solution.
    where: { identities: true }
    of: [open-end, stated-level, stated-discharge, stated-inflow]
controls:
  - { name: a wall, set: { boundary.right: wall }, where: { case: an inflow }, fails: fluxes }
