title: The glitch does not go away under refinement
source: { paper: wintermeyer-2019, at: Section 7.2 }
description: >-
  The dam break of Figure 7.4, cut to the part of the fan around the sonic point, once the bore has
  left. The exact solution is smooth there, so the largest error shows a false jump and nothing else.
solver: esdgsem
setup:
  gravity: 10
  degree: 1
  mesh: { domain: [-0.2, 0.2] }
  boundary: exact
  exact: { state: stoker, left: 1, right: 0.1 }
  time: { end: 0.2, step: dx / 100 }
cases:
  - name: stable
  - { name: standard, set: { volume: standard, flux: lax-friedrichs } }
sweep:
  mesh.cells: [20, 40, 80]
checks:
  - name: no glitch
    kind: compare
    claim: The largest error of the stable scheme vanishes under refinement.
    where: { case: stable }
    runs: &levels { coarse: { mesh.cells: 20 }, fine: { mesh.cells: 80 } }
    holds: fine.error.h.linf < coarse.error.h.linf / 2
    reason: &between >-
      on a mesh four times finer, first order would give a quarter and a false jump the same again
  - name: glitch
    kind: compare
    claim: The standard DGSEM keeps a false jump at the sonic point on every mesh.
    where: { case: standard }
    runs: *levels
    holds: fine.error.h.linf > coarse.error.h.linf / 2
    reason: *between
  - kind: regression
controls:
  - { name: the standard DGSEM, set: { volume: standard, flux: lax-friedrichs }, fails: no glitch }
plots:
  - { of: h, where: { mesh.cells: 80 } }
