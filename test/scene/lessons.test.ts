// The lessons on the two algorithms tell their small plays in words. These are the facts that those words rest on.
import { expect, test } from "vitest";
import { lemma4 } from "../../src/scene/lessons/lemma-4.js";
import type { Page } from "../../src/scene/lessons/lesson.js";
import { theorem5 } from "../../src/scene/lessons/theorem-5.js";

const exhibitsOf = (pages: readonly Page[]) => pages.flatMap(({ exhibits = [] }) => exhibits);
const lastReads = (pages: readonly Page[], n: bigint): string =>
  exhibitsOf(pages)
    .filter((exhibit) => "reads" in exhibit)
    .findLast((exhibit) => exhibit.n === n)!
    .reads.map(({ index, value }) => `${index}:${value}`)
    .join(" ");
const variablesOf = (pages: readonly Page[], name: string): string[] =>
  exhibitsOf(pages)
    .flatMap((exhibit) => (exhibit.kind === "listing" ? exhibit.variables : []))
    .flatMap((variable) => (variable.name === name ? variable.text : []));
const wrongLines = (pages: readonly Page[]) =>
  exhibitsOf(pages).flatMap((each) => (each.kind === "listing" && each.goesWrong ? each.current : []));

test("Lemma 4 squares up twice and narrows three times", () => {
  const pages = lemma4.pages();
  expect(lastReads(pages, 18n)).toBe("18:9 17:9 1:1 15:8 3:2 11:6 8:5 6:4");
  expect(variablesOf(pages, "lo")).toEqual(["8", "11", "11", "11", "2"]);
  expect(variablesOf(pages, "hi")).toEqual(["15", "15", "12", "12", "2"]);
  expect(variablesOf(pages, "r")).toEqual(["2.82843"]);
  expect(wrongLines(pages)).toEqual([12]);
});

test("Theorem 5 finds three regions and then meets the cut-off", () => {
  const pages = theorem5.pages();
  expect(lastReads(pages, 14n)).toBe("14:168 13:150 1:0 11:90 10:80 8:63 6:45 5:36 3:1");
  expect(variablesOf(pages, "s")).toEqual(["0", "0", "336", "636", "726", "2.7907", "1.86364"]);
  expect(variablesOf(pages, "cutoff")).toEqual(["2", "2"]);
  expect(wrongLines(pages)).toEqual([9]);
});

/** A column of the table with this heading, as numbers. */
function columnOf(pages: readonly Page[], heading: string): number[] {
  const { headings, rows } = exhibitsOf(pages)
    .filter((exhibit) => exhibit.kind === "table")
    .find((table) => table.headings.includes(heading))!;
  return rows.map((row) => Number(row[headings.indexOf(heading)]!.replaceAll(",", "")));
}
const risesIn = (values: readonly number[]): number[] =>
  values.slice(1).map((value, at) => value - values[at]!);

test("Lemma 4's tables show five squarings, then square roots, and two more queries as n is squared", () => {
  const pages = lemma4.pages();
  expect(columnOf(pages, "query").slice(0, 5)).toEqual([4, 5, 6, 7, 8]);
  expect(columnOf(pages, "rank read").slice(0, 5)).toEqual([4, 16, 256, 2 ** 16, 2 ** 32]);
  expect(columnOf(pages, "factor").slice(4)).toEqual([65_536, 256, 16, 4, 2, 1.41, 1.19, 1.09]);
  expect(risesIn(columnOf(pages, "Lemma 4"))).toEqual([2, 2, 2, 2]);
});

test("Theorem 5's tables show about 100 more regions a row, and the three lines at which the print fails", () => {
  const pages = theorem5.pages();
  for (const rise of risesIn(columnOf(pages, "regions"))) expect(Math.abs(rise - 100)).toBeLessThan(10);
  expect(Math.round(columnOf(pages, "queries").at(-1)! / 1000)).toBe(4);
  expect(columnOf(pages, "line")).toEqual([9, 5, 2]);
});
