/** Writes again what is made from the source: the library's types. */

import { join } from "node:path";
import { writeAtomically } from "../support/files.ts";
import { PACKAGE_ROOT } from "../support/places.ts";
import { declarations } from "./declarations.ts";
import { formatted } from "./formatted.ts";

writeAtomically(join(PACKAGE_ROOT, "library/index.d.ts"), formatted(declarations(), "ts"));
