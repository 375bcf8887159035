#!/usr/bin/env node
// The `sumduel` command. It picks the bundle to run.
import { createRequire } from "node:module";
import type { Script } from "node:vm";
import { QUICK_COMMANDS, runBundle } from "./code-cache.js";

const load = createRequire(import.meta.url);
const name = process.argv[2] ?? "";

/** Exported so that the build can save this script's compiled code as the code cache. */
export let script: Script | undefined;

if (QUICK_COMMANDS.includes(name)) script = runBundle(load.resolve(`./cli-${name}.cjs`));
else load("./cli-all.cjs");
