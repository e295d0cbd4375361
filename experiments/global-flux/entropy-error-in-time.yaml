title: The entropy error of the corrected scheme is the integrator's
source: { paper: mantri-2024, at: Section 7.3 }
description: >-
  The large pulse on the subcritical flow, in a periodic channel so that nothing leaves. The
  integrator is of third order, as the paper's is at degree 2.
solver: global-flux
setup:
  gravity: 9.80665
  mesh: { domain: [0, 25], cells: 50 }
  boundary: periodic
  bottom: if(8 < x < 12, 0.2 - 0.05 * (x - 10)^2, 0) # (74)
  initial: { state: bernoulli, discharge: 4.42, depth: 2, perturbation: 0.1 * exp(-(x - 10)^2) }
  correction: analytic
  time: { end: 2, integrator: ssprk3, samples: 4 }
sweep:
  time.step: [1/200, 1/400, 1/800]
checks:
  - kind: order
    property: entropy
    claim: Entropy is conserved in continuous time, so its change is of the order of the integrator.
    of: change.entropy.integral
    over: time.step
    expect: 3
    within: 0.1
    reason: the floor of Remark 7 leaves 5e-10, under a hundredth of the change at the shortest step
  - kind: regression
controls:
  - { name: no correction, set: { correction: none }, fails: order }
  - { name: the correction (66), set: { correction: global-flux }, fails: order }
plots:
  - of: h - initial.h
