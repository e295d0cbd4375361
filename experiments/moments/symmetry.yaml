title: The scheme has no favoured direction, origin or units
description: >-
  A bore that shock capturing must hold is solved again in a mirror, elsewhere and
  in other units, with each law of friction and open ends.
source: { paper: careaga-et-al, at: Beyond the paper }
solver: moments
setup:
  degree: 3
  mesh: { domain: [0, 4], cells: 12 }
  bottom: 0.1 * sin(x)
  initial: { surface: "if(x < 1.7, 2, 1)", u: "if(x < 1.7, 0.6, 0.2)", a1: 0.1 * x - 0.3, a2: 0.05 }
  shock_capturing: true
  time: { end: 0.15, samples: 1 }
cases:
  - { name: slip, set: { friction: { viscosity: 0.1, slip_length: 0.2 }, boundary: { left: wall, right: outflow } } }
  - name: Manning
    set:
      model: swlme
      indicator: u
      friction: { viscosity: 0.05, manning: 0.1 + 0.02 * x }
      boundary: { left: { discharge: 1.2 + t }, right: { surface: 1.1 } }
      rain: 0.1 * x
checks:
  - kind: symmetry
    claim: Mirrored, shifted or rescaled, the problem has the same solution.
    under: [mirror-x, shift, scale]
