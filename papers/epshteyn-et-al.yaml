key: epshteyn-et-al
solver: stochastic
short: Epshteyn, Narayan and Yu
title: Structure-Preserving Discontinuous Galerkin Methods for Stochastic Shallow Water Equations
authors: [Yekaterina Epshteyn, Akil Narayan, Yinqian Yu]
edition: We worked from its extracted text, without the figures.
summary: >-
  A discontinuous Galerkin method on a line for shallow water whose data depend on random variables.
  The unknowns are modes of a polynomial chaos. A skew-symmetric form and a projected velocity make the
  scheme conserve or dissipate the expected energy, and keep an uncertain lake at rest.
equations:
  - label: Mass, (2.24)
    tex: \hat h_t + \hat q_x = 0
  - label: Momentum, (2.24)
    tex: \hat q_t + (\mathcal P(\hat q) \hat u)_x + g \mathcal P(\hat h) (\hat h + \hat B)_x - \tfrac12 \mathcal P(\hat h_t + \hat q_x) \hat u = 0
  - label: Velocity, (2.13)
    tex: \mathcal P(\hat h) \hat u = \hat q, \qquad \mathcal P(\hat z)_{lm} = \sum_k \hat z_k \, \mathbb E[\phi_k \phi_l \phi_m]
  - label: Entropy, (3.9)
    tex: E = \tfrac12 \hat q \cdot \hat u + \tfrac12 g \, \hat h \cdot \hat h + g \, \hat h \cdot \hat B
ledger:
  - at: Theorems 1 and 2
    claim: The Galerkin system and its skew-symmetric form are hyperbolic where P(h) is positive definite.
    experiments: [stochastic/identities]
    note: Both forms have the Jacobian (2.14), whose eigenvectors are checked on random states.
  - at: Remark 2
    claim: The expected energy is an entropy of the Galerkin system.
    experiments: [stochastic/identities]
  - at: Lemmas 1 and 2
    claim: P is symmetric, and obeys a product rule for jumps.
    experiments: [stochastic/identities]
  - at: Equation (3.4)
    claim: The momentum equation as printed is the one that Theorem 3 is proved for.
    experiments: [stochastic/printed-momentum]
  - at: Theorem 3
    claim: The scheme is well-balanced, and conserves or dissipates the energy according to its flux.
    experiments: [stochastic/identities, stochastic/energy, stochastic/lake-at-rest]
    note: For (3.4) with the derivative that the proof gives it in (3.15).
  - at: Remark 3
    claim: A second diffusion parameter keeps the scheme entropy stable.
    experiments: [stochastic/identities, stochastic/energy]
  - at: Remarks 4 and 5, and Algorithm 1
    claim: A limit on the step, with or without scaling, keeps the depth positive at the stochastic nodes.
    experiments: [stochastic/hyperbolicity]
  - at: Equation (4.11)
    claim: With open ends the augmented energy takes the place of the energy.
    experiments: [stochastic/energy]
  - at: Table 1
    claim: For a smooth flow the errors are as printed, and of order degree + 1.
    experiments: [stochastic/accuracy, stochastic/manufactured, stochastic/collocation, stochastic/collocation-two-modes]
    profile: paper
    note: >-
      The step, the flux, the norm and the projection of the data are fitted to this table. The last
      three experiments are ours. They compare with formulas, and with a method that has no triple
      products.
  - at: Figure 1
    claim: The stable flux dissipates energy, and the conservative one loses it only by time stepping.
    experiments: [stochastic/energy]
  - at: Tables 2 and 3
    claim: The lake stays at rest to round-off over a smooth and over a discontinuous uncertain bottom.
    experiments: [stochastic/lake-at-rest]
  - at: Figure 2
    claim: >-
      Near a dry region the mean surface stays within its initial perturbation, and the augmented energy
      decays.
    experiments: [stochastic/near-dry]
    note: Here and for the later figures we check what the text says of them, not their curves.
  - at: Section 5.3
    claim: In that test the positivity-preserving criterion is activated.
    experiments: [stochastic/near-dry]
    note: In our runs desingularisation acts, and the criterion does not.
  - at: Figures 3 and 4
    claim: Small waves and their uncertainty are resolved, the energy decays, and a finer mesh dissipates less.
    experiments: [stochastic/perturbation]
    note: Resolved is judged by our own measure, that the deviation keeps its ratio to the mean.
  - at: Section 5.4
    claim: The waves are better resolved than by the finite volumes of the paper's reference 16.
    note: We have neither that scheme nor its results.
  - at: Tables 4 and 5
    claim: For a discontinuous wave the errors fall with the mesh, as printed.
    experiments: [stochastic/perturbation-accuracy]
    profile: paper
    note: >-
      They are held to 10%, and not to the digits. The limiter's theta and the nodes on the wave's edges
      are fitted to these tables.
  - at: Figures 5 and 6
    claim: The scheme works with two random variables, and the augmented energy decays.
    experiments: [stochastic/two-variables]
  - at: Beyond the paper
    claim: The scheme has no favoured direction, origin or units.
    experiments: [stochastic/symmetry]
  - at: Beyond the paper
    claim: Each dissipation, source, wall, step and diagnostic has the size that its formula says.
    experiments: [stochastic/closed-forms]
