title: Each named solution against the scheme
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  The scheme knows nothing of these formulas but the start and the sides, so it tests them as they test
  it. No parameter is 0 or 1, which would hide a slip. A flow with a shore is taken where it is wet and
  smooth, and held to many digits. Of a flow with a bore, waves leave through both open ends.
solver: esdgsem
setup:
  gravity: 3
  degree: 8
  boundary: exact
  time: { samples: 1 }
cases:
  thacker:
    degree: 3
    mesh: { domain: [[0, 1], [0.2, 0.9]], cells: 1 }
    bottom: 0.7 * ((x - 0.3)^2 + (y - 0.4)^2) / 2.5^2
    exact: { state: thacker, depth: 0.7, radius: 2.5, centre: [0.3, 0.4], amplitude: 0.6 }
    time: { end: 0.6, cfl: 0.1 }
    constants.least: 0.7 * (1 - (0.9^2 + 0.5^2) / 2.5^2)
  thacker-radial:
    degree: 5
    mesh: { domain: [[0, 1], [0.2, 0.9]], cells: 1 }
    bottom: 0.7 * ((x - 0.3)^2 + (y - 0.4)^2) / 2.5^2
    exact: { state: thacker-radial, depth: 0.7, radius: 2.5, centre: [0.3, 0.4], r0: 1.9 }
    time: { end: 0.6, cfl: 0.1 }
    constants.least: 0.7 * (2.5 / 1.9 - (0.7^2 + 0.5^2) / 1.9^2)
  sampson:
    mesh: { domain: [0, 1], cells: 1 }
    bottom: 0.7 * (x - 0.3)^2 / 2.5^2
    friction: { linear: 0.6 }
    exact: { state: sampson, depth: 0.7, radius: 2.5, centre: 0.3, speed: 0.4, tau: 0.6 }
    constants: { omega2: 2 * g * 0.7 / 2.5^2, least: 0.7 * (1 - (0.7 + 0.4 * sqrt(omega2 - 0.09) / omega2)^2 / 2.5^2) }
    time.end: 0.9
  slope-dam:
    mesh: { domain: [0.2, 0.9], cells: 49 }
    degree: 2
    dry: { scheme: balanced }
    bottom: -0.4 * x
    exact: { state: slope-dam, depth: 0.7, slope: 0.4, at: 0.6 }
    constants.mass: 0.4 * 0.7
    time.end: 0.25
  macdonald:
    mesh: { domain: [0, 6], cells: 2 }
    bottom: &channel { state: macdonald, length: 6, discharge: 0.4, manning: 0.3, rain: 0.05, depth: 0.9 + 0.1 * sin(x / 2) }
    exact: *channel
    friction: { manning: 0.3 }
    rain: 0.05
    constants.least: 0.9
    time.end: 0.5
  another flow over that bottom: # whose source needs the slope
    mesh: { domain: [0, 6], cells: 2 }
    bottom: *channel
    exact: { h: 1.3, u: 0.4 }
    manufactured: true
    time.end: 0.1
  steady-ode:
    mesh: { domain: [0, 2], cells: 1 }
    boundary: initial
    bottom: 0.05 * sin(x)
    coriolis: 0.3
    friction: { manning: 0.3 }
    exact: { state: steady-ode, discharge: 0.6, depth: 1.3, v: 0.2 }
    time.end: 0.2
  stoker:
    <<: &rough { degree: 2, dry: { scheme: balanced }, boundary: outflow, mesh: { domain: [-1, 2], cells: 90 } }
    exact: { state: stoker, left: 0.4, right: 1.7, at: 0.3 }
    constants.mass: 1.3 * 0.4 + 1.7 * 1.7
    time.end: 0.9
  ritter:
    <<: *rough
    mesh: { domain: [-1, 2], cells: 150 }
    exact: { state: ritter, right: 1.7, at: 0.3 }
    constants.mass: 1.7 * 1.7
    time.end: 0.25
  riemann:
    <<: *rough
    exact: { state: riemann, left: { h: 1.7, u: 1.2 }, right: { h: 0.6, u: 0.5 }, at: 0.3 }
    constants.mass: 1.3 * 1.7 + 1.7 * 0.6
    time.end: 0.45
  riemann, one side dry:
    <<: *rough
    exact: { state: riemann, left: { h: 0 }, right: { h: 0.6, u: -0.4 }, at: 0.3 }
    mesh: { domain: [-1, 2], cells: 150 }
    time.end: 0.3
  riemann, running dry:
    <<: *rough
    exact: { state: riemann, left: { h: 0.1, u: -1.2 }, right: { h: 0.2, u: 1.6 }, at: 0.3 }
    mesh: { domain: [-1, 2], cells: 300 }
    time.end: 0.4
  step:
    <<: *rough
    bottom: if(x < 0.3, 0, 0.2)
    exact: { state: step, left: 1.7, right: 0.9, rise: 0.2, at: 0.3 }
    constants.mass: 1.3 * 1.7 + 1.7 * 0.9
    time.end: 0.45
  hydraulic-jump:
    <<: *rough
    boundary: initial
    bottom: 0.2 * exp(-4 * (x - 0.3)^2)
    exact: { state: hydraulic-jump, discharge: 0.1, depth: 0.33 }
    time.end: 0.5
  macdonald with a jump: # beyond it, the conjugate depth of Belanger's equation
    <<: *rough
    mesh: { domain: [0, 1.5], cells: 45 }
    boundary: initial
    bottom: &reach
      state: macdonald
      length: 1.5
      discharge: 0.4
      manning: 0.1
      depth: 0.2 + 0.03 * (x - 0.6)
      jump: { at: 0.6, depth: (sqrt(0.2^2 + 8 * 0.4^2 / (0.2 * g)) - 0.2) / 2 + 0.1 * (x - 0.6) }
    exact: *reach
    friction: { manning: 0.1 }
    time.end: 0.3
  synolakis:
    <<: *rough
    mesh: { domain: [-1.4, 33.6], cells: 50 }
    bottom: max(-0.7, -0.25 * x)
    exact: { state: synolakis, height: 0.014, slope: 0.25, depth: 0.7 }
    time.end: 4
  lake:
    degree: 1
    mesh: { domain: [0, 2], cells: 2 }
    bottom: 0.8 * x
    boundary: wall
    dry: { scheme: balanced }
    initial: { state: lake, level: 0.6 }
    exact: { surface: 0.6 }
    time.end: 0.1
  okada: # with no slip it is a lake
    degree: 1
    mesh: { domain: [0, 2], cells: 2 }
    bottom: 0.8 * x - 0.3
    boundary: wall
    dry: { scheme: balanced }
    initial: { state: okada, sea_level: 0.6, faults: [{ lon: 0, lat: 0, depth: 9, strike: 0, dip: 30, rake: 90, slip: 0, length: 3, width: 2 }] }
    exact: { surface: 0.6 }
    time.end: 0.1
  bernoulli: # the energy is that of the depth 1.3, and a perturbation leaves the velocities
    degree: 1
    mesh: { domain: [0, 2], cells: 1 }
    bottom: 0.2
    initial: { state: bernoulli, discharge: 0.6, energy: 1.5 * g + (0.6 / 1.3)^2 / 2, regime: subcritical, v: 0.4, perturbation: 0.3 }
    exact: { h: 1.6, u: 0.6 / 1.3, v: 0.4 }
    time.end: 0.1
  discrete-steady: # the bottom is that under which this flow has the depth 0.3 + 0.05 x
    mesh: { domain: [0, 2], cells: 1 }
    constants: { depth: 0.3 + 0.05 * x }
    bottom: -depth - 0.6^2 / (2 * g * depth^2)
    initial: { state: discrete-steady, discharge: 0.6, depth: 0.36, at: 1.2, regime: supercritical, degree: 7 }
    exact: { h: depth, hu: 0.6 }
    time.end: 0.1
