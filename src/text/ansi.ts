import type { Line, Style } from "./line.js";

/** Mid-tones of the 256-colour cube, which read on a light background and on a dark one. */
export const LOOKS: Record<Style, { readonly colour?: number; readonly bold?: true }> = {
  plain: {},
  strong: { bold: true },
  faint: { colour: 244 },
  open: { colour: 32 },
  latest: { colour: 166, bold: true },
  reference: { colour: 134 },
  good: { colour: 29, bold: true },
  bad: { colour: 161, bold: true },
  key: { colour: 32, bold: true },
};

export function toAnsi(pieces: Line): string {
  let row = "";
  for (const [at, { text, style }] of pieces.entries()) {
    const { colour, bold } = LOOKS[style];
    const tinted = colour !== undefined;
    if (pieces[at - 1]?.style !== style)
      row += (bold ? "\x1b[1m" : "") + (tinted ? `\x1b[38;5;${colour}m` : "");
    row += text;
    if (pieces[at + 1]?.style !== style) row += (tinted ? "\x1b[39m" : "") + (bold ? "\x1b[22m" : "");
  }
  return row;
}
