# The keys of moments. Equation numbers are those of Careaga et al.

moments:
  keys:
    model: >-
      `swme`, the shallow water moment equations; or `swlme`, their linearised form.
    moments: >-
      The number N of moments in the velocity profile, from 0 to 12. With 0 these are the shallow
      water equations.
    degree: The degree P of the polynomials in an element, from 1 to 18.
    mesh: >-
      The interval and its elements: `domain` and `cells`, with or without a `map`.
    initial.a1 ... initial.a12: >-
      That moment of the velocity profile, in m/s. Those up to N may be given, in `exact` too, and
      the rest are 0.
    initial.ha1 ... initial.ha12: >-
      The depth times that moment, in m²/s, in place of the moment itself.
    flux: >-
      The flux between elements, and between subcells: `es` is entropy stable (50); `ec` has no
      dissipation; `lax-friedrichs` is (46) with Rusanov's dissipation, and is not well-balanced.
    speed: >-
      The wave speed: the `eigenvalue` (7); or `unsquared`, which is (7) without the squares of the
      moments, as in the authors' code.
    shock_capturing: >-
      With `true`, rough elements blend in first-order finite volumes on their subcells.
    indicator: >-
      The variable whose cube the shock capturing looks at: `hu` or `u`.
    friction: >-
      The friction within the water and at the bottom: `{ viscosity, slip_length }` is the slip law
      (24), and `{ viscosity, manning }` is (28). [Another law](rivers-and-tides.md#friction) may
      stand for `manning`, and each may vary in place. By default there is none.
    friction.viscosity: The kinematic viscosity of the water, in m²/s.
    friction.slip_length: The slip length at the bottom, in m.
    friction.density: The density ρ in (28), for a law other than slip.
    probes: >-
      Up to 16 values of x, in m, at which metrics and velocity profiles are taken. By default the
      middle of each quarter of the domain.
    time.cfl: >-
      The CFL number. By default the paper's 0.9. That is unstable above P = 6, where the default is
      5 / (P + 1).
    time.integrator: >-
      The Runge-Kutta method: `ssprk3`, `ck45` or `rk4`.
    variant: >-
      A form of the scheme that is [known to be
      wrong](solvers/moments.md#departures-from-the-printed-text), for controls.
