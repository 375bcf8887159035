// A lesson with no terminal: the same pages, one after another.
import type { Lesson } from "../scene/lessons/lesson.js";
import { paragraphs, rule, WIDTH } from "../text/layout.js";
import { drawLessonPicture } from "./draw/lesson-picture.js";
import { wrapProse } from "./draw/lesson-prose.js";
import { prepare } from "./live/prepare-lesson.js";

export async function lessonText(lesson: Lesson): Promise<string> {
  const { pages, turn } = await prepare(lesson);
  return paragraphs(
    [`== ${lesson.name}: ${lesson.title} ==`],
    ...pages.flatMap((page) => [
      [rule(page.heading, "", WIDTH)],
      drawLessonPicture(page, { width: WIDTH, height: 15 }),
      ...page.text.map((paragraph) => wrapProse(paragraph, WIDTH)),
      page.play ? [`On a terminal: ${turn.command}`] : [],
    ]),
  );
}
