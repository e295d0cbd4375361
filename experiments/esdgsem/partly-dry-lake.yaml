title: A lake at rest with a shore
source: { paper: wintermeyer-2019, at: Remark 7 }
description: >-
  The dry lake (5.170) in the bowl (7.10), with the settings of Section 7.3. Remark 7 says that the
  balance is lost in partly dry elements. This shows by how much, and that the energy then rises.
solver: esdgsem
setup:
  mesh: { domain: [[-2, 2], [-2, 2]], cells: 10 }
  boundary: wall
  bottom: 0.1 * (x^2 + y^2)
  initial: { surface: 0.1 } # with the key dry, land is wherever the bottom is higher
  exact: initial
  viscosity: { strength: 0.01 }
  dry: { tolerance: 1e-4, wave_speed: mean-depth }
  time: { end: 1 }
cases:
  - name: shore
  - { name: short steps, set: { time.cfl: 0.025 } }
  - { name: flooded, set: { initial.surface: 1 } }
checks:
  - name: moving with a shore
    kind: bound
    claim: As the thesis says, the balance is lost where the shore crosses an element.
    where: { case: shore }
    holds: drift.h.linf > 1e-3
    reason: a hundredth of the lake's depth, which is our threshold
  - name: at rest without one
    kind: well-balanced
    claim: Viscosity and the limiter leave a lake with no shore at rest.
    where: { case: flooded }
  - name: entropy rate
    kind: entropy
    at: Theorem 5
    claim: The semi-discrete scheme dissipates energy.
    expect: decays
    of: rate
  - name: entropy with the limiter
    kind: entropy
    at: Lemma 17
    claim: The limiter does not increase the energy.
    where: { case: [shore, short steps] }
    expect: decays
    of: total
    differs:
      kind: disagrees
      reason: >-
        The proof takes the energy to be one convex function at all nodes of an element, but its term g h
        b differs from node to node. Scaling towards the mean lifts water up the slope, and the energy
        rises by 0.8%. Over a flat bottom the lemma holds: see esdgsem/dry-dam-break.
      instead:
        kind: bound
        claim: The energy rises by about 0.8%.
        holds: 0.006 < change.entropy.integral / initial.entropy.integral < 0.01
        reason: the band is set around the measured value, to show any change
  - name: the rise is no error of the integrator
    kind: compare
    claim: The energy rises as much with steps ten times shorter.
    runs: { long: { case: shore }, short: { case: short steps } }
    holds: short.change.entropy.integral > long.change.entropy.integral / 2 > 0
    reason: an error in time, even of first order, would fall to a tenth
  - { kind: conserves, at: Theorem 6, claim: Mass is conserved all the same., of: [h] }
  - kind: regression
controls:
  - name: the Lax-Friedrichs flux over a step
    set: { flux: lax-friedrichs, bottom: "if(x < 0, 0.1, 0.2)" }
    fails: at rest without one
plots:
  - { of: [h - initial.h, "hypot(u, v)"], where: { case: shore } }
