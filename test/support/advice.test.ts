// The advice in a refusal must work when it is followed. A voice is told of every flag that a refusal names, and
// of its value, so these tests follow the advice without reading the sentence.
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { check, duel, verify } from "sumduel";
import { describe, expect, test } from "vitest";
import { readOptions } from "../../src/options/options.js";
import { formulaList, readList } from "../../src/sum/lists/read-list.js";
import { goalOf, sumList } from "../../src/sum/sum-list.js";
import { LIST_REFUSALS } from "../../src/support/messages/refusals/lists.js";
import { refusalWords } from "../../src/support/messages/refusals.js";
import { TERMINAL } from "../../src/support/messages/wording.js";
import { npyHeader } from "../bench/npy-header.js";
import { folder } from "../helpers/cli.js";
import { npyFile } from "../helpers/list-files.js";

/** Stands for the value that the refusal gives, or for a switch that it names. */
const ADVISED = Symbol("advised");
const DROP = undefined;

/** Each flag that the refusal names, with the values that it gives for it. */
function flagsNamed(refusal) {
  const named = {};
  const option = (name, value) => {
    named[name] = [...(named[name] ?? []), ...(value === undefined ? [] : [String(value)])];
    return name;
  };
  refusalWords(refusal, { ...TERMINAL, option });
  return named;
}

/** A file's content may be a function that makes the file and gives its path. */
const pathOf = (file) => (typeof file === "function" ? file() : join(folder({ list: file }), "list"));

async function sum({ file, ...given }) {
  const options = readOptions("sum", given);
  const goal = goalOf(options);
  const { list } =
    file === undefined
      ? formulaList(options.formula, options)
      : await readList(pathOf(file), options, "either");
  const { exact, low, high } = sumList(list, goal);
  return exact || low.eq(high) ? String(exact ?? low) : "a range";
}

const play = async ({ algorithm = "bracket", file, ...options }) =>
  (await duel(algorithm, { ...options, ...(file && { list: pathOf(file) }) })).verdict;
const checked = async ({ algorithm = "bracket", ...options }) =>
  (await check(algorithm, { maxN: 2, ...options })) && "runs";
const verified = async ({ adversary, ...options }) =>
  (await verify(adversary, { n: 4, d: 2, ...options })) && "runs";

const floats = (...values) => npyFile("<f8", Float64Array.from(values));
function longNpy() {
  const path = pathOf(npyHeader("|u1", "(2000001,)"));
  truncateSync(path, 128 + 2_000_001);
  return path;
}

/**
 * A case is a refusal's kind, a call that draws it, and each way to follow its advice, with the result. A way
 * may change the `file` where the advice says so. `mentions` lists flags that are named as a cause, not as advice.
 */
