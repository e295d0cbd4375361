title: A lake at rest on a line
source: { paper: duan-tang-2021, at: "Example 5.2, Table 5.2" }
solver: swmhd
setup:
  gravity: 1
  mesh: { domain: [-10, 10], cells: 40 }
  boundary: outflow
  initial: { surface: 1 }
  exact: initial
  time: { end: 10 }
cases:
  smooth: { bottom: 0.2 * exp(-(x + 1)^2 / 2) + 0.3 * exp(-(x - 1.5)^2) } # (5.1)
  step: { bottom: "if(-4 <= x <= 4, 0.5, 0)" } # (5.2)
sweep:
  flux: [ec, es]
checks:
  - kind: well-balanced
    claim: Both schemes keep the lake at rest, over a smooth bottom and over a step.
    at: Theorem 3.3 and Remark 3.6
  - kind: published
    claim: The errors are at most ten times the printed ones.
    columns: [case, flux, error.h.l1, error.h.linf, error.u.l1, error.u.linf]
    rows:
      - [smooth, ec, 9.825e-16, 2.554e-15, 5.463e-16, 1.636e-15]
      - [smooth, es, 1.035e-15, 2.554e-15, 5.902e-16, 1.638e-15]
      - [step, ec, 2.484e-16, 1.776e-15, 2.445e-16, 2.046e-15]
      - [step, es, 2.262e-16, 8.882e-16, 2.309e-16, 1.617e-15]
    expect: at-most
    within: 9
    reason: the printed values are round-off, so only their order of magnitude can be reproduced
  - kind: regression
controls:
  - { name: "no term g ({hb} - {h} {b})", set: { variant: no-bottom-product }, where: &one { case: smooth, flux: es }, fails: well-balanced }
  - { name: "dissipation of h, not of h + b", set: { variant: no-bottom-in-dissipation }, where: *one, fails: well-balanced }
  - { name: the Lax-Friedrichs flux, set: { flux: lax-friedrichs }, where: *one, fails: published }
plots:
  - { of: [surface, b], where: { flux: es }, title: Figure 5.1 }
