// A message is data, and each reader gets words of their own for it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { duel, UsageError } from "sumduel";
import { describe, expect, it } from "vitest";
import { thrownBy } from "../../src/game/breakdown.js";
import { studentVoice } from "../../src/grade/report/student.js";
import { LIBRARY } from "../../src/library/voice.js";
import { OPTIONS } from "../../src/options/table.js";
import { showPercent } from "../../src/support/exact/show.js";
import { faultWords } from "../../src/support/messages/faults.js";
import { mistakeWords } from "../../src/support/messages/mistakes.js";
import { refusalWords } from "../../src/support/messages/refusals.js";
import { folder, ROOT, sumduel } from "../helpers/cli.js";

const STUDENT = studentVoice({ name: "class/ann", kind: "subfolder" });
const sourcesIn = (part) =>
  readdirSync(join(ROOT, part), { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => [name, readFileSync(join(ROOT, part, name), "utf8")]);

it("words one fault for the terminal, the library and a student", () => {
  const fault = { kind: "over-memory", mib: 64, place: { file: "class/ann/main.js", line: 3 } };
  expect(faultWords(fault)).toMatch(/, or raise --memory\. \(at class\/ann\/main\.js:3\)$/);
  expect(faultWords(fault, LIBRARY)).toMatch(/, or raise memory\./);
  expect(faultWords(fault, STUDENT)).toMatch(/without end\. \(at main\.js:3\)$/);
});

it("words a mistake in the student's language, without the advice to ease the check", () => {
  const mistake = { kind: "value-overflow", bits: 31, of: "entry", canPromise: true };
  expect(mistakeWords(mistake)).toMatch(/Use a wider type, or promise .* --whole --max 1e9\.$/);
  expect(mistakeWords(mistake, { ...STUDENT, language: { wideTypes: "long" } })).toMatch(/ Use long\.$/);
});

it("gives the library's caller the facts of a refusal, which survive JSON", async () => {
  const { refusal, message } = await duel("fu", { min: 3, max: 2 }).catch((error) => error);
  expect(refusal).toEqual({ kind: "min-above-max", min: "3", max: "2" });
  expect(refusalWords(JSON.parse(JSON.stringify(refusal)), LIBRARY)).toBe(message);
});

describe("a user's own text is never altered", () => {
  const OWN = "Too slow, or raise --timeout. Try a smaller n. The adversary, in class/ann/main.js";

  it.each([undefined, LIBRARY, STUDENT])("in an exception %#", (voice) => {
    expect(faultWords(thrownBy("algorithm", new Error(OWN)).fault, voice)).toContain(OWN);
  });

  it("in a refusal that their adversary throws", async () => {
    const vs = () => {
      throw new UsageError(OWN);
    };
    expect((await duel("fu", { vs })).message).toContain(OWN);
  });

  it("on a student's page", async () => {
    const source = `export default () => { console.log(${JSON.stringify(OWN)}); throw new Error(${JSON.stringify(OWN)}); };`;
    const cwd = folder({ "class/ann/main.js": source });
    await sumduel("check class --feedback pages", { cwd });
    const page = readFileSync(join(cwd, "pages", "ann.md"), "utf8");
    expect(page).toContain(`threw Error: ${OWN}. (at main.js:1)`);
    expect(page).toContain(`\n${OWN}\n`);
  });
});

describe("the source", () => {
  it("gives no refusal as text", () => {
    const asText = /new (UsageError|OutOfReach|CompileError)\(\s*["'`]/;
    const files = [...sourcesIn("src"), ...sourcesIn("adversaries")];
    expect(files.filter(([, code]) => asText.test(code)).map(([name]) => name)).toEqual([]);
  });

  it("has no two kinds of refusal with one name, since the later would replace the earlier", () => {
    const kinds = sourcesIn("src/support/messages/refusals").flatMap(([, code]) =>
      code.match(/(?<=^ {2}")[a-z0-9-]+(?=": \()/gm),
    );
    expect(kinds.length).toBeGreaterThan(100);
    expect(kinds.filter((kind, at) => kinds.indexOf(kind) !== at)).toEqual([]);
  });

  it("names only options that exist", () => {
    const named = sourcesIn("src/support/messages").flatMap(
      ([, code]) => code.match(/(?<=\b(option|raise)\(")\w+/g) ?? [],
    );
    expect(named.length).toBeGreaterThan(50);
    expect(named.filter((name) => !Object.hasOwn(OPTIONS, name))).toEqual([]);
  });
});

it.each([
  [0, "0%"],
  [0.0004, "0.04%"],
  [1e-9, "0.0000001%"],
  [1 / 3, "33.3%"],
  [0.5, "50%"],
  [0.9996, "99.96%"],
  [1, "100%"],
])("shows the share %s as %s", (share, shown) => {
  expect(showPercent(share)).toBe(shown);
});
