name: stochastic
solver: stochastic
setup: { random: [], degree: 2 } # with no random variable
with:
  shock: { limiter: {} }
size: 0.25 # a cell has three points
can:
  dimensions: [1]
  order: 3
  values: points
  boundaries: [wall, periodic, outflow, exact]
