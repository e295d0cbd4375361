/** The ledgers that results carry. */

import { join } from "node:path";
import { SOLVERS } from "../../solvers/registry.ts";
import { readText } from "../../support/files.ts";
import { forgetful, type Memo } from "../../support/memo.ts";
import { PACKAGE_ROOT } from "../../support/places.ts";
import { yaml } from "../../support/yaml.ts";
import { Paper } from "../formats/paper.ts";

/** Those of the given keys that are shipped, in the order of the solvers. */
export function readPapers(keys: readonly string[], memo: Memo = forgetful): Paper[] {
  return [...SOLVERS.values()].filter(({ paper }) => paper && keys.includes(paper)).map(
    ({ paper }) => {
      const text = readText(join(PACKAGE_ROOT, "papers", `${paper}.yaml`));
      return memo(["paper", text], () => Paper.parse(yaml().parse(text)));
    },
  );
}
