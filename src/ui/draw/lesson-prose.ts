import { wrap } from "../../text/layout.js";
import { type Line, line, unstyled } from "../../text/line.js";

const NO_BREAK = "\u00a0";
/** The spaces inside a formula: on either side of a sign, and after a log. */
const INSIDE_FORMULA = / (?=[=×+−/] )|(?<= [=×+−/]) |(?<=\blog) /g;

/** Wraps a paragraph of a lesson, and keeps each short formula on one line. */
export const wrapProse = (paragraph: string, width: number): Line[] =>
  wrap(paragraph.replace(INSIDE_FORMULA, NO_BREAK), width).map((row) =>
    line(unstyled(row).replaceAll(NO_BREAK, " ")),
  );
