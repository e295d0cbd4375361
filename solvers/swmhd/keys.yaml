# The keys of swmhd. Equation numbers are those of Duan and Tang (2021).

swmhd:
  keys:
    mesh: >-
      A uniform grid: `domain` and `cells`, at least 3 a side, with no `map` and no `file`.
    boundary: >-
      The [condition](solvers/swmhd.md#boundaries) on all sides: `periodic`, `outflow`, `wall`,
      `exact` or `initial`. Or a map from `left`, `right`, `bottom` and `top` to those.
    initial.B1, initial.B2: >-
      The magnetic field along x (`B1`) or y (`B2`), as a speed in m/s. `exact` takes it too.
    initial.hB1, initial.hB2: The depth times that field, in m²/s, in place of the field itself.
    flux: >-
      `es` is (3.15), entropy stable with fifth-order WENO dissipation; `ec` is (3.8), which
      conserves entropy; `lax-friedrichs` is (3.17), of first order and not well-balanced.
    order: >-
      The order of the entropy conservative flux, in `ec` and within `es`: 2, 4 or 6.
    weno: >-
      The WENO weights in `es`: `z`, of Borges et al. (2008); or `js`, of Jiang and Shu (1996), with
      the power 2 and an epsilon of 1e-6, which depends on the units.
    limiter: >-
      What keeps the depth positive: `none`; `every-stage`, the paper's limiter 1, (3.19); or
      `last-stage`, its limiter 2, (3.22). Both need the integrator `ssprk3`.
    budget: >-
      For `every-stage` in the plane, [how much of the depth each axis may
      drain](solvers/swmhd.md#limiters): a `shared` part, or all of it with `per-direction`. By
      default the second if `time.step` is given, and else the first.
    time.cfl: The CFL number. By default the paper's 0.5.
    time.integrator: >-
      The Runge-Kutta method: `ssprk3`, `ck45` or `rk4`.
    variant: >-
      A form of the scheme that is [known to be wrong](solvers/swmhd.md#variants), for controls.

magnetic-riemann:
  under: [initial(riemann)]
  keys:
    state: >-
      The exact solution for two states that meet over a flat bottom. h B1 must be the same on both
      sides, and the depth between the waves above 1/1000 of the greater one.
    left, right: The state on that side, as `{ h, u, v, B1, B2 }`.
    left.h, right.h: Its depth, in m.
    left.u, right.u, left.v, right.v: Its velocity along x (`u`) or y (`v`), in m/s.
    left.B1, right.B1, left.B2, right.B2: Its magnetic field along x (`B1`) or y (`B2`), in m/s.
    at: The x at which they meet, in m.
