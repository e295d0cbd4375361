title: A lake at rest in the plane
source: { paper: duan-tang-2021, at: "Example 5.7, Table 5.5" }
solver: swmhd
setup:
  gravity: 1
  mesh: { domain: [[0, 2], [0, 1]], cells: 40 }
  boundary: outflow
  initial: { surface: 1 }
  exact: initial
  time: { end: 1 }
cases:
  smooth: { bottom: 0.8 * exp(-5 * (x - 0.9)^2 - 50 * (y - 0.5)^2) } # (5.3)
  step: { bottom: "if(0.5 <= x <= 1.5 and 0.25 <= y <= 0.75, 0.5, 0)" } # (5.4)
sweep:
  flux: [ec, es]
checks:
  - kind: well-balanced
    claim: Both schemes keep the lake at rest, over a smooth bottom and over a step.
    at: Section 4
  - kind: published
    claim: The errors are at most ten times the printed ones.
    columns: [case, flux, error.h.l1, error.h.linf, error.u.l1, error.u.linf, error.v.l1, error.v.linf]
    rows:
      - [smooth, ec, 4.943e-15, 3.886e-14, 5.091e-15, 4.091e-14, 3.766e-15, 3.168e-14]
      - [smooth, es, 2.293e-15, 1.077e-14, 2.577e-15, 1.010e-14, 1.887e-15, 9.742e-15]
      - [step, ec, 8.437e-16, 5.329e-15, 5.720e-16, 4.585e-15, 1.385e-15, 7.659e-15]
      - [step, es, 8.102e-16, 4.663e-15, 5.731e-16, 3.792e-15, 1.367e-15, 6.306e-15]
    expect: at-most
    within: 9
    reason: the printed values are round-off, so only their order of magnitude can be reproduced
  - kind: regression
controls:
  - { name: "no term g ({hb} - {h} {b})", set: { variant: no-bottom-product }, where: &one { case: smooth, flux: es }, fails: well-balanced }
  - { name: "dissipation of h, not of h + b", set: { variant: no-bottom-in-dissipation }, where: *one, fails: published }
plots:
  - { of: [b, surface - 1], where: { flux: es } }
