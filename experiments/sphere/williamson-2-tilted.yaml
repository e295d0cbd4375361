title: The steady zonal flow, tilted across the cube's corners
source: { paper: ricardo-et-al, at: Section 5.2 }
description: >-
  Williamson test case 2 with the axis of the flow and of the rotation tilted by 45 degrees, so that the
  fastest flow runs along two edges of the cube and over their four corners. The paper has no tilt.
time_unit: days
solver: sphere
setup:
  gravity: 9.80616
  constants:
    a: 6.37122e6
    Omega: 7.292e-5
    day: 86400
    u0: 2 * pi * a / (12 * day)
    tilt: pi / 4
    s: Z * cos(tilt) - X * sin(tilt) # the sine of the latitude about the tilted axis
  coriolis: 2 * Omega * s
  initial:
    h: (2.94e4 - (a * Omega * u0 + u0^2 / 2) * s^2) / g
    u: u0 * (cos(lat) * cos(tilt) + cos(lon) * sin(lat) * sin(tilt))
    v: -u0 * sin(lon) * sin(tilt)
  exact: initial
  norm: { scale: relative }
  time: { end: 5 * day }
sweep:
  mesh.cells: [2, 4, 8]
checks:
  - name: at least third order
    kind: order
    claim: Across the corners the dissipating method converges at the order of its degree, or faster.
    of: [error.h.l2, error.velocity.l2]
    over: mesh.cells
    expect: degree
    at_least: true
    within: 0.2
    reason: &whole it tells one whole order from the next, with room for the term that follows
  - name: third order in the end
    kind: order
    profile: paper
    claim: On fine meshes the order is the degree itself. The higher order of the coarse ones does not last.
    of: [error.h.l2, error.velocity.l2]
    over: mesh.cells
    expect: degree
    within: 0.2
    reason: *whole
  - { kind: conserves, claim: Mass and absolute vorticity are conserved., of: [h, vorticity] }
  - kind: regression
controls:
  - { name: the rotation left untilted, set: { coriolis: 2 * Omega * Z }, where: { mesh.cells: [2, 4] }, fails: at least third order }
  - { name: the line elements of (35) as printed, set: { variant: swapped-line-elements, time.end: day }, where: { mesh.cells: 4 }, fails: conserves }
plots:
  - { of: [h, h - exact.h], where: { mesh.cells: 8 } }
paper:
  sweep: { mesh.cells: [2, 4, 8, 16, 32] }
