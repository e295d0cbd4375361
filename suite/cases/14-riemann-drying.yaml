title: Two streams that part and leave the bed dry
source: Toro (2001)
description: The streams part faster than the water can follow.
setup:
  mesh: { domain: [-16, 16] }
  exact: { state: riemann, left: { h: 0.1, u: -3 }, right: { h: 0.1, u: 3 } }
  time: { end: 2.5 }
boundary: [outflow, exact]
has: [dry]
cells: [128, 256, 512, 1024]
converges: fronts
