/** What `new esdgsem` writes. */
export const STARTER = `title: A lake at rest over a step, on a curved mesh
solver: esdgsem

setup:
  gravity: 9.81
  degree: 3
  mesh:
    domain: [[0, 1], [0, 1]] # or one interval, [0, 1]
    cells: 4
    map: # bends the uniform mesh, whose coordinates are X and Y
      x: X + 0.05 * sin(2 * pi * X) * sin(2 * pi * Y)
      y: Y + 0.05 * sin(2 * pi * X) * sin(2 * pi * Y)
  boundary: wall # or periodic, outflow, exact, initial; or by side: { left: { discharge: 1 }, ... }
  bottom: if(X < 0.5, 0.2, 0.5) + 0.1 * sin(3 * y) # any number may be a formula
  initial: { surface: 1 } # velocities that are left out are 0
  time: { end: 0.5, cfl: 0.25 }

# Every combination is run. The keys are paths into setup.
sweep:
  degree: [2, 3, 4]

cases:
  - name: flooded
  # Wherever land may be dry, we recommend this scheme: it keeps a shore at rest.
  - name: with a shore
    set: { initial.surface: 0.4, dry: { scheme: balanced } }
    sweep: { degree: [2] }

checks:
  - kind: well-balanced
  - { kind: conserves, of: [h] }

# A wrong variant. The experiment fails unless the named check rejects it.
controls:
  - { set: { flux: lax-friedrichs }, where: { case: flooded }, fails: well-balanced }
`;
