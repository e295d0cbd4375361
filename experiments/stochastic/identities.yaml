title: The identities behind Theorems 1 to 3
source: { paper: epshteyn-et-al, at: Sections 2 and 3 }
description: >-
  The products and the fluxes are the very expressions that the kernels are compiled from, on 1000
  seeded random states. The characteristic fields are those of the limiter.
solver: stochastic
setup:
  mesh: { domain: [0, 1], cells: 2 }
  initial: { h: 1 }
  identities: true
  time: { end: 0 }
cases:
  conservative: { flux: ec }
  stable: {}
  adaptive diffusion: { alpha2: 5 }
  two variables: { random: [{ jacobi: [1, 3], modes: 3 }, { jacobi: [-0.5, -0.5], modes: 2 }] }
checks:
  - name: triple products
    kind: identity
    at: Equations (2.4) and (2.8)
    claim: The basis is orthonormal, and the sparse triple products leave nothing out.
    of: triple-products
  - name: properties of P
    kind: identity
    at: Equation (2.9), Lemmas 1 and 2
    claim: P is symmetric and commutative, and obeys the product rule for jumps.
    of: [commutativity, jump-of-square]
  - name: hyperbolicity
    kind: identity
    at: Theorems 1 and 2
    claim: Where P(h) is positive definite, the flux Jacobian has real eigenvalues and a full set of eigenvectors.
    of: eigenvectors
  - name: entropy variables
    kind: identity
    at: Remark 2
    claim: The energy is convex, and the entropy variables are its gradient.
    of: [convexity, entropy-variables]
  - name: consistency
    kind: identity
    at: Equations (3.10) and (3.11)
    claim: The fluxes are consistent.
    of: consistency
  - name: entropy conservation
    kind: identity
    at: Theorem 3
    claim: The central fluxes make no energy at a face.
    where: { case: conservative }
    of: interface-conserves-entropy
  - name: entropy dissipation
    kind: identity
    at: Equations (3.21), (3.25) and (3.30)
    claim: The stable fluxes dissipate energy, by exactly the stated amount.
    of: [interface-dissipates-entropy, interface-dissipation]
  - { kind: regression, where: { case: conservative } }
controls:
  - { name: the stable flux, set: { flux: es }, fails: entropy conservation }
  - name: the Lax-Friedrichs flux, across a jump of the bottom
    set: { flux: lax-friedrichs }
    where: { case: stable }
    fails: entropy dissipation
