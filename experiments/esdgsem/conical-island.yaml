title: A solitary wave around a conical island
source: { paper: wintermeyer-2019, at: Figure 7.7 }
description: >-
  The wave is (7.11) as printed, whose crest is A / h0 = 0.2 and not the A = 0.064 of the laboratory
  wave, so no match with measurements is claimed. The thesis gives pictures, and does not name its
  meshes in the text. This checks what its theorems promise.
solver: esdgsem
setup:
  constants:
    h0: 0.32
    A: 0.064
    eta: A / h0 * sech(sqrt(3 * A / (4 * h0)) * (x - 2.5))^2 # (7.11)
  mesh: { domain: [[0, 25], [0, 30]] }
  boundary: wall
  bottom: 0.93 * max(0, 1 - hypot(x - 12.5, y - 15) / 3.6) # (7.13)
  initial: { surface: h0 + eta, u: eta * sqrt(g / h0) } # (7.12)
  viscosity: { strength: 0.1 }
  dry: { tolerance: 1e-4, max_speed: 5, wave_speed: mean-depth }
  arrival: { above: h0 + 0.05 }
  gauges: { lee: [16.5, 15], flank: [16.5, 3] }
  time: { end: 10 }
sweep:
  mesh.cells: [[15, 18]]
cases:
  - name: whole
  - { name: first second, set: { time.end: 1 } }
checks:
  - name: positivity
    kind: bound
    property: positivity
    at: Theorem 6
    claim: The limiter acts, and the depth is never negative.
    holds: lowest.h >= 0 and limited > 0
  - { kind: conserves, at: Theorem 6, claim: Wetting and drying conserve mass., of: [h] }
  - name: entropy rate
    kind: entropy
    at: Theorem 5
    claim: The semi-discrete scheme dissipates energy.
    expect: decays
    of: rate
  - name: around the island
    kind: bound
    claim: The wave flows around the island, and so reaches its lee later than open water as far along.
    where: { case: whole }
    holds: gauge.lee.arrival > gauge.flank.arrival + 0.1
    reason: our threshold. The way around the dry land is 0.5 longer, which takes 0.2 at the wave's speed of 2.5
  # Over a long time a shore on a slope amplifies round-off, so no fixture can hold the whole run.
  - kind: regression
    where: { case: first second }
    within: 1e-10
    reason: a few roundings of gravity move this run by under 1e-10 of its data, and the whole one by 0.2
controls:
  - name: no shorter step where a mean depth would turn negative
    set: { dry.retry: false }
    fails: positivity
  - &flat { name: no island, set: { bottom: 0, time.end: 10 }, fails: around the island }
plots:
  - of: [surface, highest_surface, viscosity]
paper:
  setup: { time.end: 50, dry.wave_speed: printed }
  cases:
    - name: whole
    - name: first second
      set: { time.end: 1, dry.wave_speed: mean-depth }
      sweep: { mesh.cells: [[25, 30]] }
  sweep:
    mesh.cells: [[25, 30], [50, 60]]
  controls:
    - { name: no limiter, set: { variant: no-limiter }, fails: positivity }
    - *flat
