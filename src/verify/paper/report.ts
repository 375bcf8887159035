// The paper's statements in our words, with the figures behind each verdict. Logarithms are to base 2.
import type { AlgorithmName } from "../../catalog.js";
import { commandLine } from "../../duel/repeat.js";
import { showNumber, showSize } from "../../support/exact/show.js";
import { hanging, paragraphs } from "../../support/text/layout.js";
import { type Line, line, type Style, styled } from "../../support/text/line.js";
import { FORMULAS, type Standing, type Statement, type UpperBound } from "./paper.js";
import type { Bound, Typed } from "./trials.js";

/** A duel that shows a statement. With `tree`, it is best seen as the game tree. */
export interface Showing {
  readonly algorithm: AlgorithmName;
  readonly options: Typed;
  readonly tree?: true;
}

export interface Account {
  readonly says: string;
  readonly figures: string;
  readonly erratum: string | null;
  /** The first is the one to show where there is room for only one. */
  readonly commands: readonly string[];
  readonly showing: Showing;
}

const AXIS_NAMES = { n: "n", epsilon: "1/ε", ratio: "R" };

function upperWords(name: string, { duels, lost, constant, outgrows }: UpperBound, reach: string): string {
  if (lost > 0) return `${name} lost ${lost} of ${duels} duels.`;
  if (outgrows.length > 0)
    return `${name} outgrows it as ${outgrows.map((axis) => AXIS_NAMES[axis]).join(" and ")} grows.`;
  return `${name} won ${duels} duels within ${showNumber(constant)}× that, to ${reach}.`;
}

const counts = (bounds: readonly Bound[]): string => bounds.map(({ proved }) => proved || "none").join(", ");
const sumduel = (words: string, ...more: string[]): string => commandLine([...words.split(" "), ...more]);

