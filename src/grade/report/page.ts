// A student's feedback, as Markdown and as plain text. A student's own text is never treated as markup.

import { oneLine, plainText } from "../../support/plain-text.js";

/** A paragraph, or lines to be shown just as they are. */
export type Block = string | { readonly verbatim: string };

export interface Feedback {
  readonly name: string;
  /** The verdict, in one sentence. */
  readonly headline: string;
  readonly blocks: readonly Block[];
}

/**
 * Matches what must be escaped, since it could begin markup, a link or a formula. Plain brackets need not be.
 */
const MARKUP = /[\\`*_<&~$@#|]|\](?=[([:])|:(?=\/\/)|(?<=www)\./gi;

const prose = (text: string): string => oneLine(text, text.length).replace(MARKUP, "\\$&");

/** Makes a Markdown fence longer than any row of backticks in the text, so the text cannot close it early. */
const fenceFor = (text: string, least: number): string =>
  "`".repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map(({ length }) => length + 1)));

export function asMarkdown({ name, headline, blocks }: Feedback): string {
  const title = oneLine(name);
  const [tick, pad] = [fenceFor(title, 1), /^[` ]|[` ]$/.test(title) ? " " : ""];
  const body = blocks.map((block) => {
    if (typeof block === "string") return prose(block);
    const fence = fenceFor(block.verbatim, 3);
    return `${fence}text\n${plainText(block.verbatim)}\n${fence}`;
  });
  return `${[`# Feedback on ${tick}${pad}${title}${pad}${tick}`, `**${prose(headline)}**`, ...body].join("\n\n")}\n`;
}

export function asText({ headline, blocks }: Feedback): string {
  const body = blocks.map((block) =>
    typeof block === "string" ? block : block.verbatim.replace(/^/gm, "    "),
  );
  return plainText([headline, ...body].join("\n\n"));
}
