title: A dam break on a dry bed
source: Ritter (1892); Delestre et al. (2013), SWASHES
description: The front runs over dry land at twice the speed of the waves behind it.
setup:
  mesh: { domain: [0, 10] }
  exact: { state: ritter, left: 0.005, at: 5 }
  time: { end: 6 }
boundary: [wall, outflow]
has: [dry]
cells: [128, 256, 512, 1024]
converges: fronts
