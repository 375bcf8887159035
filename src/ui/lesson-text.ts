// A lesson with no terminal: the same pages, one after another.
import { commandLine } from "../duel/repeat.js";
import type { Lesson } from "../scene/lessons/lesson.js";
import { paragraphs, rule, WIDTH, wrap } from "../text/layout.js";
import { drawLessonPicture } from "./draw/lesson-picture.js";
import { prepare } from "./live/prepare-lesson.js";

export async function lessonText(lesson: Lesson): Promise<string> {
  const prepared = await prepare(lesson);
  const play = commandLine(["play", "--vs", lesson.adversary, "--n", String(lesson.small.n)]);
  return paragraphs(
    [`== Theorem ${lesson.theorem}: ${lesson.title} ==`],
    ...prepared.pages.flatMap((page) => [
      [rule(page.heading, "", WIDTH)],
      drawLessonPicture(prepared, page, { width: WIDTH, height: 15 }),
      ...page.text.map((paragraph) => wrap(paragraph)),
      page.play ? [`On a terminal: ${play}`] : [],
    ]),
  );
}
