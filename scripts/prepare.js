// What an install runs. It is plain JavaScript and builds with esbuild alone, since a production install
// has neither tsx nor TypeScript.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const TSC = "node_modules/typescript/bin/tsc";

const { outputFiles } = buildSync({
  entryPoints: ["scripts/build.ts"],
  bundle: true,
  platform: "node",
  format: "esm",
  packages: "external",
  write: false,
});
execFileSync(process.execPath, ["--input-type=module"], {
  input: outputFiles[0].text,
  stdio: ["pipe", "inherit", "inherit"],
});

// TypeScript alone is no sign of a full install, since a dependency has it as a peer.
if ([TSC, "node_modules/@types/papaparse"].every(existsSync)) {
  for (const old of ["dist/types", "dist/types-cjs"]) rmSync(old, { recursive: true, force: true });
  execFileSync(process.execPath, [TSC], { stdio: "inherit" });
  // TypeScript tells CommonJS declarations from ES ones by the nearest package.json.
  cpSync("dist/types", "dist/types-cjs", { recursive: true });
  writeFileSync("dist/types-cjs/package.json", '{ "type": "commonjs" }\n');
} else {
  console.error("sumduel is built without its type declarations. For those, run: npm ci --include=dev");
}
