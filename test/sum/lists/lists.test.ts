import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openList } from "../../../src/sum/lists/list-data.js";
import { noteWords } from "../../../src/support/messages/notes.js";
import { npyHeader } from "../../bench/npy-header.js";
import { entries, read } from "../../helpers/list-files.js";

const utf16 = (text) => Buffer.from(text, "utf16le");

describe("a file as people save it reads as the clean one", () => {
  test.each(
    Object.entries({
      plain: "0.5\n12\n1500\n",
      "no last line end": "0.5\n12\n1500",
      header: "ms\n0.5\n12\n1500\n",
      "a title with commas and numbers": "Report for May 5, 2024\n\nms\n0.5\n12\n1500\n",
      "more titles than entries": "Run 1\nMay 5\nHost 7\nBuild 9\n\nms\n0.5\n12\n1500\n",
      "a comma after each but the last": "0.5,\n12,\n1500\n",
      "a title above a table": "Latency, by request\nname,ms\na,0.5\nb,12\nc,1500\n",
      "a title padded with delimiters": "Latency,\n,\nname,ms\na,0.5\nb,12\n,\nc,1500\n",
      "a heading in brackets": "[ms]\n0.5\n12\n1500\n",
      "a BOM and CRLF": "\ufeffms\r\n0.5\r\n12\r\n1500\r\n",
      CR: "0.5\r12\r1500\r",
      "UTF-16": utf16("\ufeffname\tms\r\na\t0.5\r\nb\t12\r\nc\t1500\r\n"),
      "UTF-16, big-endian": utf16("\ufeff0.5\n12\n1500\n").swap16(),
      "Windows-1252": Buffer.from("durée\n0,5\n12\n1\u00a0500\n", "latin1"),
      "blank rows and padding": "\n  0.5 \n\n\t\n12\n1500\n\n",
      quotes: '"name","ms"\n"a, b","0.5"\n"c\n""d""","12"\n"e","1,500"\n',
      "semicolons with decimal commas": "name;ms\na;0,5\nb;12\nc;1.500,0\n",
      "Excel's sep line": "sep=;\nname;ms\na;0,5\nb;12\nc;1500\n",
      "thousands commas": "0.5\n12\n1,500\n",
      "thousands spaces": "0.5\n12\n1 500\n",
      "thousands apostrophes": "0.5\n12\n1'500\n",
      "e-notation": "5E-1\n+1.2e+01\n1.5e3\n",
      "full-width digits": "０．５\n１２\n1500\n",
      comments: "# made by savetxt\n0.5\n# more\n12\n1500\n",
      "dates beside it": "day,ms\n02.01.2024,0.5\n03.01.2024,12\n04.01.2024,1500\n",
      "one row": "0.5, 12, 1500\n",
      "one row of words": "0.5 12 1500\n",
      "aligned columns": "name    ms\na      0.5\nb       12\nc     1500\n",
      JSON: "[0.5, 12, 1.5e3]",
      "JSON strings": '["1/2", "12", "1500"]',
      "JSON records": '[{"id":"a","ms":0.5},{"id":"b","ms":12},{"id":"c","ms":1500}]',
      "a JSON field": '{"unit":"ms","values":[0.5,12,1500]}',
    }),
  )("%s", async (_, content) => {
    expect(await entries(content)).toBe("0.5 12 1500");
  });

  test("whatever the dialect, title and header", async () => {
    const dialects = fc.constantFrom(
      [",", ".", ""],
      [",", ".", ","],
      [";", ",", ""],
      [";", ",", "."],
      ["\t", ".", ","],
      ["\t", ",", " "],
    );
    const cents = fc.array(fc.nat(1e9), { minLength: 2 }).map((list) => list.sort((a, b) => a - b));
    const tops = fc.constantFrom([], [["name", "cost"]], [["Costs of 2024"], [], ["name", "cost"]]);
    await fc.assert(
      fc.asyncProperty(
        cents,
        dialects,
        tops,
        fc.constantFrom("\n", "\r\n"),
        async (list, [between, mark, group], top, end) => {
          const written = list.map((value) =>
            (value / 100)
              .toFixed(2)
              .replace(".", mark)
              .replace(/\B(?=(\d{3})+\D)/g, group),
          );
          const rows = written.map((cell) => ["item", cell.includes(between) ? `"${cell}"` : cell]);
          const text = [...top, ...rows].map((row) => row.join(between)).join(end);
          expect(await entries(text)).toBe(list.map((value) => value / 100).join(" "));
        },
      ),
    );
  });
});

test("numbers never pass through a double", async () => {
  const exact = ["0.1000000000000000000001", "9007199254740993"];
  expect(await entries(exact.join("\n"))).toBe(exact.join(" "));
  expect(await entries(`[${exact}]`)).toBe(exact.join(" "));
  expect(await entries("9007199254740993\n9007199254740992", { sort: true })).toBe(
    "9007199254740992 9007199254740993",
  );
});

