import fc from "fast-check";
import Papa from "papaparse";
import { expect, it } from "vitest";
import { toCsv } from "../../src/support/files/csv.js";

const csvOf = (cells) => toCsv({ a: (row) => row[0], b: (row) => row[1] }, [cells]);

it.each([",", ";", "\t"])("no cell is a formula to a spreadsheet that splits at %j", (delimiter) => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@;,"\t\n\r x'), maxLength: 6 });
  fc.assert(
    fc.property(text, text, (a, b) => {
      const csv = csvOf([a, b]);
      // Once a line is split at another mark, its quotes may or may not be honoured.
      const blind = delimiter === "," ? [] : csv.split(new RegExp(`[${delimiter}\n]`));
      const cells = [...Papa.parse(csv, { delimiter }).data.flat(), ...blind];
      expect(cells.filter((cell) => /^[\s"]*[=+\-@]/.test(cell))).toEqual([]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it("leaves numbers and plain text as they are", () => {
  expect(Papa.parse(csvOf(["-1.5e-7", "a; b-c"])).data[1]).toEqual(["-1.5e-7", "a; b-c"]);
});
