title: The conservative scheme on a line
source: { paper: wintermeyer-2019, at: Theorem 2 }
description: The thesis proves these properties on a line, and tests them in the plane only.
solver: esdgsem
setup:
  gravity: 1
  degree: 4
  flux: ec
  mesh: { domain: [-1, 1], cells: 8 }
  bottom: if(-0.5 < x < 0, 2 + 0.5 * sin(2 * pi * x), 0)
  initial:
    surface: if(x < 0.25, 5, 4)
  time: { end: 0.5 }
cases:
  - name: dam break
  - { name: flat, set: { bottom: 0 } }
  - { name: lake, set: { initial.surface: 5 } }
checks:
  - { kind: entropy, at: Lemma 10, claim: The semi-discrete scheme conserves the energy., expect: conserved }
  - { kind: well-balanced, at: Lemma 11, claim: The lake stays at rest., where: { case: lake } }
  - { name: mass, kind: conserves, claim: Mass is conserved., of: [h] }
  - { name: momentum, kind: conserves, claim: Momentum is conserved over a flat bottom., where: { case: flat }, of: [hu] }
  - kind: regression
controls:
  - { name: "no interface term (g/2) {h} [b]", set: { variant: no-bottom-jump }, fails: well-balanced }
  - { name: "the standard DGSEM's volume term", set: { volume: standard }, fails: entropy }
