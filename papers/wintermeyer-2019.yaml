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
  - label: Artificial viscosity, (5.107)
    tex: (h \vec u)_t = \dots + \nabla \cdot (h \epsilon \nabla \vec u)
  - label: Rotation and friction, (8.1) and (8.2)
    tex: (h \vec u)_t = \dots + f h (v, -u) - g n^2 h^{-1/3} |\vec u| \vec u
ledger:
  - at: Lemmas 1 and 2
    claim: The total energy is an entropy, with the entropy variables (2.48).
    experiments: [esdgsem/identities]
  - at: Lemma 3
    claim: The Lobatto derivative has the summation-by-parts property.
    experiments: [esdgsem/identities]
  - at: Corollaries 1 and 2, Lemma 4
    claim: The operator's rows and columns have known sums, and the error of its product rule is conservative.
    experiments: [esdgsem/identities]
    note: The sums are entries of the identity of Lemma 3. The product rule is checked on a line, of which an element is a sum.
  - at: Lemmas 5 to 8, Theorem 1
    claim: The DGSEM can be written as flux differencing with a two-point flux, and keeps its order.
    experiments: [esdgsem/identities, esdgsem/order-in-h]
    note: The solver is in this form. Its order is checked; the fluxes on the complementary grid are never formed.
  - at: Lemmas 9, 12 and 15
    claim: Products of means in the two-point flux are equivalent to split forms.
    experiments: [esdgsem/identities]
    note: The solver's volume flux is compared with the split forms (4.58) to (4.60), over a flat bottom.
  - at: Lemmas 10 and 11, Theorem 2
    claim: On a line the conservative scheme keeps mass, momentum, energy and the lake at rest.
    experiments: [esdgsem/one-dimension]
  - at: Lemmas 13 and 14
    claim: The split form conserves entropy and is well-balanced on curved meshes.
    experiments: [esdgsem/identities, esdgsem/dam-break-step, esdgsem/lake-at-rest]
  - at: Theorem 3
    claim: The conservative scheme keeps mass, momentum, energy and the lake at rest on curved meshes.
    experiments: [esdgsem/identities, esdgsem/dam-break-flat, esdgsem/dam-break-step, esdgsem/lake-at-rest]
  - at: Equation (5.100)
    claim: The interface flux as printed is entropy stable on curved meshes.
    experiments: [esdgsem/printed-flux]
  - at: Theorem 4
    claim: The stable scheme is conservative and well-balanced, and dissipates energy.
    experiments: [esdgsem/entropy-stability, esdgsem/lake-at-rest, esdgsem/basin]
    note: For the flux along the normal, (5.144) to (5.150), in place of (5.100).
  - at: Equation (5.118)
    claim: The discrete gradient as printed vanishes in a uniform flow.
    experiments: [esdgsem/artificial-viscosity]
  - at: Theorem 5
    claim: The scheme stays entropy stable with artificial viscosity.
    experiments: [esdgsem/artificial-viscosity, esdgsem/parabolic-dam]
    note: For (5.118) with the signs and the factor 1 / J of (5.109).
  - at: Lemma 16
    claim: A step within the bounds (5.139) keeps the mean depth of every element non-negative.
    experiments: [esdgsem/identities]
    note: >-
      The inequality (5.158) is checked on random states, over a continuous bottom as the proof assumes.
      The runs do not evaluate the bounds: they halve a step that would take a mean below zero.
  - at: Lemma 17
    claim: The positivity limiter does not increase the entropy.
    experiments: [esdgsem/dry-dam-break, esdgsem/parabolic-dam-dry, esdgsem/partly-dry-lake]
    note: It holds over a flat bottom. What differs is a lake with a shore.
  - at: Theorem 6, Remarks 6 and 7
    claim: With the limiter the depth is never negative and mass is kept, while a partly dry lake moves.
    experiments: [esdgsem/dry-dam-break, esdgsem/oscillating-lake, esdgsem/partly-dry-lake]
    note: The theorem also claims entropy stability. That rests on Lemma 17, and is counted there.
  - at: Tables 6.1 to 6.4, Figures 6.3 to 6.9
    claim: On a GPU the extra work of the split form costs no time up to about N = 7.
    note: >-
      These are timings on particular GPUs, which no experiment repeats. The command stillwater bench
      times this solver on the machine at hand.
  - at: Figure 7.2
    claim: The error falls exponentially with the degree, and the conservative scheme is suboptimal at odd degrees.
    experiments: [esdgsem/spectral-convergence, esdgsem/order-in-h]
    note: >-
      The decay is judged up to N = 10, and in the paper profile up to 14, where the thesis sees it up to 15
      or 16. The order in time is not measured there.
  - at: Table 7.1
    claim: Over a flat bottom mass and momentum are conserved, and the energy error is of fourth order in time.
    experiments: [esdgsem/dam-break-flat, esdgsem/entropy-error-in-time]
    note: Conservation holds. What differs is the digits and the order of the energy error.
  - at: Table 7.2
    claim: Over a discontinuous bottom mass is conserved, and the energy error is of fourth order in time.
    experiments: [esdgsem/dam-break-step]
    note: As for Table 7.1.
  - at: Table 7.3
    claim: The lake stays at rest to round-off over a discontinuous bottom.
    experiments: [esdgsem/lake-at-rest]
  - at: Figure 7.3
    claim: In a dam break onto a dry bed mass is kept and entropy falls; without the limiter the run fails.
    experiments: [esdgsem/dry-dam-break]
  - at: Figure 7.4
    claim: The standard DGSEM gains entropy and forms a false jump, and the stable scheme does not.
    experiments: [esdgsem/entropy-glitch, esdgsem/sonic-point]
  - at: Figures 7.5 and 7.6
    claim: The oscillating lake matches its exact solution.
    experiments: [esdgsem/oscillating-lake]
    note: >-
      The threshold, 5% of the lake's volume, is ours, and where the viscosity lies is drawn but not judged.
      On the thesis's 200 x 200 elements the error reaches 3.7% at 2 T. At each of the four times it is 1.4
      to 1.5 times that on 50 x 50, so it has stopped falling. On a line the cause is the fixed viscosity
      and dry tolerance; see esdgsem/shore-refinement.
  - at: Figure 7.7
    claim: A solitary wave runs up and around a partly dry island.
    experiments: [esdgsem/conical-island]
    note: >-
      The evidence is pictures. Positivity, mass and the entropy rate are checked, and by a threshold of
      ours that the wave reaches the island's lee.
  - at: Figures 7.8 to 7.11
    claim: A dam break floods dry land with three mounds.
    experiments: [esdgsem/three-mounds]
    note: >-
      The evidence is pictures. Positivity, mass, the entropy rate and that water reaches the far wall are
      checked. That the viscosity tracks the fronts is drawn but not judged.
  - at: Figures 7.12 and 7.13
    claim: Viscosity damps the oscillations behind a breach, acts locally, and less of it is needed at N = 7.
    experiments: [esdgsem/parabolic-dam]
    profile: paper
    note: >-
      The thresholds are ours. On our mesh the run at N = 7 without viscosity needs the positivity limiter
      to reach its end.
  - at: Figures 7.14 and 7.15
    claim: The scheme carries a breach onto a dry bed on a curved mesh, with viscosity only where it is needed.
    experiments: [esdgsem/parabolic-dam-dry]
    note: The evidence is pictures. Positivity, mass and the fall of entropy are checked, and the viscosity by a threshold of ours.
  - at: Equations (8.1) and (8.2)
    claim: The model of the ocean adds the Coriolis force and Manning's friction.
    experiments: [esdgsem/coriolis-and-friction]
  - at: Figures 8.3 and 8.4
    claim: Okada's model gives the initial surface from five faults, with the printed troughs and peaks.
    experiments: [esdgsem/earthquake, esdgsem/tsunami]
    note: Okada's own table is matched. The printed amplitudes are quoted for a tapered slip; ours is uniform, and is held to a fifth of them.
  - at: Figures 8.1, 8.2 and 8.9 to 8.11
    claim: Over real bathymetry the scheme gives maps of arrival, greatest height and greatest friction.
    experiments: [esdgsem/tsunami]
    note: The relief is ETOPO5 and the coast a staircase. The maps are drawn, and checked at the gauges only.
  - at: Figures 8.5 to 8.8
    claim: The surface after 20, 40, 80 and 160 minutes compares well with earlier results.
    note: A comparison with the pictures of another work, which we do not have. esdgsem/tsunami plays the surface through time.
  - at: Figure 8.12
    claim: The arrivals at tide gauges are approximated reasonably well.
    experiments: [esdgsem/tsunami]
    profile: paper
    note: >-
      On cells of 0.25 degrees six Indian gauges are within 16 minutes of NOAA's observed times, once the
      rupture's delay is added. That band is ours, and comes from the relief's spacing. The observed records
      themselves are not shipped.
  - at: Beyond the thesis
    claim: The wave reaches Colombo within the same band.
    experiments: [esdgsem/tsunami]
    profile: paper
  - at: Beyond the thesis
    claim: The scheme has no favoured direction, origin or units.
    experiments: [esdgsem/symmetry]
  - at: Beyond the thesis
    claim: Each dissipation, source, wall, step and diagnostic has the size that its formula says.
    experiments: [esdgsem/closed-forms]
  - at: Beyond the thesis
    claim: The limiter, the subcells and the friction of a shore do just what their formulas say.
    experiments: [esdgsem/wetting]
  - at: Beyond the thesis
    claim: The integrators, the norms and the records of a run have the values worked out by hand.
    experiments: [esdgsem/measures]
  - at: Beyond the thesis
    claim: Grids and tables reach each solver as they are written.
    experiments: [esdgsem/input-files]
  - at: Beyond the thesis
    claim: A side with a stated level or discharge passes the fluxes of theory, in each regime.
    experiments: [esdgsem/stated-sides]
  - at: Beyond the thesis
    claim: Each named solution solves the equations.
    experiments: [esdgsem/named-states]
  - at: Beyond the thesis
    claim: A fault lifts the sea alike at any latitude.
    experiments: [esdgsem/latitude]
  - at: Beyond the thesis
    claim: Waves leave through an open boundary, and a lake beside it stays at rest.
    experiments: [esdgsem/open-boundary]
    note: It runs global-flux and moments too, whose papers have no such boundary either.
  - at: Beyond the thesis
    claim: A stated discharge or level holds, in subcritical and supercritical flow, and mass changes by what enters.
    experiments: [esdgsem/river, esdgsem/tide]
  - at: Beyond the thesis
    claim: Rain runs off dry land, and four laws of friction may vary in place.
    experiments: [esdgsem/rain, esdgsem/friction-laws]
  - at: Beyond the thesis
    claim: The default step is stable on distorted elements, and follows rotation, friction and an inflow.
    experiments: [esdgsem/default-step]
  - at: Beyond the thesis
    claim: A balanced scheme keeps a shore at rest, and converges at order 1.5 or better where it moves.
    experiments: [esdgsem/shore-at-rest, esdgsem/moving-shore]
    note: >-
      The scheme is that of Ersing, Goldberg and Winters (2025, doi:10.1016/j.jcp.2025.113802) for one layer,
      as their package TrixiShallowWater.jl has it. Of their paper only the abstract was at hand.
  - at: Beyond the thesis
    claim: Named solutions that are found by iteration have the values of a second implementation.
    experiments: [esdgsem/state-values]
  - at: Beyond the thesis
    claim: The first step onto dry land follows the water that is to come.
    experiments: [esdgsem/first-step]
  - at: Beyond the thesis
    claim: At a moving shore the error stalls under refinement, and falls when viscosity and dry tolerance shrink too.
    experiments: [esdgsem/shore-refinement]
