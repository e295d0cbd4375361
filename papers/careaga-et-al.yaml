key: careaga-et-al
solver: moments
short: Careaga et al.
title: Entropy analysis and entropy stable DG methods for the shallow water moment equations
authors: [Julio Careaga, Patrick Ersing, Julian Koellermeier, Andrew R. Winters]
edition: >-
  The preprint. We worked from its extracted text, without the figures. "The authors' code" is its
  reproducibility repository, doi:10.5281/zenodo.18460096.
summary: >-
  The moment equations let the velocity of a shallow flow be a polynomial over the depth. The paper
  shows that their total energy is an entropy which slip and Manning friction dissipate, and builds on
  it a nodal discontinuous Galerkin method in fluctuation form that is entropy stable and well-balanced.
equations:
  - label: Velocity, (1)
    tex: u(x, \zeta, t) = u_m + \sum_{i=1}^N \alpha_i \phi_i(\zeta)
  - label: Mass
    tex: h_t + (h u_m)_x = 0
  - label: Momentum
    tex: (h u_m)_t + \Big(h u_m^2 + h \sum_i \frac{\alpha_i^2}{2i+1} + \tfrac12 g h^2\Big)_x = -g h b_x
  - label: Moments
    tex: (h \alpha_i)_t + \Big(2 h u_m \alpha_i + h \sum_{j,k} A_{ijk} \alpha_j \alpha_k\Big)_x = u_m (h \alpha_i)_x - \sum_{j,k} B_{ijk} \alpha_k (h \alpha_j)_x
  - label: Entropy, (20)
    tex: E = \tfrac12 h u_m^2 + \tfrac12 h \sum_i \frac{\alpha_i^2}{2i+1} + \tfrac12 g h^2 + g h b
ledger:
  - at: Section 1
    claim: With no moments the equations are the shallow water equations.
    experiments: [moments/no-moments]
  - at: Equation (7)
    claim: The fast waves of the SWLME travel at u_m plus or minus a root that grows with the moments.
    experiments: [moments/identities]
  - at: Lemmas 1 and 2
    claim: The kinetic energy of the mean flow, that of the moments and the potential energy each obey a balance.
    experiments: [moments/identities]
  - at: Lemma 3 and Appendix A
    claim: The tensors obey (18), so the nonlinear terms of the energy equation are a derivative.
    experiments: [moments/identities]
  - at: Theorem 1 and Corollary 1
    claim: The total energy is conserved, and its entropy variables are (23).
    experiments: [moments/identities]
  - at: Equations (21), (36), (50) and (B.1)
    claim: The entropy flux, the fluctuations, the dissipation and the tensors as printed are those that the proofs need.
    experiments: [moments/printed-formulas]
    note: Every other item has them mended.
  - at: Lemmas 4 and 5
    claim: Slip friction and Manning friction dissipate entropy.
    experiments: [moments/identities, moments/friction]
  - at: Theorem 2
    claim: The flux (46) conserves entropy.
    experiments: [moments/identities, moments/two-states, moments/entropy-error-in-time]
  - at: Equation (51)
    claim: With the dissipation (50) the scheme is entropy stable.
    experiments: [moments/identities, moments/two-states, moments/boundaries]
  - at: Lemma 6
    claim: The stable scheme keeps a lake at rest.
    experiments: [moments/identities, moments/lake-at-rest]
  - at: Figure 1
    claim: The solution of Example 1 nears the reference as the degree grows.
    experiments: [moments/smooth-wave, moments/smooth-wave-refined]
    note: The authors' reference is met at four positions. Convergence is measured against a finer run of this scheme.
  - at: Figure 2
    claim: It nears the reference as the mesh is refined.
    experiments: [moments/smooth-wave-refined]
    note: As for Figure 1, the reference is a finer run of this scheme.
  - at: Figure 3
    claim: The dissipation of both friction laws is negative, tends to zero, and is strongest for the largest viscosity.
    experiments: [moments/friction]
    note: That it tends to zero is judged at t = 2, by a threshold of ours.
  - at: Table 1
    claim: The errors of a manufactured solution are as printed, and of order P + 1, for the SWME and the SWLME.
    experiments: [moments/accuracy, moments/accuracy-as-stated, moments/order-in-h]
    note: >-
      All 50 errors are matched to the printed digits with the set-up of the authors' code. What differs
      is the set-up as the text states it.
  - at: Figure 4
    claim: A perturbed lake returns to rest.
    experiments: [moments/perturbed-lake]
    profile: paper
    note: It does so to round-off, but for a moment of 8e-6 that nodal data bring in at the start.
  - at: Figure 5
    claim: With Rusanov's dissipation it leaves for another solution shortly before t = 8000.
    experiments: [moments/perturbed-lake]
    profile: paper
    note: What differs is the time.
  - at: Beyond the paper
    claim: The scheme has no favoured direction, origin or units.
    experiments: [moments/symmetry]
  - at: Beyond the paper
    claim: Each dissipation, source, wall, step and diagnostic has the size that its formula says.
    experiments: [moments/closed-forms]
