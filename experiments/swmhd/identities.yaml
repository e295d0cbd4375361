title: The identities behind Section 3
source: { paper: duan-tang-2021, at: Sections 2 and 3 }
description: >-
  The fluxes are the very expressions that the kernels are compiled from, on 1000 seeded random lines
  of states and bottoms, on which hB1 is not constant.
solver: swmhd
setup:
  mesh: { domain: [0, 1], cells: 4 }
  initial: { h: 1 }
  identities: true
  time: { end: 0 }
cases: # under weak gravity the field sets the wave speed
  second order: { order: 2, gravity: 0.1 }
  fourth order: { order: 4, gravity: 2 }
  sixth order: { order: 6, gravity: 9.81 }
checks:
  - name: entropy variables
    kind: identity
    at: Sections 2 and 3.3
    claim: V is the gradient of the total energy, and R R^T is dU/dV, which is thus positive definite.
    of: [entropy-variables, cholesky]
  - name: consistency
    kind: identity
    at: Theorem 3.2
    claim: The numerical fluxes are consistent.
    of: consistency
  - name: condition (3.4)
    kind: identity
    at: Theorem 3.2
    claim: The two-point flux (3.6) meets the condition (3.4).
    of: two-point-conserves-entropy
  - name: entropy identity
    kind: identity
    at: Lemma 3.1 and Section 3.2
    claim: The conservative scheme of each order obeys (3.3) at every point, with the flux (3.5).
    of: scheme-conserves-entropy
  - name: lake at rest
    kind: identity
    at: Theorem 3.3 and Section 3.2
    claim: The conservative scheme of each order keeps a lake at rest over any bottom.
    of: lake-at-rest
  - name: moving equilibrium
    kind: identity
    at: Remark 3.5
    claim: The second-order scheme keeps a flow whose discrete discharge and energy head are constant.
    where: { order: 2 }
    of: moving-equilibrium
  - name: WENO dissipation
    kind: identity
    at: Theorem 3.4
    claim: With its switch the WENO dissipation produces no entropy.
    of: weno-dissipates-entropy
  - name: Lax-Friedrichs depth
    kind: identity
    at: Lemma 3.5
    claim: A Lax-Friedrichs step at a CFL number of 1/2 keeps the depth positive.
    of: lax-friedrichs-keeps-depth
  - name: Lax-Friedrichs entropy
    kind: identity
    at: Lemma 3.6
    claim: Over a flat bottom the Lax-Friedrichs flux produces no entropy, even where hB1 jumps.
    of: lax-friedrichs-dissipates-entropy
  - { kind: regression, where: &one { order: 2 } }
controls:
  - { name: "no term g ({hb} - {h} {b})", set: { variant: no-bottom-product }, where: *one, fails: condition (3.4) }
  - { name: no Janhunen term, set: { variant: no-janhunen }, where: *one, fails: entropy identity }
  - { name: S R in (3.15), set: { variant: switch-outside }, where: *one, fails: WENO dissipation }
  - { name: a speed without B1, set: { variant: gravity-speed }, where: *one, fails: Lax-Friedrichs entropy }
