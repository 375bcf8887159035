// Rewrites the reference of flags in docs/commands.md.
import { readFileSync, writeFileSync } from "node:fs";
import { PAGE, withFlags } from "./flag-reference.js";

writeFileSync(PAGE, withFlags(readFileSync(PAGE, "utf8")));
