title: The scheme has no favoured direction, origin or units
description: >-
  Each flow is solved again in another frame or in other units. None is symmetric
  itself, and between them the viscosity, both shorelines, friction, rotation, rain, every kind of
  side, thin walls and the choice of step all act.
source: { paper: wintermeyer-2019, at: Beyond the thesis }
solver: esdgsem
setup:
  degree: 3
  mesh: { domain: [[0, 3], [-1, 1]], cells: [4, 3] }
  bottom: 0.1 * x + 0.05 * sin(2 * y + x)
  time: { end: 0.06, samples: 1 }
cases:
  - name: a bore with viscosity
    set:
      mesh.map: { x: X + 0.05 * sin(pi * X / 3) * Y, y: Y + 0.04 * X * (1 - Y^2) }
      initial: { surface: "if(x + 0.6 * y < 1.33, 2, 1.4)", u: 0.3, v: -0.2 * x }
      boundary: { left: { discharge: 0.5 + t }, right: outflow, bottom: wall, top: { surface: 1.5 } }
      viscosity: { strength: 0.05, sigma: [-6, -2] }
      walls: [{ from: [1.5, -1], to: [1.5, -1 / 3] }]
      friction: { chezy: 8 + x }
      coriolis: 2 + y
      rain: 0.1 * x
  - name: the thesis's shore
    set:
      initial: { h: "max(0, 0.22 - b + 0.03 * y)", u: 0.4, v: 0.2 }
      boundary: wall
      dry: { tolerance: 1e-3, max_speed: 3 }
      friction: { manning: 0.1 }
      time.end: 0.15
  - name: the balanced shore
    set:
      initial: { h: "max(0, 0.22 - b + 0.03 * y)", u: 0.4, v: 0.2 }
      boundary: wall
      dry: { scheme: balanced, tolerance: 1e-3 }
      friction: { darcy: 0.2 }
      time.end: 0.1
checks:
  - kind: symmetry
    claim: Mirrored, transposed, shifted or rescaled, the problem has the same solution.
    under: [mirror-x, transpose, shift, scale]