describe("an ambiguous file names the flag, and the flag settles it", () => {
  test.each([
    ["a,b\n1,5\n2,6\n", /1 "a", 2 "b".*--column/, { column: "B" }, "5 6"],
    ["a,b\n1,5\n2,6\n", /--column/, { column: 1 }, "1 2"],
    ["id,cost\n1,$5\n2,$6\n", /--column/, { column: "id" }, "1 2"],
    [
      "1,234\n2,345\n",
      /line 1.*one number.*--decimal point if it is 1234/,
      { decimal: "point" },
      "1234 2345",
    ],
    ["1,234\n2,345\n", /--decimal comma if it is 1\.234/, { decimal: "," }, "1.234 2.345"],
    ["1,234\n2,345\n", /--column/, { column: 2 }, "234 345"],
    ["Our costs\n1,5\n2,5\n", /line 2.*--decimal comma/, { decimal: "comma" }, "1.5 2.5"],
    ["1,000\n2,000\n", /line 1.*--decimal point if it is 1000/, { decimal: "point" }, "1000 2000"],
    ["100,200,300\n", /--delimiter comma/, { delimiter: "comma" }, "100 200 300"],
    ["10 100\n20 200\n", /--column/, { column: 2 }, "100 200"],
    ["a;1.234\nb;2.345\n", /line 1.*--decimal comma if it is 1234/, { decimal: "comma" }, "1234 2345"],
    ["# x y\n1.5 5\n2.5 6\n", /1 "x", 2 "y"/, { column: "y" }, "5 6"],
    ["5 KB\n7 MB\n", /"7 MB" has a unit/, { column: 1 }, "5 7"],
    ["Rows,2\nname,ms\na,5\nb,6\n", /line 2.*--skip 2/, { skip: 1 }, "5 6"],
    ["Rows,2\nname,ms\na,5\nb,6\n", /line 2/, { column: "ms" }, "5 6"],
    ["id,2023,2024\na,1,5\nb,2,6\n", /--column/, { column: "2024" }, "5 6"],
    [",0\n0,5\n1,6\n", /--column/, { column: 2 }, "5 6"],
    ['{"a":[1],"b":[2]}', /--column/, { column: "b" }, "2"],
    ["3\n1\n2\n", /line 2: 1 follows 3 \(line 1\).*not sorted.*--sort/, { sort: true }, "1 2 3"],
    ["ms\n3\n\n2\n1\n", /line 4.*descending.*--sort/, { sort: true }, "1 2 3"],
    ['[{"length":3,"first":3,"step":-1}]', /entry 2.*--sort/, { sort: true }, "1 2 3"],
  ])("%j", async (content, message, flags, expected) => {
    await expect(read(content)).rejects.toThrow(message);
    expect(await entries(content, flags)).toBe(expected);
  });

  test.each([
    ["999\n1,234\n", "999 1234", /"1,234" is 1234/],
    ["a;1,234\nb;2,345\n", "1.234 2.345", /"1,234" is 1\.234/],
    ['"1,234"\n"2,345"\n', "1234 2345", /"1,234" is 1234/],
    ["cost\n1,5\n2,5\n", "1.5 2.5", /"1,5" is 1\.5/],
    ["1\n2\n4\n7\n", "1 2 4 7", /If it is a total/],
    ["1.500\n2.750\n", "1.5 2.75", /"1.500" is 1\.5/],
    ["ms\noops\n1\n2\n", "1 2", /Lines 1 to 2 were taken for a title or header, ending in "oops"/],
  ])("where order or custom decides %j, a note says so", async (content, expected, note) => {
    expect(await entries(content)).toBe(expected);
    expect((await read(content)).notes.map((one) => noteWords(one)).join()).toMatch(note);
  });
});

