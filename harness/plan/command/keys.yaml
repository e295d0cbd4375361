# The keys of an outside program, in a setup of the solver `command` and in a description for the
# suite.

program:
  keys:
    run: >-
      The program and its arguments, as a list. No shell reads them. A word that names a file beside
      this one becomes its full path; write `./program` for the program itself.
    build: >-
      A command that builds the program, as a list like `run`. It runs once in a call, beside this
      file, before any run. If it fails, that is bad input.
    env: Environment variables for the build and the runs, besides your own.
    parameters: Values of your own, to sweep as `parameters.NAME` and to pass on as `{NAME}`.
    inputs: >-
      [Decks and tables](outside-programs.md#decks-and-tables) to write for the program: a map from
      a path in the run's folder to what is written there.
    words: >-
      What the program's decks call each kind of boundary. A description for the suite calls this
      key `boundary`.
    output: >-
      [What the program writes](outside-programs.md#what-the-program-writes): any of `solution`,
      `series` and `metrics`.
    values: >-
      Whether the program's values are cell `means` or values at `points`: see [means and
      points](outside-programs.md#means-and-points). By default points.
    timeout: The time after which a run is stopped, in seconds. By default 60.
    cache: >-
      With `true`, runs are [cached](outside-programs.md#the-cache) until something that the program
      may read changes. By default they are in the suite, and in a setup only if it has `depends`.
    depends: >-
      A list of files and folders elsewhere that the program reads. A change to them runs it again.
    precision: >-
      Whether the program computes in `double` precision, which is the default, or in `single`. The
      bounds on round-off follow from it.
    scale: The size of the data behind the program's own metrics, for their bounds on round-off.

problem:
  keys:
    name: The problem's name, for `case.json` and the run's folder.
    mesh: >-
      The program's grid: `domain` and `cells`.
    mesh.domain: >-
      The domain, in m: `[a, b]`, or `[[a, b], [c, d]]`. Output that falls short of it is refused as
      partial.
    mesh.cells: >-
      The number of cells along each axis: one number, or `[nx, ny]`. Output that falls short of it
      is refused as partial.
    time.end: >-
      The time at which the run ends, in s. Output that falls short of it is refused as partial.
    time.samples: >-
      The number of intervals between the times at which the program is asked to write. By default
      8.
    degree, time.step, time.cfl: >-
      A value that is only passed on to the program, as `{degree}`, `{time.step}` or `{time.cfl}`.
    norm.points: Where the error is taken. For a program that is always its own `nodes`.

inputs:
  under: [inputs.*]
  keys:
    template: Writes this file, filled in as a [template](outside-programs.md#templates).
    text: Writes this text, filled in as a template.
    copy: Writes this file as it is.
    folder: With `true`, makes an empty folder.
    columns: >-
      Writes a table. Each column is a formula in `x`, `y`, `b`, `h`, `surface`, `u`, `v`, `hu`,
      `hv`, the cell's numbers `i` and `j` from 1, and the names that templates know.
    header: >-
      The table's header: `true` for the columns' names, or a template. That may name `rows`, the
      table's own counts `mx` and `my`, and its lists `xs`, `ys` and `ts`.
    separator: What stands between the table's columns. By default a space.
    transpose: With `true`, y varies fastest in the table, and not x.
    ghosts: >-
      Adds this many cells to the table at each end, up to 16. Each has the values of the nearest
      cell, or of the one across a periodic side.
    at: >-
      Where the table's rows lie: at the cells' `centres`, which is the default; at their corners,
      with `edges`; or at the middle of the side `left`, `right`, `bottom` or `top`. A side has a
      row for each of 1025 times, and columns may use `t` and `discharge`.

words:
  under: [words, boundary]
  keys:
    wall, periodic, outflow: The program's word for that kind of side.
    discharge: Its word for a side with a stated discharge, such as `"5 {{discharge}}"`.
    level: Its word for a side with a stated depth or surface, such as `"1 {{h}}"`.
    supercritical: Its word for a side with both a level and a discharge.
    exact: Its word for a side that follows the exact solution.

output:
  under: [output]
  keys:
    solution: >-
      The file that holds the solution, or `stdout`. It has a row for each point: `x`, `y` in the
      plane, `h` or `surface` (or `eta`), and optionally `b`, `u` or `hu`, `v` or `hv`, `weight` (or
      `area`) and `t` (or `time`). With `t` it holds the same points at several times. For any other
      layout, give a map.
    series: >-
      The file that holds totals over the domain, or `stdout`. It has a row for each time: `t`, and
      totals such as `h` (or `mass`), `hu` and `entropy` (or `energy`). `supplied` is the entropy
      that boundaries and sources have supplied so far. For any other layout, give a map.
    metrics: >-
      A JSON file, or `stdout`, that maps names to numbers. They may be in quotes or in Fortran's
      form. Nested maps give dotted names, so `{"error": {"h": {"l2": 1e-3}}}` is `error.h.l2`. What
      Stillwater computes under the same name prevails.

layout:
  under: [output.solution, output.series]
  keys:
    files: >-
      A file's name, a pattern with `*` and `?`, or `stdout`. Of two frames of one time, the later
      counts.
    columns: >-
      Which column holds what, by its number from 1 or by its name. The header `# 1:x 2:P` names `x`
      and `P`. Other columns count only if they are spelt exactly as Stillwater's, so `H` is then
      not `h`.
    skip: The number of lines to pass over at the top of each file.
    digits: >-
      The number of significant digits that the program prints, for the
      [verdicts](outside-programs.md#verdicts). By default they are counted.

solution:
  under: [output.solution]
  keys:
    columns.t, columns.x, columns.y: The column of the time, or of that coordinate.
    columns.b, columns.h, columns.surface: >-
      The column of the bottom's height, the depth, or the surface's height.
    columns.u, columns.v, columns.hu, columns.hv: >-
      The column of that velocity, or of that discharge per unit width.
    columns.weight: The column of the length or area that each point stands for.
    format: >-
      `table`, `netcdf` or `vtk`. By default the file's first bytes tell.
    transpose: >-
      Without a column `x`, the rows are the cells in order, with x fastest. With `true`, y is
      fastest.
    ghosts: >-
      Without a column `x`: this many cells at each end lie outside the domain, and are dropped.
    time: >-
      Where a frame's time is, if it is in no column: a map of the keys `line`, `name` or `beside`.
      Or the word `times`: the frames are at the `times` of `case.json`, in the order of the files
      or of the rows.
    time.line: >-
      A regular expression whose one group is the time, such as `'t = (\S+)'`. It is sought in a
      line above each block of rows, or in a VTK file's title.
    time.name: >-
      A regular expression that finds the time in the file's name, such as `'out-(.*)\.txt'`.
    time.every: >-
      With `name`: the name counts frames, which lie so far apart in time. Give `interval`, or any
      formula.
    time.beside: >-
      With `line`: the time is in another file, whose name has the second text in place of the
      first, as in `[fort.q, fort.t]`.
