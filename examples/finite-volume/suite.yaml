name: python
run: [python3, solver.py, --source=hydrostatic]
output: { solution: solution.csv }
can:
  dimensions: [1]
  dry: true
  boundaries: [wall, periodic, outflow]
size: 0.5 # plain Python is slow
