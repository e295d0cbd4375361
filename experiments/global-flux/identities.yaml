title: The identities behind Propositions 3 and 6
source: { paper: mantri-2024, at: Sections 3 to 5 }
description: >-
  The operators are those of each degree. The fluxes are the very expressions that the kernels are
  compiled from, on 1000 seeded random pairs of states and directions.
solver: global-flux
setup:
  mesh: { domain: [0, 1], cells: 2 }
  initial: { h: 1 }
  identities: true
  correction: analytic
  time: { end: 0 }
cases:
  - { name: conservative, sweep: { degree: [1, 2, 4, 8] } }
  - { name: dissipative, set: { dissipative: true }, sweep: { flux: [lax-friedrichs, es] } }
checks:
  - name: summation by parts
    kind: identity
    at: Section 3.3
    claim: The Lobatto derivative has the summation-by-parts property.
    of: summation-by-parts
  - name: quadrature
    kind: identity
    at: Equations (37) and (44)
    claim: The source is integrated by D I, where I is the Lobatto IIIA tableau.
    of: [collocation, quadrature]
  - name: entropy variables
    kind: identity
    at: Equations (51) and (52)
    claim: W is the gradient of the total entropy, and A0 its inverse Hessian.
    of: [entropy-variables, inverse-hessian]
  - name: consistency
    kind: identity
    at: Equations (29) and (64)
    claim: The numerical flux and the numerical entropy flux are consistent.
    of: consistency
  - name: entropy conservation
    kind: identity
    at: Equation (60)
    claim: The amended entropy flux is the same from both sides.
    where: { case: conservative }
    of: interface-conserves-entropy
  - name: entropy dissipation
    kind: identity
    at: Abstract
    claim: In its dissipative form it can only remove entropy.
    where: { case: dissipative }
    of: interface-dissipates-entropy
  - { kind: regression, where: { degree: 1 } }
controls:
  - { name: the plain quadrature, set: { quadrature: plain }, where: &one { case: conservative, degree: 2 }, fails: quadrature }
  - { name: the dissipative form, set: { dissipative: true }, where: *one, fails: entropy conservation }
