/** `serve`: a report on this machine's loopback address. */

import { extname, join, sep } from "node:path";
import { Command } from "commander";
import { InputError, messageOf } from "../support/errors.ts";
import { exists } from "../support/files.ts";
import { wholeNumber } from "./options.ts";

const HOST = "127.0.0.1";

/** Any other name is some site's, made to point here so that its pages can read the report. */
const HOST_NAMES = [HOST, "localhost"];

const TYPES = new Map(Object.entries({
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".xml": "application/xml",
  ".md": "text/plain; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".csv": "text/csv; charset=utf-8",
}));

/** The regular file that an address names within a folder. Hidden files and links out of it are none. */
async function fileAt(folder: string, pathname: string): Promise<string | undefined> {
  try {
    const parts = decodeURIComponent(pathname.replace(/\/$/, "/index.html")).split(/[/\\]/);
    if (parts.some((part) => part.startsWith("."))) return undefined;
    const root = await Deno.realPath(folder), path = await Deno.realPath(join(root, ...parts));
    return path.startsWith(join(root, sep)) && (await Deno.stat(path)).isFile ? path : undefined;
  } catch {
    return undefined;
  }
}

async function respond(folder: string, { method, url }: Request): Promise<Response> {
  const address = URL.parse(url);
  if (!address || !HOST_NAMES.includes(address.hostname)) {
    return new Response(`Ask for ${HOST_NAMES.join(" or ")}.\n`, { status: 403 });
  }
  if (method !== "GET" && method !== "HEAD") {
    return new Response("A report is only read.\n", {
      status: 405,
      headers: { allow: "GET, HEAD" },
    });
  }
  const path = await fileAt(folder, address.pathname);
  const file = path && await Deno.open(path).catch(() => undefined);
  if (!file) return new Response("The report has no such file.\n", { status: 404 });
  if (method === "HEAD") file.close();
  return new Response(method === "HEAD" ? null : file.readable, {
    headers: {
      "content-type": TYPES.get(extname(path)) ?? "application/octet-stream",
      "x-content-type-options": "nosniff",
      // The next `verify` replaces the report.
      "cache-control": "no-store",
    },
  });
}

/** Port 0 takes any that is free. Throws InputError if there is no report, or the port is taken. */
export function serve(folder: string, port: number): Deno.HttpServer<Deno.NetAddr> {
  if (!exists(join(folder, "index.html"))) {
    throw new InputError(`${folder} holds no report; run verify first, or name its --out folder`);
  }
  try {
    const options = { hostname: HOST, port, onListen: (): void => {} };
    return Deno.serve(options, (request) => respond(folder, request));
  } catch (error) {
    throw new InputError(
      `port ${port} cannot be used (${messageOf(error)}); give another with --port, or 0 for any`,
    );
  }
}

export const serveCommand: Command = new Command("serve")
  .description("serve a report to this machine alone")
  .argument("[dir]", "where the report is", "out")
  .option("--port <n>", "the port, or 0 for any that is free", wholeNumber(0, 65535), 8000)
  .action(async (folder: string, { port }: { port: number }) => {
    const server = serve(folder, port);
    console.log(`Serving ${folder} at http://${HOST}:${server.addr.port}/ (Ctrl-C stops it)`);
    await server.finished;
  });