departures:
  - at: Equations (5.2), (5.7), (5.30) and (5.32)
    printed: The split form on a line, and the contravariant flux.
    found: >-
      Misprints. (5.2) should read (g/2) (h^2)_x = g h h_x; the factor of h D(h + b) in (5.7) is g; (5.30)
      has the opposite sign to (5.27); and the first entry of g in (5.32) is -y_xi hu + x_xi hv.
  - at: Equations (5.5), (5.41) and (5.82)
    printed: The jump is defined by index in (5.6), and used as outside minus inside in (5.62) to (5.65).
    found: >-
      The two differ in sign at node 0. Here each side of an element adds (g/2) {h} [b] n, with the
      outward normal and outside minus inside.
    experiments: [esdgsem/lake-at-rest]
  - at: Equation (5.99)
    printed: D_mj
    found: A misprint for D_jm.
  - at: Equation (5.100)
    printed: The stable fluxes in x and y are combined with the signed metric terms.
    found: >-
      A negative metric term turns dissipation into production, and the dam break on the curved mesh
      breaks down. The form along the normal, (5.144) to (5.150), is stable.
    experiments: [esdgsem/printed-flux]
  - at: Equation (5.106)
    printed: dt = CFL dx / lambda.
    found: It lacks the factor 1 / (N + 1) that (5.126) has.
  - at: Equations (5.109) and (5.116)
    printed: The viscous fluxes are added inside the divergence, and have two components.
    found: They are subtracted there, as (5.113) has it, and have a leading 0 for the depth.
  - at: Equation (5.118)
    printed: The gradient has no factor 1 / J, and all its surface terms have a plus sign.
    found: Those with y_xi and x_eta need a minus sign, or a uniform flow on a curved mesh feels viscosity.
    experiments: [esdgsem/artificial-viscosity]
  - at: Equations (5.128), (5.129) and (5.135)
    printed: The indices of the modal transform clash, and the middle branch of epsilon has no upper end.
    found: The modes are V^-1 Q V^-T, and epsilon is epsilon_0 from sigma_max up. A dry element gets none.
  - at: Equation (5.142)
    printed: omega_0 = N (N - 1) / 2
    found: The first Lobatto weight is 2 / (N (N + 1)).
  - at: Equation (5.168)
    printed: theta = min(1, mean / (mean - least)).
    found: That is 0 / 0 in a dry element. The limiter acts only where the least depth is negative.
  - at: Lemma 17 and Theorem 6
    printed: The limiter does not increase the entropy, and keeps the properties of Theorem 4.
    found: >-
      The lemma needs a bottom that is constant in the element. On a slope the limiter lifts water, and
      the energy of a lake with a shore rises. That such a lake does not stay at rest is stated in Remark 7.
    experiments: [esdgsem/partly-dry-lake]
  - at: Section 5.5
    printed: The limiter alone handles dry land.
    found: >-
      The author's code also sets the velocity to zero below a tolerance. With its 1e-4, nodes just
      above it reach great speeds and the energy rises in some steps, unless their speed is capped.
    experiments: [esdgsem/dry-dam-break]
  - at: Equations (5.144) to (5.150)
    printed: The wave speed in the dissipation is the mean of sqrt(g h).
    found: >-
      That has no bounded slope at h = 0, so a dry front magnifies round-off and loses its symmetry. The
      author's code has the root of the mean depth, with which it does not.
    experiments: [esdgsem/dry-dam-break]
  - at: Equation (7.2)
    printed: The last terms of the manufactured source have no factor g.
    found: They need one, which makes no difference at g = 1. Here the source is derived from the solution.
  - at: Tables 7.1 and 7.2
    printed: The energy changes by 4.79e-8 and 2.16e-8 at dt = 1/1000, with order 4.0.
    found: >-
      The changes are at most 1.1 times as large, but mix terms of order 4 and 5 with opposite signs. We
      have not found the cause of the difference.
    experiments: [esdgsem/dam-break-flat, esdgsem/dam-break-step]
  - at: Equation (7.11)
    printed: The wave is (A / h0) sech^2(gamma (x - x_c)), with gamma^2 = 3 A / (4 h0).
    found: >-
      The dimensions do not agree: a solitary wave has the height A, and h0^3 in gamma. The author's
      code has both as printed, and so has the run here. x_c is 2.5 for the wave and 12.5 for the island.
    experiments: [esdgsem/conical-island]
  - at: Section 7.5
    printed: The domain is [0, 75] x [0, 45].
    found: The author's code has [0, 75] x [0, 30], about whose middle the mounds are symmetric.
    experiments: [esdgsem/three-mounds]
  - at: Equation (8.2)
    printed: The root covers (hu)^2 + (hv^2) hu.
    found: The square belongs to (hv), and the last factor stands outside the root.
    experiments: [esdgsem/coriolis-and-friction]
  - at: Figure 8.3
    printed: Troughs and peaks for a slip that halves at a distance L from the centroid.
    found: The law of that decay is not stated. Uniform slip gives amplitudes 4 to 13% larger.
    experiments: [esdgsem/earthquake]
