# The keys of custom.

custom:
  keys:
    equations: The system to solve, as formulas.
    scheme: The two-point fluxes that solve it, as formulas.
    degree: The degree N of the polynomials in an element, from 1 to 15.
    bottom: >-
      Any given field, which formulas call `b`: a formula in `x` and `y`, or a grid in a file.
    boundary: >-
      The condition on all sides, or a map from sides to conditions: `periodic`, `wall`, `exact`,
      `initial` or `outflow`. The last repeats the state inside, which is sound only where every
      wave leaves.
    initial: >-
      The state at t = 0: a formula for each name in `equations.state`. Those left out are 0. By
      default `exact` at t = 0.
    time.cfl: The CFL number. By default 0.25, or 1 / N if that is less.
    time.integrator: >-
      The Runge-Kutta method: `ssprk3`, `ck45` or `rk4`.

equations:
  under: [equations]
  keys:
    state: The names of the variables U, as a list.
    let: >-
      Names for parts of formulas, such as `{ u: hu / h }`, in any order.
    flux: >-
      The flux F along the direction (`nx`, `ny`): a formula for each variable, linear in the
      direction.
    nonconservative: >-
      The nonconservative term N, if there is one: a formula for each variable. `d(E)` is the
      derivative of E along the direction. It is linear in `nx`, `ny` and `d`.
    source: >-
      The source S, if there is one: a formula for each variable, which may use `x`, `y`, `X`, `Y`
      and `t`.
    entropy: A convex entropy of the system.
    entropy_flux: The entropy's flux along the direction, linear in `nx` and `ny`.
    speed: A bound on the eigenvalues along the unit normal (`nx`, `ny`).
    wall: >-
      For `boundary: wall`, the state beyond a wall with the normal (`nx`, `ny`): a formula for each
      variable.
    positive: A list of formulas that must stay above 0, or the run ends.
    ranges: >-
      `[low, high]` for each variable, from which the identities draw their random states. `b` is in
      [-1, 1] unless given.
    vectors: >-
      For the check `symmetry`: the variables that turn as vectors, such as `[[hu, hv]]`, or `[]`.
    file: A YAML file that holds these keys. Keys beside `file` take the place of the file's.

scheme:
  under: [scheme]
  keys:
    volume: The two-point terms within an element.
    volume.flux: >-
      The two-point flux F#: a formula for each variable, linear in the direction. It may use
      `left`, `right`, `mean`, `jump` and `logmean`.
    volume.nonconservative: >-
      The two-point term P, if the equations have an N: a formula for each variable, linear in the
      direction.
    interface: The two-point terms between elements.
    interface.flux, interface.nonconservative: That term between elements. By default the volume's.
    dissipation: >-
      What is taken from the flux between elements: `none`, `lax-friedrichs`, `entropy`, or a
      formula for each variable.
    let: Names for formulas of two points.
    file: A YAML file that holds these keys. Keys beside `file` take the place of the file's.
