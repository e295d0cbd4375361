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
    claim: On 200 points the waves are captured, however small the pulse.
    holds: error.surface.l1 < 0.03 * (final.surface.max - final.surface.min)
    reason: >-
      in swmhd/riemann a linear jump costs one cell of its height after crossing about 20; that grows as
      the sixth root of the distance, to 1.2 cells here, and four fronts and their reflections from the
      hump then make up to 3% of 200 cells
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
    differs: >-
      A level surface is not steady under this field, since the tension h B1^2 = 1 / h varies over the
      hump. The waves that this sets off are over a hundred times the pulse.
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