parameters:
  - { name: "Gravity, degrees, steps and initial data of Section 7.1", value: as printed, origin: stated }
  - { name: Mesh of Figure 7.1, value: 4 x 4 elements whose inner lines are sine curves of amplitude 0.075, origin: code }
  - { name: Integrator of Section 7.1, value: "Carpenter and Kennedy, five stages, fourth order", origin: code }
  - { name: End time and boundary data of Figure 7.2, value: 0.5; the exact solution, origin: chosen }
  - { name: Element 2 x 2 of (7.5), value: "second column, second row", origin: chosen }
  - { name: Boundaries of Section 7.2, value: walls, origin: chosen }
  - { name: "epsilon_0 of each test, and sigma from -8 to -3.5", value: as printed, origin: stated }
  - name: Indicator, and the viscous flux at a side
    value: the depth; the mean of both sides
    origin: stated
    note: The author's code takes the surface, and the larger viscosity of the two sides.
  - { name: Viscous flux at boundaries, value: the mean with the mirror image at a wall; none elsewhere, origin: chosen }
  - { name: CFL and DFL, value: "0.25 and 0.05, less at high degrees", origin: chosen, note: The author's inputs have CFL from 0.1 down to 1e-4 with dry land. }
  - { name: Dry tolerance, value: "1e-4", origin: code, note: The author's inputs have 1e-3 for Sections 7.4 and 7.7. }
  - { name: Wave speed at dry land, value: "sqrt(g {h})", origin: code, note: The largest runs of the paper profile keep the printed one. }
  - { name: Cap on the speed, value: above the fastest true speed of each test, origin: chosen, note: It is not in the thesis. }
  - { name: Halving a step that would empty an element, value: "on", origin: chosen, note: It stands in for the bounds (5.139). }
  - { name: End times of Sections 7.1.4 and 7.5, value: 1 and 50, origin: code }
  - { name: T of Figures 7.5 and 7.6, value: the period, origin: chosen }
  - { name: Meshes of Figure 7.7, value: 25 x 30 and 50 x 60, origin: chosen }
  - { name: The parabolic dam, value: "a wall on [-5, 5]^2 with the gap |y| < 0.5", origin: code, note: The columns of the mesh are ours. }
  - { name: Relief and coast of Chapter 8, value: "ETOPO5, at least 50 m deep; a staircase of 1-degree cells. For the coast, 10 m and 0.25 degrees", origin: chosen, note: The thesis has ETOPO1 and a curved coast. }
  - { name: Projection of Chapter 8, value: "x = R lon, y = R lat", origin: chosen, note: The author's code has Mercator's. }
  - { name: Arrival, value: the first rise above 0.05 m, origin: chosen, note: The thesis counts a fall too. }
