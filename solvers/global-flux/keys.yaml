# The keys of global-flux. Equation numbers are those of Mantri et al. (2024).

global-flux:
  keys:
    degree: The degree p of the polynomials in an element, from 1 to 12.
    mesh: >-
      A line or a rectangle of equal elements: `domain` and `cells`, with no `map` and no `file`.
    quadrature: >-
      How the source is integrated: `global-flux` is the paper's scheme, and `plain` the usual
      DGSEM.
    bottom_source: >-
      The force of the bottom: `balanced` is (48), which keeps a lake at rest with either
      quadrature; `slope` is (47), with the exact slope of the formula.
    flux: >-
      The flux between elements: `lax-friedrichs`; `ec`, the entropy conservative flux of Fjordholm,
      Mishra and Tadmor; or `es`, that flux with Lax-Friedrichs damping of the entropy variables.
    correction: >-
      The entropy correction: `none`; `analytic`, (65), which conserves the total entropy; or
      `global-flux`, (66), which keeps the discrete steady state.
    dissipative: With `true`, the correction leaves the dissipation between elements in place.
    correction_floor: The least denominator of the correction's coefficient (58), as in Remark 7.
    settle: >-
      Lets the flow settle before t = 0, under an uncorrected scheme. This finds the steady states
      of the plain scheme.
    settle.time: How long it settles, in s.
    settle.quadrature: The `quadrature` of the scheme under which it settles.
    settle.bottom_source: The `bottom_source` of that scheme.
    settle.perturbation: A formula that is added to the depth once it has settled, in m.
    mound: >-
      Follows a mound of water: its volume, centre and spin.
    mound.above: The mound is the water above this height, in m.
    time.cfl: >-
      The CFL number. By default the smaller of 0.5 and 5 / (p + 1). The step is `cfl` / ((2p + 1) s
      (1/dx + 1/dy)), where s is the fastest wave's speed, unless [the forces or what
      enters](rivers-and-tides.md#the-default-step) need less.
    time.integrator: >-
      The Runge-Kutta method: `ssprk3`, `ck45` or `rk4`.
    variant: >-
      A form of the scheme that is [known to be
      wrong](solvers/global-flux.md#departures-from-the-printed-text), for controls.
