title: The hyperbolicity-preserving criterion, where it is needed
source: { paper: epshteyn-et-al, at: Section 4.2 and Algorithm 1 }
description: >-
  These cases are ours, and made so that the criterion must act. In the dam breaks the polynomials
  undershoot a thin layer of uncertain depth. In the parting flow the step that is asked for would
  drain the middle cells at once.
solver: stochastic
setup:
  gravity: 1
  degree: 2
  random: [{ jacobi: [0, 0], modes: 3 }]
  mesh: { domain: [-1, 1], cells: 40 }
  boundary: wall
  time: { end: 0.3, cfl: 0.1 }
cases:
  dam break:
    initial: { h: "if(x < 0, 1, 0.1) * (1 + 0.2 * xi1)" }
  limited dam break:
    initial: { h: "if(x < 0, 1, 0.02) * (1 + 0.2 * xi1)" }
    limiter: { tolerance: 0.02 }
  parting flow:
    initial: { h: 1 + 0.1 * xi1, u: "if(x < 0, -1.5, 1.5)" }
    boundary: outflow
    hyperbolicity: step
    time.step: 0.01
checks:
  - name: positivity
    kind: bound
    property: positivity
    claim: At every stage the depth is positive at every stochastic node.
    at: Definition 5
    holds: lowest.h > 0
  - name: scaling acts
    kind: bound
    claim: The scaling (4.8) is what keeps the dam break positive.
    at: Remark 4
    where: { case: dam break }
    holds: cells.scaled > 0
  - name: steps start again
    kind: bound
    claim: The limits (4.7) and (4.9) send a step back to its first stage.
    at: Algorithm 1
    where: { case: [limited dam break, parting flow] }
    holds: retries > 0
  - kind: conserves
    claim: Neither scaling, nor limiting, nor starting again changes any mode of the mass.
    where: { boundary: wall }
    of: [h, h_1, h_2]
  - kind: regression
    where: { case: dam break }
    within: 1e-6
    reason: scaling leaves depths of 1e-8 of the mean, whose round-off is as much larger in proportion
controls:
  - { name: no scaling, set: { hyperbolicity: none }, where: { case: dam break }, fails: positivity }
  - { name: no limit on the step, set: { hyperbolicity: none }, where: { case: parting flow }, fails: positivity }
plots:
  - { of: [h, h_sd] }
