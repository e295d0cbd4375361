title: The linearised moment equations from formulas are the solver moments
description: >-
  The SWLME with two moments and the fluctuations (34), (46) and (50) of Careaga et al. are given as
  formulas, and the run is measured against the solver moments.
names: { h: depth, hu: discharge hu }
solver: custom
setup:
  equations:
    state: [h, hu, ha1, ha2]
    let: { u: hu / h, a1: ha1 / h, a2: ha2 / h, spread: a1^2 / 3 + a2^2 / 5 }
    flux: [hu * nx, (hu * u + h * spread) * nx, 2 * hu * a1 * nx, 2 * hu * a2 * nx]
    nonconservative: [0, g * h * d(h + b) * nx, -u * d(ha1) * nx, -u * d(ha2) * nx]
    entropy: h * (u^2 + spread) / 2 + g * h * (h / 2 + b)
    entropy_flux: hu * ((u^2 + 3 * spread) / 2 + g * (h + b)) * nx
    speed: abs(u) + sqrt(g * h + 3 * spread)
    wall: [h, -hu, -ha1, -ha2]
    positive: [h]
    ranges: { h: [0.5, 4], hu: [-3, 3], ha1: [-1, 1], ha2: [-1, 1] }
  scheme:
    let:
      half: max(left(abs(u) + sqrt(g * h + 3 * spread)), right(abs(u) + sqrt(g * h + 3 * spread))) / 2
      s: >-
        (jump(g * (h + b) - (u^2 + spread) / 2) + mean(u) * jump(u)
        + mean(a1) * jump(a1) / 3 + mean(a2) * jump(a2) / 5) / g
    volume:
      flux:
        - mean(hu) * nx
        - (mean(hu) * mean(u) + mean(ha1) * mean(a1) / 3 + mean(ha2) * mean(a2) / 5) * nx
        - (mean(hu) * mean(a1) + mean(ha1) * mean(u)) * nx
        - (mean(hu) * mean(a2) + mean(ha2) * mean(u)) * nx
      nonconservative: [0, g * left(h) * jump(h + b) * nx, -left(u) * jump(ha1) * nx, -left(u) * jump(ha2) * nx]
    dissipation:
      - half * s
      - half * (s * mean(u) + mean(h) * jump(u))
      - half * (s * mean(a1) + mean(h) * jump(a1))
      - half * (s * mean(a2) + mean(h) * jump(a2))
  identities: true
  gravity: 1
  mesh: { domain: [-1, 1], cells: 16 }
  boundary: wall
  bottom: 0.1 * cos(pi * x) + if(X < 0.5, 0, 0.2)
  initial: { h: "if(X < 0, 2, 1.7) - b", hu: 0.3 * sin(pi * x), ha1: -0.4 * cos(pi * x / 2), ha2: 0.2 * sin(2 * pi * x) }
  time: { end: 0.5, step: 1/200, integrator: ck45 }
reference: { solver: moments, set: { equations: null, scheme: null, identities: false, model: swlme, moments: 2 } }
checks:
  - name: agreement
    kind: bound
    claim: The two solvers agree to round-off.
    holds: max(error.h.linf, error.hu.linf, error.ha1.linf, error.ha2.linf) < 1e-12
    reason: some thousands of roundings of data of size 2, over these steps; a difference of method shows at 1e-6 or more
  - kind: identity
    claim: The equations, the fluxes and the dissipation meet every identity.
    of: [entropy-flux, convexity, speed, consistency, volume-conserves-entropy, interface-conserves-entropy, interface-dissipates-entropy]
  - kind: regression
controls:
  - { name: the flux of a2 with one product of means, set: &slip { scheme.volume.flux.3: 2 * mean(hu) * mean(a2) * nx }, fails: agreement }
  - { name: "the same, against the identities", set: *slip, fails: identity }
plots:
  - { of: [h + b] }
  - { of: [hu, ha1, ha2] }
