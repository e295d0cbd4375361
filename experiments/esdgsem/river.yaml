title: A river with a stated discharge and level
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  Steady flow over a bump, which Bernoulli's law gives. The subcritical river states its discharge upstream
  and its depth downstream, and starts with another of each. The supercritical one states both upstream, and
  runs onto a dry bed.
solver: esdgsem
setup:
  constants: { settled: 150 }
  mesh: { domain: [0, 20] }
  bottom: 0.2 * exp(-((x - 10) / 2)^2)
sweep:
  mesh.cells: [10, 20]
cases:
  - name: subcritical
    set:
      boundary: { left: { discharge: 4.42 }, right: { h: 2 } }
      initial: { surface: 2.05, hu: 4.3 }
      exact: { state: bernoulli, discharge: 4.42, depth: 2 }
      time.end: settled
  - name: supercritical
    set:
      boundary: { left: { discharge: 3, h: 0.5 }, right: outflow }
      dry: { scheme: balanced, shock_capturing: false } # on the coarser mesh the bump would count as a shock
      initial: { h: 0 }
      exact: { state: bernoulli, discharge: 3, depth: 0.5 }
      time.end: 15
checks:
  - kind: order
    claim: The river settles on the stated flow, at the order N + 1 of the scheme.
    of: error.h.l1
    over: mesh.cells
    levels: all
    expect: 4
    within: 0.5
    at_least: true
    reason: it tells one whole order from the next; between 10, 20, 40 and 80 elements the subcritical orders are 4.8, 3.4 and 4.0
  - name: the stated discharge enters
    kind: bound
    claim: The discharge is the stated one all along the river.
    holds: error.hu.linf < 0.01 * final.hu.max
    reason: an outer state in place of the stated value would lose about half of what it adds
  - { kind: conserves, claim: The mass changes by what enters and leaves., of: [h] }
  - { kind: entropy, claim: The energy only falls besides., expect: decays, of: rate }
  - kind: regression
controls:
  - name: an open end in place of the level
    set: { boundary.right: outflow }
    where: { case: subcritical }
    fails: order
  - name: a supercritical inflow without its depth
    set: { boundary.left.h: null }
    where: { case: supercritical }
    fails: order
plots:
  - { of: [surface, h - exact.h], where: { mesh.cells: 20 } }
paper:
  setup: { constants.settled: 200 }
  sweep: { mesh.cells: [10, 20, 40] }