departures:
  - at: Equation (7)
    printed: The wave speed is the eigenvalue (7), with the squares of the moments.
    found: >-
      (7) is right, and is our default. The authors' code leaves out the square, and only that speed
      gives the last digit of Table 1.
    experiments: [moments/identities, moments/accuracy, moments/accuracy-as-stated]
  - at: Equation (21)
    printed: The last term of the entropy flux divides the tensors with a tilde by 2i + 1.
    found: They hold that factor already, as in (17). With it twice the energy equation fails.
    experiments: [moments/identities, moments/boundaries]
  - at: Equation (28)
    printed: Manning's stress is multiplied by the density.
    found: >-
      The equations are per unit density, so the factor does not belong there dimensionally. The authors'
      code has it too. Example 2 keeps it at 1000, and our default is 1.
    experiments: [moments/friction]
  - at: Equation (32)
    printed: The derivative matrix is P by P.
    found: It is P + 1 by P + 1.
  - at: Equation (36)
    printed: One formula gives both fluctuations.
    found: It is the left-going one alone. (34) gives both.
    experiments: [moments/identities, moments/two-states]
  - at: Section 3.2
    printed: The flux that the SWME add to the SWLME is written as zero.
    found: Its moment rows are h A_ijk alpha_j alpha_k, as (41) and (45) take them.
  - at: Equation (50)
    printed: The first entry of z is 1.
    found: It is 0, as in the authors' code. Only then is the matrix the inverse of the Hessian.
    experiments: [moments/identities]
  - at: After (51), and the proof of Lemma 6
    printed: The surface fluctuations are (36), and the volume fluctuations (50).
    found: It is the other way round, as (51) itself has it.
  - at: Section 4
    printed: The indicator of the shock capturing is the cube of u_m.
    found: The authors' code takes the cube of h u_m, which is our default. The key indicator offers both.
  - at: Table 1, SWLME
    printed: The moments of the exact solution are 1/2.
    found: The printed errors are those for moments of 1, as in the authors' code. With 1/2 the errors of the moments are half as large.
    experiments: [moments/accuracy, moments/accuracy-as-stated]
  - at: Equation (55)
    printed: The perturbation is negative on the left and positive on the right.
    found: The authors' code has the opposite sign. We follow the text.
  - at: Figure 4
    printed: The well-balanced scheme recovers the original steady state.
    found: >-
      It does where each element takes its own side of the jumps in (55). With the nodal data of the authors'
      code both nodes at x = 0 take one sign, and the moments level out at a hundredth of their perturbation.
    experiments: [moments/perturbed-lake]
  - at: Figure 5
    printed: The other scheme leaves its plateau shortly before t = 8000, and then seems to near another steady state.
    found: It leaves the plateau near t = 2000, and its entropy is still rising at t = 8000.
    experiments: [moments/perturbed-lake]
  - at: Appendix A
    printed: The tensors are those with a tilde divided by 2i + 1.
    found: They are multiplied by it, as section 2 says.
  - at: Equation (B.1)
    printed: A follows from B as A_kji = -(B_ijk + B_kji).
    found: That holds for the tensors with a tilde alone. We integrate A by itself.
    experiments: [moments/identities, moments/two-states, moments/accuracy, moments/smooth-wave]
parameters:
  - { name: "Initial data, meshes, integrator and CFL number of Examples 1 to 4", value: as printed, origin: stated }
  - { name: Time step, value: CFL dx / ((P + 1) times the largest wave speed), origin: code }
  - { name: Wave speed at an interface, value: the larger of those of its two nodes, origin: code }
  - { name: Initial data and bottom, value: "values at the nodes, not projections", origin: code }
  - { name: Shock capturing, value: "a share from 0.001 to 0.5, smoothed once, renewed at every stage", origin: code }
  - { name: Degrees of Figure 1, value: 1 to 4, origin: code }
  - { name: Example 2, value: "P = 2, slip length 0.1, viscosities 0.1, 0.2, 0.5 and 1, until t = 2", origin: code }
  - { name: Gravity of Example 3, value: "9.81", origin: code }
  - { name: Norm (53), value: the root of the mean square on 2P + 1 Lobatto points, origin: code }
  - { name: The scheme of Example 4 that is not well-balanced, value: Rusanov's dissipation between subcells as well as elements, origin: code }
  - { name: Reference for the convergence in Figures 1 and 2, value: this scheme with P = 3 on 2048 elements, origin: chosen }
