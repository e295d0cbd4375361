title: Each term against a value worked out by hand
source: { paper: duan-tang-2021, at: Beyond the paper }
description: >-
  Each term acts alone, on a state so simple that its effect is known. Two uniform states on a periodic
  line meet at two faces, each of which takes alpha (g [h]^2 + {h} (|[u]|^2 + |[B]|^2)) / 2 of energy,
  since WENO keeps a lone jump whole. A wall takes half of what a face would. Gravity is not 1, as it is
  throughout the paper.
solver: swmhd
setup:
  gravity: 3
  mesh: { domain: [0, 3], cells: 12 }
  constants: { jumps: g * 0.8^2 + 1.6 * (1.1^2 + 0.9^2 + 0.4^2 + 0.5^2) }
  initial:
    h: if(x < 1.5, 2, 1.2)
    u: if(x < 1.5, -0.7, 0.4)
    v: if(x < 1.5, 0.4, 1.3)
    B1: if(x < 1.5, 0.6, 1)
    B2: if(x < 1.5, -0.2, 0.3)
  time: { end: 1e-9, samples: 1 }
cases:
  - { name: es, set: { constants.loss: (0.15 + sqrt(1.6 * g + 0.8^2)) * jumps } }
  - { name: Lax-Friedrichs, set: { flux: lax-friedrichs, constants.loss: (0.7 + sqrt(2 * g + 0.6^2)) * jumps } }
  - name: walls
    set:
      flux: lax-friedrichs
      boundary: wall
      sampling: nodal
      time.integrator: ck45
      initial: { h: 2, u: 0.7, v: 0.4, B1: 0, B2: 0.3 }
      constants.loss: (0.7 + sqrt(2 * g)) * 2 * 1.4^2 / 2
  - name: walls across the field
    set:
      boundary: wall
      initial: { h: 2, hu: 1.4, hv: 0.8, B1: 0.6, B2: null, hB2: 0.6 }
      constants.loss: sqrt(2 * g) * 2 * (1.4^2 + 1.2^2) / 2
  - name: outflow # each end passes the discharge of its last point
    set: { flux: lax-friedrichs, boundary: outflow, initial: { h: 2 + 0.1 * x, u: 0.7, v: 0, B1: 0, B2: 0 } }
  - name: faint jumps # the switch takes one below 1e-13 of the waves' speed for round-off
    set:
      boundary: wall
      initial: { h: 2, u: 0, v: "least * if(x < 1, 0, if(x < 2, 0.9, 2))", B1: 0, B2: 0 }
      constants: { least: 1e-13 * sqrt(2 * g), loss: sqrt(2 * g) * 2 * (1.1 * least)^2 / 2 }
  - name: below zero # a source takes twice the depth in the first stage, which has a sixth of the step
    set:
      limiter: last-stage
      manufactured: true
      initial: { h: 0.3, u: 0, v: 0, B1: 0, B2: 0 }
      exact: { h: "5 - 0.6e9 * min(t, 1e-12)" }
  - name: too long a step # not even Lax-Friedrichs would keep half of a depth, so limiter 1 takes all of that flux
    set: &long
      gravity: 1e-3
      flux: ec
      limiter: every-stage
      initial: { h: 1 + 0.2 * sin(2 * pi * x / 3), u: 1.3, v: 0.2, B1: 0, B2: 0 }
      time: { end: 0.15, step: 0.15 }
  - { name: that flux, set: { <<: *long, flux: lax-friedrichs, limiter: none } }
  - name: step
    set:
      flux: lax-friedrichs
      mesh: { domain: [[0, 3], [0, 1.5]], cells: 3 }
      initial: { h: 2, u: 0.7, v: -1.9, B1: 0.6, B2: 1.3 }
      time.end: 99.5 * 0.5 / (0.7 + sqrt(2 * g + 0.6^2) + (1.9 + sqrt(2 * g + 1.3^2)) / 0.5)
  - name: divergence
    set:
      flux: lax-friedrichs
      mesh: { domain: [[0, 3], [0, 1.5]], cells: 3 }
      boundary: initial
      initial: { h: 2, u: 0, v: 0, B1: 0.3 * x, B2: -0.7 * y }
      time.end: 0
  - name: Riemann problem
    set:
      mesh.cells: 150
      boundary: outflow
      initial: null
      exact:
        state: riemann
        at: 1.3
        left: { h: 0.7, u: 0.3, v: 0.4, B1: 1.6, B2: -0.2 }
        right: { h: 2.8, u: -0.2, v: -0.5, B1: 0.4, B2: 0.6 }
      time.end: 0.35
  - name: its values # the run is a lake above the named solution, which has a fan and a shock
    set:
      flux: lax-friedrichs
      mesh.cells: 24
      initial: { h: 4, u: 0, v: 0, B1: 0, B2: 0 }
      exact:
        state: riemann
        at: 1.3
        left: { h: 2.8, u: -0.2, v: -0.5, B1: 0.4, B2: 0.6 }
        right: { h: 0.7, u: 0.9, v: 0.4, B1: 1.6, B2: -0.2 }
      time.end: 0.35
  - name: manufactured
    set:
      flux: ec
      mesh: { domain: [[0, 2 * pi], [0, 2 * pi]], cells: 12 }
      bottom: 0.2 * sin(x - y)
      initial: null
      exact: { h: 2 + 0.2 * cos(x + t), u: 0.3 + 0.1 * sin(y), v: 0.2 * cos(x), B1: 0.4 + 0.2 * sin(x), B2: 0.3 * cos(y - t) }
      manufactured: true
      boundary: { left: exact, right: exact }
      time: { end: 0.1, integrator: rk4 }
