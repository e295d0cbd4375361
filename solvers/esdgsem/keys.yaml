# The keys of esdgsem. Equation numbers are those of Wintermeyer's thesis.

esdgsem:
  keys:
    degree: The degree N of the polynomials in an element, from 1 to 18.
    flux: >-
      The flux between elements: `es` is entropy stable (5.144), `ec` conserves entropy (5.81), and
      `lax-friedrichs` is (3.80).
    volume: >-
      The terms within an element: the `split` form, or the `standard` DGSEM, which is not entropy
      stable.
    time.cfl: >-
      The CFL number. By default the smaller of 0.25 and 1.6 / (N + 1), since in the plane a longer
      step is unstable at high degrees. Above N = 7 it is 1.25 / (N + 1), which leaves room for bent elements.
      With `dry.scheme: balanced` it is always 0.25.
    time.integrator: >-
      The Runge-Kutta method: `ssprk3`, `ck45` or `rk4`.
    viscosity: >-
      Turns on [artificial viscosity](solvers/esdgsem.md#viscosity) at shocks. `{}` takes its
      defaults.
    dry: >-
      Turns on [wetting and drying](solvers/esdgsem.md#dry-land). We recommend `{ scheme: balanced
      }`.
    walls: A list of [thin walls](solvers/esdgsem.md#walls) inside the mesh.
    walls.from, walls.to: An end of the wall, as `[X, Y]` before the mesh's `map`, in m.
    gauges: >-
      Named [points at which the surface is recorded](solvers/esdgsem.md#gauges-and-maps), such as
      `{ buoy: [6, 2.5] }`.
    gauges.*.nearest: >-
      Records at the node that is nearest to this point, up to two elements away, and does not
      interpolate.
    arrival: >-
      The levels that mark the arrival of a wave. It also turns on the maps of arrival time and
      highest surface.
    arrival.above, arrival.below: >-
      A wave has arrived once the surface is above, or below, this height in m. Give either or both.
    variant: >-
      A form of the scheme that is [known to be wrong](solvers/esdgsem.md#variants), for controls.

viscosity:
  under: [viscosity]
  keys:
    strength: The greatest viscosity, ε₀ of (5.135), in m²/s. Scale it with your problem.
    sigma: >-
      The viscosity rises from 0 to ε₀ between these two values of σ, where 10^σ is the share of an
      element's two highest Legendre modes.
    indicator: >-
      The variable whose modes are taken: `h`, or `surface`, which ignores a rough bottom.
    dfl: >-
      Limits the step to `dfl` · (dx / (N + 1))² / ε₀, unless `time.step` fixes it. By default
      min(0.05, 0.8 / (N + 1)²); twice that is unstable at a shore.

dry:
  under: [dry]
  keys:
    scheme: >-
      `balanced` keeps a lake with a shore at rest. `thesis` is the scheme of the thesis, which does
      not.
    tolerance: At this depth or less a node is dry, in m. Scale it with your problem.
    max_speed: >-
      Faster water is slowed to this speed, in m/s. A little over 2 √(g max h) leaves a dam break's
      front alone. By default there is no limit.
    retry: >-
      With `true`, a step that takes an element's mean depth below zero is redone at half the
      length.
    wave_speed: >-
      For the scheme `thesis`, the speed c in its flux: as `printed`, the mean of √(g h); or with
      `mean-depth`, √(g h) of the mean depth, as in the author's code. That keeps a dry front
      symmetric.
    shock_capturing: >-
      For the scheme `balanced`: whether wet elements with a rough solution also blend in finite
      volumes on their subcells.
