title: The uplift of each segment of the 2004 earthquake
source: { paper: wintermeyer-2019, at: Figure 8.3 }
description: >-
  Okada's (1985) displacement by uniform slip. Each fault is turned to strike north, and the surface is
  taken along the line across it through its centroid, which holds both the trough and the peak. The
  last case is case 2 of Okada's Table 2, with his point (2, 3) measured from the centroid. The
  thesis quotes the amplitudes from its source, whose slip tapers by a law that it does not state. Ours
  are 4 to 13% larger.
solver: esdgsem
setup:
  mesh: { domain: [-150e3, 150e3], cells: 200 }
  boundary: wall
  bottom: -100
  initial:
    state: okada
    faults:
      - { lon: 0, lat: 0, depth: 25e3, strike: 0, dip: 12, rake: 90, slip: slip, length: L, width: W }
  time: { end: 0 }
cases:
  - { name: S1, set: { constants: { slip: 18, L: 220e3, W: 130e3 } } }
  - { name: S2, set: { constants: { slip: 23, L: 150e3, W: 130e3 } } }
  - { name: S3, set: { constants: { slip: 12, L: 390e3, W: 120e3 } } }
  - { name: S4, set: { constants: { slip: 12, L: 150e3, W: 95e3 } } }
  - { name: S5, set: { constants: { slip: 12, L: 350e3, W: 95e3 } } }
  - name: Okada's table
    set:
      constants: { dip: 70 * pi / 180 }
      mesh: { domain: [[0, 4], [0, 4]], cells: 1 }
      degree: 12
      initial.faults:
        - { lon: 0, lat: 0, depth: 4 - sin(dip), strike: 90, dip: 70, rake: rake, slip: 1, length: 3, width: 2 }
      gauges: { point: [2 - 1.5, 3 - cos(dip)] }
    sweep: { constants.rake: [0, 90] }
checks:
  - name: Okada's table
    kind: published
    at: Okada (1985), Table 2
    claim: The vertical displacements by strike slip and by dip slip are Okada's.
    where: { case: Okada's table }
    columns: [constants.rake, gauge.point.final]
    rows: [[0, -2.747e-3], [90, -3.564e-2]]
    digits: 4
    reason: all the digits that are printed
  - name: size of the amplitudes
    kind: published
    claim: With uniform slip the troughs and peaks are within a fifth of those printed.
    where: { case: [S1, S2, S3, S4, S5] }
    columns: [case, initial.surface.min, initial.surface.max]
    rows:
      - [S1, -3.27, 7.02]
      - [S2, -3.84, 8.59]
      - [S3, -2.33, 4.72]
      - [S4, -2.08, 4.49]
      - [S5, -2.31, 4.60]
    within: 0.2
    reason: >-
      trough and peak stand over the fault's edges, up to 0.43 L from the centroid, where a slip that
      halves at L has lost about a fifth
  - kind: regression
controls:
  - name: a normal fault
    set: { initial.faults.0.rake: -90 }
    fails: size of the amplitudes
plots:
  - { of: surface, where: { case: S1 } }
