title: The scheme has no favoured direction, origin or units
description: >-
  The global flux is an integral from the left end of each element, so it is not
  plain that a mirror leaves the scheme alone. A rough flow is solved again in other frames and units,
  with each flux and each correction.
source: { paper: mantri-2024, at: Beyond the paper }
solver: global-flux
setup:
  degree: 2
  mesh: { domain: [[0, 3], [-1, 1]], cells: [4, 3] }
  bottom: 0.1 * x + 0.05 * sin(2 * y + x)
  initial: { surface: "if(x + 0.6 * y < 1.33, 1.8, 1.5)", u: 0.3, v: -0.2 * x }
  boundary: { left: { discharge: 0.5 + t }, right: outflow, bottom: wall, top: wall }
  friction: { manning: 0.1 + 0.02 * x }
  coriolis: 2 + y
  time: { end: 0.06, samples: 1 }
cases:
  - { name: es, set: { flux: es, correction: analytic, dissipative: true } }
  - { name: Lax-Friedrichs, set: { correction: global-flux, rain: 0.1 * x } }
checks:
  - kind: symmetry
    claim: Mirrored, transposed, shifted or rescaled, the problem has the same solution.
    under: [mirror-x, transpose, shift, scale]
