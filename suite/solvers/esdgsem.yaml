name: esdgsem
solver: esdgsem
setup: { degree: 3 }
with:
  # The subcells of the balanced shore capture shocks too, and need no viscosity to be chosen.
  shock: { dry: { scheme: balanced } }
  dry: { dry: { scheme: balanced } }
size: 0.25 # an element has four nodes along each axis
can:
  dimensions: [1, 2]
  order: 4
  values: points
  dry: true
  boundaries: [wall, periodic, outflow, given, exact]
  friction: [manning, linear]
  rain: true
  keeps: [mass-at-shores]
