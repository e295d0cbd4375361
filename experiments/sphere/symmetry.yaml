title: The scheme does not tell the panels of the cube apart
description: >-
  A flow over a mountain, with friction and both dissipations, is solved again on
  a sphere that is turned, mirrored or measured in other units. A quarter turn moves the poles.
source: { paper: ricardo-et-al, at: Beyond the paper }
solver: sphere
setup:
  gravity: 1
  degree: 2
  mesh: { cells: 2, radius: 2 }
  bottom: 0.2 * exp(2 * (X + 0.5 * Y + 0.3 * Z - 1))
  coriolis: Z + 0.2 * X
  friction: { manning: 0.3 + 0.1 * Y }
  beta: 0.2
  time: { end: 0.4, samples: 1 }
cases:
  - { name: a wind, set: { initial: { surface: 1 + 0.1 * X * Y, u: cos(lat) * (0.3 + 0.2 * X), v: 0.2 * cos(lat) * Y } } }
  - { name: a stream function, set: { initial: { surface: 1, stream: 0.4 * X * Z + 0.3 * Y } } }
checks:
  - kind: symmetry
    claim: Turned, mirrored or rescaled, the problem has the same solution.
    under: [rotate-x, transpose, scale]
