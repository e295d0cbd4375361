title: The identities behind conservation and stability
source: { paper: ricardo-et-al, at: Sections 2.4 to 4.3 }
description: >-
  The operators act on seeded random nodal values on the cubed sphere. The edge terms are the very
  expressions that the kernels are compiled from; the fluxes are tried on 1000 random pairs of states.
solver: sphere
setup:
  mesh: { cells: 3, radius: 1 }
  initial: { h: 1 }
  identities: true
  time: { end: 0 }
cases:
  - { name: conserving, set: { flux: ec } }
  - { name: dissipating, sweep: { degree: [1, 3, 8] } }
  - { name: both penalties, set: { beta: 0.3 } }
  - { name: linear, set: { linear: { depth: 0.2 } } }
checks:
  - name: summation by parts
    kind: identity
    at: Equation (45)
    claim: The gradient and the divergence obey summation by parts in each element.
    of: summation-by-parts
  - name: divergence of the curl
    kind: identity
    at: Equation (46)
    claim: The discrete curl has no discrete divergence.
    of: divergence-of-curl
  - name: curl and gradient
    kind: identity
    at: Equation (50)
    claim: The discrete curl is the discrete gradient, turned to the right.
    of: curl-gradient
  - name: summation by parts on the boundary
    kind: identity
    at: Equation (51)
    claim: Derivatives along an element's boundary obey summation by parts.
    of: boundary-summation-by-parts
  - name: continuity
    kind: identity
    at: Section 3.5.3 and equation (84)
    claim: The curl of a continuous field has a continuous normal component, across the cube's edges too.
    of: continuity
  - name: energy is an entropy
    kind: identity
    at: Section 2.4 and equation (73)
    claim: For subcritical flow the energy is convex, and its gradient is (G, F).
    of: [convexity, entropy-variables]
  - name: energy conservation
    kind: identity
    at: Equation (76)
    claim: Centred fluxes make no energy at an edge.
    where: { case: conserving }
    of: interface-conserves-entropy
  - name: energy dissipation
    kind: identity
    at: Equation (77)
    claim: With alpha and beta of 0 or more, an edge can only take energy away.
    of: interface-dissipates-entropy
  - { kind: regression, where: { case: conserving } }
controls:
  - name: the line elements of (35) as printed
    set: { variant: swapped-line-elements }
    where: &one { case: conserving }
    fails: summation by parts
  - { name: the curl (44) as printed, set: { variant: contravariant-curl }, where: *one, fails: divergence of the curl }
  - { name: the same curl against the gradient, set: { variant: contravariant-curl }, where: *one, fails: curl and gradient }
  - { name: the same curl at the edges, set: { variant: contravariant-curl }, where: *one, fails: continuity }
  - name: the tangent (37) as printed
    set: { variant: contravariant-tangent }
    where: *one
    fails: summation by parts on the boundary
  - { name: the dissipating flux, set: { flux: es }, fails: energy conservation }
  - { name: alpha with the other sign, set: { flux: es, variant: negative-alpha }, where: *one, fails: energy dissipation }
