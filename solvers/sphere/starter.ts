/** What `new sphere` writes. */
export const STARTER = `title: A zonal flow meets a mountain
time_unit: days # for verdicts and figures; the setup is in seconds
solver: sphere

setup:
  degree: 3
  mesh: { cells: 4 } # along each edge of the cube; the radius and the rotation are the Earth's
  constants: { a: 6.37122e6, Omega: 7.292e-5, u0: 20 }
  # Any number may be a formula: in lon and lat (radians), or in the unit vector X, Y, Z.
  bottom: 2000 * exp(-20 * ((lat - pi / 6)^2 + lon^2))
  initial:
    surface: 5960 - (a * Omega * u0 + u0^2 / 2) * sin(lat)^2 / g
    u: u0 * cos(lat) # to the east; v, to the north, is left out and so 0
  time: { end: 2 * 86400, cfl: 0.8 }

# Every combination is run. The keys are paths into setup.
sweep:
  flux: [ec, es] # conserves energy; dissipates it

checks:
  - { kind: conserves, of: [h, vorticity] }
  - { kind: entropy, expect: decays }

# A wrong variant. The experiment fails unless the named check rejects it.
controls:
  - { set: { variant: no-vorticity-jump }, fails: conserves }

plots:
  - { of: [surface, relative_vorticity], where: { flux: es } }
`;

/** A jet like that of Galewsky et al., on 98304 nodes. */
export const BENCHMARK = {
  mesh: { cells: 32 },
  initial: {
    state: "zonal-jet",
    south: 10000,
    u: "if(abs(lat - pi/4) < 0.33, 80 * exp(1 / 0.33^2 - 1 / (0.33^2 - (lat - pi/4)^2)), 0)",
  },
  time: { end: 1000 },
};
