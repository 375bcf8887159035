// A long list as one string. Copying a million objects to the host takes seconds, and most of a plug-in's memory.
import { Exact } from "../exact/exact.js";

export interface Packed {
  /** Each entry as `num/den`, one after another. */
  readonly text: string;
  /** Where each entry ends. */
  readonly ends: Uint32Array;
}

export function pack(values: readonly Exact[]): Packed {
  const entries = values.map(({ num, den }) => `${num}/${den}`);
  const ends = new Uint32Array(entries.length);
  for (let at = 0; at < ends.length; at++) ends[at] = (ends[at - 1] ?? 0) + entries[at]!.length;
  return { text: entries.join(""), ends };
}

export function unpack({ text, ends }: Packed, at: number): Exact {
  return Exact.from(text.slice(ends[at - 1] ?? 0, ends[at]));
}
