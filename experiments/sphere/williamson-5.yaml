title: Flow over an isolated mountain, Williamson test case 5
source: { paper: ricardo-et-al, at: Figure 3 }
description: >-
  The paper shows the day-15 field as a picture and prints no number, so the map is for the eye and the
  verdicts are on what the scheme must keep over a bottom.
time_unit: days
solver: sphere
setup:
  gravity: 9.80616
  mesh: { cells: 6 }
  constants:
    a: 6.37122e6
    Omega: 7.292e-5
    day: 86400
    u0: 20
    r: sqrt((lat - pi / 6)^2 + lon^2)
  bottom: 2000 * max(0, 1 - r / (pi / 9)) # (87)
  initial:
    surface: 5960 - (a * Omega * u0 + u0^2 / 2) * sin(lat)^2 / g # (86)
    u: u0 * cos(lat)
  time: { end: 15 * day }
checks:
  - { kind: conserves, claim: Mass and absolute vorticity are conserved over the mountain., of: [h, vorticity] }
  - { kind: entropy, claim: "The energy, with its term g D b, never rises.", expect: decays }
  - kind: regression
controls:
  - { name: no edge term in the vorticity, set: { variant: no-vorticity-jump, time.end: day }, fails: conserves }
  - { name: alpha with the other sign, set: { variant: negative-alpha, time.end: 600 }, fails: entropy }
plots:
  - { of: surface, title: Height of the surface at day 15 }
paper:
  setup: { mesh: { cells: 32 } }
