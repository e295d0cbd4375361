# The keys of a code's description for the suite, besides those of an outside program.

description:
  keys:
    name: The code's name. Its experiments have the ids `NAME/CASE`.
    can: What the code can do. This picks the cases, and what is asked in them.
    boundary: >-
      What the code's decks call each kind of boundary, as `words` does for [any outside
      program](outside-programs.md#decks-and-tables).
    size: >-
      Multiplies the number of cells along each axis: 0.125, 0.25, 0.5, 1, 2, 4 or 8. The orders
      asked are for size 1, and a diffusive code may miss them on coarser grids. `--profile paper`
      doubles it.

can:
  under: [can]
  keys:
    dimensions: >-
      `[1]`, `[2]` or both. With `[2]` alone, the cases on a line run on a strip that is four square
      cells wide.
    order: Its order of convergence on smooth flows, in space and time together.
    values: >-
      Whether its values are cell `means` or values at `points`. Its input is written, and its
      errors are taken, in the same way.
    boundaries: >-
      The kinds of boundary that it has: any of `wall`, `periodic`, `outflow`, `given` (a stated
      discharge or depth) and `exact` (a table in time).
    dry: Whether it can handle dry land.
    rain: Whether it has rain.
    friction: >-
      Its laws of friction: any of `manning`, `linear`, `chezy` and `darcy`. The cases use the first
      two.
    shocks: >-
      `false` for a scheme that is only for smooth flows.
    keeps: >-
      What it claims to keep: `mass-at-shores`, and `energy` that never rises. Many sound codes miss
      one of these, so both are reported for all, and fail only a code that lists them.

shipped:
  keys:
    solver: A shipped solver to put through the suite, in place of a program.
    setup: >-
      That solver's settings in every case, such as `{ degree: 2 }`.
    with: Further settings for some of the cases.
    with.shock, with.dry: The settings for the cases that have a shock, or dry land.
