import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, it } from "vitest";
import { allowedQueries } from "../../src/check/max-queries.js";
import { pageNames } from "../../src/grade/report/files.js";
import { junitXml } from "../../src/grade/report/formats.js";
import { unloadedGrade } from "../../src/grade/report/grade.js";
import { asMarkdown } from "../../src/grade/report/page.js";
import { schedule } from "../../src/grade/schedule.js";
import { findSubmissions } from "../../src/grade/submissions.js";
import { settingsOf } from "../../src/options/settings.js";
import { readAllowance, readEpsilon } from "../../src/options/values.js";
import { expectRefusal, folder, sumduel } from "../helpers/cli.js";

it("finds the submissions among a folder's stray files", () => {
  const names = ["s10.py", "s2.c", "smith_d.py", "Ann Lee/main.go", "pages/old.md", "README.md", "bob.zip"];
  const litter = [".DS_Store", "__MACOSX/._s2.c", "__pycache__/a.pyc", "._s10.py", "test_all.py", "a.d.ts"];
  const root = folder(Object.fromEntries([...names, ...litter].map((name) => [name, ""])));
  const { submissions, passedOver } = findSubmissions([root], join(root, "pages"));
  expect(submissions.map(({ name }) => basename(name))).toEqual(["Ann Lee", "s2.c", "s10.py", "smith_d.py"]);
  expect(passedOver.map((name) => basename(name))).toEqual(["a.d.ts", "bob.zip", "README.md", "test_all.py"]);
});

it.each([
  ["500", 1000n, 500],
  ["1e3", 1000n, 1000],
  ["4*log(n+1)/eps+4", 1000n, 280],
  ["log(n)/log(2)", 8n, 3],
  ["log2(n)/ε + d", 1024n, 101],
  ["log(log(n))", 1n, 1],
])("--max-queries %s at n = %s allows %s", (given, n, allowed) => {
  const settings = settingsOf({ n, epsilon: readEpsilon("0.1", "") });
  expect(allowedQueries(readAllowance(given, "--max-queries"), settings)).toBe(allowed);
});

it("work that is put off is done again with nothing beside it", async () => {
  const calls = [];
  let busy = 0;
  await schedule(4, 3, async (at, alone) => {
    calls.push([at, alone, ++busy]);
    await new Promise((resolve) => setImmediate(resolve));
    busy--;
    return alone || at % 2 === 1;
  });
  expect(Math.max(...calls.map(([, , beside]) => beside))).toBe(3);
  expect(calls.slice(4)).toEqual([
    [0, true, 1],
    [2, true, 1],
  ]);
});

describe("a student's words stay text", () => {
  it("in the names of the pages", () => {
    const names = ["a/Ann.py", "b/ann.py", "hw/..\\up\n.py", `hw/${"é".repeat(120)}.py`];
    const pages = pageNames([
      ...names.map((name) => ({ name, kind: "file" })),
      { name: "../x y", kind: "command" },
    ]);
    expect(pages).toEqual(["Ann.py.md", "ann.py-2.md", "_._up_.py.md", `${"é".repeat(100)}.md`, "_._x y.md"]);
  });

  it("in Markdown", () => {
    const blocks = ["<b>*x*</b> [a](b) [0, 1]", { verbatim: "```\n# out\x1b[2J" }];
    expect(asMarkdown({ name: "`<i>.py", headline: "No.", blocks })).toBe(
      "# Feedback on `` `<i>.py ``\n\n**No.**\n\n\\<b>\\*x\\*\\</b> [a\\](b) [0, 1]\n\n````text\n```\n# out\\x1b[2J\n````\n",
    );
  });

  it("in XML", () => {
    const submission = { name: 'a"<&\n.py', kind: "file" };
    const xml = junitXml([
      {
        submission,
        grade: unloadedGrade(submission, { kind: "own-words", message: "]]></error>\0\uffff" }),
        seconds: 1,
      },
    ]);
    expect(xml).toContain('name="a&#34;&#60;&#38;\\n.py"');
    expect(xml).toContain("]]&#62;&#60;/error&#62;\\x00\ufffd</error>");
  });
});

describe("refuses before any work", () => {
  const files = { "hw/a.js": "", "empty/README.md": "", "pages/a.js.md": "mine" };

  it.each([
    ["check empty", /empty holds no submission/],
    ["check hw --jobs 0", /--jobs/],
    ["check hw --save a.json", /--save writes one/],
    ["check hw --max-queries 4*lg(n)", /--max-queries "4\*lg\(n\)" has no value.*"lg" is unknown/],
    ["check hw --max-queries log(n)", /allows no query at n = 2/],
    ["check hw --feedback pages", /a\.js\.md already exists/],
    ["check hw --feedback hw/a.js", /is not a folder/],
    ["check hw --junit out --csv ./out", /written twice/],
    ["check hw --feedback new --junit pages/a.js.md", /already exists/],
  ])("%s", async (args, pattern) => {
    const cwd = folder(files);
    expectRefusal(await sumduel(args, { cwd }), pattern);
    expect(readdirSync(cwd).sort()).toEqual(["empty", "hw", "pages"]);
    expect(readFileSync(join(cwd, "pages/a.js.md"), "utf8")).toBe("mine");
  });

  it("a page that is a link, even under --force", async () => {
    const cwd = folder(files);
    symlinkSync(join(cwd, "outside"), join(cwd, "empty/a.js.md"));
    expectRefusal(await sumduel("check hw --feedback empty --force", { cwd }), /is a link/);
    expect(existsSync(join(cwd, "outside"))).toBe(false);
  });
});
