import type { Page } from "../../scene/lessons/lesson.js";
import { defaultScale } from "../../scene/position-axis.js";
import { stepOf, verdictStill } from "../../scene/step.js";
import type { Line, Size } from "../../text/line.js";
import type { PreparedLesson } from "../live/prepare-lesson.js";
import { drawBoard } from "./board.js";
import { drawListsPlot } from "./lists-picture.js";
import { drawNumberLine } from "./number-line.js";

/** What a page of a lesson shows, in at most this size. */
export function drawLessonPicture({ small, huge }: PreparedLesson, { shows }: Page, size: Size): Line[] {
  if (shows === undefined) return [];
  if (shows === "answers") return drawNumberLine(small, size.width);
  const { scene } = shows === "huge" ? huge : small;
  const still = shows === "huge" ? verdictStill(huge) : stepOf(scene, shows);
  // Keep only the picture's first row. The later rows use the paper's notation, which a beginner has not met.
  const plain = { ...still, rows: still.rows.slice(0, 1) };
  return (
    drawBoard(scene, plain, size) ??
    drawListsPlot(scene, plain, { scale: defaultScale(scene.settings) }, size)
  );
}
