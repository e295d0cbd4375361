key: wintermeyer-2019
solver: esdgsem
short: Wintermeyer (2019)
title: A novel entropy stable discontinuous Galerkin spectral element method for the shallow water equations on GPUs
authors: [Niklas Wintermeyer]
edition: Doctoral thesis, Universität zu Köln, 2019. We worked from its extracted text, without the figures.
summary: >-
  A nodal discontinuous Galerkin method of any order on curved quadrilaterals. A split form of the
  volume terms makes it conserve the total energy and keep a lake at rest over any bottom, and
  dissipation at the interfaces makes it entropy stable.
equations:
  - label: Mass
    tex: h_t + \nabla \cdot (h \vec u) = 0
  - label: Momentum
    tex: (h \vec u)_t + \nabla \cdot (h \vec u \otimes \vec u) + \nabla \tfrac12 g h^2 = -g h \nabla b
  - label: Entropy, (2.47)
    tex: e = \tfrac12 h (u^2 + v^2) + \tfrac12 g h^2 + g h b
ledger:
  - at: Lemmas 1 and 2
    claim: The total energy is an entropy, with the entropy variables (2.48).
    experiments: [esdgsem/identities]
    note: The entropy variables are checked; convexity is not.
  - at: Lemma 3
    claim: The Lobatto derivative has the summation-by-parts property.
    experiments: [esdgsem/identities]
  - at: Theorem 3
    claim: The conservative scheme keeps mass, momentum, energy and the lake at rest on curved meshes.
    experiments: [esdgsem/identities, esdgsem/dam-break-flat, esdgsem/dam-break-step, esdgsem/lake-at-rest]
  - at: Theorem 4
    claim: The stable scheme is conservative and well-balanced, and dissipates energy.
    experiments: [esdgsem/entropy-stability, esdgsem/lake-at-rest, esdgsem/printed-flux]
  - at: Figure 7.2
    claim: The error falls exponentially with the degree, and the conservative scheme is suboptimal at odd degrees.
    experiments: [esdgsem/spectral-convergence, esdgsem/order-in-h]
  - at: Table 7.1
    claim: Over a flat bottom mass and momentum are conserved, and the energy error is of fourth order in time.
    experiments: [esdgsem/dam-break-flat, esdgsem/entropy-error-in-time]
  - at: Table 7.2
    claim: Over a discontinuous bottom mass is conserved, and the energy error is of fourth order in time.
    experiments: [esdgsem/dam-break-step]
  - at: Table 7.3
    claim: The lake stays at rest to round-off over a discontinuous bottom.
    experiments: [esdgsem/lake-at-rest]
  - at: Figure 7.4
    claim: The standard DGSEM gains entropy and forms a false jump, and the stable scheme does not.
    experiments: [esdgsem/entropy-glitch, esdgsem/sonic-point]
departures:
  - at: Equation (5.100)
    printed: The stable fluxes in x and y are combined with the signed metric terms.
    found: >-
      A negative metric term turns dissipation into production, and the dam break on the curved mesh
      breaks down. The form along the normal, (5.144) to (5.150), is stable.
    experiments: [esdgsem/printed-flux]
  - at: Tables 7.1 and 7.2
    printed: The energy changes by 4.79e-8 and 2.16e-8 at dt = 1/1000, with order 4.0.
    found: >-
      The changes are of that size or smaller, but mix terms of order 4 and 5 with opposite signs. We
      have not found the cause of the difference.
    experiments: [esdgsem/dam-break-flat, esdgsem/dam-break-step]
parameters:
  - { name: "Gravity, degrees, steps and initial data of Section 7.1", value: as printed, origin: stated }
  - { name: Mesh of Figure 7.1, value: 4 x 4 elements whose inner lines are sine curves of amplitude 0.075, origin: code }
  - { name: Integrator of Section 7.1, value: "Carpenter and Kennedy, five stages, fourth order", origin: code }
  - { name: End time and boundary data of Figure 7.2, value: 0.5; the exact solution, origin: chosen }
  - { name: Element 2 x 2 of (7.5), value: "second column, second row", origin: chosen }
  - { name: Boundaries of Section 7.2, value: walls, origin: chosen }
