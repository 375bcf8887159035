// `npm start`: the built command, or what to do where there is none.
import { existsSync } from "node:fs";

const isThere = (path) => existsSync(new URL(`../${path}`, import.meta.url));

if (!isThere("node_modules/esbuild")) {
  console.error("sumduel: it is not installed yet. Run npm ci, and then npm start.");
  process.exit(2);
}
if (!isThere("dist/cli.cjs")) {
  console.error("Building sumduel first.");
  await import("./prepare.js");
}
await import("../dist/cli.cjs");
