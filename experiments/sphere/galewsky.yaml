title: Twenty days of the Galewsky jet
source: { paper: ricardo-et-al, at: Figures 6 and 7 }
description: >-
  A balanced jet, disturbed by a hill of water, rolls up into billows and turns turbulent. The quick
  profile's mesh is too coarse for the jet, which makes it a hard test of stability and conservation.
  The billows and the rate of dissipation need the paper's 6 x 64 x 64 elements.
time_unit: days
names:
  -3e9 * change.entropy.integral / initial.entropy.integral / time.end: the mean loss in W/m²
solver: sphere
setup:
  gravity: 9.80616
  mesh: { cells: 6 }
  constants: { lat0: pi / 7, lat1: pi / 2 - lat0, en: exp(-4 / (lat1 - lat0)^2), day: 86400 }
  initial:
    state: zonal-jet # (89)
    u: if(lat0 < lat < lat1, 80 / en * exp(1 / ((lat - lat0) * (lat - lat1))), 0) # (88)
    south: 10000
    perturbation: 120 * cos(lat) * exp(-(3 * lon)^2 - (15 * (pi / 4 - lat))^2) # Galewsky et al. (2004)
  time: { end: 20 * day, samples: 80 }
  snapshot: 7 * day
sweep:
  flux: [ec, es]
checks:
  - { kind: completes, claim: Both methods run stably for 20 days. }
  - kind: conserves
    claim: Mass and absolute vorticity are conserved to round-off.
    at: Sections 4.1 and 4.2
    of: [h, vorticity]
  - name: energy conserved
    kind: entropy
    claim: With centred fluxes the semi-discrete energy is conserved.
    at: Section 4.3
    where: { flux: ec }
    expect: conserved
  - name: energy stable
    kind: entropy
    claim: With either method the energy never rises.
    expect: decays
  - name: enstrophy
    kind: compare
    claim: The potential enstrophy grows without dissipation, and falls with it.
    runs: { conserving: { flux: ec }, dissipating: { flux: es } }
    holds: conserving.change.enstrophy.integral > 0 and dissipating.change.enstrophy.integral < 0
  - name: dissipation
    kind: published
    profile: paper
    claim: Scaled to the atmosphere's 3e9 J/m^2, the dissipating method's final loss averages 0.01 W/m^2.
    at: Section 5.5.2
    where: { flux: es }
    columns: [-3e9 * change.entropy.integral / initial.entropy.integral / time.end]
    rows: [[0.01]]
    digits: 1
  # Without dissipation a change in the last bit grows to the size of the flow, so no fixture can hold it.
  - { kind: regression, where: { flux: es } }
controls:
  - name: no edge term in the vorticity
    set: { variant: no-vorticity-jump, mesh.cells: 6, time.end: day, snapshot: null }
    where: { flux: ec }
    fails: conserves
  - name: the dissipating flux
    set: { flux: es, mesh.cells: 6, time.end: day, snapshot: null }
    fails: energy conserved
  - name: alpha with the other sign
    set: { variant: negative-alpha, mesh.cells: 6, time.end: 600, snapshot: null }
    where: { flux: es }
    fails: energy stable
plots:
  - { of: relative_vorticity, where: { flux: es }, frames: 21, range: [-1.5e-4, 1.5e-4], window: { y: [0, 90] } }
  - { of: snapshot.relative_vorticity, title: Relative vorticity at day 7, range: [-1.5e-4, 1.5e-4], window: { y: [0, 90] } }
  - { of: relative_vorticity, title: Relative vorticity at day 20, range: [-1.5e-4, 1.5e-4], window: { y: [0, 90] } }
paper:
  setup: { mesh: { cells: 64 } }
