# The keys of the named states, which `initial` and `exact` take.

stoker:
  under: [initial(stoker)]
  keys:
    state: >-
      Stoker (1957): a dam breaks between two depths, over a flat bottom.
    left, right: The depth on that side of the dam, in m.
    at: The dam's x, in m.

ritter:
  under: [initial(ritter)]
  keys:
    state: >-
      Ritter (1892): a dam breaks onto a dry, flat bed.
    left, right: The depth on that side of the dam, in m. Give the wet side alone.
    at: The dam's x, in m.

riemann:
  under: [initial(riemann)]
  keys:
    state: >-
      Toro (2001): any two states meet, over a flat bottom. A side may be dry, or the middle run
      dry.
    left, right: The state on that side, as `{ h, u }`.
    left.h, right.h: Its depth, in m.
    left.u, right.u: Its velocity along x, in m/s.
    at: The x at which they meet, in m.

step:
  under: [initial(step)]
  keys:
    state: >-
      Alcrudo and Benkhaldoun (2001): a dam breaks over a step, and the subcritical flow to the
      right keeps its head across it. The bottom must be `if(x < at, 0, rise)`.
    left, right: The depth on that side of the step, in m.
    rise: The height of the step, in m.
    at: The step's x, in m.

slope-dam:
  under: [initial(slope-dam)]
  keys:
    state: >-
      Mangeney et al. (2000), without friction: a layer behind a dam slides down a slope and
      spreads. The bottom must be `-slope * x`.
    depth: The depth of the layer, which lies left of the dam, in m.
    slope: How far the bottom falls per unit of x.
    at: The dam's x, in m.

lake:
  under: [initial(lake)]
  keys:
    state: Water at rest over any bottom, with land above its level.
    level: The height of the surface, in m.

thacker:
  under: [initial(thacker)]
  keys:
    state: >-
      Thacker (1981): a lens of water with a plane surface circles in a bowl, or on a line rocks.
    amplitude: The distance of the lens's centre from the bowl's, in m.

thacker-radial:
  under: [initial(thacker-radial)]
  keys:
    state: >-
      Thacker (1981): a curved surface rises and falls in a bowl.
    r0: The distance from the centre at which the first surface crosses the level of rest, in m.

sampson:
  under: [initial(sampson)]
  keys:
    state: >-
      Sampson et al. (2006): a lens rocks along x in a bowl, slowed by linear friction.
    speed: The amplitude of its velocity, in m/s.
    tau: >-
      The rate of the friction, in 1/s. Give the setup `friction: { linear: tau }` too.

bowl:
  under: [initial(thacker), initial(thacker-radial), initial(sampson)]
  keys:
    depth: >-
      The depth at rest in the middle of the bowl, in m. The bottom must be `depth` · r² /
      `radius`², where r is the distance from `centre`.
    radius: The radius of the shore at rest, in m.
    centre: >-
      The middle of the bowl, in m: `[x, y]`, or on a line one number. By default the origin.

carrier-greenspan:
  under: [initial(carrier-greenspan)]
  keys:
    state: >-
      Carrier and Greenspan (1958): a standing wave on a plane beach. The bottom must be `-slope *
      x`.
    amplitude: >-
      The height of the run-up, in m. The wave breaks where amplitude · frequency² / (g slope²) is
      1; up to 0.8 is taken.
    frequency: The wave's frequency, in radians per second.
    slope: How far the beach falls per unit of x.

synolakis:
  under: [initial(synolakis)]
  keys:
    state: >-
      Synolakis (1987): a solitary wave runs up a beach. It starts with 5% of its height at the
      beach's toe. The bottom must be `max(-depth, -slope * x)`.
    height: The height of the wave, in m.
    slope: How far the beach falls per unit of x.
    depth: The depth of the sea beyond the toe, in m.

simple-wave:
  under: [initial(simple-wave)]
  keys:
    state: >-
      A periodic wave runs to the right over a flat bottom, and steepens. An end after it breaks is
      refused.
    amplitude: >-
      The share by which the wave speed varies, up to 0.99: √(g h) starts as √(g `depth`) (1 +
      `amplitude` sin(2π x / `wavelength`)).
    depth: The depth about which it varies, in m.
    wavelength: The length of the wave, in m.

