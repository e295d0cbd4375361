title: The conservative schemes conserve entropy
source: { paper: duan-tang-2021, at: "Lemma 3.1, Equation (4.2)" }
description: >-
  The Orszag-Tang flow of Example 5.9, here over a bottom and with a field that is not free of
  divergence, so that every term of the scheme takes part.
solver: swmhd
setup:
  gravity: 1
  flux: ec
  mesh: { domain: [[0, 2 * pi], [0, 2 * pi]], cells: [32, 24] }
  bottom: 0.3 * sin(x) * cos(2 * y)
  initial: { surface: 25/9, u: -sin(y), v: sin(x), B1: 0.2 * sin(x) - sin(y), B2: sin(2 * x) }
  time: { end: 0.5 }
cases:
  - { name: orders, sweep: { order: [2, 4] } }
  # The walls stop the flow at once, and without dissipation the shocks that follow soon end the run
  - { name: boundaries, set: { boundary: { left: outflow, right: initial, bottom: wall, top: wall }, time.end: 0.1 } }
  - { name: steps, sweep: { time.step: [1/100, 1/200] } }
checks:
  - kind: entropy
    claim: The semi-discrete schemes conserve the total energy, net of what crosses open boundaries.
    expect: conserved
  - kind: order
    property: entropy
    claim: What change of energy remains is the time integrator's, of order 3.
    where: { case: steps }
    of: change.entropy.integral
    over: time.step
    expect: 3
    within: 0.1
    reason: the next term is smaller by a factor of order dt times the highest frequency, under 0.1
  - kind: regression
controls:
  - { name: no Janhunen term, set: { variant: no-janhunen }, where: &one { case: orders, order: 2 }, fails: entropy }
  - { name: "no term g ({hb} - {h} {b})", set: { variant: no-bottom-product }, where: *one, fails: entropy }
  - { name: the stable flux, set: { flux: es }, where: { case: steps }, fails: order }
