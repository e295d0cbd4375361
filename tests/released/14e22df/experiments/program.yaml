solver: command
setup:
  run: [sh, program.sh, "{depth}", "{mesh.cells}"]
  parameters: { depth: 1.5 }
  output: { solution: solution.csv, series: series.csv, metrics: metrics.json }
  timeout: 30
  precision: double
  scale: 2
  mesh: { domain: [0, 1], cells: 2 }
  time: { end: 1 }
  exact: { h: 1.5 }
checks:
  - { kind: well-balanced }
  - { kind: conserves, of: h }
  - { kind: entropy, expect: decays }
  - { kind: bound, holds: own.cells == 2 and error.h.linf < 1e-12 }
  - { kind: regression }
