name: swmhd
solver: swmhd # with no magnetic field
setup: { time: { integrator: rk4 } }
can:
  dimensions: [1, 2]
  order: 4 # of the integrator; in space it is 5
  values: points
  boundaries: [wall, periodic, outflow, exact]
