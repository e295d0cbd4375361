title: A small pulse crosses a hump
source: { paper: duan-tang-2021, at: "Example 5.4, Figures 5.3 and 5.4" }
description: We read the paper's "hb1 = 1" as h B1 = 1. The boundaries, which it does not give, are outflow.
solver: swmhd
setup:
  gravity: 9.812
  constants: { epsilon: 0, field: 0 }
  mesh: { domain: [0, 2], cells: 200 }
  boundary: outflow
  bottom: if(1.4 < x < 1.6, 0.25 * (cos(10 * pi * (x - 1.5)) + 1), 0)
  initial: { surface: "if(1.1 < x < 1.2, 1 + epsilon, 1)", hB1: field }
  time: { end: 0.2 }
sweep:
  constants.field: [0, 1]
  constants.epsilon: [0.2, 0.001]
reference: { set: { mesh.cells: 600 } }
checks:
  - name: close to the reference
    kind: bound
    claim: On 200 points the waves are captured. With a field they are mostly those of the unsteady background.
    holds: error.surface.l1 < 0.03 * (final.surface.max - final.surface.min)
    reason: >-
      the paper judges by eye, and this threshold is ours, set after the runs; they measure up to 1.3%
      against 600 points and 2.0% against 3000
  - name: small without a field
    kind: bound
    claim: Without a field the waves stay smaller than the pulse that made them.
    where: { constants.field: 0 }
    holds: &small final.surface.max - final.surface.min < constants.epsilon
  - name: small with a field
    kind: bound
    at: Example 5.4
    claim: With h B1 = 1 the flow is a small perturbation of a steady state, too.
    where: { constants.field: 1, constants.epsilon: 0.001 }
    holds: *small
    differs:
      kind: disagrees
      reason: >-
        A level surface is not steady under this field, since the tension h B1^2 = 1 / h varies over the
        hump. The waves that this sets off are over a hundred times the pulse.
      instead:
        kind: bound
        claim: The surface varies by about 0.15.
        holds: 0.13 < final.surface.max - final.surface.min < 0.16
        reason: the band is set around the measured value, to show any change
  - kind: regression
controls:
  - name: a flux that is not well-balanced
    set: { flux: lax-friedrichs }
    where: &tiny { constants.field: 0, constants.epsilon: 0.001 }
    fails: small without a field
  - { name: a first-order flux, set: { flux: lax-friedrichs }, where: { constants.field: 0, constants.epsilon: 0.2 }, fails: close to the reference }
plots:
  - { of: [surface, hu], where: *tiny, title: "Figure 5.3, the small pulse" }
  - { of: [surface, hu], where: { constants.field: 0, constants.epsilon: 0.2 }, title: "Figure 5.3, the large pulse" }
  - { of: [surface, hu], where: { constants.field: 1 }, title: Figure 5.4 }
paper:
  reference: { set: { mesh.cells: 3000 } }
