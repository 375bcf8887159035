import type { Options } from "../../options/options.js";
import { LESSONS } from "../../scene/lessons/lessons.js";
import { UsageError } from "../../support/messages/errors.js";
import { checkOutputs, type Declaration, EXIT, print, saveOutput } from "../command.js";
import { hasTerminal, showScreens } from "../screens.js";

export const declaration: Declaration = {
  operands: "[theorem]",
  summary:
    "guided lessons on the paper's two algorithms (lessons 4 and 5) and three lower bounds (lessons 6, 8 and 10)",
  example: "sumduel learn 5",
};

export async function run(options: Options, [theorem]: string[]): Promise<number> {
  const lessons = LESSONS.filter((lesson) => theorem === undefined || lesson.theorem === theorem);
  if (lessons.length === 0) {
    throw new UsageError({
      kind: "no-such-lesson",
      given: theorem!,
      lessons: LESSONS.map((lesson) => lesson.theorem),
    });
  }
  if (options.html !== undefined) {
    checkOutputs(options);
    const [{ prepare }, { lessonPage }] = await Promise.all([
      import("../../ui/live/prepare-lesson.js"),
      import("../../figure/lesson-page.js"),
    ]);
    saveOutput("page", options.html, lessonPage(await Promise.all(lessons.map(prepare))), options);
    return EXIT.ok;
  }
  if (hasTerminal()) {
    const code = await showScreens({ screen: "learn", theorems: lessons.map((lesson) => lesson.theorem) });
    return code > 128 ? code : EXIT.ok;
  }
  const { lessonText } = await import("../../ui/draw/lesson.js");
  print((await Promise.all(lessons.map(lessonText))).join("\n"));
  return EXIT.ok;
}
