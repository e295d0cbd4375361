title: Exponential convergence in the degree
source: { paper: wintermeyer-2019, at: Figure 7.2 }
description: >-
  A manufactured solution on the curved mesh. The thesis states neither the boundary data nor the end
  time; here the exact solution is the outer state and the run ends at 0.5. Odd degrees gain more
  than even ones, so the degree goes up in steps of two.
solver: esdgsem
setup:
  gravity: 1
  mesh: # Figure 7.1, from the mesh files of the author's code
    domain: [[-1, 1], [-1, 1]]
    cells: 4
    map:
      x: X + 0.075 * (1 - abs(2 * abs(X) - 1)) * sin(2 * pi * Y)
      y: Y + 0.075 * (1 - abs(2 * abs(Y) - 1)) * sin(2 * pi * X)
  boundary: exact # (7.1) is not periodic on this domain
  bottom: 2 + 0.5 * sin(2 * pi * x) + 0.5 * cos(2 * pi * y) # (7.3)
  exact: { surface: 8 + cos(x) * sin(y) * cos(t), u: 0.5, v: 1.5 } # (7.1)
  manufactured: true
  time: { end: 0.5, step: 1/2000, integrator: ck45 }
sweep:
  flux: [ec, es]
  degree: [2, 4, 6, 8, 10]
checks:
  - name: even degrees
    kind: spectral
    claim: The error of both schemes falls exponentially with the degree.
    of: [error.h.l2, error.hu.l2, error.hv.l2]
    over: degree
    where: { time.step: 1/2000, degree: [2, 4, 6, 8, 10, 12, 14] }
  - name: odd degrees
    kind: spectral
    profile: paper
    claim: So it does over the odd degrees.
    of: [error.h.l2, error.hu.l2, error.hv.l2]
    over: degree
    where: { time.step: 1/2000, degree: [3, 5, 7, 9, 11] }
  - name: time error
    kind: compare
    profile: paper
    property: convergence
    claim: At the highest degrees the time error dominates, so halving the step lowers the error.
    where: { flux: es, degree: 18 }
    runs: { long: { time.step: 1/2000 }, short: { time.step: 1/4000 } }
    holds: long.error.h.l2 > 2 * short.error.h.l2
    reason: a spatial error would not change with the step; a pure time error would fall 16 times
  - { kind: regression, where: { degree: [2, 4, 6, 8, 10, 12, 14, 16, 18] } }
controls:
  - name: a solution whose second derivative jumps inside elements
    set: { exact: { surface: 8 + (x - 0.2) * abs(x - 0.2) * cos(t) } }
    where: { flux: es, time.step: 1/2000 }
    fails: even degrees
paper:
  sweep:
    degree: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18]
    time.step: [1/2000, 1/4000]
