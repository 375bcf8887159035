// What a page of a lesson shows above its words, as data. The screens and the exported page each draw it.

import type { Bar } from "../../game/algorithm.js";
import type { PictureRow } from "../../game/picture.js";
import type { Transcript } from "../../game/types.js";
import type { Scene } from "../scene.js";
import type { Still } from "../step.js";
import type { VerdictScene } from "../verdict-scene.js";

/** The entries of a list that are in view. */
export interface ShownEntries {
  readonly n: bigint;
  readonly reads: Transcript;
  /** `reads` is the whole list, shown to the reader though the algorithm cannot see it. */
  readonly isWhole?: boolean;
}

export interface BracketExhibit extends ShownEntries {
  readonly kind: "bracket";
  readonly row: PictureRow;
  /** The position of rank 1, if ranks are shown. */
  readonly end?: bigint;
}

export interface BarsExhibit extends ShownEntries {
  readonly kind: "bars";
  readonly bars: readonly Bar[];
}

export interface ListingExhibit {
  readonly kind: "listing";
  readonly lines: readonly string[];
  /** The first and last line to show where there is no room for all. */
  readonly excerpt: readonly [number, number];
  readonly current?: number;
  readonly goesWrong?: boolean;
  /** `was` is set for a variable that has just changed. */
  readonly variables: readonly { name: string; text: string; was?: string }[];
}

export interface TableExhibit {
  readonly kind: "table";
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** An "l" or an "r" for each column. */
  readonly align: string;
}

export type Exhibit =
  | { readonly kind: "lists"; readonly scene: Scene; readonly still: Still }
  | { readonly kind: "answers"; readonly verdict: VerdictScene }
  | BracketExhibit
  | BarsExhibit
  | ListingExhibit
  | TableExhibit;
