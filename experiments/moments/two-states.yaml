title: Entropy across a jump between two states
source: { paper: careaga-et-al, at: Theorem 2 }
description: >-
  Two constant states meet on a periodic line, with a jump in every variable. Here the compiled scheme
  shows errors to which smooth flows are blind, since their jumps are as small as the scheme's error.
solver: moments
setup:
  mesh: { domain: [-1, 1], cells: 8 }
  bottom: 0.1
  initial:
    h: if(x < 0, 1, 2)
    u: if(x < 0, 0.5, -0.25)
    a1: if(x < 0, 0.3, -0.1)
    a2: if(x < 0, -0.2, 0.4)
  time: { end: 0.05, cfl: 0.5 }
cases:
  - { name: conservative, set: { flux: ec }, sweep: { model: [swme, swlme] } }
  - { name: eight moments, set: { flux: ec, moments: 8, initial: { a5: 0.1 * x, a8: "if(x < 0, 0.1, -0.1)" } } }
  - { name: stable, sweep: { shock_capturing: [false, true] } }
checks:
  - name: entropy conservation
    kind: entropy
    claim: The conservative scheme (32) neither makes nor loses entropy.
    where: { case: [conservative, eight moments] }
    expect: conserved
  - name: entropy stability
    kind: entropy
    at: Equation (51)
    claim: The stable scheme loses entropy, with and without subcells.
    where: { case: stable }
    expect: decays
  - kind: conserves
    claim: Over a flat bottom the scheme conserves mass and momentum.
    of: [h, hu]
  - kind: regression
controls:
  - { name: (B.1) as printed, set: { variant: printed-tensor }, where: &one { case: conservative, model: swme }, fails: entropy conservation }
  - { name: (36) as printed, set: { variant: printed-fluctuation, time.end: 0.002 }, where: *one, fails: entropy conservation }
  - { name: dissipation at interfaces, set: { flux: es }, where: *one, fails: entropy conservation }
plots:
  - { of: [h, u, a1, a2], where: { case: stable } }
