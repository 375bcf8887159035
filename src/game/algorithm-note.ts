// What an algorithm says about its own next move, through its `note` parameter.
import type { Exact } from "../exact/exact.js";
import type { Picture } from "./picture.js";

/** A rectangle over the list: the positions `from` to `to`, each counted as `height`. */
export interface Bar {
  readonly from: bigint;
  readonly to: bigint;
  readonly height: Exact;
  readonly label: string;
}

export interface AlgorithmNote {
  readonly text?: string;
  /** Variables to show, by name. */
  readonly values?: Readonly<Record<string, unknown>>;
  readonly picture?: Picture;
}

/** A built-in has no source file to show, so its notes point into the listing in its catalog entry. */
export interface BuiltInNote extends AlgorithmNote {
  /** The current line of the listing, counting from 1. */
  readonly line?: number;
  /** This line is the one at which a flawed algorithm has just gone wrong. */
  readonly goesWrong?: boolean;
  readonly bars?: readonly Bar[];
}

/** A note belongs to the next query, or to the answer. When nobody looks, the function is not called. */
export type NoteFunction<Note = AlgorithmNote> = (note: string | (() => Note)) => void;

export const IGNORE_NOTE: NoteFunction<BuiltInNote> = () => {};
