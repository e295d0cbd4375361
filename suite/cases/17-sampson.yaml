title: Water rocks in a bowl, with linear drag
source: Sampson et al. (2006); Delestre et al. (2013), SWASHES
description: The surface stays plane, and the two shores move less with every swing.
setup:
  mesh: { domain: [-5000, 5000] }
  bottom: 10 * x^2 / 3000^2
  exact: { state: sampson, depth: 10, radius: 3000, speed: 5, tau: 0.001 }
  friction: { linear: 0.001 }
  time: { end: 6000 }
boundary: [wall, periodic, outflow]
has: [dry]
cells: [64, 128, 256, 512]
converges: fronts
