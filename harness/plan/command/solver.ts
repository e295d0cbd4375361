/** The solver `command`, as far as planning needs it. */

import { PLANAR_VARIABLES } from "../../../solvers/common/keys/planar_setup.ts";
import { schema } from "./setup.ts";

const PROGRAM = `        import math, sys
        cells = int(sys.argv[1])
        with open("solution.csv", "w") as out:
            print("x,h", file=out)
            for i in range(cells):
                left, right = i / cells, (i + 1) / cells
                mean = 2 + (math.cos(left) - math.cos(right)) * cells
                print(repr((left + right) / 2), repr(mean), sep=",", file=out)`;

const STARTER = `# Run this with --allow-commands.
title: Cell means are of second order
solver: command

setup:
  # The program and its arguments; no shell reads them. {key} is that value of the setup.
  # Put your own here, such as [python3, my_solver.py, --cells, "{mesh.cells}"].
  run:
    - python3
    - -c
    - |
${PROGRAM.replace(/^ {2}/gm, "")}
    - "{mesh.cells}"
  timeout: 60 # seconds
  output: { solution: solution.csv } # also series: a CSV file, metrics: a JSON file
  mesh: { domain: [0, 1] }
  time: { end: 1 }
  exact: { h: 2 + sin(x) }

sweep:
  mesh.cells: [10, 20, 40]

checks:
  - { kind: order, of: error.h.l1, over: mesh.cells, expect: 2, within: 0.1 }
`;

export const command = {
  id: "command",
  variables: PLANAR_VARIABLES,
  starter: STARTER,
  schema,
} as const;