// biome-ignore format: one case a line
const LIST_CASES = [
  ["too-many-entries", sum, { file: longNpy, sort: true }, [[{ sort: DROP }, "0"]]],
  ["footer-leaves-nothing", sum, { file: "5\n7\n", skipFooter: 2 }, [[{ skipFooter: 1 }, "5"]], { ownValues: true }],
  ["runs-overlap", sum, { file: '[{"length":2,"first":1,"step":4},{"length":1,"first":3}]', sort: true }, [[{ file: "[1,5,3]" }, "9"]], { mentions: ["sort"] }],
  ["npy-shape", sum, { file: npyFile("<i4", new Int32Array(8), "(2, 2, 2)") }, [[{ file: npyFile("<i4", Int32Array.of(1, 2, 3, 4), "(2, 2)"), column: 2 }, "6"]]],
  ["npy-column", sum, { file: npyFile("<i4", Int32Array.of(1, 2, 3, 4), "(2, 2)") }, [[{ column: 1 }, "4"], [{ column: 2 }, "6"]]],
  ["npy-not-finite", sum, { file: floats(1, NaN) }, [[{ skipMissing: ADVISED }, "1"]]],
  ["several-columns", sum, { file: "a,b\n1,5\n2,7\n" }, [[{ column: "b" }, "12"], [{ column: 1 }, "3"]]],
  ["several-columns", sum, { file: "Title,Trips\nUnit,%\n2021,5\n2022,7\n" }, [[{ column: "Trips" }, "12"], [{ column: 2 }, "12"]]],
  ["columns-share-name", sum, { file: "a,a\n1,5\n2,7\n", column: "a" }, [[{ column: 2 }, "12"]]],
  ["no-such-column", sum, { file: "a,b\n1,5\n2,7\n", column: "c" }, [[{ column: "b" }, "12"]]],
  ["ambiguous-header", sum, { file: "ms,3\n1,5\n2,7\n", column: 2 }, [[{ skip: 1 }, "12"], [{ skip: 0 }, "15"]]],
  ["ambiguous-decimal", sum, { file: "a;1.200\nb;2.300\n" }, [[{ decimal: "point" }, "3.5"], [{ decimal: "comma" }, "3500"]]],
  ["ambiguous-decimal", sum, { file: "$1,200\n$2,300\n" }, [[{ decimal: "point" }, "3500"], [{ decimal: "comma" }, "3.5"]]],
  ["one-or-several", sum, { file: "1,200\n2,300\n" }, [[{ decimal: "point" }, "3500"], [{ decimal: "comma" }, "3.5"], [{ column: 2 }, "500"]]],
  ["one-or-several", sum, { file: "100,200,300\n" }, [[{ decimal: "point" }, "100200300"], [{ delimiter: ADVISED }, "600"]]],
  ["unclosed-quote", sum, { file: 'a,5\nb,7\n"Notes\n' }, [[{ skipFooter: ADVISED }, "12"]]],
  ["lone-cell", sum, { file: "name,n\na,5\nb,7\nProvisional\n" }, [[{ skipFooter: ADVISED }, "12"]]],
  ["footer-row", sum, { file: "a,5\nb,7\nSource: an office, 2024\n" }, [[{ skipFooter: ADVISED }, "12"]]],
  ["summary-row", sum, { file: "a,5\nb,7\nTotal,12\nEnd\n", skipFooter: 1 }, [[{ skipFooter: ADVISED }, "12"]]],
  ["uneven-row", sum, { file: "a,5\nb,7\nx,y,z\n" }, [[{ skipFooter: ADVISED }, "12"]]],
  ["uneven-row", sum, { file: "Rows,2\na,x,5\nb,y,7\n" }, [[{ skip: ADVISED }, "12"], [{ skipFooter: ADVISED }, "2"]]],
  ["uneven-row", sum, { file: "5\n1,200\n", delimiter: "comma" }, [[{ delimiter: ADVISED }, "1205"], [{ skipFooter: ADVISED }, "5"]]],
  ["missing-cell", sum, { file: "name,n\na,5\nb,7\nc,NA\n" }, [[{ skipMissing: ADVISED }, "12"], [{ skipFooter: ADVISED }, "12"]]],
  ["other-decimal-mark", sum, { file: "a;1,5\nb;2,5\n", decimal: "point" }, [[{ decimal: ADVISED }, "4"]]],
  ["other-decimal-mark", sum, { file: "a;1,5\nb;2.5\nc;3,5\n" }, []],
  ["units-differ", sum, { file: "name,5G\na,5\nb,7\n" }, [[{ skip: ADVISED }, "12"]]],
  ["units-differ", sum, { file: "5\n7\n2 rows\n" }, [[{ skipFooter: ADVISED }, "12"]]],
  ["units-differ", sum, { file: "  3 S\n  4 M\n  5 L\n" }, [[{ column: ADVISED }, "12"]]],
  ["cell-not-a-number", sum, { file: "Host,a\nMode,fast\nb,5\nc,7\n" }, [[{ skip: ADVISED }, "12"]]],
  ["cell-not-a-number", sum, { file: "name,ms\nwho,how long\na,5\nb,7\n", column: "ms" }, [[{ skip: ADVISED, column: ADVISED }, "12"]]],
  ["cell-not-a-number", sum, { file: "5\n7\nThe end\n" }, [[{ skipFooter: ADVISED }, "12"]]],
  ["item-not-a-number", sum, { file: '{"a":5}\n{}\n{"a":7}\n' }, [[{ skipMissing: ADVISED }, "12"]]],
  ["partly-a-number", sum, { file: "5 seat A1\n7 seat B2\n" }, [[{ column: ADVISED }, "12"]]],
  ["bad-run", sum, { file: '[{"length":1,"first":1,"last":1}]' }, []],
  ["bad-run-length", sum, { file: '[{"length":-1,"first":1}]' }, []],
  ["not-sorted", sum, { file: "2010\n5\n7\n" }, [[{ skip: ADVISED }, "12"], [{ sort: ADVISED }, "2022"]]],
  ["runs-not-sorted", play, { file: '[{"length":3,"first":3,"step":-1}]' }, [[{ sort: ADVISED }, "survived"]]],
  ["runs-not-sorted", sum, { file: '[{"length":2,"first":1,"step":4},{"length":1,"first":3}]' }, []],
  ["list-breaks-promise", play, { file: floats(3, 1) }, [[{ sort: ADVISED }, "survived"]]],
  ["list-breaks-promise", play, { file: "5\n7\n", max: 6 }, [[{ max: 7 }, "survived"]], { ownValues: true }],
  ["list-breaks-promise", play, { file: "-5\n7\n", algorithm: "scan", problem: "sum" }, [[{ problem: ADVISED }, "survived"]]],
  ["sum-of-negative", sum, { formula: "i-2", n: 3 }, [[{ formula: "i-1", method: "scan" }, "3"]], { ownValues: true }],
  ["reads-out-of-order", sum, { file: floats(1, 5, 2, 9), method: "scan" }, [[{ sort: ADVISED }, "17"]]],
  ["bad-list-formula", sum, { formula: "x", n: 2 }, [[{ formula: "i*i" }, "5"]], { ownValues: true }],
];

