title: The limiter, the subcells and friction at a shore against values worked out by hand
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  Positive depths and a conserved mass would also come of a limiter that does too much. So here a source
  moves the depths as each case needs, in a step too short for the waves to act. The source is that which
  makes `exact` a solution, though the run starts from other water.
solver: esdgsem
setup:
  degree: 1
  mesh: { domain: [0, 3], cells: 1 }
  dry: {}
  constants: { s: x / 1.5 - 1 }
  time: { end: 1e-9, samples: 1 }
cases:
  # The three stages are scaled by 1/5, 2/3 and 1/4, and each leaves the left node dry and at rest.
  scaled:
    manufactured: true
    exact: { h: 5 + 0.5e9 * s * t }
    initial: { h: 0.1, u: 0.6, v: -0.8 }
  # The first stage would take 0.15 of the 0.1 that there is, and a stage has a sixth of the step.
  emptied:
    manufactured: true
    exact: { h: "5 - 0.15e9 * min(t, 1e-12)" }
    initial: { h: 0.1 }
  # A mean below zero by less than a rounding of the bottom is none.
  round-off:
    bottom: 2
    manufactured: true
    exact: { h: 5 - 1e-7 * x * t }
    initial: { h: 1e-20 }
  # Rain brings the depth to the tolerance at t = 0.125, on land that is above the level of arrival.
  gauge on land:
    bottom: 1
    initial: { h: 0.05 }
    dry.tolerance: 0.1
    rain: 0.4
    gauges: { yard: 1.1 }
    arrival: { above: 0.35 }
    time: { end: 0.5, step: 0.01 }

  # The two inner faces of a line take their share of lambda g [h]^2 / 2, from the modes of h^3.
  subcells:
    degree: 2
    dry.scheme: balanced
    mesh: { domain: [[0, 3], [0, 2]], map: { x: 0.8 * X - 0.6 * Y, y: 0.6 * X + 0.8 * Y } }
    initial: { h: 0.953 + 0.047 * (X / 1.5 - 1)^2 }
    constants:
      first: 2 * ((1 + 2 * 0.953^3) / 3)^2
      last: 2 / 5 * (2 / 3 * (1 - 0.953^3))^2
      share: 1 / (1 + 9999^(1 - last / (first + last) / (0.5 * 10^(-1.8 * 3^0.25))))
      loss: 2 * share * sqrt(g) * g * 0.047^2
  subcells at a shore:
    degree: 2
    dry: { scheme: balanced, shock_capturing: false, tolerance: 0.5 }
    initial: { h: 0.4 + 0.3 * s^2 }
    constants.loss: sqrt(0.7 * g) * g * 0.3^2
  subcells of a bent element:
    degree: 2
    dry: { scheme: balanced, tolerance: 0.5 }
    mesh: { domain: [[0, 1], [0, 1]], map: { x: X + 0.4 * X * Y^2, y: Y + 0.3 * X^2 * (1 + Y) } }
    boundary: initial
    initial: { h: 0.4, u: 0.6, v: -0.8 }
    time.end: 0.01

  # Friction takes about 0.4 of the velocity in a step, so it is partly implicit.
  friction under rain: &friction
    dry.scheme: balanced
    friction: { chezy: 0.5 }
    initial: { h: 0.5, u: 0.3, v: -0.4 }
    rain: 8
    time: { end: 0.01, step: 0.01 }
  friction against a force:
    <<: *friction
    initial: { h: 0.5, u: 0.3, v: -0.2 }
    rain: 0
    manufactured: true
    exact: { h: 0.5, u: 0.3, v: -0.4 }
  implicit friction: # each stage leaves 1 / (1 + 0.9) of the current
    dry.scheme: balanced
    friction: { linear: 90 }
    constants: { r: 1 / 1.9, left: "if(t > 0, 1/3 + r / 2 + r^3 / 6, 1)" }
    exact: { h: 0.5, u: 0.3 * left, v: -0.4 * left }
    time: { end: 0.01, step: 0.01 }
checks:
  - name: scaling
    kind: bound
    property: positivity
    claim: The limiter scales depth and discharges by just what lifts the least depth to 0.
    where: { case: scaled }
    holds: >-
      abs(final.h.max - 0.2) < 1e-6 and abs(final.hu.max - 0.06 * 211 / 288) < 1e-6 and
      abs(final.hv.min + 0.08 * 211 / 288) < 1e-6 and limited == 3
    reason: the fluxes and the source of momentum move the state by some 1e-8
  - name: retry
    kind: bound
    property: positivity
    claim: A step that would empty an element is taken again at half its length.
    where: { case: emptied }
    holds: retries == 1 and abs(final.h.max - (0.1 - 0.075 / 6)) < 1e-12
    reason: round-off
  - name: round-off
    kind: bound
    property: positivity
    claim: One that takes a rounding too much leaves it dry.
    where: { case: round-off }
    holds: retries == 0 and lowest.h == 0 and final.h.max < 1e-20
  - name: arrival
    kind: bound
    claim: Nothing arrives on land until the end of the step that wets it.
    where: { case: gauge on land }
    holds: abs(gauge.yard.arrival - 0.13) < 1e-12 and abs(map.arrival.max - 0.13) < 1e-12
    reason: round-off
  - name: dissipation
    kind: bound
    property: entropy
    claim: The subcells take their share of the energy, and at a shore all of theirs.
    where: { case: [subcells, subcells at a shore] }
    holds: abs(entropy.rate.min / constants.loss + 1) < 1e-6
    quantity: the miss in the rate of energy, over that rate
    reason: the rate changes by some 1e-8 of itself in the one short step
  - { kind: well-balanced, claim: They keep a uniform current on a bent element., where: { case: subcells of a bent element } }
  - name: blended friction
    kind: published
    property: behaviour
    claim: The blend of explicit and implicit friction, and its work, have the values of a second implementation.
    where: { case: [friction under rain, friction against a force] }
    columns: [case, final.hu.max, final.hv.max, entropy.supplied]
    rows:
      - [friction under rain, 0.1149624754883, -0.1532833006510, 1.180163747877]
      - [friction against a force, 0.1565727687465, -0.1318024775030, 0.02405277876317]
    within: 1e-11
    reason: thirteen digits are given, of three stages in mpmath 1.3 with the backward Euler step found by bisection
  - name: implicit friction
    kind: bound
    claim: Faster friction is that of the backward Euler method.
    where: { case: implicit friction }
    holds: error.hu.linf < 1e-14 and error.hv.linf < 1e-14
    reason: round-off
controls:
  - { name: no subcells, set: { variant: no-subcells }, where: { case: subcells at a shore }, fails: dissipation }
