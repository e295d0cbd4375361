import assert from "node:assert/strict";
import { get } from "node:http";
import { join } from "node:path";
import { serve } from "../../cli/serve.ts";
import { InputError } from "../../support/errors.ts";
import { scratch } from "../experiment.ts";

/** Unlike fetch, this sends the path and the host as they are given. */
function statusOf({ hostname, port }, path, headers = {}) {
  return new Promise((resolve, reject) =>
    get({ hostname, port, path, headers, agent: false }, (response) => {
      response.resume().on("end", () => resolve(response.statusCode));
    }).on("error", reject)
  );
}

Deno.test("serve gives a report's files on loopback, and nothing beside them", async () => {
  using folder = scratch();
  const out = join(folder.path, "out");
  for (const name of ["out/index.html", "out/report/a b.svg", "out/.hidden", "out-2/beside.txt"]) {
    folder.write(name, name);
  }
  Deno.symlinkSync(join(folder.path, "out-2"), join(out, "link"));
  await using server = serve(out, 0);
  const { addr } = server, origin = `http://127.0.0.1:${addr.port}`;
  assert.equal(addr.hostname, "127.0.0.1");

  assert.equal(await (await fetch(origin)).text(), "out/index.html");
  const head = await fetch(`${origin}/report/a%20b.svg`, { method: "HEAD" });
  assert.equal(head.headers.get("content-type"), "image/svg+xml");
  const beside = ["/../", "/%2e%2e/", "/..%2f", "/..%5c"].map((up) => `${up}out-2/beside.txt`);
  for (const path of [...beside, "/link/beside.txt", "/.hidden", "/report", "/%", "/%00"]) {
    assert.equal(await statusOf(addr, path), 404, path);
  }
  assert.equal(await statusOf(addr, "/", { host: "report.invalid" }), 403);
  const posted = await fetch(origin, { method: "POST" });
  assert.deepEqual([posted.status, await posted.text()], [405, "A report is only read.\n"]);

  assert.throws(() => serve(out, addr.port), /give another with --port/);
  assert.throws(() => serve(folder.path, 0), InputError);
});
