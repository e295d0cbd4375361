title: A small pulse passes a hump in the plane
source: { paper: duan-tang-2021, at: "Example 5.8, Figure 5.7" }
description: >-
  The paper shows contours alone. A pulse of height 0.01 splits into two of half that height, and at
  t = 0.12 the one that runs right has only begun to feel the hump.
solver: swmhd
setup:
  gravity: 9.812
  mesh: { domain: [[0, 2], [0, 1]], cells: [80, 40] }
  boundary: outflow
  bottom: 0.8 * exp(-5 * (x - 0.9)^2 - 50 * (y - 0.5)^2) # (5.3)
  initial: { surface: "if(0.05 < x < 0.15, 1.01, 1)" }
  time: { samples: 4 }
sweep:
  time.end: [0.12, 0.24]
checks:
  - name: no spurious waves
    kind: bound
    claim: Before the pulse reaches the top of the hump, the surface shows no spurious trough.
    where: { time.end: 0.12 }
    holds: final.surface.min > 1 - 0.001 and final.surface.max < 1.01
    reason: our threshold is a tenth of the pulse, for the wave that the foot of the hump reflects
  - name: symmetry
    kind: conserves
    claim: The flow stays symmetric about y = 1/2, so it gains no momentum along y, and no field arises.
    of: [hv, hB1, hB2]
  - kind: entropy
    claim: The entropy decays, net of what crosses the boundaries.
    at: Section 4
    expect: decays
    of: rate
  - kind: regression
controls:
  - { name: "dissipation of h, not of h + b", set: { variant: no-bottom-in-dissipation }, where: { time.end: 0.12 }, fails: no spurious waves }
plots:
  - { of: surface, title: Figure 5.7 }
paper:
  setup: { mesh.cells: [600, 300] }
  sweep:
    time.end: [0.12, 0.24, 0.36, 0.48, 0.6]
  plots: # one plot draws at most four maps
    - { of: surface, title: Figure 5.7, where: { time.end: [0.12, 0.24, 0.36] } }
    - { of: surface, title: Figure 5.7, where: { time.end: [0.48, 0.6] } }
  controls:
    - { name: the Lax-Friedrichs flux, set: { flux: lax-friedrichs }, where: { time.end: 0.12 }, fails: no spurious waves }