departures:
  - at: Equation (3.4)
    printed: The last volume term is P(q) (v u) / 2.
    found: It needs the derivative in x that it has in (3.15). Without it the energy is not conserved and the scheme does not converge.
    experiments: [stochastic/printed-momentum, stochastic/manufactured]
  - at: Remark 1
    printed: The energy flux is h u^3 / 2 + g h b.
    found: It is h u^3 / 2 + g h u (h + b), to which the flux of Remark 2 reduces.
  - at: Equation (3.24)
    printed: The bottom is nowhere negative.
    found: >-
      What (3.25) needs is a positive surface, and that is what we require. The paper's own bottom (5.5)
      dips below 0.
    experiments: [stochastic/lake-at-rest]
  - at: Equation (4.8)
    printed: Each stochastic node has its own theta, which lifts the least depth to 0.
    found: >-
      We take the least theta, so that h keeps its K modes, and lift the depth to 1e-8 of its mean,
      since (4.6) is strict.
    experiments: [stochastic/hyperbolicity]
  - at: Equation (4.10)
    printed: The denominator is the range of the cell means.
    found: That is 0 on a lake at rest, so we add 1e-8 of the surface.
  - at: Algorithm 1
    printed: A stage starts the step again, at its own limit, if that or its CFL step is shorter.
    found: >-
      The limits (4.7) and (4.9) are strict, so we start again at 0.9 of them. The CFL step is taken once,
      or every slight growth of the wave speed would repeat the step.
    experiments: [stochastic/hyperbolicity]
  - at: Table 1
    printed: The CFL number is 0.1.
    found: >-
      The printed errors hold no visible error of time stepping. They are met with the step
      0.1 dx / ((2 degree + 1) speed); the paper does not give its formula.
    experiments: [stochastic/accuracy]
  - at: Section 5.3
    printed: Desingularisation takes epsilon = dx.
    found: That exceeds the depth of the whole plateau, which then passes almost no water.
    experiments: [stochastic/near-dry]
  - at: Equations (5.10) and (5.13)
    printed: The wave includes its edges, |x| = 0.05.
    found: Nodes lie on those edges. We leave them outside, which is closer to Tables 4 and 5.
    experiments: [stochastic/perturbation-accuracy]
parameters:
  - { name: "Gravity, data, modes, degrees, meshes, tolerances and epsilon", value: as printed, origin: stated }
  - { name: Projection of the data in x, value: interpolation at the Lobatto points, origin: fitted, note: To Table 1. }
  - { name: Flux of Table 1, value: the stable one, origin: fitted }
  - { name: Step of Table 1, value: 0.1 dx / ((2 degree + 1) speed), origin: fitted }
  - { name: Norms, value: "not normalised, with 8 Gauss points in each cell of the reference", origin: fitted }
  - { name: Theta of the limiter, value: 1/2, origin: fitted, note: To Tables 4 and 5. The code of Fu (2022) has 1. }
  - { name: Nodes on the edges of a wave, value: outside it, origin: fitted, note: To Tables 4 and 5. }
  - name: alpha_1
    value: at each face, the largest |u| + sqrt(g h) of both traces at the K Gauss nodes
    origin: chosen
    note: It extends the local speed in the code of Fu (2022).
  - name: Indicator and limiter
    value: linear part of the neighbours; TVB constant 0; end cells not limited
    origin: code
    note: That of Fu (2022), the paper's reference 25. We found no code by the authors.
  - { name: Quadrature in x, value: exact for a product of three polynomials, origin: chosen, note: "With 16 modes, degree + 1 Gauss points." }
  - { name: Projection in the random variables, value: 16 Gauss points in each, origin: chosen }
  - { name: Outflow, value: the mean of the end cell lies beyond the end, origin: chosen, note: The paper says zero-order extrapolation. }
  - { name: Step of Sections 5.3 and 5.5, value: 0.05 dx / speed, origin: chosen }
  - { name: Mesh of Figure 1, value: 20 cells of degree 2, origin: chosen }
  - { name: Quantiles of the band, value: 5% and 95%, origin: chosen }
