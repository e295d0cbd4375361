title: A travelling vortex
source: Ricchiuto and Torlo (2021)
description: A smooth vortex drifts along the diagonal. It is made smoother for codes of high order.
setup:
  mesh: { domain: [[0, 1], [0, 1]] }
  exact: { state: vortex, radius: 0.45, dip: 0.01, drift: [1, 1], power: "max(2, ceil(order / 2))" }
  time: { end: 0.1 }
boundary: [periodic]
cells: [16, 32, 64, 128]
converges: smooth
