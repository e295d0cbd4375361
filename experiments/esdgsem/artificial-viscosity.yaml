title: Artificial viscosity takes the energy that it should
source: { paper: wintermeyer-2019, at: Theorem 5 }
description: >-
  With the entropy conservative flux, all loss of energy is the viscosity's. For the smooth flow the
  indicator's range is set so low that every element has the full strength, and the rate is then
  -0.01 times the integral of h (|grad u|^2 + |grad v|^2), which is 8 pi^2.
solver: esdgsem
setup:
  gravity: 1
  flux: ec
  mesh: # Figure 7.1, from the mesh files of the author's code
    domain: [[-1, 1], [-1, 1]]
    cells: 4
    map:
      x: X + 0.075 * (1 - abs(2 * abs(X) - 1)) * sin(2 * pi * Y)
      y: Y + 0.075 * (1 - abs(2 * abs(Y) - 1)) * sin(2 * pi * X)
  viscosity: { strength: 0.01 }
cases:
  - name: smooth
    set:
      degree: 8
      initial: { h: 2 + sin(pi * x) / 2, u: sin(pi * y), v: sin(pi * x) }
      viscosity.sigma: [-30, -29]
      time.end: 0
  - name: uniform # at degree 1 the indicator always asks for the full strength
    set: { degree: 1, mesh.cells: 8, initial: { h: 2, u: 1, v: 0.5 }, time.end: 0.1 }
    sweep: { variant: [none, printed-gradient] }
  - name: dam break
    set: { degree: 5, initial: { surface: "if(X < 0, 5, 4)" }, time.end: 0.5 } # (7.4)
    sweep: { boundary: [periodic, wall] }
checks:
  - name: rate
    kind: bound
    property: entropy
    at: Equation (5.125)
    claim: The energy falls at the rate of the continuous viscous terms.
    where: { case: smooth }
    holds: abs(entropy.rate.min / (-0.01 * 8 * pi^2) - 1) < 1e-4
    reason: degree 8 resolves these waves on this mesh to four digits or more
  - name: uniform flow
    kind: well-balanced
    claim: Viscosity leaves a uniform flow as it is on a curved mesh.
    where: { case: uniform, variant: none }
  - name: uniform flow with the printed signs
    kind: well-balanced
    at: Equation (5.118)
    claim: The same holds with the surface terms of the gradient as printed.
    where: { case: uniform, variant: printed-gradient }
    differs:
      kind: misprint
      reason: >-
        The surface terms with y_xi and x_eta lack the minus sign of (5.109), so on a curved mesh even a
        uniform flow has a gradient. The factor 1 / J, which is missing too, is kept here.
      instead:
        kind: bound
        claim: The discharge moves by about 0.12.
        holds: 0.1 < drift.hu.linf < 0.14
        reason: the band is set around the measured value, to show any change
  - kind: entropy
    claim: With viscosity where the indicator puts it, the energy falls in every step.
    where: { case: dam break }
    expect: decays
  - name: conserves
    kind: conserves
    claim: Viscosity conserves mass and momentum.
    where: { case: dam break, boundary: periodic }
    of: [h, hu, hv]
  - kind: regression
controls:
  - { name: twice the strength, set: { viscosity.strength: 0.02 }, fails: rate }
  - { name: "the standard DGSEM's volume term", set: { volume: standard }, fails: entropy }
plots:
  - { of: [h, viscosity], where: { case: dam break, boundary: wall } }
