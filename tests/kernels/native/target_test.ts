import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { FLAGS } from "../../../kernels/native/library.ts";
import { inOrder, lanesOf, targetsFor } from "../../../kernels/native/target.ts";
import { sizeOf } from "../../../support/files.ts";
import { measure, scratch } from "../../experiment.ts";
import { testWith } from "../../tools.ts";

const run = (program, ...args) =>
  execFileSync(program, args, { encoding: "utf8", stdio: "pipe", maxBuffer: Infinity });
const macrosOf = (...flags) => run("clang", ...flags, "-dM", "-E", "-x", "c", "/dev/null");

/** Between them: links, shifted loads, branches, roots, bounds, and the elementary functions. */
const SETUPS = [
  ["esdgsem", {
    degree: 1,
    mesh: { domain: [0, 1], cells: 19 },
    boundary: { left: "exact", right: "wall" },
    exact: { h: "(x < 0.5) * (1 + 0.1 * sin(9 * t) * exp(-t))" },
    friction: { manning: 0.1 },
    dry: { max_speed: 7 },
    time: { end: 0.1 },
  }],
  ["swmhd", {
    flux: "ec",
    order: 2,
    mesh: { domain: [0, 1], cells: 19 },
    initial: { h: "1 + 0.1 * sin(2 * pi * x)", B2: 0.3 },
    time: { end: 0.1 },
  }],
];

testWith("clang", "Clang gives the bits of wasm at every width, and builds for arm64", async () => {
  using folder = scratch();
  const widest = lanesOf(macrosOf(...targetsFor(Deno.build)[0]), Deno.build);
  const narrower = { 2: "-mno-avx", 4: "-mno-avx512f" };
  const widths = [2, 4, 8].filter((lanes) => lanes <= widest);
  const compilers = widths.map((lanes) => ({
    CC: `clang ${lanes < widest ? narrower[lanes] : ""}`,
    cache: join(folder.path, `${lanes}`),
    setups: SETUPS,
  }));
  const script = join(import.meta.dirname, "digests.ts"), digests = [];
  const found = JSON.parse(run(Deno.execPath(), "run", "-A", script, JSON.stringify(compilers)));
  for (const [solver, setup] of SETUPS) digests.push((await measure(solver, setup)).digest);
  assert.deepEqual(found, widths.map((lanes) => ({ lanes, digests })));

  // The C for two lanes is that of arm64, where a product and a sum would fuse unless forbidden.
  const { cache } = compilers[0], FUSED = /^\s*fn?m(la|ls|add|sub)\b/m;
  const sources = readdirSync(cache, { recursive: true }).filter((name) => name.endsWith(".c"));
  assert.equal(sources.length, SETUPS.length);
  const assembly = (target, source, ...more) => {
    const flags = [`--target=${target}`, "-nostdinc", "-Werror", "-Qunused-arguments", "-O2"];
    return run("clang", ...flags, ...FLAGS, ...more, "-S", "-o", "-", join(cache, source));
  };
  const [small] = sources.toSorted((a, b) => sizeOf(join(cache, a)) - sizeOf(join(cache, b)));
  const builds = [...sources.map((one) => ["arm64-apple-macos11", one]), [
    "aarch64-linux-gnu",
    small,
  ]];
  for (const [target, source] of builds) {
    const text = assembly(target, source);
    assert.match(text, /fmul(\.2d|\s+v\d+\.2d)/);
    assert.doesNotMatch(text, FUSED);
    assert.doesNotMatch(text, /^\s*bl\s+(?!_?(mem(set|cpy)|bzero|__stack_chk_fail)\b)/m);
    const path = folder.write("kernels.s", text);
    run("clang", `--target=${target}`, "-c", path, "-o", `${path}.o`);
  }
  assert.match(assembly("arm64-apple-macos11", small, "-ffp-contract=fast"), FUSED);
});

testWith(
  "clang",
  "on Apple silicon the first flags work, and an Intel compiler is not taken",
  () => {
    const apple = { os: "darwin", arch: "aarch64" }, intel = "--target=x86_64-apple-macos11";
    assert.equal(lanesOf(macrosOf(intel), apple), undefined);
    assert.equal(lanesOf(macrosOf(intel, ...targetsFor(apple)[0]), apple), 2);
  },
);

testWith("clang", "a compiler is given only such flags for the order as it knows", () => {
  if (Deno.build.arch === "x86_64") {
    for (const cc of ["cc", "clang"]) {
      const nothing = ["-mavx2", "-x", "c", "/dev/null"];
      const flags = inOrder(run(cc, "-dM", "-E", ...nothing));
      assert.ok(flags.length > 0);
      run(cc, "-Werror", ...flags, "-S", "-o", "-", ...nothing);
    }
  }
  assert.deepEqual(inOrder(macrosOf("--target=aarch64-linux-gnu")), []);
  assert.deepEqual(inOrder("#define __AVX__ 1\n#define __GNUC__ 12\n"), []);
});
