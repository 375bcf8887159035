// Tables as statistics offices publish them. In each, the list is 5, 7.
import { expect, test } from "vitest";
import { noteWords } from "../../../src/support/messages/notes.js";
import { entries, read } from "../../helpers/list-files.js";

const notes = async (...args) => (await read(...args)).notes.map((note) => noteWords(note)).join(" ");

test.each([
  ["Country,2010,2011\nA,5,6\nB,7,8\n", { column: 2 }],
  ["Country,2010,2011\nA,5,6\nB,7,8\n", { column: 2, sort: true }],
  ["Land;2020;2015;2010\nA;1;5;3000\nB;1;7;2500\n", { column: 3 }],
  [",2010,2020\nA,5,6\nB,7,8\n", { column: 2 }],
  ["2010\t2011\n5\t6\n7\t8\n", { column: 1 }],
  ["Country,2010\nA,5\nB,7\n", {}],
  ["School,2010/11,2011/12\nA,5,6\nB,7,8\n", { column: 2 }],
  ["Land,2010,2011,Total\nA,5,6,11\nB,7,8,15\n", { column: 2 }],
  [",People,People\nLand,2010,2011\nA,5,6\nB,7,8\n", { column: 2 }],
  ["A title\n\nLand,2010,2011\nA,5,6\nB,7,8\n", { column: 2, skip: 2 }],
  [
    '"Source","A survey",\n\n"Name","Code","2010","2011",\n"A","AA","5","6",\n"B","BB","7","8",\n',
    { column: 3 },
  ],
  ["Table,12\nYear,2020\nname,unit,count\nA,kg,5\nB,kg,7\n", {}],
  ["Table,12,,\n,,,\nname,unit,code,count\nA,kg,a,5\nB,kg,b,7\n", { column: 4 }],
  ["Source,A survey\n\nA,kg,5\nB,kg,7\n", { column: 3 }],
])("what stands above the data is passed over, with a note: %j", async (content, flags) => {
  expect(await entries(content, flags)).toBe("5 7");
  expect(await notes(content, flags)).toMatch(/taken for a title or header/);
});

test.each([
  ["name,from,to\nA,2010,2011\nB,2500,2600\n", { column: 2 }, "2010 2500"],
  ["A,2010,2011\nB,2012,2019\n", { column: 2 }, "2010 2012"],
  ["A,1900,2050\nB,2500,2600\n", { column: 2 }, "1900 2500"],
  ["Region A,2010\nRegion B,2500\n", {}, "2010 2500"],
  ["A,2010,2011\nB,2500,2600\n", { column: 2, skip: 0 }, "2010 2500"],
])("entries that look like years stay entries: %j", async (content, flags, expected) => {
  expect(await entries(content, flags)).toBe(expected);
});

test.each([
  ["Dose,10,20\nA,5,6\nB,7,8\n", { column: 2 }],
  ["Land,2010\nA,5\nB,7\n", {}],
  ["2010\n5\n7\n", {}],
])(
  "a first row that may be a header is named by the error, and under --sort by a note: %j",
  async (content, flags) => {
    await expect(read(content, flags)).rejects.toThrow(/header, pass --skip 1\. If not, pass --sort/);
    expect(await notes(content, { ...flags, sort: true })).toMatch(/header, pass --skip 1/);
    expect(await entries(content, { ...flags, skip: 1 })).toBe("5 7");
    expect(await notes(content, { ...flags, skip: 1 })).toBe("");
  },
);

test.each([
  ["name;count\nA;5\nB;7\n__________\nSource: an office\n", 2],
  ["name;count\nA;5\nB;7\n\nSource: an office;\nUpdated;2020\n\n\n", 2],
  ["name,count\nA,5\nB,7\n1) Provisional, revised, or estimated\n", 1],
  ['name,count\nA,5\nB,7\n"Notes\nrun on"\n', 2],
  ["name,count\nA,5\nB,7\nTotal,12\n", 1],
  ["count\n5\n7\n* provisional\n", 1],
  ["Here it is:\n```csv\nname,count\nA,5\nB,7\n```\nAnything else?\n", 1],
])("a footer is refused with its length, even under --skip-missing: %j", async (content, skipFooter) => {
  for (const skipMissing of [false, true])
    await expect(read(content, { skipMissing })).rejects.toThrow(`--skip-footer ${skipFooter}.`);
  expect(await entries(content, { skipFooter })).toBe("5 7");
  expect(await notes(content, { skipFooter })).toMatch(`passed over ${skipFooter} line`);
});

