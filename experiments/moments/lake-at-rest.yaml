title: A lake at rest over a discontinuous bottom
source: { paper: careaga-et-al, at: Lemma 6 }
description: >-
  The bottom jumps at an interface and inside an element. Example 4 has a continuous bottom, over which
  Rusanov's dissipation between elements is well-balanced too.
solver: moments
setup:
  mesh: { domain: [-1, 1], cells: 30 }
  bottom: 0.1 * cos(pi * x) + if(x > 0.25, 0.4, 0.1)
  initial: { surface: 1.5 }
  time: { end: 1 }
cases:
  - { name: stable, sweep: { degree: [1, 3, 6] } }
  - { name: conservative, set: { flux: ec } }
  - { name: subcells, set: { shock_capturing: true } }
  - { name: "linearised, with walls and friction", set: { model: swlme, boundary: wall, friction: { viscosity: 0.1, slip_length: 0.1 } } }
checks:
  - kind: well-balanced
    claim: The scheme keeps the lake at rest.
  - kind: regression
controls:
  - name: Rusanov's dissipation, which damps [h] and not [h + b]
    set: { flux: lax-friedrichs }
    where: { case: stable, degree: 3 }
    fails: well-balanced
plots:
  - { of: [b, surface - 1.5], where: { case: stable, degree: 3 } }
