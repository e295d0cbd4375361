import { main } from "./cli/mod.ts";

await main(Deno.args);
