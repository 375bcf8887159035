import { execSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { CLI, expectRefusal, folder, sumduel, sumduelJson } from "../helpers/cli.js";
import { needs } from "../helpers/tools.js";

describe("the text report holds the facts of the certificate", () => {
  const withCommas = (text) => text.replace(/^\d+/, (whole) => BigInt(whole).toLocaleString("en-US"));

  it.each([
    ["duel binary-search --n 1000 --budget 3", "forced", 3, "4"],
    ["duel stride --n 1000 --budget 3", "forced", 3, "4"],
    ["duel fu --vs negative --n 6", "wrong", 6, "6"],
    ["duel ladder-region --vs halving --n 1e9 --d 2", "survived", 5, "5"],
    ["duel uniform-sample --vs harmonic --n 1000 --budget 3 --seed 7 --min 5 --max 2000", "forced", 3, null],
  ])("%s", async (args, verdict, count, bound) => {
    const [{ json }, { code, stdout, stderr, text }] = await Promise.all([
      sumduelJson(args),
      sumduel(`${args} --explain`),
    ]);
    expect([json.verdict, json.queries.length, json.bound]).toEqual([verdict, count, bound]);
    expect([code, stderr, text.split(":")[0]]).toEqual([
      verdict === "survived" ? 0 : 1,
      "",
      verdict.toUpperCase(),
    ]);
    const listed = [...text.matchAll(/ query (\d+) .*? reply X\[(\d+)\] = (-?[\d,.]*\d)/g)];
    expect(listed.map((match) => match.slice(1))).toEqual(
      json.queries.map(({ index, value }, at) => [`${at + 1}`, index, withCommas(value)]),
    );
    if (bound !== null) expect(text).toMatch(new RegExp(`lower bound is ${bound}:`));
    expect(/^\s+positions\s+L1\s+L2$/m.test(stdout)).toBe(json.lists.length === 2);
    const repeat = /^Repeat: sumduel (.*)/m.exec(stdout)[1];
    expect((await sumduelJson(repeat)).json).toEqual(json);
  });
});

it("with no command and no terminal, shows a lost duel for each of the paper's lower bounds", async () => {
  const { code, stdout } = await sumduel("");
  expect(code).toBe(0);
  expect(stdout.match(/^== Theorem \d+|^FORCED/gm).join()).toBe(
    "== Theorem 6,FORCED,== Theorem 8,FORCED,== Theorem 10,FORCED",
  );
});

it("lists every built-in with its summary", async () => {
  const [{ json }, { text }] = await Promise.all([sumduelJson("list"), sumduel("list")]);
  expect([json.algorithms.length, json.adversaries.length]).toEqual([19, 10]);
  for (const { name, summary } of [...json.algorithms, ...json.adversaries]) {
    expect(text).toContain(` ${name} `);
    expect(text).toContain(summary);
  }
});

it("reports both the error on a fixed list and the verdict", async () => {
  const cwd = folder({ "flat.json": "[5, 5, 5, 5]", "small.txt": "0\n1\n1\n" });
  expect((await sumduel("duel endpoints --list flat.json", { cwd })).text).toMatch(
    /^On this list, endpoints is right: the sum is 20,.* is exact\. SURVIVED/,
  );
  expect((await sumduel("duel prefix --budget 1 --list flat.json", { cwd })).text).toMatch(
    /^On this list, prefix is right.* FORCED/,
  );
  expect((await sumduel("duel fu-printed --list small.txt", { cwd })).text).toMatch(
    /^On this list, fu-printed is wrong.*1\.395× too high\. WRONG/,
  );
});

it("gives the true error on a short formula, and passes on what the reader worked out", async () => {
  expect((await sumduel("duel endpoints --formula i --n 100")).text).toMatch(/the sum is 5,050,.* is exact/);
  expect((await sumduel("duel endpoints --formula i --n 1e9")).text).toMatch(/too long to read whole/);
  expect((await sumduel("duel scan --list -", { input: "about 5\n6\n7\n" })).text).toMatch(/about 5/);
});

it("prints a command that repeats the duel byte for byte, whatever the file's name", async () => {
  const name = "it's $(a) \u001b[2J file.js";
  const cwd = folder({
    [name]: "export default (list, { random }) => list.query(1 + Math.floor(random() * list.n));",
  });
  const args = [
    "duel",
    name,
    "--vs",
    "region",
    "--n",
    "2**40",
    "--d",
    "4/3",
    "--seed",
    "3",
    "--ratio",
    "9",
    "--tolerance",
    "0",
  ];
  const { stdout } = await sumduel(args, { cwd });
  expect(stdout).not.toContain("\u001b");
  const repeat = /^Repeat: sumduel (.*)$/m.exec(stdout)[1];
  needs("bash");
  const again = execSync(`"${process.execPath}" "${CLI}" ${repeat} --json || true`, {
    cwd,
    shell: "bash",
    encoding: "utf8",
  });
  expect(again).toBe((await sumduelJson(args, { cwd })).stdout);
});

it("puts a list that came on stdin into the command that repeats the duel", async () => {
  const { stdout } = await sumduel("duel scan --list - --sort", { input: "2.5\n1\n" });
  expect(stdout).toContain("Repeat: echo '[1, 2.5]' | sumduel duel scan --list - --epsilon 0.1\n");
});

it("reads a euro sign in Windows-1252, and a column of dollars", async () => {
  const cwd = folder({
    "de.csv": Buffer.from("Nr;Betrag \x80\n1;2,5\n2;3\n", "latin1"),
    "usd.csv": "Amount\n$1.57\n$2.00\n",
  });
  expect((await sumduelJson(["sum", "de.csv", "--column", "Betrag €"], { cwd })).json.exact).toBe("5.5");
  expect((await sumduelJson("sum usd.csv --column Amount", { cwd })).json.exact).toBe("3.57");
});

it("saves a certificate, and replaces no other file unasked", async () => {
  const cwd = folder({ "notes.txt": "precious" });
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  const { stdout } = await sumduelJson("duel stride --save loss.json", { cwd });
  expect(read("loss.json")).toBe(stdout);
  expect((await sumduel("duel stride --save loss.json", { cwd })).code).toBe(1);
  expect(await sumduel("duel fu --save loss.json", { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/--force/),
  });
  expectRefusal(await sumduel("duel fu --save notes.txt", { cwd }), /already exists/);
  expectRefusal(await sumduel("duel fu --save no/where.json", { cwd }), /no such file or folder/);
  expect([read("loss.json"), read("notes.txt")]).toEqual([stdout, "precious"]);
  expect((await sumduel("duel fu --save loss.json --force", { cwd })).code).toBe(0);
  expect(JSON.parse(read("loss.json")).algorithm).toBe("fu");
  expect(readdirSync(cwd).sort()).toEqual(["loss.json", "notes.txt"]);
});

it("stops the real algorithm at 100,000 queries", async () => {
  const { json } = await sumduelJson("duel endpoints --vs negative --n 1e9");
  expect(json.reference).toMatchObject({ algorithm: "scan", queries: 100_000, verdict: null, answer: null });
});

it.each([
  ["duel nope", /no algorithm "nope".*fu, fu-region/],
  ["duel constructor", /no algorithm/],
  ["duel fu --vs nope", /no adversary "nope".*blocks, region/],
  ["duel", /Name an algorithm/],
  ["dual fu", /unknown command.*duel/],
  ["duel fu --nope", /unknown option/],
  ["duel fu --n 12abc", /--n "12abc" is not a number/],
  ["duel fu --n 0", /from 1 to 2\^4096/],
  ["duel fu --n 2.5", /whole number/],
  ["duel fu --n 2^4096+1", /from 1 to 2\^4096/],
  ["duel fu --d 1.1 --epsilon 0.1", /only one/],
  ["duel fu --d 1", /For an exact search in the region problem, pass --d 1\.000000001/],
  ["duel fu --d 1,100", /comma/],
  ["duel fu --epsilon 1e-10", /1e-9 to 1e9/],
  ["duel fu --ratio 0.5", /at least 1/],
  ["duel fu --ratio 2 --max 3", /one promise/],
  ["duel fu --min 3 --max 2", /above --max/],
  ["duel fu --vs negative --ratio 2", /--ratio belongs to the sum problem/],
  ["duel fu --budget -1", /--budget must be a whole number/],
  ["duel fu --timeout 0", /--timeout/],
  ["duel fu --problem product", /The problems are/],
  ["duel fu --problem region", /solves sum/],
  ["duel fu-region --vs blocks", /--vs region or halving/],
  ["duel fu --vs region --n 1", /at least 2/],
  ["duel coreset --n 2^4096 --epsilon 1e-9", /ladder of ranks.*1,000,000/],
  ["duel fu --list unsorted.txt", /line 2/],
  ["duel fu --list signed.txt", /negative/],
  ["duel fu --list signed.txt --vs blocks", /not both/],
  ["duel ./missing.ts", /no such file/],
  ["duel ./broken.ts", /does not compile[\s\S]*broken\.ts:2/],
  ["duel signed.txt", /not an algorithm that can be run/],
  ["duel doubles.js --n 2^53", /list\.exact/],
])("refuses %s", async (args, pattern) => {
  const cwd = folder({
    "unsorted.txt": "2\n1\n3\n",
    "signed.txt": "-1\n3\n",
    "broken.ts": "export default () => {\n  return 1 +;\n}",
    "doubles.js": "export default (list) => list.n",
  });
  expectRefusal(await sumduel(args, { cwd }), pattern);
});

it("--explain says that the read after the last one was refused by the budget", async () => {
  const { text } = await sumduel("duel binary-search --vs region --n 20 --budget 2 --explain");
  expect(text).toMatch(/end its budget had run out, so the read below was refused .* Read X\[19\]/);
});
