title: An earthquake lifts the sea alike at any latitude
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  Case 2 of Table 2 of Okada (1985), in kilometres, on the equator and at 60 degrees north, where a
  degree of longitude is half as long. There the fault strikes at 35 degrees, and the mesh is turned with it.
  The sea level is 0.5.
solver: esdgsem
setup:
  constants:
    degree: 6371e3 * pi / 180
    dip: 70 * pi / 180
    strike: if(north > 0, 35, 90) * pi / 180
  degree: 1
  mesh: { domain: [[500, 4000], [3000 - 1000 * cos(dip), 4000]], cells: 1 }
  bottom: -100
  boundary: wall
  initial:
    state: okada
    sea_level: 0.5
    at:
      - 20 + (x * sin(strike) - y * cos(strike)) / (degree * cos(north * pi / 180))
      - north + (x * cos(strike) + y * sin(strike)) / degree
    faults:
      - { lon: 20, lat: north, depth: 4000 - 1000 * sin(dip), strike: strike * 180 / pi, dip: 70, rake: 90, slip: 1, length: 3000, width: 2000 }
  gauges: { point: [500, 3000 - 1000 * cos(dip)] }
  time: { end: 1e-6, samples: 1 }
sweep:
  constants.north: [0, 60]
checks:
  - kind: published
    at: Okada (1985), Table 2
    claim: The uplift by dip slip is Okada's at both latitudes.
    columns: [constants.north, gauge.point.final - 0.5]
    rows: [[0, -3.564e-2], [60, -3.564e-2]]
    digits: 4
    reason: all the digits that are printed
