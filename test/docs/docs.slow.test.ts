// Runs the commands and code in the README and docs/, so that they cannot drift from the product.

import { execFile } from "node:child_process";
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { toJsonSchema } from "@valibot/to-json-schema";
import { expect, it } from "vitest";
import { certificateSchema } from "../../src/certificate/schema.js";
import { createProgram } from "../../src/cli/program.js";
import { CLI, folder, ROOT, sumduel } from "../helpers/cli.js";
import { withFullEffort } from "../helpers/effort.js";
import { needsToolsFor } from "../helpers/tools.js";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(ROOT, page), "utf8");
const squeezed = (text) => text.replace(/\s+/g, " ").trim();

/** A project with sumduel installed, and a copy of the examples. */
function project() {
  const cwd = folder({
    "bin/sumduel": `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
    "package.json": '{ "type": "module" }',
  });
  chmodSync(join(cwd, "bin", "sumduel"), 0o755);
  cpSync(join(ROOT, "examples"), join(cwd, "examples"), { recursive: true });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules", "sumduel"));
  symlinkSync(join(ROOT, "node_modules", "vitest"), join(cwd, "node_modules", "vitest"));
  const env = {
    ...process.env,
    PATH: [join(cwd, "bin"), dirname(process.execPath), process.env.PATH].join(delimiter),
  };
  const shell = (command) =>
    new Promise((resolve) => {
      execFile("sh", ["-c", command], { cwd, env }, (error, stdout, stderr) =>
        resolve({ code: error ? error.code : 0, output: stdout + stderr }),
      ).stdin.end();
    });
  return { cwd, shell };
}

const blocksOf = (page) => [...read(page).matchAll(/^```(\w*)\n([\s\S]*?)^```$/gm)];

it.each(PAGES.filter((page) => blocksOf(page).length > 0))(
  "the commands and code in %s do what it says",
  async (page) => {
    // This page shows how far a whole search gets.
    if (page === "docs/check.md") withFullEffort();
    const { cwd, shell } = project();
    let printed = "";
    const run = async (command, expected = 0) => {
      needsToolsFor(command);
      const { code, output } = await shell(command);
      expect(code, `${command}\n${output}`).toBe(expected);
      printed += output;
    };
    for (const [, language, body] of blocksOf(page)) {
      const lines = body.trimEnd().split("\n");
      const file = /^(?:\/\/|#) ([\w.-]+\.\w+)\n/.exec(body)?.[1];
      if (language === "text") {
        for (const line of lines.filter((shown) => shown.trim() !== "…"))
          expect(squeezed(printed)).toContain(squeezed(line));
      } else if (language === "sh") {
        printed = "";
        for (const line of lines)
          await run(line.replace(/^npx /, ""), Number(/# exit (\d+)/.exec(line)?.[1] ?? 0));
      } else {
        expect(file ?? language, `A block that is neither saved nor run:\n${body}`).toMatch(/^js$|\./);
        writeFileSync(join(cwd, file ?? "snippet.mjs"), body);
        if (file === undefined) await run("node snippet.mjs");
        if (file?.endsWith(".test.ts"))
          await run(`node node_modules/vitest/vitest.mjs run ${file} --exclude 'examples/**'`);
      }
    }
  },
);

it.each(PAGES)("the links in %s lead somewhere", (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const target = path === "" ? page : join(dirname(page), path);
    if (!existsSync(join(ROOT, target))) return true;
    const headings = anchor
      ? [...read(target).matchAll(/^#+ (.*)/gm)].map(([, text]) =>
          text
            .toLowerCase()
            .replace(/[^\w -]/g, "")
            .replaceAll(" ", "-"),
        )
      : [];
    return anchor && !headings.includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
  if (page !== "README.md") expect(read("README.md")).toContain(`(${page})`);
});

const commands = (await createProgram()).commands;

it.each(commands.map((command) => command.name()))(
  "the help of %s has an example that is a valid call",
  async (name) => {
    const example = /Examples?:\n {2}(sumduel .*)/.exec((await sumduel([name, "--help"])).stdout)[1];
    const { shell } = project();
    await shell("cp examples/stride.ts mine.ts; cp examples/*.csv .; sumduel duel stride --save loss.json");
    const { code, output } = await shell(name === "new" ? `rm mine.ts; ${example}` : example);
    if (name === "play") expect(output).toMatch(/terminal/);
    else expect([0, 1], output).toContain(code);
  },
);

it("the reference names every command, and gives each of its flags as that command's", () => {
  const page = read("docs/commands.md");
  const entries = page.split("\n- ");
  for (const command of commands) {
    expect(page).toContain(`\`${command.name()}`);
    for (const { long } of command.options) {
      const entry = entries.find((text) => new RegExp(`^\`${long}[ \`]`).test(text));
      expect(entry, long).toMatch(new RegExp(`[( ]${command.name()}[\\\\,)]`));
    }
  }
});

it.each([
  ["coreset.ts", /^PASSED/],
  ["stride.ts", /^REFUTED/],
  ["one-spike.ts", /^FORCED.*The adversary's two lists/s],
])("what the example %s says to try works", async (name, outcome) => {
  const command = /Try: (sumduel .*)/.exec(read(`examples/${name}`))[1];
  expect((await project().shell(`cd examples && ${command}`)).output).toMatch(outcome);
});

it("the JSON Schema is the one that certificates are read with", () => {
  const { title, ...shipped } = JSON.parse(read("docs/certificate.schema.json"));
  expect([title, shipped]).toEqual(["sumduel certificate", toJsonSchema(certificateSchema)]);
});
