// The right answers for each list, and the answer given, on one line.
import { answerWords, rangeWords } from "../duel/report/duel-words.js";
import { estimateOf } from "../game/problems/rules.js";
import { placeInOrder } from "../scene/place-in-order.js";
import type { Target, VerdictScene } from "../scene/verdict-scene.js";
import { clamp, wrap } from "../support/text/layout.js";
import { unstyled } from "../support/text/line.js";
import {
  box,
  COLOURS,
  type Drawing,
  filled,
  GLYPH,
  paragraph,
  round,
  stacked,
  stroke,
  text,
  textWidth,
} from "./svg.js";

const COLUMNS = 80;

export const targetWords = ({ digits }: VerdictScene, target: Target): string =>
  `${target.title}; right answers: ${rangeWords(target, digits)}`;

export function answersFigure(verdictScene: VerdictScene, width: number, size: number): Drawing {
  const { duel, targets, digits } = verdictScene;
  const { settings, answer, verdict } = duel;
  const estimate = answer && estimateOf(settings, answer);
  const columnOf = placeInOrder(
    [...targets.flatMap(({ from, to }) => [from, to]), ...(estimate ? [estimate] : [])],
    COLUMNS,
  );
  const xOf = (number: NonNullable<typeof estimate>): number => ((columnOf(number) + 0.5) * width) / COLUMNS;
  const bars = targets.map((target) => ({
    left: xOf(target.from),
    right: xOf(target.to),
    colour: verdict === "survived" ? COLOURS.good : target.list === 1 ? COLOURS.other : COLOURS.one,
    words: targetWords(verdictScene, target),
  }));
  const [first, second] = bars;
  const sideBySide = second && bars.every(({ words }) => textWidth(words, size) < width / 2);
  const captions = sideBySide
    ? [
        {
          shapes:
            text(0, size, first!.words, size, { colour: first!.colour }) +
            text(width, size, second.words, size, { colour: second.colour, anchor: "end" }),
          height: size * 1.3,
        },
      ]
    : bars.map(({ words, colour }) => paragraph(words, width, size, { colour }));

  const y = size * 1.2;
  const colour = verdict === "survived" ? COLOURS.good : COLOURS.bad;
  const said = answer
    ? `answer: ${answerWords(duel, digits)}`
    : "No answer was given, and none is right for both.";
  const saidRows = wrap(said, Math.floor(width / (size * GLYPH))).map(unstyled);
  const half = Math.max(...saidRows.map((row) => textWidth(row, size))) / 2;
  const x = estimate ? xOf(estimate) : width / 2;
  const gap = first && second && [first.right, second.left];
  const neither = "right for neither";
  const shapes = [
    stroke(`M0 ${round(y)}H${width}`, COLOURS.grid, 2),
    gap ? stroke(`M${round(gap[0]!)} ${round(y)}H${round(gap[1]!)}`, COLOURS.bad, 2, "4 5") : "",
    gap && gap[1]! - gap[0]! > textWidth(neither, size)
      ? text((gap[0]! + gap[1]!) / 2, y - size * 0.5, neither, size * 0.9, {
          colour: COLOURS.bad,
          anchor: "middle",
        })
      : "",
    ...bars.map((bar) =>
      box(bar.left - 3, y - size * 0.4, bar.right - bar.left + 6, size * 0.8, bar.colour, 'rx="3"'),
    ),
    estimate
      ? filled(
          `M${round(x)} ${round(y + size * 0.2)}l${size * 0.45} ${size * 0.8}h${-size * 0.9}z`,
          colour,
          COLOURS.paper,
        )
      : "",
    ...saidRows.map((row, at) =>
      text(clamp(x, half, width - half), y + size * (2.1 + 1.3 * at), row, size, {
        colour,
        anchor: "middle",
        bold: estimate !== null,
      }),
    ),
  ];
  return stacked(
    [...captions, { shapes: shapes.join(""), height: y + size * (1.1 + 1.3 * saidRows.length) }],
    0,
  );
}
