import { hanging } from "../support/text/layout.js";
import { fit, type Line, styled } from "../support/text/line.js";

export type Entry = readonly [term: string, meaning: string];

export const TERMS: readonly Entry[] = [
  ["X[i]", "The entry at position i of the hidden sorted list. Reading one is a query."],
  [
    "L1, L2",
    "Two lists that give every reply so far, so either could be the hidden one. ≠ marks where they differ; in a plot, only where they are too close to draw apart.",
  ],
  [
    "rank",
    "A position counted from the right: X[n] has rank 1. In a plot, ranks 1 to 10 get as much room as ranks 10 to 100, since the last few entries can hold most of the sum.",
  ],
  [
    "region",
    "The tail of the list whose entries reach a threshold. Its size is the count. An adversary has this name too.",
  ],
  [
    "d",
    "1 + ε, the factor that an answer may be off by. Two sums share a right answer if they are at most d²× apart, and two counts if they are at most d× apart.",
  ],
  [
    "doubt",
    "How far apart the least and the greatest sum (or count) can be, going by the replies alone. Once its bar has shrunk to ┃, one answer is right for every list that fits.",
  ],
  [
    "lower bound",
    "With fewer queries than this, every algorithm loses to this adversary. Making more does not ensure a win. If the adversary picks its list at random, fewer queries give a wrong answer too often: by default, over 1 time in 3.",
  ],
  [
    "par",
    "The queries that the best adversary forces from the best algorithm that is always right and flips no coins. Where that is not solved, par is a range: the best known bounds.",
  ],
  [
    "covered",
    "Against harmonic and polygon, █ marks the entries that are close enough to a read to need no read of their own, and ░ marks the rest.",
  ],
  [
    "cells",
    "The stretches into which the adversary cells cuts its list: ░ is unread, █ was read and is raised, and _ was read and is not raised.",
  ],
  [
    "alongside",
    "A second algorithm plays its own copy of the adversary. Unless you choose one, it is the paper's, or scan if entries may be negative. Its reads are the row of ● under the lists, and ◆ is its latest.",
  ],
  ["FORCED", "Two lists give the same replies, and no answer is right for both."],
  [
    "WRONG",
    "An answer existed that was right for every list that fits, but the algorithm gave a different one.",
  ],
  ["SURVIVED", "The answer is right for every list that fits the replies."],
  ["FAULT", "The run broke down before a valid answer."],
];

export const define = (entries: readonly Entry[], width: number): Line[] =>
  entries.flatMap(([term, meaning]) => hanging(fit(styled("key", term), 12), meaning, width));
