title: Burgers' equation
description: >-
  One variable, and no water. The smooth solution is that of the characteristics from u = sqrt(x). The
  wave breaks at t = 1 / (2 pi), and the flux is Tadmor's for the entropy u^2 / 2.
solver: custom
setup:
  equations:
    state: [u]
    flux: [u^2 / 2 * nx]
    entropy: u^2 / 2
    entropy_flux: u^3 / 3 * nx
    speed: abs(u)
    vectors: [[u]]
    ranges: { u: [-3, 3] }
  scheme:
    volume: { flux: [(left(u)^2 + left(u) * right(u) + right(u)^2) / 6 * nx] }
    dissipation: lax-friedrichs
  mesh: { domain: [0, 1], cells: 16 }
  time: { end: 0.3 }
cases:
  - { name: shock, set: { initial: &wave { u: 0.3 + sin(2 * pi * x) }, identities: true } }
  - { name: conservative, set: { initial: *wave, scheme.dissipation: none, time.end: 0.1 } }
  - name: smooth
    set: { mesh.domain: [1, 3], boundary: exact, exact: { u: (sqrt(t^2 + 4 * x) - t) / 2 }, degree: 2 }
    sweep: { mesh.cells: [8, 16] }
checks:
  - kind: identity
    claim: The equation, the flux and the dissipation meet every identity.
    where: { case: shock }
    of: [entropy-flux, convexity, speed, consistency, volume-conserves-entropy, interface-conserves-entropy, interface-dissipates-entropy]
  - { name: balance, kind: entropy, claim: Without dissipation the entropy is conserved., where: { case: conservative }, expect: conserved }
  - { kind: entropy, claim: The shock takes entropy., where: { case: shock }, expect: decays }
  - { name: open ends, kind: entropy, claim: No entropy is made beyond what enters at the ends., where: { case: smooth }, expect: decays, of: rate }
  - { kind: conserves, claim: The integral of u is conserved., where: { case: [shock, conservative] }, of: [u] }
  - kind: order
    claim: The order is N + 1.
    where: { case: smooth }
    of: error.u.l2
    over: mesh.cells
    expect: degree + 1
    within: 0.3
    reason: it tells one whole order from the next, with room for the term that follows
  - { kind: symmetry, claim: "Mirrored or shifted, the shock is the same.", where: { case: shock }, under: [mirror-x, shift] }
  - kind: regression
controls:
  - { name: the mean of the fluxes, set: &central { scheme.volume.flux.0: mean(u^2 / 2) * nx }, where: { case: shock, mesh.cells: 16 }, fails: identity }
  - { name: "the same, in a run", set: *central, where: { case: conservative }, fails: balance }
  - { name: a flux that is 1% too large, set: { scheme.volume.flux.0: 1.01 * mean(u^2 / 2) * nx }, where: { case: smooth }, fails: order }
  - { name: a speed for waves to the right alone, set: { equations.speed: "max(u, 0)" }, where: { case: shock }, fails: symmetry }
plots:
  - { of: [u], where: { case: shock } }