test.each([
  "```csv\nname,count\nA,5\nB,7\n```\n",
  "~~~\n5\n7\n~~~",
  "| name | count |\n| :--- | ----: |\n| A | 5 |\n| B | 7 |\n",
  "sex,count\nTotal,5\nTotal,7\n",
])("%j needs no flag and no note", async (content) => {
  expect([await entries(content), await notes(content)]).toEqual(["5 7", ""]);
});

test.each([
  ...["", "-", "NA", "n/a", "..", ":", "x", "#N/A", "NaN"].map((mark) => `name,count\nA,5\nB,${mark}\nC,7\n`),
  "name,count\nA,..\nB,5\nC,7\n",
  'count\n5\n""\n7\n',
  'count\n""\n5\n7\n',
  "NA\n5\n7\n",
  "[null, 5, 7]",
  '[{"a":5},{},{"a":7}]',
  '{"values":[5,NaN,7]}',
])("a missing entry is refused, or passed over on request and counted: %j", async (content) => {
  await expect(read(content)).rejects.toThrow(/--skip-missing/);
  expect(await entries(content, { skipMissing: true })).toBe("5 7");
  expect(await notes(content, { skipMissing: true })).toMatch(/passed over 1 missing entry/);
});

test.each([
  ["5\ninf\n7\n", { skipMissing: true }, /"inf" is not a number/],
  ["name,count\nA,-\n", { skipMissing: true }, /no numbers/],
  ["Country,2010,2011\n", { column: 2 }, /no numbers/],
  ["name,ms\na,1\nb,oops,x\nc,4,5\nd,5,6\n", { column: 2 }, /line 3 has 3 cells/],
  ["a,1,\nb,NA,NA\nc,4,5\nd,5,6\n", { column: 2 }, /line 2: "NA"/],
  ["5\n7\n", { skipFooter: 2 }, /leaves none/],
  ["1e20000\n".repeat(1001), {}, /digits in all/],
  [`1\n${"9".repeat(40_001)}\n`, {}, /more than 40,000 characters/],
])("bad file %# is refused", async (content, flags, message) => {
  await expect(read(content, flags)).rejects.toThrow(message);
});

test.each([
  ["month,name\n1/2026,a\n2/2026,b\n", /"1\/2026" was read as a fraction.*dates/],
  ['["1/2026", "2/2026"]', /dates/],
  ["month,name\n202601,a\n202602,b\n", /dates/],
  ["count\n15\n7\n5\n3\n", /first entry is the sum of all the others/],
  ["name,count\nA,5\nB,7\n\nUpdated,2020\n", /Line 5 stands apart.*--skip-footer 1/],
])("what may be no entry gets a note: %j", async (content, note) => {
  expect(await notes(content, { sort: true })).toMatch(note);
});

test.each([
  ["A,5\nB,7\nSource: ONS, 2024\n", {}, 1],
  ["A,5\nB,7\nLast updated: March 3, 2024\n", { sort: true }, 1],
  ["A,5\nB,7\nSource: ONS, 2024\nNote: provisional\n", {}, 2],
  ["name,count,unit\nA,5,kg\nB,7,kg\nSource: ONS, 2024\n", { column: "count" }, 1],
  ["| A | 5 |\n| B | 7 |\n| **Total** | 13 |\n", {}, 1],
  ["A,5\nB,7\nUK total,13\n", {}, 1],
])("a footer or a total with a number in the column is refused: %j", async (content, flags, skipFooter) => {
  await expect(read(content, flags)).rejects.toThrow(`pass --skip-footer ${skipFooter}.`);
  expect(await entries(content, { ...flags, skipFooter })).toBe("5 7");
});

test.each([
  ["A,5\nB,7\nOffice of Statistics, 2024\n", {}, /Line 3 .*--skip-footer 1/],
  ["A,5\nB,7\nSource: table,12\n", {}, /Line 3 .*--skip-footer 1/],
  ["name,count,unit\nA,5,kg\nB,7,kg\nCensus,2024\n", { column: 2 }, /Line 4 .*--skip-footer 1/],
  ["A,10\nB,20\nC,35\nAll,66\n", {}, /last entry is nearly the sum/],
  ["Year,Value\n2010,..\n2011,..\n", {}, /"2010" was read as a number.*--column/],
  ["A,..\nB,5\nC,7\n", {}, /Line 1 was taken for a title or header/],
])(
  "what may be a footer, a total, years or a missing first entry gets a note: %j",
  async (content, flags, note) => {
    expect(await notes(content, flags)).toMatch(note);
  },
);

test.each([
  "name,count\nSource: web,5\nSource: mail,2024\n",
  "name, count\nA, 5\nB, 2024\n",
  "name,count\nAlien,5\nAlien: Covenant,2024\n",
  "count\n1\n2\n4\n8\n16\n32\n64\n",
])("rows that only resemble those get none: %j", async (content) => {
  expect(await notes(content)).toBe("");
});
