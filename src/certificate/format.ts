// The certificate, as saved. Exact numbers are strings: an integer, a decimal or p/q.
import type { Problem, Verdict } from "../game/types.js";
import type { Cause } from "../support/messages/faults.js";

export const FORMAT = "sumduel-certificate/1";

/** `length` entries from `first`, rising by `step` (0 if left out). */
export interface CertificateStretch {
  length: string;
  first: string;
  step?: string;
}

export interface Certificate {
  format: typeof FORMAT;
  problem: Problem;
  n: string;
  d: string;
  threshold: string | null;
  ratio: string | null;
  min: string | null;
  max: string | null;
  tolerance: string;
  /** The failure rate that the players were told, where it is not 1/3. */
  failureRate?: string;
  seed: number;
  budget: number | null;
  algorithm: string;
  adversary: string;
  bound: string | null;
  /** Each distinct position once, in the order asked. */
  queries: { index: string; value: string }[];
  /** Null when the budget or a fault ended the run. */
  answer: string | null;
  verdict: Verdict;
  cause: Cause | null;
  /** The cause in words. Only a fault has it. */
  message?: string | null;
  /** The envelope; null where unbounded. */
  low: string | null;
  high: string | null;
  /** Present, and true, when the list played was too long for its order to be checked, so the envelope holds if it is sorted. */
  ifSorted?: boolean;
  /** How far off the answer can be over the envelope; null where unbounded. */
  worstFactor: string | null;
  /** Present, and true, when the answer lost by no more than the tolerance. */
  rounding?: boolean;
  /**
   * Present, and true, when a user's algorithm was played on lists that it does not claim to handle. It is
   * left out for a built-in, where the same fact can be worked out from the algorithm's name.
   */
  outsidePromise?: boolean;
  witness: "proof" | "envelope" | null;
  /**
   * Whether the algorithm, run again on each witness list, made the same queries and gave the same answer.
   */
  reproduced: boolean | null;
  randomized: boolean;
  /** Two for `forced`, one for `wrong`, none otherwise. */
  lists: CertificateStretch[][];
  reference: CertificateReference | null;
}

/** The algorithm that ran alongside. An older certificate has only its first three fields. */
export interface CertificateReference {
  algorithm: string;
  queries: number;
  /** Null if it was stopped at its limit of queries. */
  verdict: Verdict | null;
  /** What it answered in its own duel. */
  answer?: string | null;
  /** Its run on each of the certificate's `lists`. Empty where one of them was stopped at a limit. */
  lists?: { answer: string | null; queries: number; right: boolean }[];
  /** Present where `lists` were played by another algorithm: the paper's `fu`, where `scan` ran alongside. */
  listsBy?: string;
  /** The first position that it reads at which the two lists differ. */
  apartAt?: string | null;
}
