// Units, listings, JSON lines and preambles. Unless a row says otherwise, the list is 5, 7.
import { describe, expect, test } from "vitest";
import { entries, read } from "../../helpers/list-files.js";

const notes = async (...args) => (await read(...args)).notes;
const refusal = (...args) => read(...args).catch((error) => error.refusal);

describe("units", () => {
  test.each([
    ["5 ms\n7 ms\n", "ms"],
    ["Response time\n5 ms\n7ms\n", "ms"],
    ["item;price\na;5,00 €\nb;7,00 €\n", "€"],
    ["5,00 €\n7,00 €\n", "€"],
    ['a,"$5.00"\nb,$7\n', "$"],
    ["USD 5\nUSD 7\n", "USD"],
    ["$5M\n$7M\n", "$M"],
    ["5.0K\t./a\n7.0K\t./my files\n", "K"],
    ["5%\n7 %\n", "%"],
    ["a 5 KB\nb 7 KB\n", "KB"],
    ["a,5 widgets\nb,7 widgets\n", "widgets"],
    ['{"t":"5 ms"}\n{"t":"7 ms"}\n', "ms"],
  ])("one unit throughout is noted, and not scaled: %j", async (content, unit) => {
    expect(await entries(content)).toBe("5 7");
    expect(await notes(content)).toContainEqual(expect.objectContaining({ kind: "shared-unit", unit }));
  });

  test.each([
    ["22K\tfolder\n560\ta\n600\tb\n", "22K"],
    ["22K folder\n560 a b\n600 c\n", "22K"],
    ["folder,22K\na,560\nb,600\n", "22K"],
    ["Sizes\n\n2048K\tfolder\n\n560\ta\n600\tb\n", "2048K"],
    ["1.5 million\n560\n600\n", "1.5 million"],
    ["$5\tx\n6\ty\n7\tz\n", "$5"],
    ["5*,x\n6,y\n7,z\n", "5*"],
    ["4.0K\ta\n1.2M\tb\n", "1.2M"],
    ["Response time\n5 ms\n7 s\n", "7 s"],
    ["5 ms\n6 ms\n7 msec\n", "7 msec"],
    ["a 5 KB\nb 7 MB\n", "7 MB"],
    ["$5\n€7\n", "€7"],
    ['["5 ms", "7 s"]', "7 s"],
  ])("differing marks are refused by the cell: %j", async (content, cell) => {
    expect(await refusal(content)).toMatchObject({ cell });
  });

  test.each([
    ["name,2024 sales\na,5\nb,7\n", {}],
    ["name,95th\na,5\nb,7\n", {}],
    ["Year,5G\n2020,5\n2021,7\n", { column: 2 }],
    ["name,5G\na,5\nb,7\n", { column: "5G" }],
    ["100 latencies\n\n5 years,5\n10 years,7\n", {}],
  ])("a heading that begins like a number is passed over with a note: %j", async (content, flags) => {
    expect(await entries(content, flags)).toBe("5 7");
    expect(await notes(content, flags)).toContainEqual(expect.objectContaining({ kind: "skipped-title" }));
  });

  test("so is such a line among several titles", async () => {
    expect(await notes("3 runs\nms\n5\n7\n")).toContainEqual({
      kind: "skipped-numbered",
      line: 1,
      text: "3 runs",
    });
  });

  test("letters before a number make a label", async () => {
    expect(await refusal("Q1\nQ2\n")).toMatchObject({ kind: "no-numbers" });
  });
});

describe("listings", () => {
  test.each([
    ["  5 a.txt\n  7 my notes.txt\n", {}],
    ["      5 apple\n      7 pear\n", {}],
    ['      5 "Hello\n      7 said"\n', {}],
    ["      5 Smith, John\n      7 total.txt\n", {}],
    ["count name\n5 a\n7 b c\n", { column: "count" }],
  ])("%j", async (content, flags) => {
    expect(await entries(content, flags)).toBe("5 7");
  });

  test.each([
    ["  5 a b\n  7 c\n 12 total\n", {}, 3],
    ["  5 chapter 1\n  7 chapter 2\n 12 total\n", {}, 3],
    [" 99 total\n  7 a\n  5 b\n", { sort: true }, 1],
    [" 1  5 20 a b\n 2  7 30 c\n 3 12 50 total\n", { column: 2 }, 3],
  ])("the total of wc is left out: %j", async (content, flags, line) => {
    expect(await entries(content, flags)).toBe("5 7");
    expect(await notes(content, flags)).toContainEqual({ kind: "skipped-total", line });
  });

  test.each(["1 New York 500\n2 Paris 700\n", "      1 404\n      2 200\n"])(
    "other numbers on the line leave the choice to the user: %j",
    async (content) => {
      await expect(read(content)).rejects.toThrow("--column");
      expect(await entries(content, { column: 1 })).toBe("1 2");
    },
  );
});

test.each([
  ["shop,sales\nAnn,10\nBob,20\nTotal,30\nCy,40\n", { line: 4 }],
  ["shop,sales\nTotal,12\nA,5\nB,7\n", { line: 2 }],
  ["5;a\n5;Sub-total\n7;b\n", { line: 2 }],
  ["A,5\nZwischensumme,5\nB,7\n", { line: 2 }],
  ["  5 a\n  5 total\n  7 b\n 12 total\n", { line: 2 }],
  ['{"shop":"a","n":5}\n{"shop":"Total","n":5}\n{"shop":"b","n":7}\n', { line: 2 }],
  ['[["a",5],["b",7],["Total",12]]', { entry: "3" }],
  ['{"shop":["a","TOTAL","b"],"n":[5,5,7]}', { entry: "2" }],
])("a total is refused wherever it stands: %j", async (content, place) => {
  const column = content.startsWith('{"shop":[') ? "n" : undefined;
  expect(await refusal(content, { column, sort: true })).toMatchObject({ kind: "summary-row", place });
});

