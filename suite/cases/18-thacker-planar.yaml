title: Water circles in a bowl
source: Thacker (1981); Delestre et al. (2013), SWASHES
description: >-
  A lens of water with a plane surface goes round the bowl. It runs for three quarters of a turn,
  since after whole turns a code that moved nothing would have no error.
setup:
  mesh: { domain: [[-2, 2], [-2, 2]] }
  bottom: 0.1 * (x^2 + y^2)
  exact: { state: thacker, depth: 0.1, radius: 1, amplitude: 0.5 }
  time: { end: 0.75 * 2 * pi / sqrt(2 * g * 0.1) }
boundary: [wall, periodic, outflow]
has: [dry]
cells: [32, 64, 128]
converges: fronts
