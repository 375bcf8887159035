// Each adversary's own picture of its state, in two rows. Most lie along the band's axis.
import { isqrt, least, log2 } from "../../exact/integer.js";
import { showFactor, showNumber, showPosition } from "../../exact/show.js";
import type { Picture } from "../../game/picture.js";
import { reach } from "../../game/problem.js";
import type { Scene } from "../model/scene.js";
import { columns } from "../text/layout.js";
import { BLANK, type Line, line, type Style, styled, widthOf } from "../text/line.js";
import { showQuery, showWithin } from "../text/numbers.js";
import type { Strip } from "../text/strip.js";
import { visibleReads } from "./plot.js";
import { labelled, type PositionAxis } from "./position-axis.js";

type Of<Kind> = Extract<Picture, { kind: Kind }>;

export function drawPicture(scene: Scene, k: number, axis: PositionAxis): Line[] {
  const picture = scene.narrator.picture(k);
  switch (picture?.kind) {
    case "blocks":
      return blocks(picture, axis);
    case "region":
      return region(picture, axis);
    case "halving":
      return halving(picture, axis);
    case "harmonic":
      return harmonic(picture, scene, k, axis);
    case "negative":
      return negative(picture, scene, k, axis.width);
    case undefined:
      return plain(scene, k);
  }
}

function blocks({ c, m, touched }: Of<"blocks">, axis: PositionAxis): Line[] {
  const [names, states] = [axis.strip(), axis.strip()];
  const isRead = (i: number): boolean => ((touched >> BigInt(i)) & 1n) === 1n;
  const spans: { i: number; from: number; to: number }[] = [];
  for (let i = m, filled = 0n, end = axis.width; i > 0; i--) {
    filled = filled * c + 1n;
    const from = axis.edgeOf(axis.n + 1n - filled);
    spans.push({ i, from, to: end - 1 });
    end = from;
  }
  names.label(0, (spans.at(-1)?.from ?? axis.width) - 1, ["zeros", "0"], "faint");
  const raised = `×${showWithin(c, 7)}`;
  if (spans.every(({ from, to }) => to - from >= 2)) {
    for (const { i, from, to } of spans) {
      const style = isRead(i) ? "faint" : "bad";
      names.put(from, "│", "faint").label(from + 1, to, [`R${i}`, `${i}`], isRead(i) ? "faint" : "strong");
      states
        .put(from, "│", "faint")
        .label(from + 1, to, isRead(i) ? ["read", "●"] : [`▲${raised}`, "▲"], style);
    }
    return [labelled("block", names.toLine()), labelled("L2 raises", states.toLine())];
  }
  // Too many to name. A column that holds a block that was read shows that.
  const columnOf = ({ from }: { from: number }): number => Math.min(from, axis.width - 1);
  for (const span of spans) names.fill(columnOf(span), Math.max(span.to, columnOf(span)), "▲", "bad");
  const read = spans.filter(({ i }) => isRead(i));
  for (const span of read) names.fill(columnOf(span), Math.max(span.to, columnOf(span)), "●", "faint");
  const tally = `● ${showNumber(read.length)} read   ▲ ${showNumber(m - read.length)} unread, each ${raised} in L2`;
  return [labelled("blocks", names.toLine()), labelled("", line(tally))];
}

/** Zeros, then what is undecided, then ones: a list whose count of ones lies from `fewest` to `most`. */
function undecided(axis: PositionAxis, fewest: bigint, most: bigint): Strip {
  const [open, ones] = [axis.edgeOf(axis.n + 1n - most), axis.edgeOf(axis.n + 1n - fewest)];
  const strip = axis
    .strip()
    .fill(0, open - 1, "_", "faint")
    .label(0, open - 1, [" zeros ", "0"], "faint")
    .fill(ones, axis.width - 1, "█", "plain")
    .label(ones + 1, axis.width - 2, [" ones "], "plain");
  if (most === fewest) return strip;
  const from = Math.min(open, axis.width - 1);
  return strip
    .fill(from, Math.max(from, ones - 1), "░", "open")
    .label(from + 1, ones - 2, [" undecided "], "open");
}

function region({ outer, inner }: Of<"region">, axis: PositionAxis): Line[] {
  const { n, width } = axis;
  const startOf = (size: bigint): number => Math.min(axis.edgeOf(n + 1n - size), width - 1);
  const [start, innerStart] = [startOf(outer), startOf(inner)];
  const intervals = axis
    .strip()
    .fill(start, width - 1, "─", "open")
    .put(start, "[", "open");
  if (start >= 2) intervals.put(start - 2, "I", "key");
  else intervals.put(start + 1, " I ", "key");
  intervals.fill(innerStart, width - 1, "━", "strong").put(innerStart, "[", "strong");
  if (width - innerStart > 6) intervals.put(innerStart + 1, " I^R ", "strong");
  else if (innerStart - start > 12) intervals.put(innerStart - 5, " I^R ", "strong");
  const tipping = axis.columnOf(n + 1n - isqrt(outer * inner));
  if (tipping > start && tipping < innerStart) intervals.put(tipping, "√", "latest");
  return [
    labelled("the list", undecided(axis, inner, outer - 1n).toLine()),
    labelled("intervals", intervals.toLine()),
  ];
}

