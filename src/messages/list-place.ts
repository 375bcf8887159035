// Where an entry of a fixed list is, for the refusals that point at one.
import { quote } from "../base/text.js";
import { type Spot, spotWords } from "./file-notes.js";
import type { Voice } from "./voice.js";
import { type Numeral, number } from "./wording.js";

/** Where the user will find an entry of a list. */
export type ListPlace =
  | (Spot & { readonly file: string; readonly sorted?: boolean; readonly key?: string })
  | { readonly formula: string; readonly i: Numeral };

export function where(place: ListPlace, { option, path }: Voice): string {
  if ("formula" in place) return `${option("formula", quote(place.formula))}, at i = ${number(place.i, 30)}`;
  const key = place.key === undefined ? "" : `, "${place.key}"`;
  return `${path(place.file)}${place.sorted ? " once sorted" : ""}, ${spotWords(place)}${key}`;
}
