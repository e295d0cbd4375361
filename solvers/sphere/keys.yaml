# The keys of sphere. Equation numbers are those of Ricardo, Lee and Duru.

sphere:
  keys:
    mesh: The cubed sphere.
    mesh.cells: The number of elements along each edge of the cube. There are 6 `cells`² in all.
    mesh.radius: The radius of the sphere, in m.
    degree: The degree of the polynomials in an element, from 1 to 18.
    flux: >-
      `es` is the dissipating method, with the alpha of (60); `ec` is the conserving one, with alpha
      = 0.
    beta: >-
      The penalty on the jump of G in the mass flux (58). Above 0 it dissipates with either `flux`.
    coriolis: >-
      The Coriolis parameter f, in 1/s: a formula, which may use `t`. By default the Earth's, `2 *
      7.292e-5 * Z`.
    bottom: >-
      The height of the bottom, in m: a formula, or `{ file }` with a grid in degrees that covers
      the globe.
    initial: >-
      The [flow](solvers/sphere.md#flows) at t = 0: formulas for the depth and the velocity, or the
      state `zonal-jet`. By default `exact` at t = 0.
    initial.u, initial.v: The velocity to the east (`u`) or the north (`v`), in m/s.
    initial.hu, initial.hv: The depth times that velocity, in m²/s, in place of the velocity itself.
    initial.stream: >-
      A stream function psi, in m²/s, in place of the velocity. That is then -k x grad psi.
    linear: >-
      Solves the linear equations (12) and (13). `h` is then the departure from the depth at rest,
      of either sign.
    linear.depth: The depth at rest, H, in m.
    wavenumber: Follows the phase of this zonal wavenumber of `h`, for the metric `phase_speed`.
    snapshot: >-
      A time at which the flow is kept besides the end, in s. It must be a multiple of `time.end /
      time.samples`; the first step at or after it is kept.
    time.cfl: >-
      The CFL number. By default the paper's 0.8. That is unstable above degree 4, where the default
      is 4 / (`degree` + 1).
    time.integrator: >-
      The Runge-Kutta method: `ssprk3`, `ck45` or `rk4`.
    variant: >-
      A form of the scheme that is [known to be wrong](solvers/sphere.md#variants), for controls.

zonal-jet:
  under: [initial(zonal-jet)]
  keys:
    state: >-
      An eastward jet, with the surface that balances it by (89). `coriolis` must depend on the
      latitude alone.
    u: The jet's velocity, in m/s, as a formula in `lat`.
    south: The height of the surface at the south pole, in m.
    perturbation: A formula that is added to the balanced surface, in m.
