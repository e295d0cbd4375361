solver: esdgsem
setup:
  gravity: 10
  degree: 1
  mesh: { domain: [-1, 1], cells: 100 }
  boundary: wall
  exact: { state: stoker, left: 1, right: 0.1 }
  identities: true
  time: { end: 0.2, step: 2e-4 }
cases:
  plain: {}
  conservative: { flux: ec, exact.right: 0.9 }
checks:
  - { kind: published, columns: [case, error.h.l1], rows: [[plain, 7.08e-3]], digits: 3 }
  - { kind: published, columns: [case, error.h.l1], rows: [[plain, 7e-3]], within: 0.05, expect: at-most }
  - { kind: entropy, where: { case: plain }, expect: decays, of: both }
  - { kind: entropy, where: { case: conservative }, expect: conserved }
  - { kind: identity, of: summation-by-parts }
  - { kind: regression, within: 1e-6 }
