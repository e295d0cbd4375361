/** What `new custom` writes. */
export const STARTER = `title: The shallow water equations, from formulas
solver: custom

setup:
  equations: # or { file: equations.yaml }
    state: [h, hu, hv]
    let: { u: hu / h, v: hv / h, q: hu * nx + hv * ny } # (nx, ny) is the direction
    flux: [q, q * u + g / 2 * h^2 * nx, q * v + g / 2 * h^2 * ny]
    nonconservative: [0, g * h * d(b) * nx, g * h * d(b) * ny] # d(E) is the slope of E
    entropy: h * (u^2 + v^2) / 2 + g * h * (h / 2 + b)
    entropy_flux: q * ((u^2 + v^2) / 2 + g * (h + b))
    speed: abs(q / h) + sqrt(g * h) # no wave is faster
    wall: [h, hu - 2 * q * nx, hv - 2 * q * ny] # the state beyond a wall
    positive: [h]
    vectors: [[hu, hv]] # for the check of symmetry
    ranges: { h: [0.1, 10], hu: [-5, 5], hv: [-5, 5], b: [-1, 1] } # of random states
  scheme:
    volume: # in left(E), right(E), mean(E), jump(E) and logmean(E)
      flux:
        - mean(q)
        - mean(q) * mean(u) + g / 2 * left(h) * right(h) * nx
        - mean(q) * mean(v) + g / 2 * left(h) * right(h) * ny
      nonconservative: [0, g * left(h) * jump(b) * nx, g * left(h) * jump(b) * ny]
    dissipation: entropy # or none, lax-friedrichs, or a list of formulas
  identities: true
  degree: 3
  mesh: { domain: [[0, 1], [0, 1]], cells: 4 }
  boundary: wall # or periodic, outflow, exact, initial
  bottom: 0.1 * sin(2 * pi * x) + if(X < 0.5, 0, 0.2)
  initial: { h: 2 - b } # by the names of the state; what is left out is 0
  time: { end: 0.1 }

cases:
  - name: lake
  - name: wave
    set: { initial.h: 2 - b + 0.3 * exp(-30 * ((x - 0.3)^2 + (y - 0.4)^2)) }

checks:
  - { name: equations, kind: identity, of: [entropy-flux, convexity, speed] }
  - name: flux
    kind: identity
    of: [consistency, volume-conserves-entropy, interface-conserves-entropy]
  - { name: dissipation, kind: identity, of: interface-dissipates-entropy }
  - { kind: well-balanced, where: { case: lake } }
  - { kind: entropy, where: { case: wave }, expect: decays }
  - { kind: conserves, of: [h] }
  - { kind: symmetry, where: { case: wave }, under: [mirror-x, transpose] }

# Wrong on purpose. The experiment fails unless the named check rejects each.
controls:
  - set: { scheme.volume.flux.0: mean(h) * mean(q / h) }
    where: { case: lake }
    fails: flux
  - { set: { scheme.dissipation: lax-friedrichs }, where: { case: lake }, fails: well-balanced }
`;
