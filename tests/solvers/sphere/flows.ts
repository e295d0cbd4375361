export const DAY = 86400;

export const WILLIAMSON_2 = {
  gravity: 9.80616,
  constants: { a: 6.37122e6, u0: "2 * pi * a / (12 * 86400)" },
  initial: { h: "(2.94e4 - (a * 7.292e-5 * u0 + u0^2 / 2) * Z^2) / g", u: "u0 * cos(lat)" },
  exact: "initial",
  norm: { scale: "relative" },
};

export const JET = {
  gravity: 9.80616,
  constants: { lat0: "pi / 7", lat1: "pi / 2 - lat0", en: "exp(-4 / (lat1 - lat0)^2)" },
  initial: {
    state: "zonal-jet",
    south: 1e4,
    u: "if(lat0 < lat < lat1, 80 / en * exp(1 / ((lat - lat0) * (lat - lat1))), 0)",
    perturbation: "120 * cos(lat) * exp(-(3 * lon)^2 - (15 * (pi / 4 - lat))^2)",
  },
};

/** A flow with no symmetry, that jumps at the edges of elements, on the unit sphere. */
export const ROUGH = {
  gravity: 1,
  mesh: { cells: 2, radius: 1 },
  coriolis: "1 + Z + X * Y",
  initial: {
    h: "2 + 0.3 * sin(3 * X + Y) + if(Z > 0, 0.2, 0)",
    u: "0.3 * cos(2 * Y + Z) + if(X > abs(Y), 0.1, 0)",
    v: "0.2 * sin(4 * X - Z)",
  },
  time: { end: 0.1, cfl: 0.3, samples: 2 },
};
