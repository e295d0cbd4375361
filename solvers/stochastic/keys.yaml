# The keys of stochastic. Equation numbers are those of Epshteyn, Narayan and Yu.

stochastic:
  keys:
    mesh: >-
      One interval of equal cells: `domain` and `cells`.
    boundary: >-
      The condition at both ends: `periodic`, `wall`, `outflow` (the mean of the end cell lies
      outside), `exact` or `initial`. Or a map from `left` and `right` to those.
    bottom: >-
      The height of the bottom, in m: a formula in `x` and the random variables, or a profile in a
      file, which cannot be random.
    random: >-
      A list of up to four independent random variables on [-1, 1], which formulas call `xi1` to
      `xi4`. The chaos is their tensor product. By default one uniform variable; `[]` gives the
      deterministic scheme.
    random.jacobi: >-
      `[a, b]`: the variable's density is like (1 - xi)^a (1 + xi)^b, so `[0, 0]` is uniform.
    random.modes: The number of its polynomial modes, from 1 to 16.
    degree: The degree of the polynomials in a cell, from 1 to 5.
    flux: >-
      `ec` conserves the energy (3.10), and `es` dissipates it (3.11). `lax-friedrichs` damps `h` in
      place of `h + B`, and is not well-balanced.
    alpha1: A constant speed for the dissipation of (3.11), in m/s. By default the local wave speed.
    alpha2: The second parameter of the dissipation (3.28). By default the same as `alpha1`.
    projection: >-
      How data enter a cell: by interpolation at its `lobatto` points, or by `l2` projection.
    quadrature: >-
      `exact`; or `reduced`, with degree + 1 Gauss points. That keeps Theorem 3, and costs less with
      many modes.
    hyperbolicity: >-
      What keeps P(h) positive definite: `scaling` is the step limit (4.7) with the scaling (4.8);
      `step` is the step limit (4.9); with `none` the run ends when it is lost.
    limiter: >-
      Turns on a minmod limiter of the slopes in the characteristic fields. `{}` takes its defaults.
    limiter.tolerance: A cell is limited if its indicator (4.10) exceeds this.
    limiter.theta: Multiplies the differences of the cells' means in the minmod, from 0 to 1.
    desingularise: >-
      Damps the velocity in water shallower than this: the epsilon of (4.2), in m, as a number or a
      formula in `dx`. The paper takes `dx`. By default it is off.
    collocation: >-
      Solves by [collocation](solvers/stochastic.md#collocation) instead, at this many Gauss nodes
      of each random variable, up to 32.
    quantiles: The probabilities at the edges of the band that the report draws.
    time.cfl: >-
      The CFL number; by default 0.05. Keep it below about 1 / (2 degree + 1) for degrees 1 and 2,
      and lower beyond. Shallow water over a high bottom [needs less](solvers/stochastic.md#limits).
    time.integrator: >-
      The Runge-Kutta method: `ssprk3`, `ck45` or `rk4`.
    variant: >-
      A form of the scheme that is known to be wrong, for controls: `no-derivative` is (3.4) as
      printed, and `no-depth-rate` drops its term in `h_t`. `none` is the right scheme.
