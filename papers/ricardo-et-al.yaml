key: ricardo-et-al
solver: sphere
short: Ricardo, Lee and Duru
title: Conservation and stability in a discontinuous Galerkin method for the vector invariant spherical shallow water equations
authors: [Kieran Ricardo, David Lee, Kenneth Duru]
edition: The preprint. We worked from its extracted text, without the figures, and number these by their captions.
summary: >-
  A nodal discontinuous Galerkin method for the rotating shallow water equations in vector invariant
  form, on the cubed sphere. It conserves mass and absolute vorticity, keeps linear geostrophic modes
  exactly steady, and conserves or dissipates energy according to its flux.
equations:
  - label: Velocity, (1)
    tex: \vec u_t + \omega \, \vec k \times \vec u + \nabla G = 0
  - label: Mass, (2)
    tex: D_t + \nabla \cdot (D \vec u) = 0
  - label: Vorticity and potential, (3), with a bottom
    tex: \omega = \vec k \cdot \nabla \times \vec u + f, \quad G = \tfrac12 \vec u \cdot \vec u + g (D + b)
  - label: Energy, (8), with a bottom
    tex: E = \tfrac12 D \, \vec u \cdot \vec u + \tfrac12 g D^2 + g D b
ledger:
  - at: Section 2.4
    claim: For subcritical flow the energy is an entropy of the vector invariant equations.
    experiments: [sphere/identities]
  - at: Equations (35), (37) and (44)
    claim: The line elements, the tangent and the curl as printed are those that Section 3.5 needs.
    experiments: [sphere/printed-formulas]
  - at: Section 3.5
    claim: The discrete operators obey (45), (46), (50) and (51), and interpolants of continuous fields are continuous.
    experiments: [sphere/identities]
    note: With (35), (37) and (44) as the proofs need them.
  - at: Section 3.6
    claim: The method is of arbitrarily high order.
    experiments: [sphere/manufactured, sphere/williamson-2-tilted]
  - at: Section 4.1
    claim: Mass is conserved.
    experiments: [sphere/galewsky, sphere/williamson-5, sphere/williamson-6]
    note: The total is checked. The budget (62) of one element follows from (45), which is checked in each.
  - at: Section 4.2
    claim: The total absolute vorticity is conserved.
    experiments: [sphere/galewsky, sphere/williamson-5, sphere/williamson-6]
    note: >-
      The edge terms of (59) cancel in the total for any velocity, so this tests them and the joins of
      the panels, and not the dynamics.
  - at: Equations (70) and (71)
    claim: The potential does not force the vorticity, which is conserved element by element.
    experiments: [sphere/vorticity-budget]
    note: With centred fluxes (71) holds except at the cube's corners. (70), of which it is a case, is not checked apart.
  - at: Section 4.3
    claim: The semi-discrete energy is conserved with centred fluxes, and dissipated otherwise.
    experiments: [sphere/identities, sphere/galewsky, sphere/energy-error-in-time, sphere/williamson-5]
  - at: Section 4.4 and Figure 1
    claim: Geostrophic modes of the linear equations are steady to machine precision.
    experiments: [sphere/geostrophic-mode]
  - at: Figure 2
    claim: On Williamson test case 2 the conserving method has order 3.4, and the dissipating method 3.8.
    experiments: [sphere/williamson-2, sphere/williamson-2-tilted]
    note: With the flow tilted, the order of the dissipating method falls to 3.0 between n = 16 and 32.
  - at: Figure 3
    claim: At day 15 the flow over a mountain agrees closely with the reference solution.
    note: We do not have that solution. sphere/williamson-5 draws the field.
  - at: Figure 4
    claim: Over 14 days the Rossby-Haurwitz wave travels at 94% of the barotropic speed.
    experiments: [sphere/williamson-6]
    profile: paper
    note: The measure of the speed is ours. The field is drawn, and not compared with other studies.
  - at: Figure 5
    claim: The energy error of the conserving method is of third order in the time step.
    experiments: [sphere/energy-error-in-time]
    note: The quick profile runs one of the ten days, before the flow is turbulent.
  - at: Figure 6
    claim: >-
      Both methods run the Galewsky jet stably for 20 days and conserve mass and vorticity. The enstrophy
      grows without dissipation.
    experiments: [sphere/galewsky]
  - at: Section 5.5.2
    claim: Scaled to the atmosphere, the dissipating method loses 0.01 W/m^2.
    experiments: [sphere/galewsky]
    profile: paper
  - at: Figure 7
    claim: At day 7 the billows match those of an earlier study.
    note: We do not have that study's field. sphere/galewsky draws the vorticity, in the paper profile at the paper's size.
  - at: Beyond the paper
    claim: A lake stays at rest over the mountain, and over a cliff.
    experiments: [sphere/lake-at-rest]
  - at: Beyond the paper
    claim: The scheme has no favoured panel, hand or units.
    experiments: [sphere/symmetry]
  - at: Beyond the paper
    claim: Each dissipation, source, wall, step and diagnostic has the size that its formula says.
    experiments: [sphere/closed-forms]
