// A lesson is pages of words over real runs. One on an upper bound steps through the paper's algorithm. One on a
// lower bound has two duels: a small one that fits the board, and the same game at a huge n.

import type { AdversaryName, AlgorithmName } from "../../catalog.js";
import type { Exhibit } from "./exhibit.js";

interface PageWords {
  readonly heading: string;
  /** Paragraphs. */
  readonly text: readonly string[];
  /** Here the reader may play the lesson's duel. */
  readonly play?: true;
  /** Here the reader may take the adversary's seat. */
  readonly reply?: true;
  /** Here the reader may walk that duel's game tree. */
  readonly tree?: true;
}

export interface Page extends PageWords {
  readonly exhibits?: readonly Exhibit[];
  /** Opens what the page offers, for a reader who has no keys to press. */
  readonly command?: string;
}

/** A page of a lesson on a lower bound, before its duels have been played. */
export interface DuelPage extends PageWords {
  /**
   * The page's picture. A number shows the small duel after that many queries, "answers" shows the right
   * answers at its end, and "huge" shows the end of the huge duel.
   */
  readonly shows?: number | "answers" | "huge";
}

/** Query counts from the huge duel, formatted for use in a lesson's text. */
export interface Figures {
  readonly queries: string;
  readonly bound: string;
  readonly alongside: string;
}

/** Options by name, as they are typed. */
export type TypedOptions = Readonly<Record<string, string>>;

interface Titled {
  /** The result's number in the paper, which `learn` takes. */
  readonly theorem: string;
  /** What the paper calls the result, such as "Lemma 4". */
  readonly name: string;
  readonly title: string;
}

export interface AdversaryLesson extends Titled {
  readonly adversary: AdversaryName;
  /** The small duel is scripted, and stops one query under the bound. */
  readonly small: { readonly n: number; readonly reads: readonly number[]; readonly answer: number };
  /** The huge duel. Its budget is one query less than the bound, unless `budget` is given. */
  readonly huge: { readonly algorithm: AlgorithmName; readonly n: string; readonly budget?: number };
  /** The game in which the reader is the adversary. */
  readonly seat: { readonly algorithm: AlgorithmName; readonly options: TypedOptions };
  pages(huge: Figures): readonly DuelPage[];
}

export interface AlgorithmLesson extends Titled {
  readonly algorithm: AlgorithmName;
  /** The options of the duel that the reader may play. */
  readonly turn: TypedOptions;
  /** Makes the lesson's runs, and the pages from them. */
  pages(): readonly Page[];
}

export type Lesson = AdversaryLesson | AlgorithmLesson;

export interface PreparedLesson {
  readonly lesson: Lesson;
  readonly pages: readonly Page[];
  /** The duel that the reader may play. */
  readonly turn: {
    readonly algorithm: AlgorithmName;
    readonly options: TypedOptions;
  };
  readonly seat?: AdversaryLesson["seat"];
}
