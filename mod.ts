/**
 * Stillwater as a library: what the commands do, with typed results.
 *
 * ```ts
 * import { exitCodeOf, publish, verify } from "./mod.ts";
 *
 * const results = await verify(["esdgsem/lake-at-rest"]);
 * await publish(results, "out");
 * Deno.exitCode = exitCodeOf(results);
 * ```
 *
 * @module
 */

// Under the package's own deno.json, which maps this to library/api.ts, calls stay in the process.
export * from "./library/index.js";
