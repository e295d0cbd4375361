/** The YAML library, loaded when it is first needed. A worker, or a call that is cached, mostly has no use for it. */

import { createRequire } from "node:module";
import { once } from "./lists.ts";

export const yaml: () => typeof import("yaml") = once(() => createRequire(import.meta.url)("yaml"));
