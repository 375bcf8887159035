// A lesson is pages of words over two duels: a small one that fits the board, and the same game at a huge n.

import type { AdversaryName, AlgorithmName } from "../../catalog.js";

export interface Page {
  readonly heading: string;
  /** Paragraphs. */
  readonly text: readonly string[];
  /**
   * The page's picture. A number shows the small duel after that many queries, "answers" shows the right
   * answers at its end, and "huge" shows the end of the huge duel.
   */
  readonly shows?: number | "answers" | "huge";
  /** Here the reader may play the small duel. */
  readonly play?: true;
}

/** Query counts from the huge duel, formatted for use in a lesson's text. */
export interface Figures {
  readonly queries: string;
  readonly bound: string;
  readonly reference: string;
}

export interface Lesson {
  readonly theorem: string;
  readonly title: string;
  readonly adversary: AdversaryName;
  /** The small duel is scripted, and stops one query under the bound. */
  readonly small: { readonly n: number; readonly reads: readonly number[]; readonly answer: number };
  /** The huge duel. Its budget is one query less than the bound, unless `budget` is given. */
  readonly huge: { readonly algorithm: AlgorithmName; readonly n: string; readonly budget?: number };
  pages(huge: Figures): readonly Page[];
}
