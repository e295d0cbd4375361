title: The identities behind Theorems 1 and 2 and Lemmas 1 to 6
source: { paper: careaga-et-al, at: Sections 2 and 3 }
description: >-
  The fluxes and forces are the very expressions that the kernels are compiled from, on 1000 seeded
  random pairs of states and bottoms. Smooth runs are blind to several of the misprints that these
  identities reject.
solver: moments
setup:
  mesh: { domain: [0, 1], cells: 1 }
  initial: { h: 1 }
  friction: { viscosity: 0.1, slip_length: 0.1 }
  probes: []
  identities: true
  time: { end: 0 }
cases:
  - { name: conservative, set: { flux: ec } }
  - { name: stable, sweep: { moments: [0, 1, 3, 8] } }
  - { name: linearised, set: { model: swlme, moments: 3 } }
  - { name: Manning, set: { friction: { slip_length: null, manning: 0.0165, density: 1000 } } }
checks:
  - name: summation by parts
    kind: identity
    at: Section 3.1
    claim: The Lobatto derivative has the summation-by-parts property.
    of: summation-by-parts
  - name: eigenvalues
    kind: identity
    at: Equation (7)
    claim: The fast waves of the SWLME travel at the speeds (7).
    of: eigenvalues
  - name: tensors
    kind: identity
    at: Equation (18)
    claim: The tensors A and B, each integrated by itself, obey the identity on which Lemma 3 rests.
    of: tensors
  - name: partial energies
    kind: identity
    at: Lemmas 1 and 2
    claim: The kinetic energy of the mean flow, the potential energy and that of the moments each obey their balance.
    of: partial-energies
  - name: energy equation
    kind: identity
    at: Theorem 1 and Corollary 1
    claim: The total energy is convex and conserved, with the entropy variables (23) and the flux (21).
    of: [convexity, entropy-variables, entropy-flux]
  - name: friction
    kind: identity
    at: Lemmas 4 and 5
    claim: Slip friction and Manning friction produce no entropy.
    of: friction-dissipates-entropy
  - name: fluctuations
    kind: identity
    at: Equations (33) and (34)
    claim: The flux is consistent, and the fluctuations are conservative along the straight path.
    of: [consistency, path-conservation]
  - name: entropy conservation
    kind: identity
    at: Theorem 2
    claim: The flux (46) meets the entropy condition (35).
    of: volume-conserves-entropy
  - name: conservative interfaces
    kind: identity
    at: Equation (32)
    claim: Without dissipation the interfaces meet it too.
    where: { case: conservative }
    of: interface-conserves-entropy
  - name: entropy dissipation
    kind: identity
    at: Equation (50)
    claim: The stable fluctuations produce no entropy.
    of: interface-dissipates-entropy
  - name: inverse Hessian
    kind: identity
    at: Equation (50)
    claim: Over a flat bottom the dissipation is Rusanov's.
    of: inverse-hessian
  - name: lake at rest
    kind: identity
    at: Lemma 6
    claim: Both kinds of fluctuation vanish in a lake at rest.
    of: lake-at-rest
  - { kind: regression, where: { case: conservative } }
controls:
  - { name: "(B.1) as printed, against (18)", set: { variant: printed-tensor }, where: &one { case: conservative }, fails: tensors }
  - { name: (B.1) as printed, set: { variant: printed-tensor }, where: *one, fails: entropy conservation }
  - { name: (21) as printed, set: { variant: printed-entropy-flux }, where: *one, fails: energy equation }
  - { name: (36) as printed, set: { variant: printed-fluctuation }, where: *one, fails: fluctuations }
  - { name: (50) as printed, set: { variant: printed-hessian }, where: *one, fails: inverse Hessian }
  - { name: the speed with unsquared moments, set: { speed: unsquared }, where: *one, fails: eigenvalues }
  - { name: friction without the factors 2i + 1, set: { variant: unweighted-friction }, where: { case: Manning }, fails: friction }
  - { name: "Rusanov's dissipation, across a jump of the bottom", set: { flux: lax-friedrichs }, where: *one, fails: entropy dissipation }
  - { name: "Rusanov's dissipation, at rest", set: { flux: lax-friedrichs }, where: *one, fails: lake at rest }