test.each([
  ["1\n2\noops\n", /line 3: "oops" is not a number/],
  ["NaN\n1\n2\n", /line 1: "NaN"/],
  ["1O\n20\n30\n", /line 1: "1O"/],
  ["ms\n12 ms\n20\n30\n", /line 2: "12 ms"/],
  ["ms\nabout 5\n20\n30\n", /line 2: "about 5"/],
  ["name,ms\na,oops\nb,2\n", /line 2: "oops"/],
  ['name,ms\n"a\nb",1\nc,\n', /line 4: the cell is empty/],
  ['ms\n1\n""\n2\n', /line 3: the cell is empty/],
  ["name,ms\na,999\nb,1,234\n", /line 3 has 3 cells, but line 1 has 2/],
  ['name,ms\na,1\n"b,2\nc,3\n', /line 3: a quotation mark/],
  ["a;1,5\nb;2.5\n", /line 2: "2.5" is not a number where the decimal mark is a comma/],
  ["name,ms\na,1\nb,2\nTotal,3\n", /line 4: "Total"/],
  ["1\n10²\n", /line 2/],
  ["1\n2\n\x1b[2J\n", /line 3: "\\x1b\[2J"/],
  ["", /holds no numbers/],
  ["name,ms\n", /holds no numbers/],
  ["[]", /holds no numbers/],
  ["[1, null]", /entry 2: null/],
  ["[\n1,\n3,\n2\n]", /line 4: 2 follows 3/],
  ["[1,000]", /not valid JSON/],
  ["[1, 2", /not valid JSON/],
  ['[{"length":"2","first":"1","stepp":"1"}]', /a stretch has/],
  ['[{"length":"1.5","first":"1"}]', /whole number/],
  ["PK\x03\x04", /zip archive/],
  [Buffer.from([1, 2, 0, 0, 3]), /not text/],
])("%j is refused by its place", async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test("a list crosses to another process without its runs, and reads the same there", async () => {
  const sent = structuredClone((await read("-0.5\n1/3\n2\n2\n")).list);
  expect(sent.runs).toBeUndefined();
  expect([1n, 2n, 3n, 4n].map(openList(sent).read).join(" ")).toBe("-0.5 1/3 2 2");
});

test("runs give a list of any length", async () => {
  const { list } = await read('[{"length":"1e30","first":"0"},{"length":"3","first":"2","step":"2"}]');
  const { n, read: at } = openList(list);
  expect([n, String(at(n))]).toEqual([10n ** 30n + 3n, "6"]);
});

describe(".npy", () => {
  const npy = (descr, shape, array, fortran) =>
    Buffer.concat([
      npyHeader(descr, shape, fortran),
      Buffer.from(array.buffer ?? array, array.byteOffset, array.byteLength),
    ]);

  test.each([
    ["<f8", Float64Array.of(0.1, 2, 1e21), "0.1 2 1000000000000000000000"],
    ["<f8", Float64Array.of(0, 1e23, 1.5e23), `0 1${"0".repeat(23)} 15${"0".repeat(22)}`],
    ["<f4", Float32Array.of(0.5, 2, 3), "0.5 2 3"],
    ["<f2", Uint16Array.of(0xc000, 0x3800, 0x7bff), "-2 0.5 65504"],
    ["<i8", BigInt64Array.of(-1n, 2n, 2n ** 53n + 1n), "-1 2 9007199254740993"],
    ["<u8", BigUint64Array.of(1n, 2n, 2n ** 64n - 1n), "1 2 18446744073709551615"],
    ["<i4", Int32Array.of(-1, 2, 70000), "-1 2 70000"],
    [">u2", Uint8Array.of(0, 1, 1, 0, 255, 255), "1 256 65535"],
    ["|u1", Uint8Array.of(1, 2, 200), "1 2 200"],
  ])("reads %s", async (descr, array, expected) => {
    expect(await entries(npy(descr, "(3,)", array))).toBe(expected);
  });

  test("reads a column in either order, and sorts on request", async () => {
    const six = Int32Array.of(1, 2, 3, 4, 5, 6);
    expect(await entries(npy("<i4", "(3, 2)", six), { column: 2 })).toBe("2 4 6");
    expect(await entries(npy("<i4", "(3, 2)", six, true), { column: 2 })).toBe("4 5 6");
    expect(await entries(npy("<i4", "(1, 6)", six.toReversed()), { sort: true })).toBe("1 2 3 4 5 6");
  });

  test("passes over NaN on request", async () => {
    expect(await entries(npy("<f8", "(3,)", Float64Array.of(1, NaN, 2)), { skipMissing: true })).toBe("1 2");
  });

  test("reads across its blocks", async () => {
    const many = Float64Array.from({ length: 2000 }, (_, at) => at);
    expect(await entries(npy("<f8", "(2000,)", many))).toBe(many.join(" "));
  });

  test.each([
    [npy("<i4", "(2, 2)", new Int32Array(4)), /--column/],
    [npy("<i4", "(3,)", new Int32Array(2)), /cut short/],
    [npy("<i4", "(1,)", new Int32Array(2)), /more than one array/],
    [npy("<c8", "(1,)", new Int32Array(2)), /type "<c8"/],
    [npy("<i4", "(0,)", new Int32Array(0)), /no numbers/],
    [npy("<f8", "(2,)", Float64Array.of(1, NaN)), /entry 2: NaN/],
    [npyHeader("<i4", "(1,)").subarray(0, 30), /damaged/],
    ["1\n2\n", /does not start as a \.npy/],
  ])("refuses bad file %#", async (content, message) => {
    await expect(entries(content, {}, "list.npy")).rejects.toThrow(message);
  });
});
