title: A dam break on a dry slope
source: Mangeney et al. (2000), without friction
description: The whole reservoir slides downhill, so the upper end follows the exact state.
setup:
  mesh: { domain: [-64, 64] }
  bottom: -0.1 * x
  exact: { state: slope-dam, depth: 20, slope: 0.1 }
  time: { end: 2 }
boundary:
  - { left: exact, right: outflow }
  - { left: exact, right: wall }
  - exact
has: [dry]
cells: [128, 256, 512, 1024]
converges: fronts
