title: The Rossby-Haurwitz wave, Williamson test case 6
source: { paper: ricardo-et-al, at: Figure 4 }
description: >-
  The wave's speed is that of the phase of the depth's zonal wavenumber 4, over the whole sphere and all
  14 days. It is compared with nu, the angular speed of the wave in the barotropic vorticity equation.
time_unit: days
names: { phase_speed / constants.nu: the speed as a share of the barotropic one }
solver: sphere
setup:
  gravity: 9.80616
  mesh: { cells: 8 }
  constants: # Williamson et al. (1992), test case 6
    a: 6.37122e6
    Omega: 7.292e-5
    w: 7.848e-6
    K: 7.848e-6
    R: 4
    nu: (R * (3 + R) * w - 2 * Omega) / ((1 + R) * (2 + R))
    c: cos(lat)
    A: w / 2 * (2 * Omega + w) * c^2 + K^2 / 4 * c^(2 * R - 2) * ((R + 1) * c^4 + (2 * R^2 - R - 2) * c^2 - 2 * R^2)
    B: 2 * (Omega + w) * K * c^R * (R^2 + 2 * R + 2 - (R + 1)^2 * c^2) / ((R + 1) * (R + 2))
    C: K^2 / 4 * c^(2 * R) * ((R + 1) * c^2 - (R + 2))
  initial:
    h: 8000 + a^2 / g * (A + B * cos(R * lon) + C * cos(2 * R * lon))
    u: a * w * c + a * K * c^(R - 1) * (R * sin(lat)^2 - c^2) * cos(R * lon)
    v: -a * K * R * c^(R - 1) * sin(lat) * sin(R * lon)
  wavenumber: R
  time: { end: 14 * 86400 }
checks:
  - name: a little slower
    kind: bound
    claim: The wave travels east, a little slower than in the barotropic vorticity equation.
    holds: 0.9 < phase_speed / constants.nu < 1
    reason: the free surface slows the wave, by 6% in the paper; this asks for the sign and the size of that
  - name: printed speed
    kind: published
    profile: paper
    claim: The wave travels at 94% of the barotropic speed.
    columns: [phase_speed / constants.nu]
    rows: [[0.94]]
    digits: 2
    differs:
      kind: unresolved
      reason: >-
        Measured by its phase the wave travels at 92.6%. The paper does not say how it measured the speed.
      instead:
        kind: bound
        claim: It travels at 92.6%.
        holds: 0.925 < phase_speed / constants.nu < 0.927
        reason: the band is set around the measured value, to show any change
  - { kind: conserves, at: Sections 4.1 and 4.2, claim: Mass and absolute vorticity are conserved., of: [h, vorticity] }
  - kind: regression
controls:
  - { name: a planet that turns a tenth faster, set: { coriolis: 2.2 * Omega * Z, mesh.cells: 6, time.end: 4 * 86400 }, fails: a little slower }
plots:
  - { of: h, title: Depth at day 14 }
paper:
  setup: { mesh: { cells: 16 } }
