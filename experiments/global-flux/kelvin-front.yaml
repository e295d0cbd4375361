title: A Kelvin front on the equatorial beta plane
source: { paper: mantri-2024, at: Figure 28 }
description: >-
  A hump on the equator, y = 6, sends a Kelvin wave east, which steepens into a front over the
  slope. The water outside is at rest. The secondary Poincaré waves are drawn but not judged. The
  quick profile has half the cells each way.
solver: global-flux
setup:
  gravity: 1
  coriolis: y - 6
  mesh: { domain: [[0, 70], [0, 12]], cells: [70, 12] }
  boundary: initial
  bottom: if(x <= 40, 0, 0.025 * x - 1)
  initial: { surface: 2 + 0.8 * exp(-((x - 30)^2 + (y - 6)^2) / 3) }
  mound: { above: 2.2 } # the Rossby waves stay below this
  time: { end: 20, step: dx / 15, integrator: ssprk3, samples: 8 }
sweep:
  degree: [1, 2]
checks:
  - name: front
    kind: bound
    claim: The Kelvin front runs east along the equator.
    holds: 56 < final.mound.x < 63 and abs(final.mound.y - 6) < 0.5
    reason: >-
      a linear wave, of speed sqrt(g h), reaches x = 57.5, and a crest 0.4 high gains under a fifth on
      that; the centre may be off by the spacing of the nodes
  - name: sharper
    kind: compare
    claim: The front of the second-order scheme is the more diffused.
    runs: { second: { degree: 1 }, third: { degree: 2 } }
    holds: third.final.surface.max > second.final.surface.max
  - kind: regression
controls:
  - { name: the Coriolis sign of (6), set: { coriolis: 6 - y }, where: { degree: 2 }, fails: front }
plots:
  - of: surface
paper:
  setup: { mesh.cells: [140, 24] }
