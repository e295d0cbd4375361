title: A steady flow over a wavy bottom
source: { paper: duan-tang-2021, at: "Example 5.3, Figure 5.2" }
description: >-
  The paper gives neither the end time nor the boundaries, nor which bottom of Example 5.2 is meant. We
  take the smooth one, and t = 20, by when the jump of the field has left. Beyond both ends we hold the
  state that flows in: outflow boundaries would leave the level of this subcritical flow open, and it
  would then vary with the grid. A steady flow has one discharge everywhere, so the spread of hu
  measures the error with no reference.
solver: swmhd
setup:
  gravity: 9.812
  mesh: { domain: [-10, 10] }
  boundary: initial
  bottom: 0.2 * exp(-(x + 1)^2 / 2) + 0.3 * exp(-(x - 1.5)^2) # (5.1)
  initial: { h: 1, u: 1, B1: "if(0 < x < 10, 0.1, 0.05)", B2: "if(0 < x < 10, 0.1, 0)" }
  time: { end: 20 }
sweep:
  mesh.cells: [50, 100, 200]
reference: { set: { mesh.cells: 400 } }
checks:
  - name: accurate on 100 points
    kind: bound
    claim: On 100 points the surface lies on the reference.
    where: { mesh.cells: 100 }
    holds: &close error.surface.l1 < 0.01 * (final.surface.max - final.surface.min)
    reason: &visible our threshold, since a mean distance under 1% of the range of the curve is hard to see in a figure
  - name: accurate on 50 points
    kind: bound
    claim: Even on 50 points the surface lies on the reference.
    where: { mesh.cells: 50 }
    holds: *close
    reason: *visible
    differs:
      kind: unresolved
      reason: >-
        The shape is right, but the mean distance is about 2% of the range, and the dip over the hump is a
        tenth too shallow. The paper judges by eye; the measure of 1%, and part of the set-up, are ours.
      instead:
        kind: bound
        claim: The mean distance is 2 to 3% of the range.
        holds: 0.02 < error.surface.l1 / (final.surface.max - final.surface.min) < 0.03
        reason: the band is set around the measured value, to show any change
  - name: steady discharge
    kind: order
    claim: The spread of the discharge vanishes at high order.
    of: final.hu.max - final.hu.min
    over: mesh.cells
    expect: 3
    at_least: true
    within: 0
    reason: these grids are too coarse to show the order 5, so this asks only for more than a second-order scheme has
  - kind: entropy
    claim: The entropy decays, net of what crosses the boundaries.
    at: Theorem 3.4
    expect: decays
    of: rate
  - kind: regression
controls:
  - { name: the second-order flux, set: { order: 2 }, fails: steady discharge }
plots:
  - { of: [surface, hu], title: Figure 5.2 }
paper:
  reference: { set: { mesh.cells: 1000 } }
