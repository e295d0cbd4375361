import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { PACKAGE_ROOT } from "../../support/places.ts";
import { assertScriptWorks, SCRIPT, succeed } from "../library/user.ts";
import { testNeeding } from "../needs.ts";
import { copyCheckout, lake, project, until, works } from "../project.ts";

const SHIPPED = "esdgsem/printed-flux";

const SOURCES = {
  async "a tarball"(here) {
    const pack = ["npm", "pack", "--silent", "--pack-destination", here.path];
    return here.at(await succeed(pack, PACKAGE_ROOT));
  },
  async "a git URL"(here) {
    copyCheckout(here.at("source"));
    const commit = ["-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-qm."];
    for (const args of [["init", "-q"], ["add", "."], commit]) {
      await succeed(["git", "-c", "commit.gpgsign=false", ...args], here.at("source"));
    }
    return `git+file://${here.at("source")}`;
  },
};

function stateOf(folder) {
  return readdirSync(folder, { recursive: true }).sort()
    .map((name) => [name, Deno.lstatSync(join(folder, name)).mtime]);
}

/** `--module preserve` resolves as a bundler does. */
async function checkLibrary(here, modules) {
  Deno.symlinkSync(modules, here.at("node_modules"));
  here.write("package.json", '{ "type": "module", "dependencies": { "stillwater": "*" } }');
  here.write("script.ts", SCRIPT);
  const tsc = ["node", join(PACKAGE_ROOT, "node_modules/typescript/bin/tsc"), "script.ts"];
  const strict = ["--strict", "--target", "es2022", "--skipDefaultLibCheck", "--typeRoots", "none"];
  await succeed([...tsc, ...strict, "--module", "preserve", "--noEmit"], here.path);
  await succeed([...tsc, ...strict, "--module", "nodenext"], here.path);
  await assertScriptWorks(here, ["node", "script.js"]);
  const brief = 'import { starterOf } from "stillwater"; console.log(starterOf("sphere"));';
  here.write("brief.ts", brief);
  await succeed([Deno.execPath(), "check", "script.ts"], here.path);
  const printed = await succeed([Deno.execPath(), "run", "-A", "brief.ts"], here.path, here.env);
  assert.match(printed, /^solver: sphere/m);
}

/** Returns the folder of packages, and gives `here` the command. */
async function install(shop, here, source, global) {
  const prefix = shop.at("my tools"), modules = join(prefix, global ? "lib" : "", "node_modules");
  shop.write("my tools/package.json", "{}");
  const flags = ["--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"];
  // An engine that a dependency asks for is then an error, and not only a warning.
  flags.push("--engine-strict", "--loglevel=error");
  const where = ["--prefix", prefix, ...global ? ["--global"] : []];
  await succeed(["npm", "install", ...flags, ...where, await SOURCES[source](shop)], prefix);
  here.command = [join(global ? join(prefix, "bin") : join(modules, ".bin"), "stillwater")];
  return modules;
}

async function checkCommand(here, modules, global) {
  // Another project's configuration must not be taken for the package's.
  here.write("deno.json", '{ "imports": { "zod": "./none.ts" } }');
  here.write("own.yaml", lake({}, { checks: [{ kind: "regression" }] }));
  const exitCode = async (...args) => {
    const { code, out, err } = await here.run(["verify", ...args]);
    assert.doesNotMatch(out + err, /Download|Warning|Uncaught/);
    return code;
  };
  assert.equal(await exitCode("own.yaml", "--update", "first"), 0);
  assert.equal(await exitCode("own.yaml", SHIPPED), 0);
  assert.ok(here.list("out").includes("index.html"));
  assert.equal(await exitCode(SHIPPED, "--update", "no"), 2);
  assert.equal(await exitCode(SHIPPED, "--update", "mine", "--fixtures", "mine"), 0);
  assert.deepEqual(here.list("mine/esdgsem"), ["printed-flux.json"]);
  if (!global) await checkLibrary(here, modules);

  // The copy of the code is mended, and Deno ends with its launcher: `done` waits for its output.
  here.write(join(".cache/code", here.list(".cache/code")[0], "cli/mod.ts"), "damaged");
  here.write("endless.yaml", lake({ time: { end: 1e5, cfl: 0.25 } }));
  const call = here.start(["verify", "endless.yaml", "--backend", "wasm"]);
  await until(() => call.err(), "it starts");
  call.kill(global ? "SIGKILL" : "SIGINT");
  assert.match((await call.done).err, /Interrupted/);
}

async function checkStart(here, modules, global) {
  if (global) return assert.match((await here.run(["list", SHIPPED])).out, /printed-flux/);
  const script = `import { list } from "stillwater"; console.log(list(["${SHIPPED}"])[0].id);`;
  const node = ["node", "--input-type=module", "--eval", script];
  assert.equal(await succeed(node, dirname(modules), here.env), SHIPPED);
}

/** Each source and each place gets the whole check once. */
const INSTALLS = [
  ["a tarball", false, checkCommand],
  ["a git URL", true, checkCommand],
  ["a tarball", true, checkStart],
  ["a git URL", false, checkStart],
];

const available = works("npm", "--version") && works("git", "--version");
for (const [source, global, check] of INSTALLS) {
  const title = `installed ${global ? "globally" : "locally"} from ${source}, it works anywhere`;
  testNeeding("npm and git", available, title, async () => {
    using shop = project();
    using here = project();
    const modules = await install(shop, here, source, global), before = stateOf(modules);
    await check(here, modules, global);
    assert.deepEqual(stateOf(modules), before);
  });
}
