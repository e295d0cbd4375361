title: A lake at rest around an island
source: Delestre et al. (2013), SWASHES
description: The bump rises out of the water. Nothing may move, at the two shores either.
setup:
  mesh: { domain: [0, 25] }
  bottom: max(0, 0.2 - 0.05 * (x - 10)^2)
  exact: { state: lake, level: 0.1 }
  time: { end: 20 }
boundary: [wall, periodic, outflow]
has: [dry]
rest: true
cells: [128]
checks:
  - kind: well-balanced
    claim: The lake stays at rest
    as_printed: true
