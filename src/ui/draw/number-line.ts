// The right answers for each list, and the answer given, on one line.

import { within } from "../../game/envelope.js";
import { estimateOf, rulesOf } from "../../game/problems/rules.js";
import { wordsOf } from "../../game/problems/words.js";
import { briefRange, showBrief } from "../../scene/brief-numbers.js";
import { placeInOrder } from "../../scene/place-in-order.js";
import type { Target, VerdictScene } from "../../scene/verdict-scene.js";
import { clamp, wrap } from "../../support/text/layout.js";
import { type Line, line, type Style, styled } from "../../support/text/line.js";
import { Strip } from "../../support/text/strip.js";

/** `withTotals` is for a number line that stands alone, with no picture of the lists to give their totals. */
export function drawNumberLine(verdictScene: VerdictScene, width: number, withTotals = false): Line[] {
  const { duel, targets, totals, briefDigits: digits } = verdictScene;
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
    axis.fill(first[1] + 1, second[0] - 1, "╌", "faint");
    const marker = estimate ? columnOf(estimate) : -1;
    const splits = marker > first[1] && marker < second[0];
    const [from, to] = !splits
      ? [first[1], second[0]]
      : marker - first[1] > second[0] - marker
        ? [first[1], marker]
        : [marker, second[0]];
    axis.label(from + 2, to - 2, [" gap: right for neither ", " gap "], "plain");
  }
  for (const [at, [from, to]] of spans.entries()) {
    axis.fill(from, to, "█", styles[at]!);
  }
  const words = wordsOf(settings);
  const whom = ({ list }: Target): string =>
    verdict === "survived" ? "every list that fits" : totals.length > 1 ? `L${list + 1}` : "this list";
  const captions = withTotals
    ? [
        targets.map(({ title }) => title),
        targets.map((target) => `right answers: ${briefRange(target, digits)}`),
      ]
    : [targets.map((target) => `for ${whom(target)}: ${briefRange(target, digits)}`)];
  const rows = captions.every((texts) => texts.join("  ").length <= width)
    ? captions.map((texts) => captionsOver(spans, texts, styles, width))
    : styles.flatMap((style, at) =>
        wrap(styled(style, captions.map((texts) => texts[at]).join("; ")), width),
      );
  if (estimate === null) return [...rows, axis.toLine(), styled("faint", "No answer was given.")];

  const column = columnOf(estimate);
  const style = verdict === "survived" ? "good" : "bad";
  axis.put(column, targets.some((target) => within(target, estimate)) ? "╋" : "┳", style);
  const figure = showBrief(estimate, digits, "about ");
  const text = `answer: ${rulesOf(settings).cutoff(settings) ? `a region of ${words.estimate} ` : ""}${figure}`;
  const pointer = new Strip(width).put(column, "▲", style);
  const from = column + text.length + 2 <= width ? column + 2 : column - text.length - 1;
  return [
    ...rows,
    axis.toLine(),
    // A text that has no room beside its pointer goes under it.
    ...(from >= 0
      ? [pointer.put(from, text, style).toLine()]
      : [pointer.toLine(), ...wrap(styled(style, text), width)]),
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
