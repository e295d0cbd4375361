key: duan-tang-2021
solver: swmhd
short: Duan and Tang (2021)
title: High-order accurate entropy stable finite difference schemes for the shallow water magnetohydrodynamics
authors: [Junming Duan, Huazhong Tang]
edition: The journal article, online 13 January 2021. We worked from its extracted text, without the figures.
summary: >-
  Finite differences for a shallow conducting fluid over a bottom. A two-point flux, matched to central
  differences of the bottom and of the Janhunen term, conserves the total energy and keeps a lake at
  rest, and combinations of it do so at sixth order. WENO dissipation of scaled entropy variables makes
  a fifth-order entropy stable scheme, and two flux limiters keep its depth positive.
equations:
  - label: Mass
    tex: h_t + \nabla \cdot (h \vec u) = 0
  - label: Momentum
    tex: (h \vec u)_t + \nabla \cdot (h \vec u \otimes \vec u - h \vec B \otimes \vec B) + \nabla \tfrac12 g h^2 = -g h \nabla b
  - label: Induction with the Janhunen term, (2.4)
    tex: (h \vec B)_t + \nabla \cdot (h \vec u \otimes \vec B - h \vec B \otimes \vec u) = -\vec u \, \nabla \cdot (h \vec B)
  - label: Entropy, (2.2)
    tex: \eta = \tfrac12 h (|\vec u|^2 + |\vec B|^2) + \tfrac12 g h^2 + g h b
ledger:
  - at: Section 2
    claim: The total energy is a convex entropy of the modified equations.
    experiments: [swmhd/identities]
  - at: Lemma 3.1
    claim: A flux that meets (3.4) gives an entropy conservative scheme of second order.
    experiments: [swmhd/identities, swmhd/entropy-conservation, swmhd/alfven-wave]
  - at: Theorem 3.2
    claim: The flux (3.6) is consistent and meets (3.4).
    experiments: [swmhd/identities]
  - at: Theorem 3.3 and Remark 3.6
    claim: The schemes keep a lake at rest.
    experiments: [swmhd/identities, swmhd/lake-at-rest-1d, swmhd/lake-at-rest-2d]
  - at: Remark 3.5
    claim: The second-order scheme keeps a discrete moving equilibrium.
    experiments: [swmhd/identities]
  - at: Equation (3.15)
    claim: The dissipation as printed is the one that Theorem 3.4 is proved for, and gives Table 5.1.
    experiments: [swmhd/printed-dissipation]
  - at: Theorem 3.4
    claim: With the switched WENO dissipation the scheme is entropy stable.
    experiments: [swmhd/identities, swmhd/riemann, swmhd/orszag-tang]
    note: For R S and w = R^T V, as the proof has them.
  - at: Lemma 3.5
    claim: The Lax-Friedrichs scheme keeps the depth positive for a CFL number up to 1/2.
    experiments: [swmhd/identities]
  - at: Lemma 3.6
    claim: Over a flat bottom the Lax-Friedrichs flux is entropy stable.
    experiments: [swmhd/identities, swmhd/riemann]
  - at: End of Section 3.5
    claim: The limiters do not destroy entropy stability.
    experiments: [swmhd/nearly-dry-vortex]
    note: >-
      The total entropy is watched at every step. It falls with limiter 1. With our form of limiter 2 for the
      plane it rises in one step of one run.
  - at: Table 5.1
    claim: On a line the errors at t = 1 are as printed, with the orders 6 and 5.
    experiments: [swmhd/alfven-wave]
    note: The orders hold. The values are matched at t = 0.1.
  - at: Table 5.2 and Figure 5.1
    claim: On a line the lake stays at rest to round-off.
    experiments: [swmhd/lake-at-rest-1d]
  - at: Figure 5.2
    claim: A steady flow over a wavy bottom is accurate on 50 points.
    experiments: [swmhd/steady-flow]
    note: The paper judges by eye. The measure, the boundaries and the end time are ours.
  - at: Example 5.4
    claim: The pulse perturbs a steady state, also with a field.
    experiments: [swmhd/perturbation-1d]
  - at: Figures 5.3 and 5.4
    claim: Small pulses over a hump are captured on 200 points, with and without a field.
    experiments: [swmhd/perturbation-1d]
    note: The threshold of 3% is ours, and was set after the runs. With a field the small pulse is lost in the background's waves.
  - at: Figure 5.5
    claim: The waves of a Riemann problem are captured without oscillations.
    experiments: [swmhd/riemann]
    note: Oscillations are judged by the depth's overshoot alone, with a threshold of ours.
  - at: Table 5.3 and Figure 5.6
    claim: In the plane the errors and orders are as printed.
    experiments: [swmhd/vortex]
    note: >-
      The orders 6 and 5 hold. The values are matched once the mean error is divided by N, and the
      conservative ones with a step of 0.4 dx^2. The contours are drawn, but not compared.
  - at: Table 5.4
    claim: Both limiters keep a nearly dry vortex positive, with the printed errors and orders.
    experiments: [swmhd/nearly-dry-vortex]
    note: >-
      The values are matched with the same factor, those of limiter 2 with WENO-JS. Its row for 40 points
      is unresolved. That limiter 2 keeps a depth positive is shown in swmhd/limiters, where it must act.
  - at: Table 5.5
    claim: In the plane the lake stays at rest to round-off.
    experiments: [swmhd/lake-at-rest-2d]
  - at: Figure 5.7
    claim: A small pulse runs up to a hump without spurious oscillations.
    experiments: [swmhd/perturbation-2d]
    note: >-
      It is judged at the first printed time, by a threshold of ours. The paper profile draws all five.
      None is compared with the printed contours.
  - at: Figure 5.8
    claim: The Orszag-Tang flow agrees with earlier results.
    note: We have neither those results nor the printed contours. swmhd/orszag-tang draws the fields.
  - at: Figure 5.9
    claim: The rotor has no spurious oscillations, and agrees with earlier results.
    note: We have neither those results nor the printed contours. swmhd/rotor draws the fields.
  - at: Figure 5.10
    claim: The total entropy is kept while the flow is smooth, and decays at shocks.
    experiments: [swmhd/orszag-tang, swmhd/rotor]
  - at: Beyond the paper
    claim: The scheme has no favoured direction, origin or units.
    experiments: [swmhd/symmetry]
  - at: Beyond the paper
    claim: Each dissipation, source, wall, step and diagnostic has the size that its formula says.
    experiments: [swmhd/closed-forms]
  - at: Beyond the paper
    claim: Both limiters act where they must, and keep mass and momentum.
    experiments: [swmhd/limiters]
