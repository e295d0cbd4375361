/**
 * A test that needs something a machine may lack. Without it the test is skipped, by name; where
 * STILLWATER_TEST_ALL is set, as in .ci/run, it fails instead.
 */
export function testNeeding(what, available, name, fn) {
  if (available) return Deno.test(name, fn);
  if (!Deno.env.get("STILLWATER_TEST_ALL")) {
    return Deno.test({ name: `${name} [skipped: needs ${what}]`, ignore: true, fn });
  }
  Deno.test(name, () => {
    throw new Error(`this test needs ${what}, and none may be skipped here`);
  });
}
