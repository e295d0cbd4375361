title: The entropy stable flux as (5.100) prints it
source: { paper: wintermeyer-2019, at: Equation (5.100) }
description: >-
  Equation (5.100) combines the stable fluxes in x and y with the signed metric terms. Where one of
  those is negative, its dissipation changes sign. The thesis's own (5.144) to (5.150), and the
  author's code, take the flux along the normal, as every other experiment here does.
solver: esdgsem
setup:
  gravity: 1
  degree: 5
  variant: unrotated-dissipation
  identities: true
  mesh: # Figure 7.1, from the mesh files of the author's code
    domain: [[-1, 1], [-1, 1]]
    cells: 4
    map:
      x: X + 0.075 * (1 - abs(2 * abs(X) - 1)) * sin(2 * pi * Y)
      y: Y + 0.075 * (1 - abs(2 * abs(Y) - 1)) * sin(2 * pi * X)
  initial:
    surface: if(X < 0, 5, 4) # (7.4)
  time: { end: 1, step: 1/1000, integrator: ck45 }
cases:
  - name: curved
  - { name: curved at the start, set: { time.end: 0 } }
  - { name: along the normal, set: { variant: none } }
  - { name: straight, set: { mesh.map: null } }
checks:
  - name: the dam break on the curved mesh
    kind: completes
    property: entropy
    claim: With (5.100) the scheme is entropy stable on curved meshes.
    where: { case: curved }
    differs:
      kind: disagrees
      reason: With (5.100) as printed the dam break of Table 7.1 breaks down near t = 0.28.
      instead:
        kind: entropy
        claim: With the flux along the normal the same run ends, and its energy falls.
        where: { case: along the normal }
        expect: decays
  - kind: identity
    claim: The flux (5.100) produces no entropy, whatever the direction of the interface.
    where: { case: curved at the start }
    of: interface-dissipates-entropy
    differs:
      kind: disagrees
      reason: A negative component of the metric vector turns that direction's dissipation into production.
      instead:
        kind: identity
        claim: The flux along the normal produces none.
        where: { case: along the normal }
        of: interface-dissipates-entropy
  - kind: entropy
    claim: On a mesh along the axes (5.100) is entropy stable as printed.
    where: { case: straight }
    expect: decays
  - { kind: regression, where: { case: straight } }
