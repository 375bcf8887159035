import { UsageError } from "../../messages/errors.js";
import type { Options } from "../../options/options.js";
import { LESSONS } from "../../scene/lessons/lessons.js";
import { type Declaration, EXIT, print } from "../command.js";
import { hasTerminal, showScreens } from "../screens.js";

export const declaration: Declaration = {
  operands: "[theorem]",
  summary: "a guided lesson on each of the paper's lower bounds: Theorems 6, 8 and 10",
  example: "sumduel learn 8",
};

export async function run(_: Options, [theorem]: string[]): Promise<number> {
  const lessons = LESSONS.filter((lesson) => theorem === undefined || lesson.theorem === theorem);
  if (lessons.length === 0) {
    throw new UsageError({
      kind: "no-such-lesson",
      given: theorem!,
      lessons: LESSONS.map((lesson) => lesson.theorem),
    });
  }
  if (hasTerminal()) {
    const code = await showScreens({ screen: "learn", theorems: lessons.map((lesson) => lesson.theorem) });
    return code > 128 ? code : EXIT.ok;
  }
  const [{ lacksUtf8, toAscii }, { lessonText }] = await Promise.all([
    import("../../text/ascii.js"),
    import("../../ui/lesson-text.js"),
  ]);
  const text = (await Promise.all(lessons.map(lessonText))).join("\n");
  print(lacksUtf8(process.env) ? toAscii(text) : text);
  return EXIT.ok;
}
