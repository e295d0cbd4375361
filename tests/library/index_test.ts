import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as api from "../../library/api.ts";
import * as mod from "../../mod.ts";
import { PACKAGE_ROOT } from "../../support/places.ts";
import { testNeeding } from "../needs.ts";
import { lake, project, start, until, works } from "../project.ts";
import { assertScriptWorks, SCRIPT, succeed } from "./user.ts";

const urlOf = (file) => JSON.stringify(pathToFileURL(join(PACKAGE_ROOT, file)));

Deno.test("under the package's own configuration, mod.ts is the library itself", () => {
  assert.deepEqual({ ...mod }, { ...api });
});

Deno.test("a checkout is imported from a project whose configuration would break it", async () => {
  using here = project();
  const config = { imports: { zod: "./none.ts" }, compilerOptions: { jsx: "react" } };
  here.write("deno.json", JSON.stringify(config));
  here.write("script.ts", SCRIPT.replace('"stillwater"', urlOf("mod.ts")));
  await assertScriptWorks(here, [Deno.execPath(), "run", "-A", "--check", "script.ts"]);

  // With no configuration at all, and a damaged copy of the caller.
  Deno.removeSync(here.at("deno.json"));
  const kept = join(".cache/library", here.list(".cache/library")[0]);
  here.write(kept, here.read(kept).slice(0, 5000));
  here.write(
    "names.ts",
    `import * as all from ${urlOf("mod.ts")};
    console.log(Object.keys(all).filter((name) => all[name]).join());`,
  );
  const names = await succeed([Deno.execPath(), "run", "-A", "names.ts"], here.path, here.env);
  assert.equal(names, Object.keys(api).join(), "library/index.js names all of library/api.ts");
});

testNeeding(
  "Node",
  works("node", "-v"),
  "progress is told, and the work ends with its caller",
  async () => {
    using here = project();
    here.write("endless.yaml", lake({ time: { end: 1e5, cfl: 0.25 } }));
    here.write(
      "script.mjs",
      `import { verify } from ${urlOf("library/index.js")};
    const started = (job, name, progress) => setInterval(() => progress() && console.error("on"), 50);
    await verify(["endless.yaml"], { backend: "wasm", listener: { started } });`,
    );
    const call = start(["node", "script.mjs"], here.path, here.env);
    await until(() => call.err(), "it has made progress");
    call.kill("SIGKILL");
    // This waits for all who hold its standard error.
    assert.match((await call.done).err, /^(on\n)+$/);
  },
);