departures:
  - at: Equations (3.4) and (3.5)
    printed: The jump and the mean of Psi.
    found: The potential psi_1 = g h^2 v1 / 2 is meant, as in the proof.
    experiments: [swmhd/identities]
  - at: After Equation (3.11)
    printed: alpha has B1 under the root, and is given both as the larger of two points' and at the mean state.
    found: B1 is squared, as in (3.17). The tables are matched with alpha at the mean state.
    experiments: [swmhd/vortex]
  - at: Before Equation (3.15), and Remark 3.6
    printed: w = R V.
    found: It is w = R^T V, as earlier in the section. As printed, the scheme is neither entropy stable nor convergent.
    experiments: [swmhd/printed-dissipation]
  - at: Equation (3.15), and after (4.3)
    printed: The dissipation is S R <<w>>.
    found: It is R S <<w>>, as in the proof of Theorem 3.4. As printed, it can produce entropy and misses Table 5.1.
    experiments: [swmhd/printed-dissipation]
  - at: The switch after Equation (3.15)
    printed: It is on where the two jumps have one sign, other than zero.
    found: A jump that is only round-off must count as zero, or the errors of Table 5.1 are many times larger.
    experiments: [swmhd/printed-dissipation]
  - at: Equations (3.21) to (3.23)
    printed: The difference of H is added, and Q is formed from the flux of one stage.
    found: H takes the sign of the flux, as in (3.13), and Q is formed from F^rk, as in (3.22).
  - at: Table 5.1
    printed: Errors at t = 1.
    found: They are the errors at t = 0.1. At t = 1 they are ten times larger, with the same orders.
    experiments: [swmhd/alfven-wave]
  - at: Tables 5.3 and 5.4
    printed: l1 errors whose orders reach 6.98 and 6.01 in Table 5.3.
    found: They are the mean error divided once more by N. Each true l1 order is the printed one less 1.
    experiments: [swmhd/vortex, swmhd/nearly-dry-vortex]
  - at: Table 5.3
    printed: The conservative scheme takes dt = 0.5 dx^2.
    found: Its errors are those of dt = 0.4 dx^2.
    experiments: [swmhd/vortex]
  - at: Table 5.4
    printed: The errors with limiter 2 are, like all others, for the WENO of Borges et al.
    found: >-
      They have the digits of the WENO of Jiang and Shu, with the power 2 and an epsilon of 1e-6. On 40
      points our form of the limiter for the plane breaks down.
    experiments: [swmhd/nearly-dry-vortex]
  - at: Example 5.4
    printed: With hb1 = 1 the problem is quasi-stationary.
    found: With h B1 = 1 a level surface is not steady over the hump, and its own waves dwarf the small pulse.
    experiments: [swmhd/perturbation-1d]
  - at: Figure 5.2
    printed: The solution is accurate even on 50 points.
    found: >-
      Its shape is right, and its mean distance from the reference is about 2% of its range. On 100
      points that is under 1%.
    experiments: [swmhd/steady-flow]
parameters:
  - { name: "Gravity, grids and initial data of Section 5", value: as printed, origin: stated }
  - { name: "Integrator, CFL number and least depth", value: "SSPRK3, 0.5 and 1e-13", origin: stated }
  - { name: Points of the grid, value: the centres of N cells, origin: fitted }
  - name: WENO
    value: WENO-Z with the power 1, and the coefficients for cell means applied to point values
    origin: fitted
  - { name: WENO for limiter 2 in Table 5.4, value: "WENO-JS, power 2, epsilon 1e-6", origin: fitted }
  - { name: Epsilon of WENO, value: "1e-40", origin: chosen, note: The tables hardly depend on it. }
  - { name: Threshold of the switch, value: 1e-13 sqrt(h) alpha, origin: chosen }
  - { name: Step of the accuracy tests, value: "mu dx^2 or mu dx^(5/3), with no wave speed, also in the plane", origin: fitted }
  - { name: Step in the plane otherwise, value: "mu / (sx / dx + sy / dy), from the fastest waves along the axes", origin: chosen }
  - { name: Limiter 1 in the plane, value: that of the line along each axis, origin: fitted }
  - { name: Limiter 2 in the plane, value: one Lambda for all faces that drain a point, origin: chosen }
  - { name: Outflow, value: three ghost points copy the nearest point and its bottom, origin: chosen }
  - { name: "Boundaries of Examples 5.2, 5.4, 5.5 and 5.7", value: outflow, origin: chosen }
  - { name: Boundaries of Example 5.3, value: the state that flows in, origin: chosen }
  - { name: Bottom and end time of Example 5.3, value: (5.1); t = 20, origin: chosen }
  - { name: Domain of Example 5.5, value: "[-1, 1]", origin: chosen }
  - { name: Bottom of Example 5.8, value: (5.3), origin: chosen }
