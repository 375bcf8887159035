// Holds the imports to three rules: they run down the order of the folders, they form no circle, and the game, the
// scenes and the figures reach nothing of Node. An import of a type, or a lazy one, counts like any other.
// It checks the project in the current folder.
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix, sep } from "node:path";

/** Lowest first. A part may import the parts before it. */
const LAYERS = [
  "support",
  "game",
  "certificate",
  "adversaries",
  "algorithms",
  "catalog",
  "options",
  "sum",
  "players",
  "duel",
  "scene",
  "figure",
  "check",
  "grade",
  "verify",
  "ui",
  "library",
  "index",
  "testing",
  "host",
  "cli",
];

/** Parts held to less than that, as prefixes of the paths they may import. */
const ONLY: Record<string, string[]> = {
  // One mistake must not fool both the referee and the auditor, so they share only the game's names.
  certificate: ["src/support/", "src/game/types."],
  // The library exports the kit's helpers, so a user's adversary can do whatever a built-in does.
  adversaries: ["src/game/kit."],
  algorithms: ["src/support/", "src/game/"],
};

/** These could run in a browser, so neither they nor anything that they import may use Node. */
const WITHOUT_NODE = ["src/game/", "src/algorithms/", "src/scene/", "src/figure/", "adversaries/"];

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

interface Source {
  /** The project's own files that it imports. */
  readonly imports: readonly string[];
  /** The Node modules and Node globals that it uses. */
  readonly fromNode: readonly string[];
}

function sourceOf(file: string): Source {
  const code = readFileSync(file, "utf8").replace(/^\s*(\/\/|\/?\*).*/gm, "");
  const names = [...code.matchAll(/(?:\bfrom|\bimport)\s*\(?\s*"([^"]+)"/g)].map(([, name]) => name!);
  const imports = names
    .filter((name) => name.startsWith("."))
    .map((name) => posix.join(posix.dirname(file), name).replace(/\.js$/, ""))
    .flatMap((stem) => [`${stem}.ts`, `${stem}.tsx`].filter((path) => files.includes(path)));
  const globals = code.match(/\b(process|Buffer|NodeJS)(?=\.\w)/g) ?? [];
  return { imports: [...new Set(imports)], fromNode: [...names.filter(isBuiltin), ...new Set(globals)] };
}

const sources = new Map(files.map((file) => [file, sourceOf(file)]));

/** Calls `visit` once for each file that can be reached from the roots, and `onCircle` for each import that leads back. */
function walk(
  roots: readonly string[],
  visit: (chain: string[]) => void,
  onCircle?: (circle: string[]) => void,
): void {
  const seen = new Set<string>();
  const enter = (file: string, chain: string[]): void => {
    if (chain.includes(file)) onCircle?.([...chain.slice(chain.indexOf(file)), file]);
    if (seen.has(file)) return;
    seen.add(file);
    visit([...chain, file]);
    for (const target of sources.get(file)!.imports) enter(target, [...chain, file]);
  };
  for (const root of roots) enter(root, []);
}

const complaints: string[] = [];
for (const [file, { imports }] of sources) {
  for (const target of imports) {
    const reason = objection(file, target);
    if (reason !== null) complaints.push(`${file} imports ${target}: ${reason}`);
  }
}
walk(
  files,
  () => {},
  (circle) => complaints.push(`A circle of imports: ${circle.join(" → ")}`),
);
walk(
  files.filter((file) => WITHOUT_NODE.some((folder) => file.startsWith(folder))),
  (chain) => {
    for (const name of sources.get(chain.at(-1)!)!.fromNode)
      complaints.push(`Node is not allowed here: ${[...chain, name].join(" → ")}`);
  },
);

for (const complaint of complaints) console.error(complaint);
if (complaints.length > 0) process.exitCode = 1;
console.log(`Checked the imports of ${files.length} files.`);
