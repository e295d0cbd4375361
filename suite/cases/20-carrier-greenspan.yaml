title: A standing wave on a beach
source: Carrier and Greenspan (1958)
description: >-
  The wave runs up and down at 0.6 of the steepness at which it would break. It runs for a period and
  a half, from the highest run-up to the lowest. The seaward end follows the exact state.
setup:
  gravity: 1
  mesh: { domain: [-2, 6] }
  bottom: -x
  exact: { state: carrier-greenspan, amplitude: 0.6, frequency: 1, slope: 1 }
  time: { end: 1.5 * 2 * pi }
boundary:
  - { left: wall, right: exact }
  - { left: outflow, right: exact }
  - exact
has: [dry]
cells: [64, 128, 256, 512]
converges: fronts
