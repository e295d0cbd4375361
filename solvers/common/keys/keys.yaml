# The keys of `setup` that solvers share. A solver's own keys.yaml may say more of one.

setup:
  keys:
    gravity: The acceleration of gravity, in m/s². Formulas call it `g`.
    constants: >-
      Names for numbers or formulas, such as `{ depth: 2, c: sqrt(g * depth) }`. They may use one
      another, and any formula of the setup may use them.
    mesh: >-
      The domain and its elements: a box (`domain` and `cells`), or a [mesh
      file](meshes-and-bathymetry.md) (`file`).
    mesh.domain: >-
      The box, in m: `[a, b]` for a line, or `[[a, b], [c, d]]` for a rectangle. A mesh from a file has
      neither this nor `cells`.
    mesh.cells: >-
      The number of elements along each axis: one number, or `[nx, ny]`.
    mesh.map: Bends the box. `X` and `Y` are a point's coordinates before the bending.
    mesh.map.x, mesh.map.y: >-
      That coordinate after the bending, in m, as a formula in `X` and `Y`. By default it does not
      change.
    boundary: >-
      The condition on all sides: `periodic`, `wall`, `outflow` (waves leave), `exact` (the exact
      solution lies outside) or `initial` (the initial state does). Or a map from `left`, `right`,
      `bottom`, `top`, or a mesh file's names, to one of those or to a [stated discharge or
      level](rivers-and-tides.md#boundaries). Sides of a box that are left out are periodic.
    bottom: >-
      The height of the bottom, in m, positive up: a formula in `x` and `y`, or a [grid in a
      file](meshes-and-bathymetry.md#bathymetry-files). Formulas call it `b`.
    initial: >-
      The state at t = 0: formulas for the depth and the velocities, of which those left out are 0.
      Or `{ state: NAME, ... }`, for an [exact solution](exact-solutions.md), a [steady
      flow](steady-states.md) or an [earthquake](tsunami.md#the-source). By default `exact` at t =
      0.
    exact: >-
      The exact solution, against which errors are measured. It is given like `initial`, and may use
      `t`. The word `initial` says that the flow is steady.
    manufactured: >-
      With `true`, the source term that makes `exact` a solution is derived and added to the
      equations.
    coriolis: >-
      The Coriolis parameter f, in 1/s: a formula in `x`, `y` and `t`. Its sign is that of (hu)_t =
      ... + f hv.
    friction: >-
      The friction of the bottom, by [one law](rivers-and-tides.md#friction), as in `{ manning: 0.03
      }`. By default there is none.
    rain: >-
      The depth of water added per unit time, in m/s: a formula, or a [table in
      time](rivers-and-tides.md#values-in-time).
    time: How long to run, and with what steps.
    norm: How errors are measured.
    sampling: >-
      Which side a node takes where a formula jumps: `inside` takes that of the node's own element,
      and `nodal` the value at the node itself. See [formulas](reference.md#formulas).
    identities: >-
      With `true`, the scheme's algebraic identities are measured, for the check `identity`.

flow:
  under: [initial]
  keys:
    h: The depth, in m. Give this or `surface`.
    surface: The height of the water's surface, h + b, in m.
    u, v: The velocity along x (`u`) or y (`v`), in m/s.
    hu, hv: >-
      The discharge per unit width along x (`hu`) or y (`hv`), in m²/s, in place of that velocity.

time:
  under: [time]
  keys:
    end: The time at which the run ends, in s.
    cfl: >-
      The CFL number, from which each step is computed. Each solver has its own formula and default.
      Give this or `step`.
    step: >-
      A fixed time step, in s: a number, or a formula in the element size `dx`.
    integrator: >-
      The Runge-Kutta method: `ssprk3` (order 3, strong stability preserving), `ck45` (order 4 in
      five stages, of Carpenter and Kennedy) or `rk4` (the classical one).
    samples: >-
      How many times the state is looked at during the run, for drifts and time series: 1 to 10000.

norm:
  under: [norm]
  keys:
    points: >-
      Where the error is taken: at the scheme's `nodes`; `oversampled`, at the Lobatto nodes of
      twice the degree; at the `ends` of the elements; or at `gauss` points, at least 8 on a line,
      on the elements of the `reference` if there is one.
    weights: >-
      How the points are weighted: by the `quadrature` rule, or all alike with `uniform`.
    scale: >-
      `mean` divides by the size of the domain (for l2, inside the root), and `integral` does not.
      `relative` divides by the same norm of the exact solution; where that is 0 the metric is left
      out.

stated:
  under: [boundary.*]
  keys:
    discharge: >-
      The discharge that enters through this side, per unit width, in m²/s. A negative one is drawn
      out.
    surface: The height at which the surface is held on this side, in m.
    h: The depth that is held on this side, in m, in place of `surface`.

table:
  under: [boundary.*.discharge, boundary.*.surface, boundary.*.h, rain]
  keys:
    file: >-
      A table with two columns, time and value, which is linear between its rows. Its times rise,
      are in the unit of `time.end`, and cover the whole run.

friction:
  under: [friction]
  keys:
    linear: A rate τ, in 1/s. The force on hu is −τ h u.
    manning: Manning's n, in s/m^(1/3). The force on hu is −g n² ‖u‖ u / h^(1/3).
    chezy: Chézy's C, in m^(1/2)/s. The force on hu is −g ‖u‖ u / C².
    darcy: The Darcy-Weisbach factor f, which has no unit. The force on hu is −f ‖u‖ u / 8.

cut:
  under: [mesh]
  keys:
    file: A mesh file of Gmsh, Abaqus or HOHQMesh; or with `cut`, a grid of elevations in degrees.
    cut: >-
      Cuts the mesh from that grid: square cells wherever there is sea.
    cut.cell: The side of a cell, in degrees.
    cut.seed: >-
      `[longitude, latitude]` of a point in the sea. Only the cells that are joined to it are kept.
    cut.window: >-
      `[[west, east], [south, north]]`, in degrees. By default the whole grid.
    cut.sea_level: A cell is sea if its centre is below this height, in m. By default 0.

grid:
  under: [bottom, mesh, friction.linear, friction.manning, friction.chezy, friction.darcy]
  keys:
    file: >-
      The file that holds the grid: NetCDF, GeoTIFF or text.
    variable: >-
      The NetCDF variable, the TIFF's band or the table's column. It is needed where the file leaves
      a choice.
    scale: >-
      Multiplies the file's values: −1 for depths, 0.3048 for feet. It stands in place of any unit
      and sign that the file states.
    longitude: >-
      `true` or `false`: whether x is a longitude, whatever the file says.
    no_data: One more value that means "missing".
    fill: >-
      What stands in for missing values; for a bottom, as an elevation in m. Without it, a point
      that needs one is an error.
    at: >-
      Two formulas that place the mesh in the file's own coordinates, such as `[80 + x / 111e3, y /
      111e3]`. By default x and y, and `X` and `Y` on a mesh cut from a grid.
    min_depth: >-
      For a bottom: lowers it to this many metres below 0 wherever it is higher, land included.