checks:
  - name: smooth
    kind: bound
    claim: The scheme follows each smooth solution.
    where: { case: [thacker, thacker-radial, sampson, macdonald, another flow over that bottom, steady-ode, lake, okada, bernoulli, discrete-steady] }
    holds: error.h.linf + error.hu.linf + error.hv.linf < 1e-5
    reason: the flows change by 0.1 or more, and these meshes resolve them to six digits
  - name: least depth
    kind: bound
    claim: Each starts with the depth that its keys say, at the node that is furthest from its centre.
    where: { case: [thacker, thacker-radial, sampson, macdonald] }
    holds: abs(initial.h.min - constants.least) < 1e-12
    reason: round-off
  - name: discharge
    kind: bound
    claim: The channel starts with its discharge, the rain adds to that, and its bottom falls to 0.
    where: { case: macdonald }
    holds: abs(initial.hu.min - 0.4) + abs(initial.hu.max - 0.7) + abs(initial.b.min) < 1e-12
    reason: round-off
  - name: jump
    kind: bound
    claim: The channel with a jump has the one depth before it and the other beyond.
    where: { case: macdonald with a jump }
    holds: abs(initial.h.min - 0.182) < 1e-12 and initial.h.max > 0.6
    reason: round-off; the conjugate depth is 0.64
  - name: mass
    kind: bound
    claim: Each dam stands where its keys say, between the depths that they say.
    where: { case: [slope-dam, stoker, ritter, riemann, step] }
    holds: abs(initial.h.integral - constants.mass) < 1e-12
    reason: round-off; each dam lies on a face
  - name: solitary wave
    kind: bound
    claim: It follows the solitary wave, which has the height that its keys say.
    where: { case: synolakis }
    holds: error.h.l1 + error.hu.l1 < 0.05 * 0.014 and abs(initial.hu.min / (0.014 * sqrt(0.7 * gravity)) + 1) < 0.05
    reason: the state is linear at sea, and the wave is a fiftieth of the depth
  - name: rough
    kind: bound
    claim: It follows each solution that has a bore or a front.
    where:
      case: [slope-dam, stoker, ritter, riemann, "riemann, one side dry", "riemann, running dry", step, hydraulic-jump, macdonald with a jump]
    holds: error.h.l1 + error.hu.l1 < 0.02 * final.h.max
    reason: a bore is spread over a cell or two, of 45 or more
controls:
  - { name: a bowl without its drag, set: { friction: null }, where: { case: sampson }, fails: smooth }
