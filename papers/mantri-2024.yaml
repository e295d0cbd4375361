key: mantri-2024
solver: global-flux
short: Mantri, Öffner and Ricchiuto (2024)
title: "Fully well-balanced entropy controlled discontinuous Galerkin spectral element method for shallow water flows: global flux quadrature and cell entropy correction"
authors: [Yogiraj Mantri, Philipp Öffner, Mario Ricchiuto]
edition: >-
  The preprint hal-04334768 of Journal of Computational Physics 498 (2024) 112673. We worked from its
  extracted text, without the figures. It prints no table of errors.
summary: >-
  A nodal discontinuous Galerkin method that integrates the source through its primitive. Its steady
  states are then those of the Lobatto IIIA method, and superconvergent, whatever the source. A
  viscosity in each element imposes the entropy balance.
equations:
  - label: Mass
    tex: h_t + \nabla \cdot (h \vec u) = 0
  - label: Momentum, (6)
    tex: (h \vec u)_t + \nabla \cdot (h \vec u \otimes \vec u) + \nabla \tfrac12 g h^2 = -g h \nabla b - c_f h \vec u - f h \vec u^\perp
  - label: Entropy, (10)
    tex: \eta = \tfrac12 h (u^2 + v^2) + \tfrac12 g h^2 + g h b
  - label: Discrete steady state, Proposition 3
    tex: F_i = F_0 + \Delta x \sum_j \mathcal{I}_{ij} S_j
