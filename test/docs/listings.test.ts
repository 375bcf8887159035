import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ALGORITHM_NAMES, algorithmEntry } from "../../src/catalog.js";

const docs = ["mathematics", "mathematics-errata", "mathematics-deterministic"]
  .map((page) => readFileSync(`docs/${page}.md`, "utf8"))
  .join("");

test.each(ALGORITHM_NAMES.filter((name) => algorithmEntry(name).listing))(
  "the docs show the listing of %s, line for line",
  (name) => {
    const numbered = algorithmEntry(name).listing!.map(
      (line, at) => `    ${String(at + 1).padStart(2)}  ${line}`,
    );
    expect(docs).toContain(`\n\n${numbered.join("\n")}\n\n`);
  },
);
