title: A dam break on a wet bed
source: Stoker (1957); Delestre et al. (2013), SWASHES
description: A fan runs upstream, and a bore downstream. Neither reaches an end.
setup:
  mesh: { domain: [0, 10] }
  exact: { state: stoker, left: 0.005, right: 0.001, at: 5 }
  time: { end: 6 }
boundary: [wall, outflow]
has: [shock]
cells: [128, 256, 512, 1024]
converges: fronts
checks:
  - kind: compare
    name: gravity
    property: conservation
    claim: The momentum grows by the difference of the pressures g h^2 / 2 at the ends
    runs: { coarse: coarsest, fine: finest }
    # The mean of hu should be t g (hl^2 - hr^2) / (2 L), and the mean of h is 0.003.
    holds: >-
      abs(fine.final.hu.integral / fine.initial.h.integral / 0.023544 - 1)
      <= 2e-5 + abs(coarse.final.hu.integral / coarse.initial.h.integral / 0.023544 - 1) / 2
    reason: >-
      a conservative scheme has this exactly, to the six digits that it may print, and any other
      at least halves its defect on a grid 8 times as fine; a wrong g is as wrong on every grid
