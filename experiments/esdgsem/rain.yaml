title: Rain on dry land
source: { paper: wintermeyer-2019, at: Beyond the thesis }
description: >-
  Rain falls on a dry plane that slopes to an open end. Friction and gravity soon balance, and the film then
  follows the kinematic wave: q = R x and h = (n q / sqrt(S))^(3/5). That neglects the slope of the film itself,
  which is about 1% of the plane's. In a closed basin the volume is the rain's integral.
names: { error.h.l1 * 100: the volume of the error }
solver: esdgsem
setup:
  constants: { R: 2e-5, S: 0.01, n: 0.03 }
  mesh: { domain: [0, 100], cells: 10 }
  boundary: { left: wall, right: outflow }
  bottom: -S * x
  friction: { manning: n }
  rain: R
  dry: { scheme: balanced, shock_capturing: false }
  initial: { h: 0 }
  time: { end: 900 }
cases:
  - name: runoff
    set:
      exact: { h: (n * R * x / sqrt(S))^0.6, hu: R * x }
  - name: basin
    set: { boundary: wall, rain: R * x / 50 * sin(pi * t / 300)^2, time.end: 300 }
checks:
  - name: the kinematic wave
    kind: bound
    claim: The film settles on the kinematic wave.
    where: { case: runoff }
    holds: error.h.l1 * 100 < 0.05 * final.h.integral
    reason: the kinematic wave is itself wrong by about 1%, and by more at the crest and at the free fall
  - name: the volume of the rain
    kind: bound
    claim: A closed basin holds what has fallen.
    where: { case: basin }
    holds: abs(final.h.integral / (2e-5 * 100 * 150) - 1) < 1e-6
    reason: the method integrates the rain by Simpson's rule, in some hundred steps a period
  - { kind: conserves, claim: The mass changes by the rain and the runoff., of: [h] }
  - { kind: entropy, claim: The energy only falls besides., expect: decays, of: rate }
  - { kind: regression, where: { case: runoff } }
controls:
  - name: subcells in wet elements too, whose steps are as high as this film is deep
    set: { dry.shock_capturing: true }
    where: { case: runoff }
    fails: the kinematic wave
  - { name: an open end, set: { boundary: outflow }, where: { case: basin }, fails: the volume of the rain }
plots:
  - { of: h, where: { case: runoff } }
