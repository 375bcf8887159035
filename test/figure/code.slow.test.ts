import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, sumduel } from "../helpers/cli.js";

const SEARCH = `export default (list, { threshold }) => {
  const markup = "</pre><script>alert(1)</script>";
  let [low, high] = [1, list.n + 1];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    console.log("<i>trying", middle);
    if (list.query(middle) >= threshold) high = middle;
    else low = middle + 1;
  }
  return markup && low;
};
`;

const sectionOf = (page, id) => page.match(new RegExp(`<section id="${id}".*?</section>`, "s"))[0];

test("a page shows each query's line, and variables as text, and says that it holds the source", async () => {
  const cwd = folder({ "search.js": SEARCH });
  const { stderr } = await sumduel(
    "duel search.js --problem region --n 16 --d 2 --html a.html --save a.json",
    { cwd },
  );
  const page = readFileSync(join(cwd, "a.html"), "utf8");
  const second = sectionOf(page, 2);
  for (const part of ["search.js:7", "middle = 13 (was 9)", "▲ middle", "fu-region after query 2 of "])
    expect(second).toContain(part);
  expect([page.match(/<script/g).length, page.includes("trying 13")]).toEqual([1, false]);
  expect(stderr).toContain("shows the source of search.js");

  // The notice says that a page made from the certificate leaves the source out.
  const again = await sumduel("watch a.json --html b.html", { cwd });
  expect(readFileSync(join(cwd, "b.html"), "utf8")).not.toMatch(/middle =|trying|markup/);
  expect(again.stderr).not.toContain("source");
});

test("a fault's page ends on the line that threw", async () => {
  const cwd = folder({
    "bad.js": "export default (list) => {\n  list.query(1);\n  throw new Error('no');\n};\n",
  });
  await sumduel("duel bad.js --n 9 --html a.html", { cwd });
  expect(sectionOf(readFileSync(join(cwd, "a.html"), "utf8"), "verdict")).toMatch(
    /class="bad">►\s+3\s+throw/,
  );
});

test("the page of the paper's algorithm shows its listing and its regions", async () => {
  const cwd = folder();
  await sumduel("duel fu --formula i --n 32 --epsilon 0.5 --html a.html", { cwd });
  const step = sectionOf(readFileSync(join(cwd, "a.html"), "utf8"), 12);
  for (const part of ["►", "end = 22", "region 1", "10 × 24"]) expect(step).toContain(part);
});