export function accountOf(statement: Statement): Account {
  switch (statement.name) {
    case "Lemma 4":
      return {
        says: "A region takes O(log 1/ε + log log n) queries.",
        figures: upperWords("fu-region", statement.upper, "n = 2^4096 and ε = 2^-16"),
        erratum: statement.upper.printedLoses
          ? "the algorithm as printed is wrong; fu-region is its repair."
          : null,
        commands: [
          sumduel("sweep fu-region --vs region --claim", "O(log(log(n)))"),
          sumduel("duel fu-region-printed --n 3 --formula", "min(i-1,1)"),
        ],
        showing: { algorithm: "fu-region", options: { vs: "region", n: 20 } },
      };
    case "Theorem 5": {
      const errata = [
        statement.zeroAtRatio1 && "it is 0 at R = 1, so read 1 + log R.",
        statement.negativeAtLargeEpsilon && "It is negative for a large ε, so read min(ε, 1/2).",
        statement.upper.printedLoses && "The algorithm as printed is wrong; fu is its repair.",
      ];
      return {
        says: "A sum takes O(min(log n, log R)×(log 1/ε + log log n)/ε).",
        figures: upperWords("fu", statement.upper, "n = 2^512, ε = 1/64 and R = 2^128"),
        erratum: errata.filter(Boolean).join(" ") || null,
        commands: [
          sumduel("sweep fu --vs harmonic --d 2 --claim", "O(log(n)*log(log(n)))"),
          sumduel("verify halving --problem sum --n 100 --d 1.1 --ratio 1"),
          sumduel("duel fu-printed --n 2 --epsilon 0.8 --formula", "6*i-5"),
        ],
        showing: { algorithm: "fu", options: { vs: "blocks", n: 31 } },
      };
    }
    case "Theorem 6": {
      const { byN, byRatio, random } = statement;
      return {
        says: "A sum needs on the order of min(log n, log R) queries.",
        figures: `Proved: ${counts(byN)} for n = 2^8..2^128; ${counts(byRatio)} for R = 2^8..2^64.`,
        erratum:
          random && `not if randomised: darts reads ${random.queries} at n = ${showSize(random.settings.n)}.`,
        commands: [
          sumduel("verify blocks --n 2^8..2^128 --d 2"),
          sumduel("sweep darts --vs cells --d 2 --n 2^8..2^1024 --trials 20"),
        ],
        showing: { algorithm: "bracket", options: { vs: "blocks", n: 31 }, tree: true },
      };
    }
    case "Theorem 8": {
      const shown = statement.bounds.filter(({ settings }) => settings.d.eq(2n));
      const short = statement.bounds.find(({ proved, stated }) => proved < stated);
      return {
        says: "A region needs log log n − log log (d + 1) queries.",
        figures: short
          ? `It states ${short.stated} at n = ${showSize(short.settings.n)}, and ${short.proved || "no bound"} was proved.`
          : `Proved at ε = 0.1 and 1; at ε = 1 it is ${counts(shown)} for n = 16..2^1024.`,
        erratum: null,
        commands: [sumduel("verify region --claim", FORMULAS.theorem8)],
        showing: { algorithm: "fu-region", options: { vs: "region", n: 16, d: 2 }, tree: true },
      };
    }
    case "Corollary 9":
      return {
        says: "For a fixed d and a large n, that is nearly log log n.",
        figures: `Proved at d = 10: ${counts(statement.bounds)} where log log n is ${statement.bounds.map(({ logLog }) => logLog).join(", ")}.`,
        erratum: null,
        commands: [sumduel("verify region --n 2^4096 --d 10 --claim", `0.9*${FORMULAS.logLog}`)],
        showing: { algorithm: "fu-region", options: { vs: "region", n: "2^256", d: 10, budget: "bound-1" } },
      };
    case "Theorem 10":
      return {
        says: "With a negative entry, a sum needs all n queries.",
        figures: `Proved for n = 2, 16, 100: ${counts(statement.bounds.slice(0, 3))} at ε = 0.1; ${counts(statement.bounds.slice(3))} at ε = 1e9.`,
        erratum: null,
        commands: [sumduel("verify negative --n 8 --tree")],
        showing: { algorithm: "scan", options: { vs: "negative", n: 8 }, tree: true },
      };
  }
}

export const STANDING_STYLES: Record<Standing, Style> = { holds: "good", amended: "latest", broken: "bad" };

/** A statement's name, its verdict and what it says, on one line. */
export const statementLine = (statement: Statement): Line =>
  line(
    styled("strong", statement.name.padEnd(12)),
    styled(STANDING_STYLES[statement.status], statement.status.toUpperCase().padEnd(8)),
    accountOf(statement).says,
  );

export function paperHeadline(statements: readonly Statement[]): Line {
  const count = (status: Standing): number => statements.filter((each) => each.status === status).length;
  const broken = count("broken");
  return line(
    styled(broken > 0 ? "bad" : "good", broken > 0 ? "BROKEN: " : "HOLDS: "),
    `${count("holds")} statements as stated, ${count("amended")} as amended`,
    broken > 0 && `, and ${broken} not at all`,
    ". R is the ratio.",
  );
}

export const paperReport = (statements: readonly Statement[]): string =>
  paragraphs([
    paperHeadline(statements),
    ...statements.flatMap((statement) => {
      const { figures, erratum, commands } = accountOf(statement);
      return [
        statementLine(statement),
        ...hanging("  ", figures),
        ...(erratum ? hanging("  ", `Erratum: ${erratum}`) : []),
        `  ${commands[0]}`,
      ];
    }),
  ]);

/** What `verify --paper --json` prints, and what the library returns. */
export interface PaperVerification {
  statements: { name: string; status: Standing; commands: string[] }[];
}

export const paperJson = (statements: readonly Statement[]): PaperVerification => ({
  statements: statements.map((statement) => ({
    name: statement.name,
    status: statement.status,
    commands: [...accountOf(statement).commands],
  })),
});
