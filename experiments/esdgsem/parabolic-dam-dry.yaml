title: A breach in a parabolic dam, onto a dry bed
source: { paper: wintermeyer-2019, at: Figures 7.14 and 7.15 }
description: >-
  The mesh of esdgsem/parabolic-dam with no water downstream. The thesis gives pictures, so this checks
  what its theorems promise, on curved elements.
solver: esdgsem
setup:
  gravity: 1
  mesh:
    domain: [[-5, 5], [-5, 5]]
    cells: 20
    map: { x: X + (1 - abs(X) / 5) * (Y^2 / 25 - 0.25) } # the dam is the line X = 0
  boundary: wall
  walls:
    - { from: [0, -5], to: [0, -0.5] }
    - { from: [0, 0.5], to: [0, 5] }
  initial:
    h: if(X < 0, 10, 0) # (7.18)
  dry: { tolerance: 1e-4, max_speed: 7, wave_speed: mean-depth } # the front of a dam break runs at 2 sqrt(g h) = 6.3
  time: { end: 1, cfl: 0.25 }
cases:
  - &low { name: N = 3, set: { degree: 3, viscosity: { strength: 0.05 } } }
checks:
  - name: positivity
    kind: bound
    property: positivity
    at: Theorem 6
    claim: The limiter acts, and the depth is never negative.
    holds: lowest.h >= 0 and limited > 0
  - { kind: conserves, at: Theorem 6, claim: Wetting and drying conserve mass., of: [h] }
  - kind: entropy
    at: Lemma 17
    claim: Over a flat bottom the energy falls in every step, the limiter included.
    expect: decays
  - name: viscosity is local
    kind: bound
    claim: Viscosity is applied only to the critical regions.
    holds: 0 < final.viscosity < viscosity.strength * 100 / 2
    reason: our threshold is an integral under half of what the full strength would give over the area of 100
  # On the thesis's mesh two roundings of gravity move the front's velocity by half, so no fixture can hold it.
  - kind: regression
    where: { mesh.cells: 20 }
    within: 1e-5
    reason: a few roundings of gravity move this run by 3e-8 of its data
controls:
  - { name: no limiter, set: { variant: no-limiter }, fails: positivity }
  - { name: viscosity everywhere, set: { viscosity.sigma: [-30, -29] }, where: { mesh.cells: 20 }, fails: viscosity is local }
plots:
  - of: [h, viscosity]
paper:
  setup: { mesh.cells: 40, dry.wave_speed: printed }
  cases:
    - *low
    - { name: coarse, set: { mesh.cells: 20, viscosity: { strength: 0.05 }, dry.wave_speed: mean-depth } }
    - { name: N = 7, set: { degree: 7, viscosity: { strength: 0.025 } } }
