title: The entropy glitch of the standard DGSEM
source: { paper: wintermeyer-2019, at: Figure 7.4 }
description: >-
  A dam break whose fan is sonic at x = 0. The standard DGSEM gains entropy there and keeps a false
  jump; the entropy stable scheme does neither. Nothing depends on y, so the quick profile has one row
  of the thesis's 100 x 100 elements.
solver: esdgsem
setup:
  gravity: 10
  degree: 1
  mesh: { domain: [-1, 1], cells: 100 }
  boundary: { left: wall, right: wall } # no wave reaches them
  exact: { state: stoker, left: 1, right: 0.1 } # (7.8)
  time: { end: 0.2, step: 2e-4 }
cases:
  - name: stable
  - { name: standard, set: { volume: standard, flux: lax-friedrichs } }
checks:
  - kind: entropy
    claim: The entropy of the stable scheme falls in every step.
    where: { case: stable }
    expect: decays
  - name: entropy build-up
    kind: bound
    property: entropy
    claim: The standard DGSEM builds up entropy early in the run.
    where: { case: standard }
    holds: entropy.rises > 0 and entropy.rise.first < 0.03
    reason: the thesis places the build-up at around t = 0.02
  - name: nearer to the exact solution
    kind: compare
    claim: The stable scheme is nearer to the exact solution than the standard one with its glitch.
    runs: { stable: { case: stable }, standard: { case: standard } }
    holds: stable.error.h.l1 < standard.error.h.l1
  - { kind: conserves, claim: Both conserve mass., of: [h] }
  - kind: regression
controls:
  - { name: the standard DGSEM, set: { volume: standard, flux: lax-friedrichs }, fails: entropy }
plots:
  - of: h
paper:
  setup: { mesh: { domain: [[-1, 1], [-1, 1]] } }
