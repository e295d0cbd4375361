title: The Indian Ocean tsunami of 2004
source: { paper: wintermeyer-2019, at: Chapter 8 }
description: >-
  The five faults of Figure 8.3 lift the sea over the ETOPO5 relief. The thesis has the finer ETOPO1
  and a curved coast of 4928 elements; here the coast is a staircase. Cells of 1 degree do not resolve
  the slow shelf, so the gauges on the coast are judged on cells of a quarter of a degree, in the paper
  profile. That run and the quick one keep the part of the ocean around the faults and the gauges.
time_unit: minutes
solver: esdgsem
setup:
  mesh:
    file: &relief ../../fixtures/data/indian-ocean-etopo5.nc
    cut: { cell: 1, seed: [80, 0], window: [[67, 103], [-16, 24]] }
  boundary: { coast: wall, open: initial }
  bottom: { file: *relief, min_depth: 50 }
  coriolis: 2 * (2 * pi / 86400) * sin(Y * pi / 180) # (8.1); Y is the latitude
  friction: { manning: 0.025 } # (8.2)
  initial:
    state: okada
    faults: # Figure 8.3, in metres
      - { lon: 94.57, lat: 3.83, depth: 25e3, strike: 323, dip: 12, rake: 90, slip: 18, length: 220e3, width: 130e3 }
      - { lon: 93.90, lat: 5.22, depth: 25e3, strike: 348, dip: 12, rake: 90, slip: 23, length: 150e3, width: 130e3 }
      - { lon: 93.21, lat: 7.41, depth: 25e3, strike: 338, dip: 12, rake: 90, slip: 12, length: 390e3, width: 120e3 }
      - { lon: 92.60, lat: 9.70, depth: 25e3, strike: 356, dip: 12, rake: 90, slip: 12, length: 150e3, width: 95e3 }
      - { lon: 92.87, lat: 11.70, depth: 25e3, strike: 10, dip: 12, rake: 90, slip: 12, length: 350e3, width: 95e3 }
  arrival: { above: 0.05 } # a first rise; the thesis also counts a fall
  gauges:
    Paradip: { nearest: [86.70, 20.26] }
    Chennai: { nearest: [80.30, 13.10] }
    Visakhapatnam: { nearest: [83.28, 17.68] }
    Tuticorin: { nearest: [78.15, 8.80] }
    Kochi: { nearest: [76.26, 9.96] }
    Mormugao: { nearest: [73.80, 15.42] }
    Colombo: { nearest: [79.83, 6.93] }
    Male: { nearest: [73.52, 4.18] }
    Gan: { nearest: [73.17, -0.68] }
    Diego_Garcia: { nearest: [72.40, -7.28] }
    Cocos: { nearest: [96.88, -12.12] }
    off_Paradip: [87.25, 19.25]
    off_Chennai: [81.25, 13.25]
    off_Visakhapatnam: [84.25, 17.25]
    off_Tuticorin: [78.75, 7.75]
    off_Kochi: [75.25, 9.75]
    off_Mormugao: [72.25, 15.25]
    off_Colombo: [79.25, 6.75]
    off_Male: [74.25, 4.25]
    off_Gan: [73.75, -0.75]
    off_Diego_Garcia: [73.25, -7.25]
    off_Cocos: [96.75, -11.75]
  time: { end: 6 * 3600, cfl: 0.5 }
sweep:
  degree: [3]
