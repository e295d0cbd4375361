name: global-flux
solver: global-flux
setup: { degree: 2 }
size: 0.25 # an element has three nodes along each axis
can:
  dimensions: [1, 2]
  order: 3
  values: points
  shocks: false
  boundaries: [wall, periodic, outflow, given, exact]
  friction: [manning, linear]
  rain: true
