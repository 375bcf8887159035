// One lesson or several as one HTML page that steps through them, with no outside resources.
import type { Lesson, PreparedLesson } from "../../scene/lessons/lesson.js";
import { pageShell } from "../figure/page-shell.js";
import { escaped } from "../figure/svg.js";
import { exhibitHtml } from "./exhibits.js";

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

function sectionsOf({ lesson, pages, turn }: PreparedLesson, isAlone: boolean): string[] {
  return pages.map(({ heading, exhibits = [], text, play }, at) => {
    const name = `${lesson.name}, page ${at + 1} of ${pages.length}`;
    const parts = [
      isAlone ? "" : `<p class="faint">${escaped(titleOf(lesson))}</p>`,
      `<h2 style="font-size:1.2em">${escaped(heading)}</h2>`,
      ...exhibits.map(exhibitHtml),
      ...text.map((paragraph) => `<p style="max-width:46em">${escaped(paragraph)}</p>`),
      play ? `<p>On a terminal:</p><pre>${escaped(turn.command)}</pre>` : "",
    ];
    return `<section id="${idOf(lesson, at)}" data-name="${escaped(name)}">${parts.join("")}</section>`;
  });
}
