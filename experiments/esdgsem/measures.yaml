title: The integrators, the norms and the records of a run against values worked out by hand
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  Every solver shares these. One long step of a uniform current under linear friction multiplies it by the
  method's stability polynomial, and rain that is cubic in time is integrated exactly, so a slip in any
  digit of a tableau shows. For the norms a lake at rest is measured against a surface that lies x^2 above it.
solver: esdgsem
setup:
  degree: 2
  mesh: { domain: [0, 3], cells: 2 }
  initial: { h: 2 }
  exact: { h: 2 + x^2 }
  time: { end: 1e-3, samples: 1 }
cases:
  - name: ssprk3
    set: &step
      friction: { linear: 1.4 }
      rain: 1 + 2 * t + 3 * t^2 + 4 * t^3
      initial.hu: 0.6
      exact: { h: 2 + t + t^2 + t^3 + t^4, hu: 0.6 * (1 + z + z^2 / 2 + z^3 / 6 + more) }
      constants: { z: -1.4 * t, more: 0 }
      time: { end: 0.5, step: 0.5 }
  - { name: rk4, set: { <<: *step, time.integrator: rk4, constants.more: z^4 / 24 } }
  - { name: ck45, set: { <<: *step, time.integrator: ck45, constants.more: z^4 / 24 + z^5 / 200 } }
  - name: nodes # Simpson's rule errs by 24 dx^5 / 2880 in each element
    set: { constants: { l1: 9 / 3, l2: sqrt((48.6 + 2 * 24 * 1.5^5 / 2880) / 3), linf: 9 } }
  - name: ends
    set:
      norm: { points: ends, weights: uniform }
      mesh.map: { x: X + X * (3 - X) / 4.5 } # which moves the middle to 2
      constants: { l1: (2 * 4 + 9) / 4, l2: sqrt((2 * 16 + 81) / 4), linf: 9 }
  - name: oversampled # x^3, for whose square these points just suffice
    set:
      norm: { points: oversampled, scale: integral }
      mesh: { domain: [[0, 3], [0, 2]], map: { y: Y * (1 + X / 3) } }
      boundary: wall
      exact.h: 2 + x^3
      constants: { l1: 2 * (3^4 / 4 + 3^4 / 5), l2: sqrt(2 * (3^7 / 7 + 3^7 / 8)), linf: 27 }
  - name: gauss # 0.9602898564975363 is the last of eight Gauss points
    set:
      norm: { points: gauss, scale: relative }
      constants:
        last: 2.25 + 0.75 * 0.9602898564975363
        l1: 9 / (6 + 9)
        l2: sqrt(48.6 / (12 + 36 + 48.6))
        linf: last^2 / (2 + last^2)
  - name: nodal # the node on the jump belongs to the lower side, and weighs 0.25 in the higher element
    set: { sampling: nodal, initial: { h: "if(x < 1.5, 2, 1)" } }
  - name: records # the lake falls by 0.3 until t = 1, and then rises by 0.075
    set:
      bottom: 0.4
      initial.hu: 0.6
      rain: 0.6 * (t - 1)
      time: { end: 1.5, step: 0.25, samples: 6 }
      mesh.cells: 1
      degree: 1
checks:
  - name: integrators
    kind: bound
    claim: Each method has its stability polynomial and its quadrature.
    where: { case: [ssprk3, rk4, ck45] }
    holds: error.h.linf < 1e-11 and error.hu.linf < 1e-11
    reason: round-off, which a step of several times the waves' own magnifies
  - name: norms
    kind: bound
    claim: Each choice of points, weights and scale gives the norms of that power.
    where: { case: [nodes, ends, oversampled, gauss] }
    holds: >-
      abs(error.h.l1 / constants.l1 - 1) < 1e-12 and abs(error.h.l2 / constants.l2 - 1) < 1e-12 and
      abs(error.h.linf / constants.linf - 1) < 1e-12
    reason: round-off
  - name: nodal
    kind: bound
    claim: Nodal sampling decides an inequality at the node.
    where: { case: nodal }
    holds: abs(initial.h.integral - (4.5 - 0.25)) < 1e-12
    reason: round-off
  - name: records
    kind: bound
    claim: The drift is the largest on the way, and the least depth is that of the Euler stage from t = 0.75.
    where: { case: records }
    holds: >-
      abs(drift.h.linf - 0.3) < 1e-12 and abs(drift.h.integral - 0.9) < 1e-12 and
      abs(change.h.integral + 0.675) < 1e-12 and abs(h.supplied + 0.675) < 1e-12 and
      abs(lowest.h - 1.68125) < 1e-12 and abs(final.u.max - 0.6 / 1.775) < 1e-12 and
      abs(final.surface.min - 2.175) < 1e-12 and steps == 6 and updates == 2 * 3 * 6 and
      abs(initial.entropy.integral - 3 * (0.6^2 / 4 + gravity * 2 * 1.4)) < 1e-12 and
      abs(final.entropy.integral - 3 * (0.6^2 / 3.55 + gravity * 1.775 * (1.775 / 2 + 0.4))) < 1e-12
    reason: round-off; the method is exact for this parabola
  - { kind: entropy, claim: The energy changes by what the rain supplies., where: { case: records }, expect: conserved }
controls:
  - { name: another method of order 4, set: { time.integrator: rk4 }, where: { case: ck45 }, fails: integrators }
  - { name: other points, set: { norm.points: oversampled }, where: { case: nodes }, fails: norms }
