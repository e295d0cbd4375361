# The keys of an experiment file, besides those of its setup and its checks.

file:
  keys:
    solver: >-
      What solves the problem: one of the shipped schemes (`esdgsem`, `moments`, `global-flux`,
      `swmhd`, `sphere`, `stochastic`), `custom` for a system that you give as formulas, or
      `command` for a program of your own.
    setup: >-
      The problem and the settings of the scheme: mesh, bottom, initial state, end time and so on.
      Any number in it may be a formula. Units are given here as m and s, but any others will do if
      you keep to them.
    checks: >-
      A list of what the runs must show, such as `{ kind: well-balanced }`. See [checks](checks.md).
    id: >-
      The experiment's name in reports, and the path of its fixture. By default the solver and the
      file's name, as in `esdgsem/lake`.
    title: A heading for the report.
    description: A paragraph for the report, on what the experiment shows.
    source: The paper that the experiment is taken from.
    source.paper: The paper's key, such as `wintermeyer-2019`.
    source.at: The place in the paper, such as a section or a table.
    names: >-
      What verdicts and figures call a variable, a metric or a formula, such as `{ h1: upper depth
      }`. The built-in ones have names already. A formula must stand
      exactly so in a check or a plot.
    time_unit: >-
      The unit in which verdicts and figures give times, for a setup that is in seconds: `seconds`,
      `minutes`, `hours` or `days`. Times in the file and in `results.json` stay in seconds.
    sweep: >-
      A list of values for each of some keys of `setup`, such as `{ mesh.cells: [8, 16] }`. Every
      combination is run.
    cases: >-
      Named variations of the setup, each of which is run: a list of `{ name, set }`, or a map from
      names to what they set.
    reference: A finer run against which errors are measured, where no exact solution is known.
    controls: >-
      A list of deliberately wrong variations. The experiment fails unless a check rejects each of
      them.
    plots: >-
      A list of [figures](report.md#plots) for the report. By default it shows the surface with the
      bottom, the discharge or the error; `[]` draws none.
    paper: >-
      What changes under `--profile paper`, usually to larger sizes. Its `setup` and `sweep` are
      merged into the main ones; its `cases`, `checks`, `controls`, `reference` and `plots` replace
      them.
    $schema: The path of this JSON Schema, for an editor. Stillwater does not read it.

variations:
  keys:
    cases.name: >-
      The case's name. A check selects it with `where: { case: NAME }`.
    cases.set: The keys of `setup` that this case changes, as nested maps or dotted paths.
    cases.solver: Another solver for this case.
    cases.sweep: A sweep for this case alone.
    reference.set: >-
      The keys of `setup` that make the reference finer, such as `{ mesh.cells: 256 }`. The domain
      must stay the same.
    reference.solver: Another solver for the reference.
    controls.set: >-
      The keys of `setup` that make the run wrong, such as `{ flux: ec }`.
    controls.fails: The check that must reject it, by its `name` or its kind.
    controls.where: Applies the control to some of the runs only, selected as in a check.
    controls.name: The control's name in the report.

plots:
  under: [plots]
  keys:
    of: >-
      What to draw: a formula, or a list of them, such as `h - exact.h`. It is taken at the end of
      the run.
    where: Draws some of the runs only, selected as in a check.
    title: The figure's heading. By default the formula, in words.
    window: The part of the domain to show. By default all of it.
    window.x, window.y: >-
      `[low, high]` along that axis, in the axis's units.
    range: >-
      `[low, high]` of the colour bar, or of a profile's vertical axis. By default the range of the
      data.
    frames: >-
      [Plays the plot](report.md#playing-a-plot) through time, in this many frames (2 to 200) from the start to the end. Each
      shows the first step at or after its time, so the steps stay as they are.