function halving({ classes, from, to, starts }: Of<"halving">, axis: PositionAxis): Line[] {
  const [fewest, most] = starts.map((count) => showWithin(count, 11));
  const counts = from === to ? `the count is ${fewest}` : `counts from ${fewest} to ${most}`;
  return [
    labelled("the list", undecided(axis, ...starts).toLine()),
    labelled(
      "classes",
      line(styled("strong", showNumber(to - from + 1)), ` of ${showNumber(classes)} left: ${counts}`),
    ),
  ];
}

function harmonic({ length }: Of<"harmonic">, scene: Scene, k: number, axis: PositionAxis): Line[] {
  const { timeline, settings } = scene;
  const { n } = settings;
  const cover = reach(settings);
  const strip = axis.strip();
  for (let column = axis.edgeOf(n + 1n - length); column < axis.width; column++) {
    const position = axis.positionAt(column);
    const [, right] = timeline.neighbours(position, k);
    const covered = right && cover.mul(n + 1n - right.index).ge(n + 1n - position);
    strip.put(column, covered ? "█" : "░", covered ? "plain" : "open");
  }
  for (const { index } of visibleReads(timeline, axis, k)) {
    const column = axis.columnOf(index);
    // A read covers only a sliver of its column when n is vast, and must not look like more.
    if (log2(n) / axis.width > 2 * Math.log2(cover.toNumber())) strip.put(column, "│", "plain");
    else strip.put(column, "█", "plain");
  }
  return [
    labelled("ranks", strip.toLine()),
    labelled(
      "",
      line(
        "█",
        styled("faint", ` within ${showFactor(cover)} of a read's rank   `),
        styled("open", "░"),
        styled("faint", " not covered"),
      ),
    ),
  ];
}

function negative({ swap }: Of<"negative">, scene: Scene, k: number, width: number): Line[] {
  const { settings, narrator, timeline } = scene;
  const { n } = settings;
  const cellAt = (position: bigint): [Line, Line] => {
    const value = narrator.opening(position)!;
    const isRead = (timeline.numberOf(position) ?? Number.POSITIVE_INFINITY) <= k;
    const style: Style = position === swap ? "bad" : isRead ? "strong" : "faint";
    return [
      styled(style, `${isRead ? "●" : ""}X[${showPosition(position, n)}]`),
      styled(style, showWithin(value, 11) + (position === swap ? " (+1 in L2)" : "")),
    ];
  };
  const rowsAround = (radius: bigint): Line[] => {
    const centre = swap ?? n;
    const shown = [1n];
    for (let at = centre - radius; at <= least(centre + radius, n); at++) if (at > 1n) shown.push(at);
    if (shown.at(-1) !== n) shown.push(n);
    const dots = styled("faint", "…");
    const cells = shown.flatMap((position, at) =>
      at > 0 && position > shown[at - 1]! + 1n ? [[dots, dots], cellAt(position)] : [cellAt(position)],
    );
    return columns([0, 1].map((row) => cells.map((cell) => cell[row]!)));
  };
  let rows = rowsAround(0n);
  for (let radius = 1n; radius < least(n, 12n); radius++) {
    const wider = rowsAround(radius);
    if (wider.some((row) => widthOf(row) > width)) break;
    rows = wider;
  }
  return [labelled("entry", rows[0]!), labelled("in L1", rows[1]!)];
}

/** For an adversary whose state we cannot see: the choice that it had, and those that it made before. */
function plain({ timeline, settings }: Scene, k: number): Line[] {
  const query = timeline.queries[k - 1];
  if (query === undefined) return [labelled("replies", styled("faint", "none yet")), BLANK];
  const [low, high] = timeline.limitsAt(query.index, k - 1);
  const entry = `X[${showPosition(query.index, settings.n)}]`;
  const choice =
    low && high?.eq(low)
      ? `only ${showNumber(low)} at ${entry}, given the earlier replies`
      : `${low ? showNumber(low) : "−∞"} ≤ ${entry} ≤ ${high ? showNumber(high) : "∞"}, given the earlier replies`;
  const earlier = timeline.queries.slice(Math.max(0, k - 9), k - 1).reverse();
  const history = earlier.map((reply) => showQuery(reply, settings.n)).join("   ");
  return [labelled("possible", line(choice)), labelled("earlier", styled("faint", history || "none"))];
}
