// One lesson or several as one HTML page that steps through them, with no outside resources.

import { layOutBars } from "../scene/bars.js";
import type { BracketExhibit, Exhibit, ListingExhibit, TableExhibit } from "../scene/lessons/exhibit.js";
import type { Lesson, PreparedLesson } from "../scene/lessons/lesson.js";
import { answersTitle } from "../scene/story.js";
import { answersFigure } from "./answers.js";
import { barsFigure, entriesFigure, gutterOf, listWidth } from "./bars.js";
import { codePanel } from "./code.js";
import { figures, listsOf, pageShell } from "./page-shell.js";
import { TABLE_WIDTHS } from "./page-style.js";
import { pictureRowShapes } from "./picture-row.js";
import { COLOURS, type Drawing, escaped, GLYPH, moved, stacked, text } from "./svg.js";

const titleOf = ({ name, title }: Lesson): string => `${name}: ${title}`;

export function lessonPage(lessons: readonly PreparedLesson[]): string {
  const isAlone = lessons.length === 1;
  const links = lessons.map(
    ({ lesson }) => `<a href="#${idOf(lesson, 0)}" style="white-space:nowrap">${escaped(lesson.name)}</a>`,
  );
  return pageShell({
    title: isAlone ? titleOf(lessons[0]!.lesson) : "Sums of sorted lists",
    header: isAlone ? "" : `<p>${links.join(" · ")}</p>`,
    sections: lessons.flatMap((lesson) => sectionsOf(lesson, isAlone)),
    lastName: "End",
  });
}

const idOf = ({ theorem }: Lesson, page: number): string => `lesson-${theorem}-${page + 1}`;

function sectionsOf({ lesson, pages }: PreparedLesson, isAlone: boolean): string[] {
  return pages.map(({ heading, exhibits = [], text, command }, at) => {
    const name = `${lesson.name}, page ${at + 1} of ${pages.length}`;
    const parts = [
      isAlone ? "" : `<p class="faint">${escaped(titleOf(lesson))}</p>`,
      `<h2 style="font-size:1.2em">${escaped(heading)}</h2>`,
      ...exhibits.map(exhibitHtml),
      ...text.map((paragraph) => `<p style="max-width:46em">${escaped(paragraph)}</p>`),
      command ? `<p>On a terminal:</p><pre>${escaped(command)}</pre>` : "",
    ];
    return `<section id="${idOf(lesson, at)}" data-name="${escaped(name)}">${parts.join("")}</section>`;
  });
}

// The exhibits of a lesson's page, as HTML.

/** Bars take this share of a figure's usual height, to leave room for the listing and the words. */
const BARS_SHARE = 0.72;

function exhibitHtml(exhibit: Exhibit): string {
  switch (exhibit.kind) {
    case "lists":
      return listsOf(exhibit.scene, exhibit.still);
    case "answers": {
      const { verdict } = exhibit;
      return figures(answersTitle(verdict.duel), ({ width, type }) =>
        answersFigure(verdict, width, type + 1),
      );
    }
    case "bracket":
      return figures(exhibit.isWhole ? "The hidden list" : "What the algorithm knows", ({ width, type }) =>
        bracketFigure(exhibit, width, type),
      );
    case "bars": {
      const { bars, reads, n, isWhole } = exhibit;
      const title = `The regions as rectangles, with a dot for each entry${isWhole ? "" : " read"}`;
      return figures(title, ({ width, height, type }) =>
        barsFigure(bars, reads, n, { width, height: height * BARS_SHARE }, type, isWhole),
      );
    }
    case "listing":
      return listingHtml(exhibit);
    case "table":
      return tableHtml(exhibit);
  }
}

function bracketFigure(
  { n, reads, isWhole, row, end }: BracketExhibit,
  width: number,
  type: number,
): Drawing {
  const layout = layOutBars([], reads, n, listWidth(width, type), isWhole);
  const { axis } = layout;
  const bracket = {
    shapes:
      text(-gutterOf(type), type * 1.1, row.label, type * 0.9, { colour: COLOURS.faint }) +
      pictureRowShapes(row, (position) => axis.edgeOf(position), axis.width, type),
    height: type * 1.5,
  };
  const { shapes, height } = stacked(
    [...(row.spans?.length ? [bracket] : []), entriesFigure(layout, type, end)],
    0,
  );
  return { shapes: moved(gutterOf(type), 0, shapes), height };
}

const listingHtml = ({ lines, current, goesWrong, variables }: ListingExhibit): string =>
  codePanel({
    lines: lines.map((text, at) => ({ number: at + 1, text, isCurrent: at + 1 === current })),
    goesWrong,
    variables,
  });

function tableHtml({ headings, rows, align }: TableExhibit): string {
  const rowOf = (cells: readonly string[], tag: "th" | "td"): string => {
    const shown = cells.map(
      (cell, at) =>
        `<${tag} class="${align[at] ?? "l"}" data-heading="${escaped(headings[at]!)}">${escaped(cell)}</${tag}>`,
    );
    return `<tr>${shown.join("")}</tr>`;
  };
  const all = [rowOf(headings, "th"), ...rows.map((cells) => rowOf(cells, "td"))];
  const rems = headings
    .map((heading, at) => Math.max(heading.length, ...rows.map((cells) => cells[at]?.length ?? 0)))
    .reduce((sum, characters) => sum + characters * GLYPH + 1.2, 0);
  const [size = "broadest"] = Object.entries(TABLE_WIDTHS).find(([, width]) => width >= rems) ?? [];
  return `<figure><table class="${size}">${all.join("\n")}</table></figure>`;
}
