// The code panel: the lines around the current one, with the variables beside them.

import {
  type CodeShape,
  type CodeStep,
  linesAround,
  markedText,
  type ShownVariable,
} from "../../duel/views/code.js";
import type { Scene } from "../../scene/scene.js";
import { untracedWords } from "../../support/messages/untraced.js";
import { oneLine } from "../../support/plain-text.js";
import { clamp, rule, toHeight, wrap } from "../../support/text/layout.js";
import { BLANK, clip, fit, type Line, line, type Size, styled, widthOf } from "../../support/text/line.js";

const NAME_ROOM = 12;
const MOST_LINES = 14;

/** The panel takes what it needs of `height`, but leaves the picture above it a fair share of any more. */
export function drawPanel(
  { algorithm }: Scene,
  code: CodeStep,
  shape: CodeShape,
  { width, height }: Size,
): Line[] {
  const wordRows = shape.hasWords ? 2 : 0;
  const spare = height - 1 - wordRows;
  const rows = Math.min(shape.lines, MOST_LINES, Math.max(3, spare <= 6 ? spare : 3 + Math.ceil(spare / 3)));
  // Beside so few lines most variables would be left out, so they go into the title.
  const inTitle = rows <= 2 && code.variables.length > rows && !code.goesWrong;
  return [
    drawTitle(code, algorithm, inTitle, width),
    ...drawCode(inTitle ? { ...code, variables: [] } : code, { width, height: rows }),
    ...drawSaid(code, { width, height: wordRows }),
  ];
}

/** A built-in has a listing in place of a file. */
function drawTitle(
  { file, line: at, goesWrong, variables }: CodeStep,
  algorithm: string,
  withVariables: boolean,
  width: number,
): Line {
  const name = file === null ? algorithm : oneLine(file);
  const place = at === null ? name : file === null ? `${name}, line ${at}` : `${name}:${at}`;
  if (withVariables) {
    const values = variables.map((variable) => `${variable.name} ${markedText(variable)}`).join(" · ");
    return rule(place, clip(line(values), width - widthOf(place) - 4), width);
  }
  return rule(
    place,
    goesWrong
      ? styled("bad", "this line goes wrong")
      : variables.some(({ was }) => was !== undefined)
        ? "* changed"
        : "",
    width,
  );
}

function drawCode(code: CodeStep, { width, height }: Size): Line[] {
  const shown = linesAround(code, height);
  const digits = String(code.lines.length).length;
  const source = shown.map(({ number, text, isCurrent }) =>
    line(
      styled(code.goesWrong ? "bad" : "good", isCurrent ? "► " : "  "),
      styled("faint", `${String(number).padStart(digits)}  `),
      styled(!isCurrent ? "plain" : code.goesWrong ? "bad" : "strong", text),
    ),
  );
  // The width comes from the whole file, so that the variables stay in place as the lines scroll.
  const longest = code.lines.reduce((most, text) => Math.max(most, text.length), 0) + digits + 4;
  const sourceWidth =
    shown.length === 0 ? 0 : clamp(longest, 0, width - clamp(Math.floor(width / 3), 20, 60)) + 1;
  // The current line matters most, so if it is long it takes its whole row, and the variables go round it.
  const wideRow = shown.findIndex(({ isCurrent }, at) => isCurrent && widthOf(source[at]!) >= sourceWidth);
  const variables = drawVariables(code.variables, {
    width: width - sourceWidth,
    height: height - (wideRow < 0 ? 0 : 1),
  });
  return Array.from({ length: height }, (_, at) => {
    if (at === wideRow) return source[at]!;
    const beside = variables[wideRow >= 0 && at > wideRow ? at - 1 : at] ?? BLANK;
    return line(sourceWidth > 0 && fit(clip(source[at] ?? BLANK, sourceWidth - 1), sourceWidth), beside);
  });
}

/** If they do not all fit, those that have just changed are kept. They stay in their order. */
function drawVariables(variables: readonly ShownVariable[], { width, height }: Size): Line[] {
  const columns = variables.length > height && width >= 56 ? 2 : 1;
  const kept = new Set(
    variables
      .toSorted((a, b) => Number(a.was === undefined) - Number(b.was === undefined))
      .slice(0, columns * height),
  );
  const shown = variables.filter((variable) => kept.has(variable));
  const room = Math.floor(width / columns);
  const longest = Math.max(0, ...shown.map(({ name }) => widthOf(name)));
  const nameWidth = Math.min(longest, Math.max(NAME_ROOM, room >> 1));
  const cells = shown.map((variable) => {
    const { name, was } = variable;
    const style = was === undefined ? "plain" : "latest";
    const now = line(
      styled(style, was === undefined ? " " : "*"),
      fit(styled(style, name), nameWidth),
      styled(style, ` ${markedText(variable)}`),
    );
    const full = line(now, was !== undefined && styled("faint", ` was ${was}`));
    return fit(widthOf(full) <= room ? full : now, room);
  });
  return cells.slice(0, height).map((cell, at) => line(cell, cells[at + height] ?? BLANK));
}

/** What the code printed and noted before this query, or why it is not shown, in exactly `height` rows. */
function drawSaid({ printed, said, saidHere, untraced }: CodeStep, { width, height }: Size): Line[] {
  const linesWith = (notes: readonly string[]): Line[] =>
    wrap(
      line(
        untraced && styled("faint", `${untracedWords(untraced)} `),
        printed !== "" &&
          line(styled("faint", "It printed: "), `${oneLine(printed.replaceAll("\n", " | "), 400)}  `),
        styled("open", notes.join(" ")),
      ),
      width,
    );
  // The earliest notes are dropped first, but never the one that belongs to the current line.
  const choices = said.map((_, first) => said.slice(first)).filter((notes) => notes.includes(saidHere));
  const fitting = choices.map(linesWith).find(({ length }) => length <= height);
  return toHeight(fitting ?? linesWith([saidHere]), height, width);
}