vortex:
  under: [initial(vortex)]
  keys:
    state: >-
      Ricchiuto and Torlo (2021): a vortex of compact support drifts over a flat, periodic domain.
    radius: The radius beyond which the flow is uniform, in m.
    dip: How much shallower its eye is, in m.
    depth: The depth outside it, in m.
    drift: The velocity `[u, v]` at which it is carried along, in m/s.
    centre: >-
      `[x, y]` of its eye at t = 0, in m. By default the middle of the domain.
    power: >-
      How smooth it is, from 1 to 8: the velocity has 2 `power` − 1 continuous derivatives.

hydraulic-jump:
  under: [initial(hydraulic-jump)]
  keys:
    state: >-
      A steady flow over any bump, without friction: critical at the crest, and subcritical again
      after a standing jump.
    discharge: The discharge per unit width, in m²/s.
    depth: The depth at the right end, in m.

macdonald:
  under: [initial(macdonald), bottom(macdonald)]
  keys:
    state: >-
      MacDonald et al. (1997): a steady flow whose depth is prescribed, and whose bottom follows
      from that. Give the same map as `bottom`.
    depth: The depth, in m, as a formula in `x`.
    discharge: The discharge per unit width at x = 0, in m²/s.
    length: The channel runs from x = 0 to here, in m. The bottom is 0 at this end.
    manning: Manning's n, in s/m^(1/3). Give the setup the same friction.
    rain: The rain, in m/s. Give the setup the same.
    jump: A standing hydraulic jump. The depths on its two sides must balance its thrust.
    jump.at: The jump's x, in m.
    jump.depth: The depth beyond the jump, in m, as a formula in `x`.

bernoulli:
  under: [initial(bernoulli)]
  keys:
    state: >-
      A steady flow along x that feels neither friction nor rotation: the root of hu = q and g (h +
      b) + u²/2 = E, equation (12) of Mantri et al. (2024).

steady-ode:
  under: [initial(steady-ode)]
  keys:
    state: >-
      A steady flow along x that feels `friction` and `coriolis`: the solution, to round-off, of E'
      = f v - cf u and v' = -f - cf v / u, equations (16) and (18) of Mantri et al.

discrete-steady:
  under: [initial(discrete-steady)]
  keys:
    state: >-
      The same flow as `global-flux` keeps it exactly: the Lobatto IIIA solution of F' = S on the
      run's own mesh, Proposition 3 of Mantri et al.
    degree: The degree of that solution, in place of the setup's.

steady:
  under: [initial(bernoulli), initial(steady-ode), initial(discrete-steady)]
  keys:
    discharge: The discharge hu, in m²/s, which is not 0. A negative one flows to the left.
    depth: The depth at the place `at`, in m. Give this or `energy`.
    energy: E = g (h + b) + u²/2 at the place `at`, in m²/s².
    at: An x in the domain, in m. By default its left end.
    regime: >-
      `subcritical`, `supercritical` or `transcritical`. It follows from `depth`, unless that is
      critical.
    v: The velocity across the flow at the place `at`, in m/s.
    perturbation: A formula that is added to the depth, in m. The velocities stay as they are.

okada:
  under: [initial(okada)]
  keys:
    state: >-
      Okada (1985): a sea at rest, whose surface an earthquake has just displaced.
    faults: A list of rectangular faults, which all slip at t = 0.
    faults.lon, faults.lat: The longitude or latitude of the fault's centroid, in degrees.
    faults.depth: The depth of its centroid, in m.
    faults.strike: >-
      Its direction, in degrees clockwise from north. The fault dips to the right of it.
    faults.dip: Its angle to the horizontal, in degrees.
    faults.rake: The direction of the slip within it, in degrees. A rake of 90 is a thrust.
    faults.slip: How far it slips, in m.
    faults.length, faults.width: >-
      Its size along the strike (`length`) or down the dip (`width`), in m.
    sea_level: The height of the surface before the earthquake, in m.
    at: >-
      Two formulas for the longitude and latitude of a point of the mesh. By default x and y are
      metres east and north of 0°, 0°, as on a mesh cut from a grid.