checks:
  # Observed arrivals, in minutes after 00:59 UTC: tide gauges of NOAA NCEI's Global Historical
  # Tsunami Database, doi:10.7289/V5PN93H7, event 2439. All faults slip at once here, as in the thesis.
  # The minutes added to an arrival are those by which the delays of Figure 8.3 put it off in an
  # independent linear model.
  - name: arrival at the islands
    kind: bound
    at: Figure 8.9
    claim: With the rupture's delay added, the wave reaches four islands when it was observed to.
    versus: observed
    holds: >-
      abs(gauge.Male.arrival / 60 + 7 - 195) <= 16 and
      abs(gauge.Gan.arrival / 60 + 2 - 197) <= 16 and
      abs(gauge.Diego_Garcia.arrival / 60 + 2 - 226) <= 16 and
      abs(gauge.Cocos.arrival / 60 + 2 - 138) <= 16
    reason: &spacing >-
      the thesis gives no figure, so the band is ours. The relief places a shore to one spacing of its
      grid, 9.3 km, which a wave crosses in 16 minutes in 10 m of water
  - name: arrival at the coast
    kind: bound
    profile: paper
    at: Figure 8.12
    claim: With the rupture's delay added, the wave reaches six Indian gauges when it was observed to.
    where: &fine { mesh.cut.cell: 0.25 }
    versus: observed
    holds: >-
      abs(gauge.Paradip.arrival / 60 + 21 - 148) <= 16 and
      abs(gauge.Chennai.arrival / 60 + 14 - 154) <= 16 and
      abs(gauge.Visakhapatnam.arrival / 60 + 20 - 156) <= 16 and
      abs(gauge.Tuticorin.arrival / 60 + 8 - 205) <= 16 and
      abs(gauge.Kochi.arrival / 60 + 7 - 282) <= 16 and
      abs(gauge.Mormugao.arrival / 60 + 7 - 354) <= 16
    reason: *spacing
  - name: arrival at Colombo
    kind: bound
    profile: paper
    at: Beyond the thesis
    claim: So it does at Colombo, which is not among the thesis's gauges.
    where: *fine
    versus: observed
    holds: abs(gauge.Colombo.arrival / 60 + 8 - 170) <= 16
    reason: *spacing
    differs:
      kind: unresolved
      reason: >-
        It is 17 minutes early. Cells of 1 degree give the same time to a minute, and the linear model on
        the relief's own grid is 13 minutes early, so finer cells would not remove most of it.
      instead:
        kind: bound
        claim: It is 17 minutes early.
        holds: 17 < 170 - 8 - gauge.Colombo.arrival / 60 < 18
        reason: the band is set around the measured value, to show any change
  - name: arrival offshore
    kind: bound
    claim: >-
      In deep water the arrivals agree with those of an independent linear model on a staggered grid
      of 5'. These are neither observations nor the thesis's values.
    where: { mesh.cut.cell: 1 }
    versus: linear model
    holds: >-
      abs(gauge.off_Paradip.arrival / 60 - 99.6) <= 8 and
      abs(gauge.off_Chennai.arrival / 60 - 112.2) <= 8 and
      abs(gauge.off_Visakhapatnam.arrival / 60 - 103.7) <= 8 and
      abs(gauge.off_Tuticorin.arrival / 60 - 150.6) <= 8 and
      abs(gauge.off_Kochi.arrival / 60 - 209.7) <= 8 and
      abs(gauge.off_Mormugao.arrival / 60 - 301.2) <= 8 and
      abs(gauge.off_Colombo.arrival / 60 - 136.6) <= 8 and
      abs(gauge.off_Male.arrival / 60 - 179.1) <= 8 and
      abs(gauge.off_Gan.arrival / 60 - 184.6) <= 8 and
      abs(gauge.off_Diego_Garcia.arrival / 60 - 203.3) <= 8 and
      abs(gauge.off_Cocos.arrival / 60 - 124.3) <= 8
    reason: >-
      on these cells that model's own DG version differs from it by up to 4.6 minutes at N = 3 and 7.1
      at N = 2, and on cells of 2 degrees by 9.1
  - name: arrival offshore on the finer mesh
    kind: bound
    profile: paper
    claim: On cells of a quarter of a degree they agree four times as closely.
    where: *fine
    versus: linear model
    holds: >-
      abs(gauge.off_Paradip.arrival / 60 - 99.6) <= 2 and
      abs(gauge.off_Chennai.arrival / 60 - 112.2) <= 2 and
      abs(gauge.off_Visakhapatnam.arrival / 60 - 103.7) <= 2 and
      abs(gauge.off_Tuticorin.arrival / 60 - 150.6) <= 2 and
      abs(gauge.off_Kochi.arrival / 60 - 209.7) <= 2 and
      abs(gauge.off_Mormugao.arrival / 60 - 301.2) <= 2 and
      abs(gauge.off_Colombo.arrival / 60 - 136.6) <= 2 and
      abs(gauge.off_Male.arrival / 60 - 179.1) <= 2 and
      abs(gauge.off_Gan.arrival / 60 - 184.6) <= 2 and
      abs(gauge.off_Diego_Garcia.arrival / 60 - 203.3) <= 2 and
      abs(gauge.off_Cocos.arrival / 60 - 124.3) <= 2
    reason: a quarter of the band on cells of 1 degree, as convergence at first order would give
  - kind: entropy
    claim: Net of friction and the open boundary, the energy falls in every step.
    at: Theorem 4
    where: &coarse { mesh.cut.cell: 1 }
    expect: decays
  - name: entropy rate with a shore
    kind: entropy
    profile: paper
    at: Theorem 4
    claim: Where the limiter acts, which can raise the energy on a slope, the semi-discrete energy falls.
    where: *fine
    expect: decays
    of: rate
  # A shore that falls dry amplifies round-off, so no fixture can hold the finer run.
  - { kind: regression, where: *coarse }
controls:
  - name: an ocean 4000 m deep everywhere
    set: { bottom: -4000, friction: null, time.end: 5 * 3600 }
    where: { degree: 3, mesh.cut.cell: 1 }
    fails: arrival offshore
  - name: cells of 1 degree
    set: { mesh.cut.cell: 1, time.end: 7 * 3600 }
    fails: arrival at the coast
plots:
  - { of: surface, title: The wave crosses the ocean, frames: 25, range: [-0.5, 0.5] }
  - { of: b, title: "The bottom, as in Figure 8.2" }
  - { of: initial.surface, title: "The uplift, as in Figure 8.4" }
  - { of: arrival / 60, title: "Arrival in minutes, as in Figure 8.9" }
  - { of: "min(highest_surface, 1)", title: "The greatest height up to 1 m, as in Figure 8.10" }
  - { of: "log10(max(highest_friction, 1e-12))", title: "The logarithm of the greatest friction, as in Figure 8.11" }
paper:
  setup: { time.end: 10 * 3600 }
  cases:
    - name: a quarter of a degree
      set:
        mesh.cut.cell: 0.25
        bottom.min_depth: 10 # the dry tolerance of the author's code
        dry: { tolerance: 1, max_speed: 20, wave_speed: mean-depth } # the sea draws back off Sumatra
        time.cfl: 0.4
    - name: the whole ocean # on about as many elements as the thesis has
      set: { mesh.cut.window: null, time.cfl: 0.2 } # at 0.25 the step is unstable at N = 7
      sweep: { degree: [3, 7] }
