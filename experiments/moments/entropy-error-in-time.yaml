title: The energy error of the conservative scheme is the integrator's
source: { paper: careaga-et-al, at: Section 3.1 }
description: >-
  The wave of Example 1 without friction, dissipation or subcells, and with a first moment, without
  which that moment would stay zero and most of the tensors idle. The sizes are ours.
solver: moments
setup:
  gravity: 1
  flux: ec
  mesh: { domain: [-1, 1], cells: 32 }
  initial: { h: 1 + exp(3 * cos(pi * (x + 0.5)) - 4), u: 0.25, a1: -0.25, a2: -0.25 }
  time: { end: 0.5, integrator: ssprk3 }
sweep:
  time.step: [4e-3, 2e-3, 1e-3]
checks:
  - { kind: entropy, claim: The semi-discrete scheme conserves the total energy., expect: conserved }
  - kind: order
    claim: The change of energy is of the order of the time integrator.
    property: entropy
    of: change.entropy.integral
    over: time.step
    expect: 3
    within: 0.1
    reason: the next term is smaller by a factor of order dt times the frequencies of the wave, under 0.1
  - kind: regression
controls:
  - { name: dissipation at interfaces, set: { flux: es }, fails: order }
  - { name: (B.1) as printed, set: { variant: printed-tensor }, where: { time.step: 4e-3 }, fails: entropy }
