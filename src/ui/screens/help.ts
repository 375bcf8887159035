import { hanging, rule } from "../../text/layout.js";
import { BLANK, fit, type Line, styled } from "../../text/line.js";
import { Pager } from "./pager.js";
import { type Binding, keyName, type Screen } from "./screen.js";

type Entry = readonly [term: string, meaning: string];

const TERMS: readonly Entry[] = [
  ["X[i]", "The entry at position i of the hidden sorted list. Reading one is a query."],
  [
    "rank",
    "A position counted from the right: X[n] has rank 1. The plots give each factor of rank equal room, since the last few entries can hold most of the sum.",
  ],
  [
    "d",
    "1 + ε, the factor that an answer may be off by. One answer can serve two sums at most d² apart, or two counts at most d apart.",
  ],
  [
    "bound",
    "With fewer queries than this, every deterministic algorithm is forced. It is the ┃ on the queries' bar.",
  ],
  ["real", "The paper's algorithm, run against a fresh copy of the same adversary."],
  ["FORCED", "Two lists give the same replies, and no answer is right for both."],
  ["WRONG", "Some answer was right for every list that fits, and it gave another."],
  ["SURVIVED", "The answer is right for every list that fits the replies."],
  ["FAULT", "The run broke down before a valid answer."],
];

const define = (entries: readonly Entry[], width: number): Line[] =>
  entries.flatMap(([term, meaning]) => hanging(fit(styled("key", term), 12), meaning, width));

export const glossary = (width: number): Line[] => [rule("Terms", "", width), ...define(TERMS, width)];

export function helpScreen(bindings: readonly Binding[]): Screen {
  const keys: Entry[] = [
    ...bindings.map((binding): Entry => [keyName(binding), binding.does]),
    ["Esc", "go back"],
    ["q Ctrl-C", "quit"],
  ];
  return new Pager("Keys", ({ width }) => [...define(keys, width), BLANK, ...glossary(width)]);
}