ledger:
  - at: Abstract
    claim: The method has enhanced robustness for complex flows.
    experiments: [global-flux/correction-at-shocks]
    note: >-
      The uncorrected scheme passes the shocks of Figure 25. What differs is the scheme with the entropy
      correction, in our amended form.
  - at: Definition 2
    claim: A fully well-balanced scheme holds any smooth steady state with more than its usual accuracy.
    experiments: [global-flux/side-by-side]
    note: The comparison with the entropy stable DGSEM is ours.
  - at: Equations (7) and (75)
    claim: The flow (75) is a steady solution of the equations as printed.
    experiments: [global-flux/coriolis-sign]
  - at: Equations (30), (38) and (76)
    claim: The derivative, the sign of the source and the pulse as printed agree with the rest of the paper.
    experiments: [global-flux/printed-formulas]
  - at: Proposition 3
    claim: The Lobatto IIIA solution of the steady equations is an exact steady state of the scheme.
    experiments: [global-flux/discrete-steady-state, global-flux/identities]
  - at: Corollary 4
    claim: That state has order min(p + 2, 2p) at all nodes, and 2p at the ends of the elements.
    experiments: [global-flux/steady-state-order, global-flux/rotating-steady-order]
  - at: Proposition 5
    claim: With the source (48) a lake stays at rest exactly.
    experiments: [global-flux/lake-at-rest]
  - at: Proposition 6, Remark 8 and Appendix A
    claim: >-
      With either (65) or (66) the corrected scheme conserves entropy, net of friction, and is
      consistent to order p + 1.
    experiments: [global-flux/entropy-balance, global-flux/unsteady-order, global-flux/identities]
    note: >-
      It holds with (65), once (64) is amended, and not with (66). The total (60) is checked. Each
      element's balance (59) is what defines the coefficient (58), and is not measured apart.
  - at: Section 5.2
    claim: The correction runs with the numerical entropy flux (64).
    experiments: [global-flux/printed-correction]
    note: The paper names no numerical flux. Ours is Lax-Friedrichs, whose dissipation (64) does not account for.
  - at: Figures 2 and 3
    claim: The discrete steady states over the bump are superconvergent.
    experiments: [global-flux/steady-state-order]
  - at: Figures 4 and 5
    claim: The orders hold at a finite time, with a gain of more than two orders of magnitude.
    experiments: [global-flux/finite-time-order]
    note: The orders hold, but for 2p at degree 4. The gain is that large from degree 3 on fine meshes.
  - at: Figure 6
    claim: The discrete steady state with rotation is superconvergent.
    experiments: [global-flux/rotating-steady-order]
  - at: Figures 7 and 8
    claim: With rotation the orders hold at a finite time, with a gain of several orders of magnitude.
    experiments: [global-flux/rotating-finite-time-order]
    note: The orders hold, with the usual sign of the Coriolis term. What differs is the gain at low degrees.
  - at: Figure 9
    claim: >-
      Only the well-balanced scheme resolves small pulses on a lake, best with the source (48). The
      plain scheme's error is several orders of magnitude above the smallest.
    experiments: [global-flux/pulse-lake]
    note: What differs is the size of the plain scheme's error.
  - at: Figure 10
    claim: Only the well-balanced scheme resolves a small pulse on the subcritical flow.
    experiments: [global-flux/pulse-subcritical]
    note: >-
      Here and up to Figure 16, resolved means to a tenth of the pulse's height, which is our threshold.
      What differs is that the plain scheme's artefacts, a third of the pulse, do not exceed the waves.
  - at: Figure 11
    claim: Only the well-balanced scheme resolves a small pulse on the supercritical flow.
    experiments: [global-flux/pulse-supercritical]
    note: It holds with the source (47). With the paper's (48), corrected or not, the error is up to a fifth of the small pulse.
  - at: Figure 12
    claim: Only the well-balanced scheme resolves a small pulse on the transcritical flow.
    experiments: [global-flux/pulse-transcritical]
  - at: Figure 13
    claim: Raising the degree removes the pulse's phase and amplitude errors.
    experiments: [global-flux/pulse-degree]
  - at: Figure 14
    claim: Only the well-balanced scheme resolves a small pulse on a geostrophic jet.
    experiments: [global-flux/pulse-geostrophic]
  - at: Figure 15
    claim: Only the well-balanced scheme resolves a small pulse on the moving flow with rotation.
    experiments: [global-flux/pulse-rotating]
  - at: Figure 16
    claim: Only the well-balanced scheme resolves small pulses on flows with friction.
    experiments: [global-flux/pulse-friction-subcritical, global-flux/pulse-friction-supercritical]
    note: The supercritical flow meets our threshold with the source (47). With the paper's (48) the error is up to 0.3 of the small pulse.
  - at: Figure 17
    claim: The correction (66) keeps the discrete steady state, and (65) does not.
    experiments: [global-flux/consistent-correction, global-flux/discrete-steady-state]
  - at: Figures 18 and 19
    claim: The correction controls the entropy balance in time, with and without friction.
    experiments: [global-flux/entropy-control, global-flux/entropy-error-in-time]
    note: >-
      Our balance is net of what leaves the channel, and the tenfold reduction that we ask for is ours. The
      figures' own curves are not compared.
  - at: Figures 20 and 21
    claim: In two dimensions the scheme keeps a one-dimensional background under a pulse.
    experiments: [global-flux/bumps-2d]
    note: >-
      The background is judged without the pulse, which is drawn. The plain scheme errs as much as the paper
      says only because we sample the printed bumps at the nodes, jumps and all.
  - at: Figure 22
    claim: >-
      On the steady vortex the order is about 2, and global flux quadrature decreases the error
      considerably.
    experiments: [global-flux/vortex]
    note: >-
      Both hold. What differs is that our decrease is larger than the paper's. It names no cause; here that
      is the source (48).
  - at: Figure 23
    claim: The well-balanced scheme resolves a pulse on the vortex more cleanly.
    experiments: [global-flux/vortex-pulse]
  - at: Figure 24
    claim: The eddy drifts west.
    experiments: [global-flux/eddy]
    note: The parameters are not confirmed against their source.
  - at: Section 7.4.1
    claim: On that eddy the well-balanced solution is much the cleaner.
    experiments: [global-flux/eddy]
    profile: paper
    note: The paper judges by eye. Our measure is the mean distance from a run of degree 4, by which it is 12 times worse.
  - at: Figure 25
    claim: >-
      The waves and shocks of a geostrophic adjustment are captured without a limiter, and better at
      degree 2.
    experiments: [global-flux/adjustment-1d]
    note: The paper judges by eye. Degree 2 meets our threshold of 1%, and degree 1 errs by 1.2%.
  - at: Figures 26 and 27
    claim: An elliptical mound collapses, and leaves a rotating mound behind.
    experiments: [global-flux/adjustment-2d]
    note: The quick profile stops at the first of the four times. The shocks that it sends out are drawn, and not judged.
  - at: Figure 28
    claim: A Kelvin front runs east, and is sharper at degree 2.
    experiments: [global-flux/kelvin-front]
  - at: End of Section 7.4.1
    claim: Only degree 2 captures the Poincaré waves behind that front.
    note: >-
      The paper judges by eye, and we have no measure that tells these waves from a scheme's ripples behind
      a front. global-flux/kelvin-front draws both solutions.
  - at: Figure B.29
    claim: Starting from one scheme's discrete steady state favours that scheme.
    experiments: [global-flux/own-steady-state, global-flux/pulse-supercritical]
  - at: Beyond the paper
    claim: The scheme has no favoured direction, origin or units.
    experiments: [global-flux/symmetry]
  - at: Beyond the paper
    claim: Each dissipation, source, wall, step and diagnostic has the size that its formula says.
    experiments: [global-flux/closed-forms]