const asArray = (list) => list[0] + list.length;

// biome-ignore format: one case a line
const OTHER_CASES = [
  ["no-error-allowed", play, { algorithm: "binary-search", d: 1 }, [[{ d: ADVISED }, "survived"]]],
  ["no-error-allowed", play, { algorithm: "binary-search", epsilon: 0 }, [[{ epsilon: ADVISED }, "survived"]]],
  ["sum-needs-too-many", sum, { formula: "i", n: 1e12, method: "scan" }, [[{ method: ADVISED, budget: ADVISED }, "a range"]]],
  ["sum-needs-too-many", sum, { formula: "i", n: 1e12, epsilon: 1e-9, method: "fu" }, [[{ method: ADVISED, budget: ADVISED }, "a range"], [{ epsilon: 0.5 }, "a range"]]],
  ["no-such-method", sum, { file: "5", method: "guess" }, [[{ method: "fu" }, "5"]]],
  ["method-takes-no-budget", sum, { file: "5", method: "fu", budget: 3 }, [[{ budget: DROP }, "5"], [{ method: DROP }, "5"]]],
  ["idle-reading-option", sum, { file: "[5]", decimal: "comma" }, [[{ decimal: DROP }, "5"]]],
  ["ladder-too-long", sum, { formula: "i", n: 1e9, epsilon: 2e-6, method: "ladder" }, [[{ n: 2 }, "3"], [{ epsilon: 0.5 }, "a range"]]],
  ["d-and-epsilon", play, { d: 2, epsilon: 1 }, [[{ d: DROP }, "survived"], [{ epsilon: DROP }, "survived"]]],
  ["option-of-other-problem", play, { algorithm: () => 1, problem: "sum", threshold: 2, n: 4 }, [[{ threshold: DROP }, "forced"], [{ problem: ADVISED }, "forced"]]],
  ["two-promises", play, { ratio: 2, min: 1, max: 2 }, [[{ ratio: DROP }, "survived"], [{ min: DROP, max: DROP }, "survived"]]],
  ["min-above-max", play, { min: 3, max: 2 }, [[{ min: 2, max: 3 }, "survived"]], { ownValues: true }],
  ["list-and-adversary", play, { formula: "i", vs: "blocks" }, [[{ vs: DROP }, "survived"], [{ formula: DROP }, "survived"]]],
  ["n-differs-from-list", play, { file: "5\n7\n", n: 3 }, [[{ n: DROP }, "survived"]]],
  ["solves-other-problem", play, { problem: "region" }, [[{ problem: DROP }, "survived"]]],
  ["needs-two-to-cancel", play, { algorithm: "scan", vs: "negative", n: 1 }, [[{ n: 2 }, "survived"]]],
  ["needs-zero-and-one", play, { algorithm: "binary-search", vs: "region", n: 1 }, [[{ n: 2 }, "survived"]]],
  ["array-needs-function", play, { array: true }, [[{ array: DROP }, "survived"]]],
  ["takes-list-for-array", play, { algorithm: asArray, n: 4 }, [[{ array: ADVISED }, "forced"]]],
  ["no-bound-to-be-under", play, { formula: "1", n: 1, budget: "bound-1" }, [[{ budget: 1 }, "survived"]], { ownValues: true }],
  ["no-whole-number", checked, { whole: true, min: 1.2, max: 1.8 }, [[{ min: 1, max: 2 }, "runs"], [{ whole: DROP }, "runs"]]],
  ["formula-needs-ratio", checked, { maxQueries: "9+ratio" }, [[{ ratio: 2 }, "runs"]], { mentions: ["maxQueries"] }],
  ["claim-needs-adversary", verified, { claim: 1 }, [[{ adversary: "harmonic" }, "runs"]], { mentions: ["claim"] }],
  ["array-needs-with", verified, { adversary: "harmonic", array: true }, [[{ array: DROP }, "runs"]], { mentions: ["with"] }],
];