departures:
  - at: Section 5.2
    printed: The orders are 3.4 and 3.8 on 6 x n x n elements, n = 3, 5, 10, 15, 30.
    found: >-
      On those meshes they are 3.0 and 3.4. The authors' scripts pass n as the number of grid lines, and
      meshes of n - 1 elements, fitted against n, give the printed orders.
    experiments: [sphere/williamson-2]
  - at: Section 5.4
    printed: The wave travels at 94% of a group speed of 7.7697e7 m/s.
    found: >-
      That number is the radius times 12.195, the barotropic phase speed in degrees per day. Measured by
      its phase the wave travels at 92.6% of that speed. The paper does not say how it measured it.
    experiments: [sphere/williamson-6]
  - at: Equation (29)
    printed: The curl is (d w_2 / d eta - d w_1 / d xi) / J.
    found: The two derivatives are swapped. The discrete curl (43) is right.
  - at: Equation (35)
    printed: The line element is |g_1| on xi = +-1, and |g_2| on eta = +-1.
    found: It is the other way round. As printed, summation by parts fails and mass is not conserved.
    experiments: [sphere/printed-formulas]
  - at: Equation (37)
    printed: The tangent lies along a contravariant base vector.
    found: It lies along the covariant one, so that t = k x n. As printed, (51) fails.
    experiments: [sphere/printed-formulas]
  - at: Equation (44)
    printed: The discrete curl of phi k is written in the contravariant base vectors.
    found: It needs the covariant ones, as in (30). As printed, (46) and (50) fail.
    experiments: [sphere/printed-formulas]
  - at: Equation (59)
    printed: The volume term is -<curl(phi k), u>.
    found: With the curl (30) its sign is +. We use the equivalent strong form, (43) with an edge term.
  - at: Equations (68) and (71)
    printed: The vorticity of an element changes by the flux {{omega u}} through its boundary.
    found: >-
      At a corner node the tangent of one side is not orthogonal to the normal of the other, whose edge
      term (68) leaves out. With centred fluxes these remainders cancel except at the eight corners of the
      cube, where a quarter of the difference of the two neighbours' potentials G is left. With dissipation
      they remain elsewhere too. The total is conserved all the same.
    experiments: [sphere/vorticity-budget]
  - at: Equation (83)
    printed: u = curl(psi k) = k x grad psi.
    found: By (50) the curl is -k x grad psi, and that is the velocity which balances D = -f psi / g.
    experiments: [sphere/geostrophic-mode]
  - at: Equation (86)
    printed: The depth has the term a f u0, with f = 2 Omega sin(lat).
    found: The term is a Omega u0, as in Williamson et al. (1992). As printed, the depth at the north pole is -736 m.
    experiments: [sphere/williamson-2]
  - at: Section 5.3
    printed: The depth is that of (86), and the bottom adds the force -g grad b.
    found: (86) gives the surface D + b. We put g b into G, which is the same where b is continuous.
    experiments: [sphere/williamson-5, sphere/lake-at-rest]
parameters:
  - { name: "Degree, integrator, CFL number, constants and initial data of Section 5", value: as printed, origin: stated }
  - { name: Metric terms, value: exact derivatives of the equiangular map at the nodes, origin: code }
  - { name: Element spacing in the CFL number, value: the radius over the elements along a panel's edge, origin: code }
  - { name: Errors and orders of Figure 2, value: relative L2 error of the depth; least squares over all five meshes, origin: code }
  - { name: Figure 1, value: "unit sphere, dissipating flux, CFL 0.2", origin: code }
  - { name: End time of Figure 1, value: "5, which is about 1000 steps", origin: chosen }
  - { name: Initial data of Section 5.4, value: those of Williamson et al. (1992), origin: code }
  - { name: Speed of the wave in Section 5.4, value: "from the phase of the depth's wavenumber 4, over the whole sphere", origin: chosen }
  - { name: Hill of Section 5.5, value: "120 m high, as in Galewsky et al. (2004)", origin: code }
  - { name: Energy of the atmosphere in Section 5.5.2, value: 3e9 J/m^2, origin: code }
  - name: Time over which the dissipation of Section 5.5.2 is averaged
    value: all 20 days
    origin: stated
    note: The paper scales the final loss, and that gives 0.00995 W/m^2. The first 7 days alone give 0.0018.
  - name: Meshes of Figures 1 and 3 to 7
    value: the printed numbers of elements
    origin: stated
    note: Where we could compare, the authors' scripts have one element fewer along each edge.
