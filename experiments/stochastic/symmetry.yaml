title: The scheme has no favoured direction, origin or units
description: >-
  A dam of uncertain height breaks onto shallow water, so that the limiter, the
  scaling and the desingularisation all act. It is solved again in a mirror, elsewhere and in other
  units.
source: { paper: epshteyn-et-al, at: Beyond the paper }
solver: stochastic
setup:
  gravity: 1
  mesh: { domain: [0, 2], cells: 10 }
  random: [{ modes: 3 }]
  bottom: 0.02 * sin(3 * x) * (1 + 0.3 * xi1)
  boundary: { left: wall, right: outflow }
  initial: { h: "if(x < 0.93, 1 + 0.2 * xi1, 0.02 + 0.005 * x * (1 + xi1))", u: 0.1 + 0.05 * x * xi1 }
  time: { end: 0.1, samples: 1 }
cases:
  - { name: limited, set: { limiter: { tolerance: 0.3 }, desingularise: dx / 5 } }
  - { name: scaled, set: { projection: l2, desingularise: dx / 5, time.end: 0.03 } }
checks:
  - kind: symmetry
    claim: Mirrored, shifted or rescaled, the problem has the same solution.
    under: [mirror-x, shift, scale]
  - kind: bound
    claim: The limiter and the desingularisation act.
    where: { case: limited }
    holds: cells.limited > 0 and cells.desingularised > 0
  - { kind: bound, claim: The scaling acts., where: { case: scaled }, holds: cells.scaled > 0 }
