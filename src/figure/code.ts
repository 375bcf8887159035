// The code panel of a page: some lines of code, with the current one marked, and the variables.

import { type CodeLine, type CodeStep, linesAround, variableWords } from "../duel/views/code.js";
import type { ListingExhibit } from "../scene/lessons/exhibit.js";
import { untracedWords } from "../support/messages/untraced.js";
import { oneLine } from "../support/plain-text.js";
import { escaped } from "./svg.js";

const MOST_LINES = 9;
/** A longer line is cut, so that a line of data cannot swell every step of the page. */
const LONGEST_LINE = 200;

interface Panel {
  readonly title?: string;
  readonly lines: readonly CodeLine[];
  readonly goesWrong?: boolean;
  readonly variables: ListingExhibit["variables"];
}

export function codePanel({ title, lines, goesWrong, variables }: Panel): string {
  const digits = Math.max(2, String(lines.at(-1)?.number ?? 0).length);
  const rows = lines.map(({ number, text, isCurrent }) => {
    const cut = text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text;
    const row = `${String(number).padStart(digits)}  ${escaped(cut)}`;
    return isCurrent
      ? `<b class="${goesWrong ? "bad" : "good"}">► ${row}${goesWrong ? "  ← wrong" : ""}</b>`
      : `<span>  ${row}</span>`;
  });
  const values = variables.map((variable) => {
    const words = escaped(variableWords(variable));
    return variable.was === undefined ? `<span>${words}</span>` : `<b class="good">${words}</b>`;
  });
  const parts = [
    title && `<p class="faint">${escaped(title)}</p>`,
    rows.length > 0 && `<pre>${rows.join("")}</pre>`,
    values.length > 0 && `<p class="values">${values.join(" ")}</p>`,
  ].filter(Boolean);
  return parts.length > 0 ? `<div class="code">${parts.join("")}</div>` : "";
}

/** The algorithm's side of one step: its code, and what it noted. */
export function algorithmSide(algorithm: string, code: CodeStep): string {
  const { file, line, said, untraced } = code;
  const lines = linesAround(code, MOST_LINES);
  const place = file === null ? algorithm : `${oneLine(file)}${line === null ? "" : `:${line}`}`;
  return [
    codePanel({ ...code, lines, title: lines.length > 0 ? place : undefined }),
    untraced && `<p class="faint">${escaped(untracedWords(untraced))}</p>`,
    said.length > 0 && `<p><b>${escaped(algorithm)}:</b> ${escaped(said.join(" "))}</p>`,
  ]
    .filter(Boolean)
    .join("");
}
