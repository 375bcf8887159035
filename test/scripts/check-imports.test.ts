import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folder, ROOT } from "../helpers/cli.js";

it("names an upward import, a circle through a type, and Node behind a scene", () => {
  const cwd = folder({
    "adversaries/none.ts": "",
    "src/game/up.ts": 'import { a } from "../duel/a.js";',
    "src/duel/a.ts": 'import { b } from "./b.js";',
    "src/duel/b.ts": 'import type { A } from "./a.js";\nconst fs = await import("node:fs");',
    "src/scene/s.ts": 'import type { A } from "../duel/a.js";\nconst home = process.env.HOME;',
  });
  const args = [join(ROOT, "node_modules/tsx/dist/cli.mjs"), join(ROOT, "scripts/check-imports.ts")];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  expect([status, ...stderr.trim().split("\n")]).toEqual([
    1,
    "src/game/up.ts imports src/duel/a.ts: duel lies above game",
    "A circle of imports: src/duel/a.ts → src/duel/b.ts → src/duel/a.ts",
    "Node is not allowed here: src/game/up.ts → src/duel/a.ts → src/duel/b.ts → node:fs",
    "Node is not allowed here: src/scene/s.ts → process",
  ]);
});
