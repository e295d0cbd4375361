name: moments
solver: moments
setup: { moments: 0, degree: 3 } # without moments, these are the shallow water equations
with:
  shock: { shock_capturing: true }
size: 0.25 # an element has four nodes
can:
  dimensions: [1]
  order: 4
  values: points
  boundaries: [wall, periodic, outflow, given, exact]
