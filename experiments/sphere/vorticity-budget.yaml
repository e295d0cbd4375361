title: The vorticity of a single element
source: { paper: ricardo-et-al, at: Equations (70) and (71) }
description: >-
  The depth, the velocity and the vorticity take seeded random values at the nodes. The total vorticity is
  conserved whatever this shows: see sphere/galewsky.
solver: sphere
setup:
  gravity: 1
  mesh: { cells: 4, radius: 1 }
  initial: { h: 1 }
  identities: true
  time: { end: 0 }
sweep:
  flux: [ec, es]
checks:
  - name: every element
    kind: identity
    claim: The vorticity of each element changes only by the flux of {{omega u}} through its sides.
    of: vorticity-budget
    differs:
      kind: disagrees
      reason: >-
        At a corner node (68) leaves out the edge term of the other side. With centred fluxes these
        remainders cancel where four elements meet, but not at the eight corners of the cube, where three
        do. With dissipation they remain elsewhere too.
      instead:
        kind: identity
        claim: With centred fluxes it holds in every element that has no corner of the cube.
        where: { flux: ec }
        of: vorticity-budget-off-corners
