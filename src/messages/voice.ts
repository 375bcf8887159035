// The same facts are worded for several readers. A voice holds all that differs from one reader to another.
import { oneLine } from "../base/text.js";

export interface Voice {
  /** What a sentence calls each player, as its first words. */
  readonly algorithm: string;
  readonly adversary: string;
  /** Spells an option, such as `maxN`, as this reader would write it, with a value if one is given. */
  option(name: string, value?: string | number): string;
  /** Spells the path of a user's file. */
  path(path: string): string;
  /** Presents text that a user's code produced, such as the message of an exception. */
  ownText(text: string): string;
  /**
   * Whether the reader chooses the check's options. A student does not, so is never advised to relax a limit
   * or to look at starter code.
   */
  readonly setsTheTerms: boolean;
  /** Advice in the programming language of the reader's code, where that is known. */
  readonly language?: { readonly wideTypes?: string; readonly allDigits?: string };
}

export const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

/** The voice of the command line. Every other voice starts from this one. */
export const TERMINAL: Voice = {
  algorithm: "The algorithm",
  adversary: "The adversary",
  option: (name, value) => (value === undefined ? flagOf(name) : `${flagOf(name)} ${value}`),
  path: (path) => oneLine(path, 1000),
  ownText: (text) => oneLine(text, 400),
  setsTheTerms: true,
};
