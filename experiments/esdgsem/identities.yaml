title: The identities behind Theorems 3, 4 and 6
source: { paper: wintermeyer-2019, at: Chapters 2 to 5 }
description: >-
  The operators are those of each degree on the curved mesh. The fluxes are the very expressions that
  the kernels are compiled from, on 1000 seeded random pairs of states, bottoms and directions.
solver: esdgsem
setup:
  mesh: # Figure 7.1, from the mesh files of the author's code
    domain: [[-1, 1], [-1, 1]]
    cells: 4
    map:
      x: X + 0.075 * (1 - abs(2 * abs(X) - 1)) * sin(2 * pi * Y)
      y: Y + 0.075 * (1 - abs(2 * abs(Y) - 1)) * sin(2 * pi * X)
  initial: { h: 1 }
  identities: true
  time: { end: 0 }
cases:
  - { name: conservative, set: { flux: ec } }
  - { name: stable, sweep: { degree: [1, 2, 5, 10, 18] } }
checks:
  - name: summation by parts
    kind: identity
    at: Lemma 3
    claim: The Lobatto derivative has the summation-by-parts property.
    of: summation-by-parts
  - name: product rule
    kind: identity
    at: Lemma 4 and Corollary 2
    claim: The error of the discrete product rule sums to zero.
    of: product-rule
  - name: split form
    kind: identity
    at: Lemmas 9, 12 and 15
    claim: Differences of the two-point flux are the split form of the equations, with any metric terms.
    of: split-form
  - name: metric identities
    kind: identity
    at: Equation (3.61)
    claim: The metric identities hold at every node.
    of: metric-identities
  - name: entropy variables
    kind: identity
    at: Lemma 2
    claim: The total energy is convex, and the entropy variables are its gradient.
    of: [convexity, entropy-variables]
  - name: consistency
    kind: identity
    at: Equations (5.79) and (5.81)
    claim: The two-point fluxes are consistent.
    of: consistency
  - name: entropy conservation
    kind: identity
    at: Lemma 13
    claim: The volume and interface fluxes, each with its bottom term, conserve entropy.
    where: { case: conservative }
    of: [volume-conserves-entropy, interface-conserves-entropy]
  - name: entropy dissipation
    kind: identity
    at: Equation (5.97)
    claim: The stable interface flux produces no entropy.
    of: interface-dissipates-entropy
  - name: mean depth
    kind: identity
    at: Lemma 16
    claim: Under the bounds (5.139) no node of a side loses over half its depth, so no mean turns negative.
    where: { case: stable }
    of: mean-depth-stays-positive
  - { kind: regression, where: { case: conservative } }
controls:
  - { name: the standard DGSEM, set: { volume: standard }, where: { case: conservative }, fails: split form }
  - { name: no dissipation, set: { flux: ec }, where: { degree: 1 }, fails: mean depth }
  - { name: the central flux in the volume, set: { volume: standard }, fails: entropy conservation }
  - { name: "no interface term (g/2) {h} [b]", set: { variant: no-bottom-jump }, fails: entropy conservation }
  - name: the Lax-Friedrichs flux, across a jump of the bottom
    set: { flux: lax-friedrichs }
    where: { case: conservative }
    fails: entropy dissipation
