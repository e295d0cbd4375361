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
  thacker-radial:
    degree: 5
    mesh: { domain: [[0, 1], [0.2, 0.9]], cells: 1 }
    bottom: 0.7 * ((x - 0.3)^2 + (y - 0.4)^2) / 2.5^2
    exact: { state: thacker-radial, depth: 0.7, radius: 2.5, centre: [0.3, 0.4], r0: 1.9 }
    time: { end: 0.6, cfl: 0.1 }
  sampson:
    mesh: { domain: [0, 1], cells: 1 }
    bottom: 0.7 * (x - 0.3)^2 / 2.5^2
    friction: { linear: 0.6 }
    exact: { state: sampson, depth: 0.7, radius: 2.5, centre: 0.3, speed: 0.4, tau: 0.6 }
    time.end: 0.9
  carrier-greenspan:
    mesh: { domain: [0.2, 0.8], cells: 3 }
    bottom: -0.6 * x
    exact: { state: carrier-greenspan, amplitude: 0.3, frequency: 1.5, slope: 0.6 }
    time.end: 1
  simple-wave:
    mesh: { domain: [0, 1.7], cells: 24 }
    boundary: periodic
    exact: { state: simple-wave, amplitude: 0.2, depth: 0.7, wavelength: 1.7 }
    time.end: 0.18
  slope-dam:
    mesh: { domain: [0.2, 0.9], cells: 48 }
    degree: 2
    dry: { scheme: balanced }
    bottom: -0.4 * x
    exact: { state: slope-dam, depth: 0.7, slope: 0.4, at: 0.6 }
    time.end: 0.25
  macdonald:
    mesh: { domain: [0, 6], cells: 2 }
    bottom: &channel { state: macdonald, length: 6, discharge: 0.4, manning: 0.3, rain: 0.05, depth: 0.9 + 0.1 * sin(x / 2) }
    exact: *channel
    friction: { manning: 0.3 }
    rain: 0.05
    time.end: 0.5
  vortex:
    degree: 6
    mesh: { domain: [[0, 1.7], [0.3, 2.2]], cells: 5 }
    boundary: periodic
    exact: { state: vortex, radius: 0.8, dip: 0.1, depth: 0.7, drift: [0.9, -0.6], centre: [1.2, 0.9], power: 2 }
    time.end: 0.15
  stoker:
    <<: &rough { degree: 2, dry: { scheme: balanced }, boundary: outflow, mesh: { domain: [-1, 2], cells: 90 } }
    exact: { state: stoker, left: 0.4, right: 1.7, at: 0.3 }
    time.end: 0.9
  riemann:
    <<: *rough
    exact: { state: riemann, left: { h: 1.7, u: 0.9 }, right: { h: 0.4, u: -0.3 }, at: 0.3 }
    time.end: 0.5
  step:
    <<: *rough
    bottom: if(x < 0.3, 0, 0.2)
    exact: { state: step, left: 1.7, right: 0.9, rise: 0.2, at: 0.3 }
    time.end: 0.45
  hydraulic-jump:
    <<: *rough
    boundary: initial
    bottom: 0.2 * exp(-4 * (x - 0.3)^2)
    exact: { state: hydraulic-jump, discharge: 0.1, depth: 0.33 }
    time.end: 0.5
  lake:
    degree: 1
    mesh: { domain: [0, 2], cells: 2 }
    bottom: 0.8 * x
    boundary: wall
    dry: { scheme: balanced }
    initial: { state: lake, level: 0.6 }
    exact: { surface: 0.6 }
    time.end: 0.1
checks:
  - name: smooth
    kind: bound
    claim: The scheme follows each smooth solution.
    where: { case: [thacker, thacker-radial, sampson, carrier-greenspan, simple-wave, macdonald, lake] }
    holds: error.h.linf + error.hu.linf + error.hv.linf < 1e-5
    reason: the flows change by 0.1 or more, and these meshes resolve them to six digits
  - name: vortex
    kind: bound
    claim: It follows the vortex.
    where: { case: vortex }
    holds: error.h.linf + error.hu.linf + error.hv.linf < 2e-3
    reason: a fiftieth of the dip, with four elements across the vortex
  - name: rough
    kind: bound
    claim: It follows each solution that has a bore or a front.
    where: { case: [slope-dam, stoker, riemann, step, hydraulic-jump] }
    holds: error.h.l1 + error.hu.l1 < 0.02 * final.h.max
    reason: a bore is spread over a cell or two, of 90
controls:
  - { name: a bowl without its drag, set: { friction: null }, where: { case: sampson }, fails: smooth }
