title: A basin from a Gmsh mesh and a bathymetry file
description: >-
  Unstructured, curved elements around an island, over a bottom that is read from a grid. Copy this file
  to verify the scheme on a basin of your own.
source: { paper: wintermeyer-2019, at: Theorem 4 }
solver: esdgsem
setup:
  mesh: { file: ../../fixtures/data/meshes/basin-order2.msh }
  bottom: { file: ../../fixtures/data/grids/surface-corner.asc }
  boundary: { wall: wall, open: initial } # the names of the mesh's physical curves
  time: { end: 0.1 }
cases:
  - { name: at rest, set: { initial: { surface: 0 } } }
  - name: a wave
    set:
      initial: { surface: exp(-(x - 1.5)^2 - (y - 4)^2) }
      boundary.open: wall
      gauges: { behind_the_island: [6, 2.5] }
      arrival: { above: 0.01 }
      time.end: 0.4
checks:
  - kind: well-balanced
    claim: The lake stays at rest.
    where: { case: at rest }
  - kind: conserves
    claim: Between walls, mass is conserved.
    where: { case: a wave }
    of: [h]
  - kind: entropy
    claim: The energy of a wave falls in every step.
    where: { case: a wave }
    expect: decays
  - kind: regression
controls:
  - { name: "the source (3.79), with each node's own metric terms", set: { variant: nodal-source }, fails: well-balanced }
  - { name: an open side, set: { boundary.open: initial, time.end: 0.6 }, fails: conserves }
plots:
  - { of: [b, surface, arrival], where: { case: a wave } }
