import { describe, expect, test } from "vitest";
import { ADVERSARY_NAMES, adversaryEntry, isDistribution } from "../../src/catalog.js";
import { watching } from "./support/drive.js";

describe("every screen is whole at any size, with no broken number in it", () => {
  const duels = [
    ...ADVERSARY_NAMES.flatMap((vs) => {
      const algorithm = adversaryEntry(vs).problem.join() === "region" ? "binary-search" : "stride";
      const longest = isDistribution(vs) ? "1e4" : adversaryEntry(vs).searches ? "100" : "2^4096";
      const lengths = ["2", "40", longest];
      return lengths.map((n) => [algorithm, { vs, n, epsilon: 1, budget: 5, reference: false }]);
    }),
    ["endpoints", { n: 1 }],
    ["stride", { budget: 0 }],
    ["scan", { list: [0, 0, 0] }],
    ["scan", { list: [-3, -2, -2] }],
    ["stride", { min: 5, max: 2000 }],
    ["prefix", { vs: "harmonic", ratio: 100 }],
    ["binary-search", { threshold: "0.001" }],
    ["endpoints", { epsilon: "1e9" }],
    ["endpoints", { epsilon: "1e-9", reference: false }],
  ];
  test.each(duels)("%s %j", async (algorithm, options) => {
    const user = await watching(algorithm, options);
    for (const key of ["g", "right", "m", "z", "m", "G", "z", "left", "l", "escape", "down", "enter", "G"]) {
      user.press(key);
      for (const size of [
        [72, 22],
        [80, 24],
        [142, 30],
        [160, 45],
      ]) {
        const text = user.text(...size);
        expect(text).toMatch(/q quit $/);
        expect(text).not.toMatch(/NaN|undefined|Infinity|null|\d{12}[03-9]\d{12}/);
      }
    }
  });
});
