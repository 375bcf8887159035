// The right answers for each list, and the answer given, on one line.

import { answerWords, rangeWords } from "../../duel/report/duel-words.js";
import { within } from "../../game/envelope.js";
import { estimateOf } from "../../game/problems/rules.js";
import { wordsOf } from "../../game/problems/words.js";
import { placeInOrder } from "../../scene/place-in-order.js";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import { showAbout } from "../../support/exact/show.js";
import { clamp, wrap } from "../../support/text/layout.js";
import { type Line, line, type Style, styled } from "../../support/text/line.js";
import { Strip } from "../../support/text/strip.js";

export function drawNumberLine({ duel, targets, digits }: VerdictScene, width: number): Line[] {
  const { settings, answer, verdict } = duel;
  const estimate = answer && estimateOf(settings, answer);
  const columnOf = placeInOrder(
    [...targets.flatMap(({ from, to }) => [from, to]), ...(estimate ? [estimate] : [])],
    width,
  );
  const styles: Style[] = targets.map(({ list }) =>
    verdict === "survived" ? "good" : list === 1 ? "latest" : "key",
  );
  const axis = new Strip(width).fill(0, width - 1, "─", "faint");
  const spans = targets.map(({ from, to }) => [columnOf(from), columnOf(to)] as const);
  const [first, second] = spans;
  if (first && second) {
    axis.fill(first[1] + 1, second[0] - 1, "╌", "bad");
    const marker = estimate ? columnOf(estimate) : -1;
    const splits = marker > first[1] && marker < second[0];
    const [from, to] = !splits
      ? [first[1], second[0]]
      : marker - first[1] > second[0] - marker
        ? [first[1], marker]
        : [marker, second[0]];
    axis.label(from + 2, to - 2, [" gap: right for neither ", " gap "], "bad");
  }
  for (const [at, [from, to]] of spans.entries()) {
    axis.fill(from, to, "█", styles[at]!);
  }
  const words = wordsOf(settings);
  const captions = [
    targets.map(({ title }) => title),
    targets.map((target) => `right answers: ${rangeWords(target, digits)}`),
  ];
  const rows = captions.every((texts) => texts.join("  ").length <= width)
    ? captions.map((texts) => captionsOver(spans, texts, styles, width))
    : styles.flatMap((style, at) =>
        wrap(styled(style, captions.map((texts) => texts[at]).join("; ")), width),
      );
  if (estimate === null)
    return [...rows, axis.toLine(), styled("faint", "No answer was given, and none is right for both.")];

  const column = columnOf(estimate);
  const style = verdict === "survived" ? "good" : "bad";
  axis.put(column, targets.some((target) => within(target, estimate)) ? "╋" : "┳", style);
  const full = `answer: ${answerWords(duel, digits)}`;
  const text =
    full.length < Math.max(column, width - 1 - column)
      ? full
      : `${words.estimate}: ${showAbout(estimate, digits)}`;
  const from = column + text.length + 2 <= width ? column + 2 : column - text.length - 1;
  return [
    ...rows,
    axis.toLine(),
    new Strip(width).put(Math.max(0, from), text, style).put(column, "▲", style).toLine(),
  ];
}

/** Each text over its own span, moved aside as far as it takes to keep clear of the other. */
function captionsOver(
  spans: readonly (readonly [number, number])[],
  texts: readonly string[],
  styles: readonly Style[],
  width: number,
): Line {
  const [one = "", other = ""] = texts;
  const parts = texts.map((text, at) => styled(styles[at]!, text));
  const centred = (at: number): number =>
    Math.round((spans[at]![0] + spans[at]![1] + 1 - texts[at]!.length) / 2);
  const start = clamp(centred(0), 0, width - one.length - (other ? other.length + 2 : 0));
  const end = start + one.length;
  const space = other ? clamp(centred(1), end + 2, width - other.length) - end : 0;
  return line(" ".repeat(start), parts[0]!, " ".repeat(space), parts[1] ?? null);
}
