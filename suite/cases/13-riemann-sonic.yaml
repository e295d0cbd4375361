title: A fan through the sonic point
source: Toro (2001)
description: A scheme without enough dissipation at the sonic point leaves a jump standing at x = 0.
setup:
  mesh: { domain: [-16, 48] }
  exact: { state: riemann, left: { h: 1, u: 2.5 }, right: { h: 0.1 } }
  time: { end: 7 }
boundary: [outflow, exact]
has: [shock]
cells: [128, 256, 512, 1024]
converges: fronts
