# The keys of checks.

check:
  under: [checks(*)]
  keys:
    where: >-
      Applies the check to some of the runs only, as in `{ degree: [2, 3], case: wet }`. It maps
      swept keys, `case` or any key of the setup to a value or a list of values. Some run of either
      profile must have each value.
    name: The check's name, for controls and the report.
    claim: What is claimed, in words, for the report.
    at: Where the paper makes the claim.
    reason: Why the tolerance is what it is.
    profile: >-
      `quick` or `paper`, to apply the check in that profile alone.
    property: >-
      The column of the report's matrix in which the check counts. By default it follows from the
      kind.
    differs: >-
      Marks [a claim that is known not to hold](experiments.md#a-claim-that-does-not-hold): the
      reason as text, or a map of `kind`, `reason` and `instead`.

differs:
  under: [checks(*).differs]
  keys:
    reason: >-
      Why the claim does not hold. `differs: REASON` gives this alone.
    kind: >-
      `misprint` if the text has a slip, `disagrees` if the claim does not hold, or `unresolved` if
      the difference may be yours.
    instead: >-
      A check that must pass in the claim's place. It judges the claim's runs, unless it has a
      `where` of its own.

well-balanced:
  under: [checks(well-balanced)]
  keys:
    kind: Holds if the state stays at its initial value, to round-off.
    of: The variables to watch. By default the conserved ones.
    within: An absolute bound, in the variable's own unit, in place of the bound on round-off.
    as_printed: >-
      For an outside program that prints few digits: with `true` the state need only hold to those
      digits.

conserves:
  under: [checks(conserves)]
  keys:
    kind: Holds if the integrals of some variables keep their value, to round-off.
    of: The variables whose integrals are watched, such as `[h]` for the mass.
    within: An absolute bound, in the integral's own unit, in place of the bound on round-off.
    as_printed: >-
      For an outside program that prints few digits: with `true` the integrals need only hold to
      those digits.

entropy:
  under: [checks(entropy)]
  keys:
    kind: Holds if the entropy, which is the total energy, is conserved or decays.
    expect: >-
      `conserved`: at every step the semi-discrete rate is zero, to round-off. `decays`: that rate
      is never positive, and the total never rises.
    of: >-
      For `decays`: judge the `rate` alone, the `total` alone, or `both`.

order:
  under: [checks(order)]
  keys:
    kind: Holds if an error falls at the expected [order of convergence](checks.md#orders).
    expect: >-
      The order: a number, or a formula such as `degree + 1`.
    within: How far the observed order may be from that, as a difference of orders such as 0.2.
    at_least: With `true`, any higher order passes too.
    levels: >-
      How many of the finest levels the order is fitted to: 2 or more, or `all`.
    or_below: >-
      The check also holds if the finest error is at most this, as for a scheme that may be exact.
      It may be at most 1e-3 of the data.

spectral:
  under: [checks(spectral)]
  keys:
    kind: Holds if an error falls exponentially, as it does when the degree grows.
    factor: The least factor by which the error must fall for each unit of the level.

ladder:
  under: [checks(order), checks(spectral)]
  keys:
    of: >-
      The error: a metric such as `error.h.l2`, a formula in metrics, or a list of them. Signs are
      dropped.
    over: The swept key that refines the runs, such as `mesh.cells`. Each of its values is a level.
    against: A formula to take for the level in place of the swept value, such as `mesh.cells + 1`.
    finer: >-
      Whether `larger` or `smaller` values are the finer ones. By default counts refine as they
      grow, and steps and fractions as they shrink.
    floor: >-
      Errors below this count as round-off, and are left out of the fit. By default it [follows from
      the run](checks.md#round-off).

published:
  under: [checks(published)]
  keys:
    kind: Holds if metrics match [a printed table](checks.md#printed-tables).
    columns: >-
      The table's columns. Swept keys and `case` pick a row's run; the others are metrics, or
      formulas in metrics.
    rows: The printed values, as a list for each row. `null` leaves a cell out.
    within: >-
      The tolerance, as a fraction of the printed value: 0.05 is 5%. Give this or `digits`.
    digits: How many significant digits must match, to half a unit of the last.
    expect: >-
      `equal`; or `at-most`, if a value below the printed one passes too.

bound:
  under: [checks(bound)]
  keys:
    kind: Holds if a condition on the metrics is true of each run.
    holds: The condition, such as `lowest.h > 0`.

compare:
  under: [checks(compare)]
  keys:
    kind: Holds if a condition between different runs is true.
    runs: >-
      A name for each run, with the `where` that selects it, as in `{ low: { degree: 1 }, high: {
      degree: 4 } }`.
    holds: >-
      The condition, with metrics written as `NAME.METRIC`, such as `low.error.h.l2 > 100 *
      high.error.h.l2`.

condition:
  under: [checks(bound), checks(compare)]
  keys:
    quantity: >-
      What verdicts call the measured side of `holds`: one name, or one for each comparison. By
      default the formula is put into words.
    versus: >-
      What the values c are in `abs(Q - c)`, `abs(Q / c - 1)` and `Q / c`, such as `observed`. It heads
      their column in the report's table, and a ratio `Q / c` is tabled only with it. By default `expected`.

identity:
  under: [checks(identity)]
  keys:
    kind: >-
      Holds if an algebraic identity of the scheme is true, to round-off. The setup needs
      `identities: true`.
    of: The identity's name, or a list of them. Each solver's page lists its own.

symmetry:
  under: [checks(symmetry)]
  keys:
    kind: Holds if the [transformed problem](checks.md#symmetry) has the transformed solution.
    under: The transformation, or a list of them.
    within: >-
      The bound, as a fraction of the data's size, for a flow that amplifies round-off. By default
      the bound on round-off.
    as_printed: >-
      For an outside program that prints few digits: with `true` the runs need only agree to those
      digits.

completes:
  under: [checks(completes)]
  keys:
    kind: Holds if the runs reach their end.

regression:
  under: [checks(regression)]
  keys:
    kind: >-
      Holds if metrics and samples of the fields match the stored
      [fixture](experiments.md#fixtures).
    within: >-
      The bound, as a fraction below 1 of the data's size, for a flow that amplifies round-off. By
      default the bound on round-off.
