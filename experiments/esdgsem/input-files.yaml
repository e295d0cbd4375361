title: Grids and tables reach each solver as they are written
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  The grids hold z = -40 + 1.5 x - 2 y + x y / 4 + x^2 / 8, and every node here lies on one of their points.
  The table rises from 0.3 to 0.5 by t = 0.02 and falls to 0.1 by t = 0.1, so its integral is 0.032.
solver: esdgsem
setup:
  mesh: { domain: [0, 4], cells: 4 }
  time: { end: 0.1, samples: 1 }
cases:
  - name: esdgsem, a bottom
    set: &inflow
      <<: &lake
        bottom: { file: ../../fixtures/data/grids/surface.xyz, at: [x, 2] }
        initial: { h: 50 - 2 * x - x^2 / 8 }
        boundary: wall
      degree: 2
      boundary: { left: { discharge: &table { file: ../../fixtures/data/ramp.csv } }, right: wall }
      constants.entered: 0.032
  - { name: "global-flux, a bottom", solver: global-flux, set: *inflow }
  - { name: "moments, a bottom", solver: moments, set: *inflow }
  - { name: "swmhd, a bottom", solver: swmhd, set: { <<: *lake, flux: lax-friedrichs } }
  - { name: "stochastic, a bottom", solver: stochastic, set: { <<: *lake, random: [] } }

  - name: esdgsem, forces # z is -36.875 at (3, 2)
    set: &forces
      degree: 1
      friction: { linear: { file: ../../fixtures/data/grids/surface-centre.asc, at: [3, 2], scale: -0.02, longitude: false } }
      rain: *table
      exact: { h: 2, hu: 0.6 * exp(-0.7375 * t) }
      constants.entered: 4 * 0.032
  - { name: "global-flux, forces", solver: global-flux, set: *forces }
  - { name: "moments, forces", solver: moments, set: { <<: *forces, moments: 0, friction.viscosity: 0 } }

  - name: gaps # one corner is missing and one is said to be; of the other two, -34 is too high
    set:
      degree: 1
      mesh: { domain: [[3, 4], [2, 2.5]], cells: 1 }
      boundary: wall
      bottom:
        file: ../../fixtures/data/grids/surface-nodata.asc
        longitude: true
        at: [x + 360, y]
        no_data: -36.875
        fill: -50
        min_depth: 35
      initial: { surface: 6 }
      constants.volume: 0.5 * (6 + (50 + 50 + 35 + 37.5) / 4)
  - name: cut # the middles of the four western cells are below that level
    set:
      degree: 1
      mesh:
        file: ../../fixtures/data/grids/surface-packed.nc
        cut: { cell: 1, seed: [0.5, 0.5], window: [[0, 3], [0, 2]], sea_level: -38 }
      boundary: { coast: wall, open: initial }
      bottom: { file: ../../fixtures/data/grids/surface-packed.nc, variable: elevation }
      initial: { surface: 6 }
      constants.volume: 4 * (6371e3 * pi / 180)^2 * (6 + 40.5 - 0.25 - 1.5 / 8)
checks:
  - name: bottom
    kind: bound
    claim: The depth that fills the grid to a level gives that level.
    where: { case: ["esdgsem, a bottom", "global-flux, a bottom", "moments, a bottom", "swmhd, a bottom", "stochastic, a bottom"] }
    holds: abs(initial.surface.min - 6) < 1e-12 and abs(initial.surface.max - 6) < 1e-12
    reason: round-off
  - name: table
    kind: bound
    claim: A discharge and rain bring the table's integral.
    where:
      case: ["esdgsem, a bottom", "global-flux, a bottom", "moments, a bottom", "esdgsem, forces", "global-flux, forces", "moments, forces"]
    holds: abs(change.h.integral - constants.entered) < 1e-11
    reason: round-off; steps end on the rows
  - name: friction
    kind: bound
    claim: A current decays at the rate that the grid gives.
    where: { case: ["esdgsem, forces", "global-flux, forces", "moments, forces"] }
    holds: error.hu.linf < 1e-7
    reason: the steps of the third-order method err by some 1e-9
  - name: volume
    kind: bound
    claim: Gaps are filled, shallows are deepened, and the sea is cut at its level.
    where: { case: [gaps, cut] }
    holds: abs(initial.h.integral / constants.volume - 1) < 1e-12
    reason: round-off
controls:
  - { name: another line of the grid, set: { bottom.at: [x, 2.5] }, where: { case: "esdgsem, a bottom" }, fails: bottom }
