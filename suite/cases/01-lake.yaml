title: A lake at rest over a bump
source: Delestre et al. (2013), SWASHES
description: Nothing may move. The pressure and the slope of the bottom must cancel to round-off.
setup:
  mesh: { domain: [0, 25] }
  bottom: max(0, 0.2 - 0.05 * (x - 10)^2)
  exact: { state: lake, level: 0.5 }
  time: { end: 20 }
boundary: [wall, periodic, outflow]
rest: true
cells: [128]
checks:
  - kind: well-balanced
    claim: The lake stays at rest
    as_printed: true