describe("a cell of which only a part is a number", () => {
  test.each([
    ["1.5 × 10^3\n2.5 × 10^4\n", {}, "1.5 × 10^3"],
    ["1.5 × 10^3\n2.5 × 10^4\n", { column: 1 }, "1.5 × 10^3"],
    ["Mass in kg\n1.5 x 10³\n2.5 x 10⁴\n", {}, "1.5 x 10³"],
    ["  2 * 10^3\n 30 * 10^4\n", {}, "2 * 10^3"],
    ["a\t1.5 × 10^3\nb\t2.5 × 10^4\n", { column: 2 }, "1.5 × 10^3"],
    ["1.5 e3\n2.5 e4\n", {}, "1.5 e3"],
    ["1 ½\n2 ¾\n", {}, "1 ½"],
    ["1 hour 30minutes\n2 hours\n", {}, "1 hour 30minutes"],
    ["5 million people\n7 billion people\n", {}, "5 million people"],
    ["1.5 Million\n2.5 Billion\n", {}, "2.5 Billion"],
    ["1,5 Mio. €\n2,5 Mrd. €\n", {}, "1,5 Mio. €"],
    ["name,size\nx,1.5 × 10^3\ny,2.5 × 10^4\n", {}, "x,1.5 × 10^3"],
    ["1,5 × 10^3\n2,5 × 10^4\n", {}, "1,5 × 10^3"],
    ["5 lakh\n7 crore\n", {}, "7 crore"],
    ["a,2 ± 1\nb,3 ± 1\n", {}, "a,2 ± 1"],
    ["12 (estimated)\n20\n30\n", {}, "12 (estimated)"],
    ["1.5 times 10^3\n2000\n3000\n", {}, "1.5 times 10^3"],
  ])("is refused by name: %j %j", async (content, flags, cell) => {
    expect(await refusal(content, flags)).toMatchObject({ cell });
  });

  test.each([
    "5 a1.txt\n7 2024-notes.txt\n",
    "5 user1\n7 user2\n",
    "      5 10.0.0.1\n      7 A1\n",
    "a 5 2024-01-31\nb 7 2024-02-01\n",
  ])("is not seen in a name with digits: %j", async (content) => {
    expect(await entries(content)).toBe("5 7");
  });
});

describe("JSON lines", () => {
  test.each([
    ['{"at":1,"ms":5}\n\n{"at":2,"ms":7,"tags":[]}\n', { column: "ms" }],
    ['# export\n{"ms":5}\n  // more\n{"ms":7}\n# end\n', {}],
    ["# export\n[1,5]\n[2,7]", { column: 2 }],
    ["[1,5]\n[2,7]", { column: 2 }],
    ['{\n "ms": 5\n}\n{\n "ms": 7\n}\n', {}],
    ["5\nnull\n7e0\n", { skipMissing: true }],
  ])("%j", async (content, flags) => {
    expect(await entries(content, flags, "list.jsonl")).toBe("5 7");
  });

  test("one record is a list of one", async () => {
    expect(await entries('{"ms":5}\n')).toBe("5");
  });

  test("a refusal gives the line", async () => {
    expect(await refusal('# a\nExport\n{"a":1}\n{"a":2}\n')).toMatchObject({ kind: "invalid-json", line: 2 });
    expect(await refusal('{"a":1}\n\n{"a":"b"}\n')).toMatchObject({ place: { line: 3 } });
    expect(await refusal('{"a":1}\n{"a":2\n')).toMatchObject({ kind: "invalid-json", line: 2 });
  });
});

describe("keys and values above the data", () => {
  test.each([
    ['"Series","Trips"\n"Code","AB1"\n"Issued","17-02-2026"\n"Remarks",\n"2021","5"\n"2022","7"\n', 4],
    ["Series,Trips\nCode,AB\nBase,2015\nJan 2021,5\nFeb 2021,7\n", 3],
    ["Station,Oslo\nSensor,roof\n\nname,count\na,5\nb,7\n", 4],
    ["Title,Trips\nUnit,%\nname,2020/21\na,5\nb,7\n", 3],
    ["Host:,a\nMode:,fast\na,5\nb,7\n", 2],
  ])("are passed over: %j", async (content, to) => {
    expect(await entries(content, { column: 2 })).toBe("5 7");
    expect((await notes(content, { column: 2 }))[0]).toMatchObject({ kind: "skipped-title", from: 1, to });
  });

  test("are passed over above a lone column, but one such line under a heading may be an entry", async () => {
    const content = "Title: Trips\nCount: 2\n5\n7\n";
    expect(await entries(content)).toBe("5 7");
    expect((await notes(content))[0]).toMatchObject({ kind: "skipped-title", from: 1, to: 2 });
    expect(await refusal("Trips\nfirst: 2\n5\n7\n")).toMatchObject({ place: { line: 2 } });
  });

  test.each([
    "name,ms\na,timeout\nb,timeout\nc,5\nd,7\n",
    "year,ms\n2020,timeout\n2021,5\n2022,7\n",
    "name,ms\n\na,timeout\n\nb,5\n\nc,7\n",
    "name,ms\na,5\nb,7\nSource,an office\n\nRevised,2020\n",
  ])("a damaged entry or a footer is not taken for them: %j", async (content) => {
    expect(await refusal(content, { column: 2 })).toMatchObject({ kind: "cell-not-a-number" });
  });
});
