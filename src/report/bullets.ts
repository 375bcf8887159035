import { wrap } from "./layout.js";

/** Each different sentence once, as an item of a list. */
export const bullets = (sentences: readonly string[], width: number): string[] =>
  [...new Set(sentences)].flatMap((sentence) =>
    wrap(sentence, width - 2).map((line, at) => (at === 0 ? "- " : "  ") + line),
  );