departures:
  - at: Equations (64) to (66)
    printed: The numerical entropy flux is the mean of the two sides' entropy fluxes.
    found: >-
      With a dissipative numerical flux the runs break down at once. We subtract the entropy that the
      dissipation carries, {W} . d.
    experiments: [global-flux/printed-correction]
  - at: Equation (60) with (66)
    printed: Proposition 6 gives global entropy conservation, and Section 5.2 offers two fluxes for it.
    found: Only (65) conserves the total. Only (66) keeps the discrete steady state.
    experiments: [global-flux/entropy-balance, global-flux/discrete-steady-state]
  - at: Abstract
    printed: The method has enhanced robustness for complex flows.
    found: >-
      The correction, in our amended form, does not add to it. With (65) the jet of Figure 25 breaks
      down, and without it does not.
    experiments: [global-flux/correction-at-shocks]
  - at: Equations (51) to (65)
    printed: The correction is written with the symbol of the entropy (8).
    found: It needs the total entropy (10), which Section 5 opens with and presumably means.
    experiments: [global-flux/printed-formulas]
  - at: Equations (30), (39), (42) to (44) and (72)
    printed: The derivative is M D M^-1.
    found: That does not take a constant to zero. It should be D, and (44) lacks a factor M.
    experiments: [global-flux/printed-formulas]
  - at: Equation (38)
    printed: R = R^- - h I S
    found: With G = F - R the sign is plus, as (35) and (43) have it.
    experiments: [global-flux/printed-formulas]
  - at: Equations (29) and (41)
    printed: The dissipation is added to the mean flux.
    found: It must be subtracted.
  - at: Equations (6), (7), (75) and (79)
    printed: One coefficient omega serves throughout.
    found: >-
      In the equations and in (77) it is minus the usual Coriolis parameter. In (75), (79), the eddy and
      the Kelvin front it is the usual one.
    experiments: [global-flux/coriolis-sign, global-flux/vortex, global-flux/kelvin-front]
  - at: Figures 4, 5, 7 and 8
    printed: At a finite time the order at the ends of the elements is 2p.
    found: >-
      It is up to degree 3, though with rotation degree 3 shows it only from 20 to 40 elements. At degree 4
      over the bump it is lower.
    experiments: [global-flux/finite-time-order, global-flux/rotating-finite-time-order]
  - at: Figures 4, 5, 7 and 8
    printed: The gain over the plain scheme is more than two orders of magnitude.
    found: It is from degree 3 on fine meshes. At degree 1 with rotation there is none.
    experiments: [global-flux/finite-time-order, global-flux/rotating-finite-time-order]
  - at: Equation (76)
    printed: The pulse is exp(-(x - x0)^2 / 100).
    found: That contradicts the boundary data. We take narrower pulses.
    experiments: [global-flux/printed-formulas]
  - at: Figure 9
    printed: The plain scheme's error is several orders of magnitude above the smallest pulse.
    found: It is 7 times that pulse.
    experiments: [global-flux/pulse-lake]
  - at: Figure 10
    printed: The plain scheme's artefacts are larger than the waves.
    found: They are 0.36 of the pulse, whose waves have about half its height. In Figures 11, 12 and 16 they are larger.
    experiments: [global-flux/pulse-subcritical]
  - at: Figures 11 and 16
    printed: The well-balanced scheme captures the small pulse on the supercritical flows.
    found: With the source (48) it errs by 0.16 to 0.30 of the pulse, and with (47) by 0.03 to 0.05.
    experiments: [global-flux/pulse-supercritical, global-flux/pulse-friction-supercritical]
  - at: Figure 22
    printed: The errors at degree 2 are quite comparable with those of the plain scheme at degree 3.
    found: They are 38 to 217 times smaller.
    experiments: [global-flux/vortex]
  - at: Figure 24
    printed: The well-balanced solution is much the cleaner, and the plain one has spurious waves.
    found: >-
      In our set-up it is the other way round. We have not found the cause. A second implementation has the
      same peak for each scheme, to four digits, so a slip in our code is unlikely.
    experiments: [global-flux/eddy]
  - at: Section 7.2.3
    printed: The transcritical flow has the energy 11.0863.
    found: That is rounded down, and has no root at the crest. The critical energy is 11.0863255917.
    experiments: [global-flux/pulse-transcritical]
  - at: Section 7.4.1
    printed: The moving flow has the energy 54.183738.
    found: The depth 5.47 of the lake beside it gives 54.182738, which we take to be meant.
    experiments: [global-flux/bumps-2d]
parameters:
  - { name: Gravity over the bump, value: "9.80665", origin: stated }
  - { name: Floor of the denominator of (58), value: "1e-8", origin: stated }
  - { name: Numerical flux, value: Local Lax-Friedrichs, origin: chosen, note: The paper names none. }
  - name: Time integrator
    value: Classical RK4; SSPRK3 in most two-dimensional runs
    origin: chosen
    note: The paper has Runge-Kutta methods of order p + 1, and gives no step.
  - { name: Open boundaries, value: The unperturbed state as the outer state of the flux, origin: chosen }
  - name: Nodal source of the plain scheme
    value: (47)
    origin: chosen
    note: With (48) it would keep a lake at rest, which the paper's does not.
  - { name: Width of the pulses, value: "exp(-(x - x0)^2), and exp(-100 (x - x0)^2) on [0, 1]", origin: chosen }
  - { name: Steady flows with friction, value: The depth 2 or 0.66 at x = 0, origin: chosen }
  - { name: Vortex (79), value: "g = 100, f = 10", origin: fitted, note: The only values for which it is steady. }
  - { name: Time and meshes of Figure 22, value: "t = 0.05, on 10 to 80 elements a side", origin: chosen }
  - name: Eddy
    value: "g = 9.81, depth 1.631 m, height 0.95 m, radius 130 km, f = 6.1635e-5 + 2.0746e-11 y"
    origin: chosen
    note: Recalled from the literature on this test, and not confirmed against the paper's references 21 and 59.
  - { name: Mound (82), value: g = f = 1, origin: chosen }
