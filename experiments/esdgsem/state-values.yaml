title: Named solutions that are found by iteration or quadrature, to eleven digits
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  The run is a lake at rest above the named solution, so its error is the mean over the nodes of that
  solution's distance from the lake. The values to meet were computed in 25 digits with mpmath 1.3, from
  the Bessel functions, by bisection and by numerical quadrature. Both waves are nearly breaking, where a
  slip in Newton's method costs most.
solver: esdgsem
setup:
  gravity: 3
  degree: 1
  boundary: wall
  initial: { surface: 2 }
  time: { samples: 1 }
cases:
  carrier-greenspan, falling: &beach
    mesh: { domain: [0.66, 1.56], cells: 3 }
    bottom: -0.6 * x
    initial.surface: 1
    exact: { state: carrier-greenspan, amplitude: 0.38, frequency: 1.5, slope: 0.6 }
    time.end: 1.2
  carrier-greenspan, low: { <<: *beach, time.end: 1.85 }
  simple-wave:
    mesh: { domain: [0, 1.7], cells: 128 }
    exact: { state: simple-wave, amplitude: 0.2, depth: 0.7, wavelength: 1.7 }
    time.end: 0.31
  vortex:
    mesh: { domain: [[0, 1.7], [0.3, 2.2]], cells: 5 }
    exact: { state: vortex, radius: 0.8, dip: 0.1, depth: 0.7, drift: [0.9, -0.6], centre: [1.2, 0.9], power: 3 }
    time.end: 0.6
  synolakis: # on the beach, as the crest passes; here the lake is that on which the wave stands
    mesh: { domain: [0.7, 2.1], cells: 2 }
    bottom: max(-0.7, -0.25 * x)
    initial.surface: 0
    exact: { state: synolakis, height: 0.014, slope: 0.25, depth: 0.7 }
    time.end: 10
checks:
  - name: values
    kind: published
    claim: Each state has the values of a second implementation.
    property: behaviour
    where: { case: ["carrier-greenspan, falling", "carrier-greenspan, low", simple-wave, vortex] }
    columns: [case, error.h.l1, error.hu.l1, error.hv.l1]
    rows:
      - ["carrier-greenspan, falling", 1.025212082520, 0.2658335717621, null]
      - ["carrier-greenspan, low", 1.046228173045, 0.1340855951814, null]
      - [simple-wave, 1.286369115927, 0.2651467236094, null]
      - [vortex, 1.303600276271, 0.6270368785222, 0.4174588615940]
    within: 1e-11
    reason: thirteen digits are given, and the lake keeps some fourteen
  - name: solitary wave
    kind: published
    claim: So has the solitary wave.
    property: behaviour
    where: { case: synolakis }
    columns: [error.h.l1, error.hu.l1]
    rows: [[2.501399879e-02, 4.688389956e-03]]
    within: 1e-8
    reason: the values are from SciPy's Bessel functions; the state interpolates a table to some nine digits
controls:
  - { name: a millionth more amplitude, set: { exact.amplitude: 0.2000002 }, where: { case: simple-wave }, fails: values }
