/** Workflow commands by which GitHub Actions marks the line of each check that does not pass. */

import { isAbsolute, relative, resolve } from "node:path";
import type { Results } from "../harness/formats/results.ts";
import { isBad, verdictsOf } from "./verdicts.ts";

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent).replace(/\p{Cc}/gu, " ");
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}

/** GitHub takes paths from the root of the repository, `workspace`, wherever the command ran. */
export function annotationsOf({ experiments }: Results, workspace: string): string[] {
  return experiments.flatMap((experiment) => {
    const inside = relative(workspace, resolve(experiment.file));
    const file = inside.startsWith("..") || isAbsolute(inside) ? experiment.file : inside;
    return verdictsOf(experiment).filter(({ status }) => status !== "pass").map((verdict) => {
      const { name, line, message, differs } = verdict;
      const title = escapeProperty(`${experiment.id}: ${name}`);
      const [level, text] = isBad(verdict) ? ["error", message] : ["notice", `differs: ${differs}`];
      return `::${level} file=${escapeProperty(file)},line=${line},title=${title}::${
        escapeData(text)
      }`;
    });
  });
}