checks:
  - name: dissipation
    kind: bound
    property: entropy
    claim: Each flux, and a wall, takes the energy that its formula says.
    where: { case: [es, Lax-Friedrichs, walls, walls across the field, faint jumps] }
    holds: abs(entropy.rate.min / constants.loss + 1) < 1e-6
    reason: the rate changes by some 1e-8 of itself in the one short step
  - name: outflow
    kind: bound
    claim: An outflow end repeats the point beside it.
    where: { case: outflow }
    holds: abs(h.supplied / time.end + 0.7 * 0.1 * 2.75) < 1e-6
    reason: the fluxes change by some 1e-9 in the one short step
  - { name: steps, kind: bound, claim: "The step is that of the manual, to 1%.", where: { case: step }, holds: steps == 100 }
  - name: divergence
    kind: bound
    claim: A linear field has its divergence, h (0.3 - 0.7).
    where: { case: divergence }
    holds: abs(final.divergence.l1 - 0.8) + abs(final.divergence.linf - 0.8) < 1e-12
    reason: round-off; the differences are exact for a line
  - name: Riemann problem
    kind: bound
    claim: The scheme follows the named solution, with no parameter 0 or 1.
    where: { case: Riemann problem }
    holds: >-
      error.h.l1 + error.hu.l1 + error.hv.l1 + error.hB1.l1 + error.hB2.l1 < 0.1 and
      abs(initial.h.integral - 1.3 * 0.7 - 1.7 * 2.8) < 1e-12
    reason: a shock and two Alfven waves, with jumps of about 6 in all, each spread over two of 150 cells
  - name: its values
    kind: published
    property: behaviour
    claim: That solution has the values of a second implementation.
    where: { case: its values }
    columns: [error.h.l1, error.hu.l1, error.hv.l1, error.hB2.l1]
    rows: [[2.536234449473, 1.568725758256, 0.7009330161634, 0.8267718905413]]
    within: 1e-11
    reason: thirteen digits are given, from roots and quadratures in mpmath 1.3
  - name: below zero
    kind: bound
    property: positivity
    claim: With limiter 2 the dissipation bears a stage whose depths are negative.
    where: { case: below zero }
    holds: abs(lowest.h + 0.3) < 1e-12 and abs(final.h.max - 0.2) < 1e-12
    reason: round-off
  - name: too long a step
    kind: compare
    claim: Where neither flux is safe, limiter 1 gives the scheme of Lax and Friedrichs.
    runs: { limited: { case: too long a step }, plain: { case: that flux } }
    holds: abs(limited.final.h.max - plain.final.h.max) < 1e-12
    reason: round-off
  - name: manufactured
    kind: bound
    claim: The source makes a solution of a flow whose field has a divergence, over a bottom.
    where: { case: manufactured }
    holds: error.h.linf + error.hu.linf + error.hv.linf + error.hB1.linf + error.hB2.linf < 1e-3
    reason: each term moves the state by about 0.02, and twelve points resolve these waves to a few thousandths of that
  - { kind: entropy, claim: The energy changes by the source's work and what crosses the ends alone., where: { case: manufactured }, expect: conserved }
controls:
  - { name: the speed without B1, set: { variant: gravity-speed }, where: { case: Lax-Friedrichs }, fails: dissipation }
