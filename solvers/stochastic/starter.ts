/** What `new stochastic` writes. */
export const STARTER = `title: A wave of uncertain height over an uncertain step
solver: stochastic

setup:
  gravity: 1
  degree: 2
  random: # xi1, xi2, ... lie in [-1, 1], with densities like (1 - xi)^a (1 + xi)^b
    - { jacobi: [0, 0], modes: 3 } # [a, b]; this one is uniform
  mesh: { domain: [-1, 1], cells: 40 }
  boundary: wall # or periodic, outflow, exact, initial
  bottom: if(x > 0.25, 0.3 + 0.1 * xi1, 0) # the flux es needs a surface above 0
  initial: # velocities that are left out are 0
    surface: 1 + 0.02 * (2 + xi1) * exp(-50 * x^2)
  time: { end: 0.5, cfl: 0.05 }
  # For shocks, add limiter: { tolerance: 0.02 }. For nearly dry water, add desingularise: dx.

# Every combination is run. The keys are paths into setup.
sweep:
  random.0.modes: [2, 4]

# h is the mean depth, and h_sd its standard deviation.
checks:
  - { kind: entropy, expect: decays }
  - { kind: conserves, of: [h] }
  - { kind: bound, holds: lowest.h > 0.5 }

# A wrong variant. The experiment fails unless the named check rejects it.
controls:
  - { set: { flux: lax-friedrichs }, fails: entropy }
`;

/** A typical large run: the flow of Section 5.1. */
export const BENCHMARK = {
  gravity: 9.812,
  degree: 2,
  random: [{ jacobi: [0, 0], modes: 4 }],
  mesh: { domain: [0, 1], cells: 4000 },
  bottom: "sin(pi * x)^2",
  initial: { h: "5 + exp(cos(2 * pi * x)) + 0.1 * xi1", hu: "sin(cos(2 * pi * x))" },
  time: { end: 5e-5, cfl: 0.05 },
};
