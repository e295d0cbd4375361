import assert from "node:assert/strict";
import { join } from "node:path";
import { scratch } from "../experiment.ts";

/** Sets the texts in a plain article, and returns the log. Throws at an error or a lost letter. */
export function compileLatex(texts) {
  using folder = scratch();
  const inputs = texts.map((text, i) => (folder.write(`${i}.tex`, text), `\\input{${i}}\\par`));
  const lines = ["\\documentclass{article}", "\\begin{document}", ...inputs, "\\end{document}"];
  folder.write("paper.tex", lines.join("\n"));
  // A draft is typeset in full, but makes no bitmaps of fonts in the user's home.
  const args = ["-draftmode", "-halt-on-error", "-no-shell-escape", "paper.tex"];
  const { success } = new Deno.Command("pdflatex", { args, cwd: folder.path }).outputSync();
  const log = Deno.readTextFileSync(join(folder.path, "paper.log"));
  assert.ok(success, log.slice(log.search(/^!/m)).slice(0, 600));
  assert.doesNotMatch(log, /Missing character/);
  return log;
}
