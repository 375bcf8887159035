// Fails when an import runs upward, or reaches past what its folder is allowed to know.
import { readdirSync, readFileSync } from "node:fs";
import { posix, sep } from "node:path";

/** Lowest first. A part may import the parts before it. */
const LAYERS = [
  "base",
  "exact",
  "text",
  "certificate",
  "core",
  "problems",
  "game",
  "adversaries",
  "algorithms",
  "catalog",
  "options",
  "approximate",
  "lists",
  "plugins",
  "duel",
  "lab",
  "scene",
  "report",
  "ui",
  "library",
  "index",
  "testing",
  "host",
  "cli",
];

/** Parts held to less than that, as prefixes of the paths they may import. */
const ONLY: Record<string, string[]> = {
  // One mistake must not fool both the referee and the auditor.
  certificate: ["src/base/", "src/exact/"],
  // The kit is exported, so a user's adversary can do whatever a built-in does.
  adversaries: ["src/game/kit."],
  algorithms: ["src/base/", "src/exact/", "src/core/", "src/game/"],
};

const partOf = (path: string): string => path.replace(/^src\//, "").split(/[/.]/)[0]!;

function objection(file: string, target: string): string | null {
  const [from, to] = [partOf(file), partOf(target)];
  if (from === to) return null;
  if (!LAYERS.includes(from) || !LAYERS.includes(to)) return "add the new folder to LAYERS";
  if (LAYERS.indexOf(to) > LAYERS.indexOf(from)) return `${to} lies above ${from}`;
  if (to === "ui" && from !== "cli") return "only the command line may load the screens";
  const only = ONLY[from];
  return only && !only.some((prefix) => target.startsWith(prefix)) ? `${from} may import only ${only}` : null;
}

const files = ["src", "adversaries"]
  .flatMap((root) => readdirSync(root, { recursive: true }).map((name) => `${root}/${name}`))
  .map((file) => file.replaceAll(sep, "/"))
  .filter((file) => /\.tsx?$/.test(file));

for (const file of files) {
  for (const match of readFileSync(file, "utf8").matchAll(/(?:from|import)\s*\(?\s*"(\.\.?\/[^"]+\.js)"/g)) {
    const reason = objection(file, posix.join(posix.dirname(file), match[1]!));
    if (reason === null) continue;
    console.error(`${file} imports ${match[1]}: ${reason}`);
    process.exitCode = 1;
  }
}
console.log(`Checked the imports of ${files.length} files.`);
