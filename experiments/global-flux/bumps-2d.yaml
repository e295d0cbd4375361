title: A pulse in two dimensions on flows over five bumps
source: { paper: mantri-2024, at: Figures 20 and 21 }
description: >-
  The printed bumps fall to -0.053 and are 0 at their very ends. Sampled at the nodes, that is a
  spike one node wide, which gives the plain scheme the errors that the paper describes. The quick
  profile takes a periodic strip two elements wide through the pulse. The moving flow has the depth
  5.47, that is an energy of 54.182738 for the printed 54.183738.
solver: global-flux
setup:
  gravity: 9.80665
  mesh: { domain: [[0, 25], [12, 13]], cells: [50, 2] }
  boundary: { left: exact, right: exact }
  sampling: nodal
  constants:
    s: mod(x - 1.5, 4.5)
    pulse: xi * exp(-100 * ((x - 10)^2 + (y - 12.5)^2)) # (78)
  bottom: if(1.5 < x < 24 and s > 0, 0.2 - (s - 2.25)^2 / 20, 0)
  time: { end: 2, cfl: 0.9, integrator: ssprk3, samples: 4 }
cases:
  lake:
    exact: &lake { surface: 5.47 }
    initial: &raised { surface: 5.47 + pulse }
  lake, corrected: { exact: *lake, initial: *raised, correction: analytic }
  lake, plain: { exact: *lake, initial: *raised, quadrature: plain, bottom_source: slope }
  moving:
    exact: &flow { state: bernoulli, discharge: 5.6865, depth: 5.47 }
    initial: &disturbed { state: bernoulli, discharge: 5.6865, depth: 5.47, perturbation: pulse }
  moving, plain: { exact: *flow, initial: *disturbed, quadrature: plain, bottom_source: slope }
sweep:
  constants.xi: [0, 0.05]
checks:
  - kind: well-balanced
    claim: The well-balanced scheme keeps the lake exactly, with the correction or without.
    where: { constants.xi: 0, case: [lake, "lake, corrected"] }
  - name: moving background
    kind: bound
    property: well-balancing
    claim: It keeps the moving flow far below the pulse.
    where: { constants.xi: 0, case: moving }
    holds: error.h.linf < 0.05 / 1000
    reason: our threshold. The pulse spreads to about a hundredth of its height, and this is a tenth of that
  - name: plain scheme
    kind: bound
    property: well-balancing
    claim: The plain scheme's error is of the size of the pulse.
    where: { constants.xi: 0, case: ["lake, plain", "moving, plain"] }
    holds: error.h.linf > 0.05 / 2
    reason: half the height with which the pulse starts
  - kind: regression
controls:
  - { name: the source (47), set: { bottom_source: slope }, where: { case: lake }, fails: well-balanced }
plots:
  - { of: h - exact.h, where: { constants.xi: 0.05 } }
paper:
  setup:
    mesh: { domain: [[0, 25], [0, 25]], cells: [50, 50] }
    boundary: exact
