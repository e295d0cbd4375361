title: Water rises and falls in a bowl
source: Thacker (1981); Delestre et al. (2013), SWASHES
description: >-
  A curved surface sinks in the middle as its shore spreads. It runs for half a period, when it is
  furthest both from its start and from the lake at rest to which a damped code would tend.
setup:
  mesh: { domain: [[-2, 2], [-2, 2]] }
  bottom: 0.1 * (x^2 + y^2)
  exact: { state: thacker-radial, depth: 0.1, radius: 1, r0: 0.8 }
  time: { end: pi / sqrt(8 * g * 0.1) }
boundary: [wall, periodic, outflow]
has: [dry]
cells: [32, 64, 128]
converges: fronts
