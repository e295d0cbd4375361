title: A simple wave steepens
source: the method of characteristics
description: A smooth wave runs to the right, for under half of the time in which it would break.
setup:
  mesh: { domain: [0, 1] }
  exact: { state: simple-wave, amplitude: 0.05 }
  time: { end: 0.15 }
boundary: [periodic]
cells: [32, 64, 128, 256]
converges: smooth
