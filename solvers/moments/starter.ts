/** What `new moments` writes. */
export const STARTER = `title: A sheared flow over a bump loses energy and keeps its mass
solver: moments

setup:
  model: swme # or swlme, the linearised equations
  moments: 2 # the velocity is a polynomial of this degree over the depth
  gravity: 9.81
  degree: 3
  mesh: { domain: [-1, 1], cells: 32 }
  boundary: periodic # or wall, outflow, exact, initial
  bottom: 0.2 * exp(-20 * x^2) # any number may be a formula
  initial: # u is the mean velocity and a1, a2, ... are the moments; what is left out is 0
    surface: 1 + 0.2 * exp(-30 * (x + 0.5)^2)
    u: 0.25
    a1: -0.2
    a2: -0.05
  friction: { viscosity: 0.01, slip_length: 0.1 } # or { viscosity, manning, density }
  shock_capturing: true
  probes: [-0.5, 0, 0.5] # where the report draws the velocity over the depth
  time: { end: 0.2, cfl: 0.9 }

# Every combination is run. The keys are paths into setup.
sweep:
  flux: [es, ec] # entropy stable, and entropy conservative

checks:
  - { kind: entropy, where: { flux: es }, expect: decays } # net of what friction takes
  - { name: balance, kind: entropy, where: { flux: ec }, expect: conserved }
  - { kind: conserves, of: [h] }
  - { kind: bound, holds: highest.dissipation < 0 } # friction takes energy at every step

# A wrong variant. The experiment fails unless the named check rejects it.
controls:
  - { set: { variant: printed-tensor }, fails: balance }

plots:
  - of: [surface, u, a1, a2]
`;

/** Example 1 of the paper on a fine mesh, for a short time. */
export const BENCHMARK = {
  gravity: 1,
  degree: 3,
  mesh: { domain: [-1, 1], cells: 25_000 },
  initial: { h: "1 + exp(3 * cos(pi * (x + 0.5)) - 4)", u: 0.25, a2: -0.25 },
  friction: { viscosity: 0.1, slip_length: 0.1 },
  shock_capturing: true,
  time: { end: 1e-4, step: 1e-5 },
};