describe.each([
  ["a list", LIST_CASES],
  ["the options", OTHER_CASES],
])("the advice works in a refusal of %s", (_, cases) => {
  test.each(cases)("%s %#", async (kind, call, given, ways, { mentions = [], ownValues = false } = {}) => {
    const refusal = await call(given).catch((error) => error.refusal ?? error);
    expect(refusal).toMatchObject({ kind });
    const named = flagsNamed(refusal);
    const followed = ways.map(([way]) =>
      Object.fromEntries(
        Object.entries(way).map(([name, value]) => [
          name,
          value === ADVISED ? (named[name][0] ?? true) : value,
        ]),
      ),
    );
    for (const [name, values] of Object.entries(named)) {
      if (mentions.includes(name)) continue;
      const tried = followed.filter((way) => name in way).map((way) => String(way[name]));
      expect(tried, `no way follows ${name}`).not.toEqual([]);
      // With `ownValues`, the refusal quotes the user's value, which is the one to change.
      if (!ownValues) expect(tried).toEqual(expect.arrayContaining(values));
    }
    for (const [at, way] of followed.entries()) expect(await call({ ...given, ...way })).toBe(ways[at][1]);
  });
});

test("every refusal of a list that can name a flag has a case", () => {
  // A row can name a flag only through the voice that it is given, so its code must use that or its `option`.
  const canName = Object.keys(LIST_REFUSALS).filter((kind) => /\b(voice|option)\b/.test(LIST_REFUSALS[kind]));
  expect([...new Set(LIST_CASES.map(([kind]) => kind))].sort()).toEqual(canName.sort());
});
