title: A lake at rest over the mountain
source: { paper: ricardo-et-al, at: Beyond the paper }
description: >-
  The paper does not run this case. The bottom enters through G, which is constant in a lake at rest,
  so the lake stays at rest also over a plateau whose cliffs lie on the edges of elements.
time_unit: days
solver: sphere
setup:
  gravity: 9.80616
  mesh: { cells: 4 }
  constants:
    r: sqrt((lat - pi / 6)^2 + lon^2)
  bottom: 2000 * max(0, 1 - r / (pi / 9)) # (87)
  initial: { surface: 5960 }
  exact: initial
  time: { end: 86400 }
cases:
  - name: mountain
  - { name: plateau, set: { bottom: "if(Z > max(abs(X), abs(Y)) and X > 0, 3000 + 700 * Y, 0)" } }
sweep:
  flux: [ec, es]
checks:
  - { kind: well-balanced, claim: Both methods keep the lake at rest. }
  - kind: regression
controls:
  - name: the force -g grad b alone, without the bottom's jump at an edge
    set: { variant: no-bottom-jump, time.end: 600 }
    where: { case: plateau, flux: es }
    fails: well-balanced
plots:
  - { of: [b, speed], where: { case: mountain, flux: es } }
