// The exhibits of a lesson's page, in a terminal.
import { variableWords } from "../../duel/views/code.js";
import { layOutBars } from "../../scene/bars.js";
import type { BracketExhibit, Exhibit, ListingExhibit } from "../../scene/lessons/exhibit.js";
import type { Lesson, Page } from "../../scene/lessons/lesson.js";
import { defaultScale } from "../../scene/position-axis.js";
import { paragraphs, rule, table, WIDTH, wrap } from "../../support/text/layout.js";
import { BLANK, type Line, line, type Size, styled, unstyled } from "../../support/text/line.js";
import { prepare } from "../live/prepare-lesson.js";
import { drawBars, drawEntries, listColumns } from "./bars.js";
import { drawBoard } from "./board.js";
import { drawListsPlot } from "./lists-picture.js";
import { drawNumberLine } from "./number-line.js";
import { drawRow } from "./picture.js";
import { labelled } from "./plot.js";

/** Bars over a short list gain nothing from more rows than this. */
const TALLEST_BARS = 11;

/** What a page of a lesson shows, in at most this size. A listing is cut to its excerpt if need be. */
export function drawLessonPicture({ exhibits = [] }: Page, size: Size): Line[] {
  for (const isCut of [false, true]) {
    const rows = exhibits.flatMap((exhibit, at) => [
      ...(at > 0 ? [BLANK] : []),
      ...drawExhibit(exhibit, size, isCut),
    ]);
    if (rows.length <= size.height) return rows;
  }
  // Where neither fits, the first exhibit makes do with the rows that the others leave.
  const [first, ...others] = exhibits;
  const under = others.flatMap((exhibit) => drawExhibit(exhibit, size, true));
  return first
    ? [...drawExhibit(first, { ...size, height: size.height - under.length }, true), ...under]
    : [];
}

function drawExhibit(exhibit: Exhibit, size: Size, isCut: boolean): Line[] {
  switch (exhibit.kind) {
    case "lists": {
      const { scene, still } = exhibit;
      const scale = defaultScale(scene.settings);
      return drawBoard(scene, still, size) ?? drawListsPlot(scene, still, { scale }, size);
    }
    case "answers":
      return drawNumberLine(exhibit.verdict, size.width, true);
    case "bracket":
      return drawBracket(exhibit, size.width);
    case "bars": {
      const { bars, reads, n, isWhole } = exhibit;
      return drawBars(bars, reads, n, { ...size, height: Math.min(size.height, TALLEST_BARS) }, isWhole);
    }
    case "listing":
      return drawListing(exhibit, isCut);
    case "table": {
      const headings = exhibit.headings.map((heading) => styled("faint", heading));
      return table([headings, ...exhibit.rows], exhibit.align, "  ");
    }
  }
}

function drawBracket({ n, reads, isWhole, row, end }: BracketExhibit, width: number): Line[] {
  const layout = layOutBars([], reads, n, listColumns(n, width).columns, isWhole);
  const bracket = row.spans?.length ? [labelled(row.label, drawRow(row, layout.axis))] : [];
  return [...bracket, ...drawEntries(layout, width, end)];
}

function drawListing(
  { lines, excerpt, current, goesWrong, variables }: ListingExhibit,
  isCut: boolean,
): Line[] {
  const rows = lines.map((text, at) => {
    const number = String(at + 1).padStart(2);
    if (at + 1 !== current) return line(styled("faint", `  ${number}  `), text);
    return styled(goesWrong ? "bad" : "latest", `► ${number}  ${text}${goesWrong ? "  ← wrong" : ""}`);
  });
  const values = variables.map((variable) =>
    styled(variable.was === undefined ? "open" : "latest", `   ${variableWords(variable)}`),
  );
  return [
    ...(isCut ? rows.slice(excerpt[0] - 1, excerpt[1]) : rows),
    ...(values.length > 0 ? [line(...values)] : []),
  ];
}

const NO_BREAK = "\u00a0";
/** The spaces inside a formula: on either side of a sign, and after a log. */
const INSIDE_FORMULA = / (?=[=×+−/] )|(?<= [=×+−/]) |(?<=\blog) /g;

/** Wraps a paragraph of a lesson, and keeps each short formula on one line. */
export const wrapProse = (paragraph: string, width: number): Line[] =>
  wrap(paragraph.replace(INSIDE_FORMULA, NO_BREAK), width).map((row) =>
    line(unstyled(row).replaceAll(NO_BREAK, " ")),
  );

// A lesson with no terminal: the same pages, one after another.

export async function lessonText(lesson: Lesson): Promise<string> {
  const { pages } = await prepare(lesson);
  return paragraphs(
    [`== ${lesson.name}: ${lesson.title} ==`],
    ...pages.flatMap((page) => [
      [rule(page.heading, "", WIDTH)],
      drawLessonPicture(page, { width: WIDTH, height: 15 }),
      ...page.text.map((paragraph) => wrapProse(paragraph, WIDTH)),
      page.command ? [`On a terminal: ${page.command}`] : [],
    ]),
  );
}
