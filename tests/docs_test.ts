import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { mutateCommand } from "../cli/mutate.ts";
import { verifyCommand } from "../cli/verify.ts";
import { FUNCTIONS } from "../formula/mod.ts";
import { CHECK_KINDS } from "../harness/checks/mod.ts";
import { exists } from "../support/files.ts";
import { PACKAGE_ROOT } from "../support/places.ts";
import { scratch, verifyOne } from "./experiment.ts";

const read = (page) => Deno.readTextFileSync(join(PACKAGE_ROOT, page));
const pages = ["README.md"].concat(
  ["docs", "docs/solvers"].flatMap((folder) =>
    [...Deno.readDirSync(join(PACKAGE_ROOT, folder))].filter(({ isFile, name }) =>
      isFile && name.endsWith(".md")
    ).map(({ name }) => `${folder}/${name}`)
  ),
);

for (const page of pages) {
  [...read(page).matchAll(/^```(yaml|ts)\n(.*?)^```/gms)].forEach(([, language, text], i) => {
    if (language === "yaml" && /^solver:/m.test(text) && /^checks:/m.test(text)) {
      Deno.test(`${page}: example ${i + 1} passes`, async () => {
        const { code, checks, controls, problems } = await verifyOne(
          text.replaceAll("fixtures/data/", `${PACKAGE_ROOT}/fixtures/data/`),
        );
        assert.equal(
          code,
          0,
          [...problems, ...checks, ...controls].map(({ message }) => message).join("\n"),
        );
      });
    } else if (language === "ts") {
      Deno.test(`${page}: example ${i + 1} runs`, async () => {
        using folder = scratch();
        const script = folder.write(
          "example.ts",
          text.replaceAll('"./', `"file://${PACKAGE_ROOT}/`),
        );
        const { code, stderr } = await new Deno.Command(Deno.execPath(), {
          args: ["run", "-A", "--no-check", "--config", join(PACKAGE_ROOT, "deno.json"), script],
          cwd: folder.path,
          env: { STILLWATER_CACHE: folder.path },
        }).output();
        assert.equal(code, 0, new TextDecoder().decode(stderr));
      });
    }
  });
}

/** As GitHub names a page's headings. */
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title.toLowerCase().replace(/[^\p{L}\d _-]/gu, "").replaceAll(" ", "-")
  );

Deno.test("no link of the manual is dead, to a file or to a heading", () => {
  const dead = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)\s]*)[^)]*\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        if (!exists(join(PACKAGE_ROOT, target))) return true;
        return anchor && !anchorsOf(target).includes(anchor);
      }).map(([link]) => `${page}: ${link}`)
  );
  assert.deepEqual(dead, []);
});

Deno.test("the manual names every check, function and option", () => {
  const missing = (page, names) =>
    names.filter((name) => !new RegExp(`[\` ]${name}\\b`).test(read(page)));
  assert.deepEqual(missing("docs/checks.md", Object.keys(CHECK_KINDS)), []);
  assert.deepEqual(missing("docs/reference.md", [...FUNCTIONS.keys()]), []);
  assert.deepEqual(missing("docs/mutation.md", mutateCommand.options.map(({ long }) => long)), []);
  assert.deepEqual(missing("docs/commands.md", verifyCommand.options.map(({ long }) => long)), []);
});
