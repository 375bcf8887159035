// Whatever a reader is fed, it gives a value or a UsageError.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { auditCertificate } from "../../../src/certificate/audit.js";
import { readCertificate } from "../../../src/certificate/read-file.js";
import { readOptions } from "../../../src/options/options.js";
import { readNumber } from "../../../src/options/values.js";
import { openList } from "../../../src/sum/lists/list-data.js";
import { readList } from "../../../src/sum/lists/read-list.js";
import { goalOf, sumList } from "../../../src/sum/sum-list.js";
import { Exact } from "../../../src/support/exact/exact.js";
import { UsageError } from "../../../src/support/messages/errors.js";
import { npyHeader } from "../../bench/npy-header.js";
import { folder, ROOT } from "../../helpers/cli.js";

const SCALE = Number(process.env.SUMDUEL_FUZZ ?? 1);

/** Also holds that the inputs reach both outcomes, so that neither side goes untested. */
async function expectValueOrRefusal(inputs, runs, reader) {
  const outcomes = new Set();
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      await reader(input);
      outcomes.add("value");
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      expect(error.message).not.toMatch(/undefined|\[object/);
      outcomes.add("refusal");
    }
  });
  await fc.assert(property, { numRuns: runs * SCALE });
  expect([...outcomes].sort()).toEqual(["refusal", "value"]);
}

const words = (text) => fc.constantFrom(...text.split(" "));
const joined = (piece) => fc.array(piece, { maxLength: 14 }).map((pieces) => pieces.join(""));
const marks = fc.oneof(
  words('0 1 234 2010 , , . ; | " a - e [ ] { } : # / ( ) ^ % NA null ``` 1e999 Total \ufeff \0 \xff'),
  fc.constantFrom(" ", "\n", "\n", "\t", "\r"),
);

/** With a few stretches cut out or written over. */
const damaged = (whole) =>
  fc
    .tuple(whole, fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.option(marks, { nil: "" })), { maxLength: 3 }))
    .map(([text, edits]) =>
      edits.reduce((left, [place, length, mark]) => {
        const at = place % (left.length + 1);
        return left.slice(0, at) + mark + left.slice(at + length);
      }, text),
    );

const arithmetic = (atoms) =>
  fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 4 },
      words(`0 1 -1 2 0.5 1/3 1e308 1e-400 1e20000 2^4096 3^65000 ${atoms}`),
      fc.tuple(tie("term"), words("+ - * / % ^"), tie("term")).map((parts) => `(${parts.join("")})`),
      fc.tuple(words("floor round sqrt log log2 exp abs"), tie("term")).map(([name, a]) => `${name}(${a})`),
      fc.tuple(words("min max pow"), tie("term"), tie("term")).map(([name, a, b]) => `${name}(${a},${b})`),
    ),
  })).term;

test("numbers", () =>
  expectValueOrRefusal(fc.oneof(joined(marks), damaged(arithmetic("1,000 10%"))), 300, (text) =>
    expect(readNumber("--n", text, "5")).toBeInstanceOf(Exact),
  ));

test("formulas", () =>
  expectValueOrRefusal(damaged(arithmetic("i i n")), 300, (formula) =>
    expect(openList({ kind: "formula", formula, n: 2n ** 64n }).read(3n)).toBeInstanceOf(Exact),
  ));

test.each([
  [Array(600).fill("3^65000").join("*"), /passes 2\^131072/],
  [Array(300).fill("1e20000").join("/"), /passes 2\^131072/],
  [Array(600).fill("3^65000").join("-"), /too many steps/],
])("long arithmetic %# is capped", (text, message) => {
  expect(() => readNumber("--n", text, "5")).toThrow(message);
});

const FILES = [
  'Source,x\n\nName,2010,2011\nA,5,6\n"B, b",7,8\n',
  "name;ms\na;0,5\nb;NA\nc;1.500,0\n____\nSource: x\n",
  "```\n| a | b |\n|---|---|\n| 1 | 9 |\n| 2 | 8 |\n```\n",
  "9\n4\n1/3\n",
  '[{"a":1},{"a":null},{"a":3}]',
  '{"a":[1,2.5,3e2]}',
  '[{"length":"1e20","first":"2","step":"2"},{"length":1,"first":1e30}]',
  Buffer.concat([npyHeader("<f8", "(2, 2)"), Buffer.from(Float64Array.of(1, 2, 3, 4).buffer)]).toString(
    "latin1",
  ),
];

test("tables, JSON and .npy files", () => {
  const path = join(folder(), "list");
  const flags = fc.oneof(
    fc.constant({}),
    fc.record(
      { column: fc.constantFrom("a", 2, ""), sort: fc.boolean(), skipMissing: fc.boolean() },
      { requiredKeys: [] },
    ),
    fc.record({ column: fc.constant(2), skip: fc.nat(2), skipFooter: fc.nat(2) }, { requiredKeys: [] }),
  );
  const contents = fc.oneof(joined(marks), damaged(fc.constantFrom(...FILES)));
  return expectValueOrRefusal(fc.tuple(contents, flags), 2000, async ([content, given]) => {
    writeFileSync(path, content, "latin1");
    const { list } = await readList(path, readOptions("sum", given), "either");
    const { low, high, exact } = sumList(list, goalOf({}));
    expect([low.le(exact ?? high), high.ge(exact ?? low)]).toEqual([true, true]);
  });
});

test("certificates", () => {
  const path = join(folder(), "certificate.json");
  const samples = join(ROOT, "test/fixtures/certificates");
  const texts = fc.constantFrom(
    ...readdirSync(samples).map((name) => readFileSync(join(samples, name), "utf8")),
  );
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    words("0 -1 1/0 1/3 0.5 1e400 1e99999 sum region forced"),
  );
  const refilled = fc.tuple(texts, fc.nat(), odd).map(([text, place, value]) => {
    let fields = 0;
    JSON.parse(text, () => fields++);
    let left = place % fields;
    return JSON.stringify(JSON.parse(text, (_, field) => (left-- === 0 ? value : field)));
  });
  return expectValueOrRefusal(fc.oneof(damaged(texts), refilled), 500, (text) => {
    writeFileSync(path, text);
    expect(auditCertificate(readCertificate(path)).stands).toBeTypeOf("boolean");
  });
});
