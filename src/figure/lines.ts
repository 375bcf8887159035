// Draws lists of any length as an SVG line chart.

import { chartOf } from "../scene/chart.js";
import { defaultScale, PositionAxis } from "../scene/position-axis.js";
import type { Scene } from "../scene/scene.js";
import { namesOf, type Still, totalWords } from "../scene/step.js";
import { valueAxis } from "../scene/value-axis.js";
import type { Exact } from "../support/exact/exact.js";
import type { Size } from "../support/text/line.js";
import { pictureRowShapes, pictureRows } from "./picture-row.js";
import { sliverShapes, sliverWords } from "./sliver.js";
import { box, COLOURS, type Drawing, moved, round, stroke, text, textWidth } from "./svg.js";

/** The width of one of the chart's columns. */
const COLUMN = 2;
/** A difference of at most this width is too thin to notice, and so is pointed out. */
const SLIVER = 10;
const DASH = "8 5";

export function linesFigure(scene: Scene, still: Still, { width, height }: Size, size: number): Drawing {
  const left = size * 5.2;
  const axis = new PositionAxis(
    scene.settings.n,
    Math.floor((width - left - size) / COLUMN),
    defaultScale(scene.settings),
  );
  const { columns, reads, latest, values } = chartOf(scene.timeline, still, axis);
  const key = keyOf(
    totalWords(scene.settings, still.lists).map((total, at) => `${namesOf(still.lists)[at]}, ${total}`),
    width,
    size,
  );
  const [picture] = still.rows.filter((row, at) => at === 0 && row.text === undefined);
  const [top, bottom] = [key.height + size * 1.6, height - size * (picture ? 4.9 : 3.1)];
  const right = left + axis.width * COLUMN;

  const scale = valueAxis(values, Math.max(3, Math.floor((bottom - top) / (size * 1.5))));
  const heights = values.map(scale.heightOf);
  const [low, high] = [Math.min(0, ...heights), Math.max(1, scale.levels.length - 1, ...heights)];
  const yAt = (level: number): number => round(bottom - ((level - low) / (high - low)) * (bottom - top));
  const yOf = (value: Exact | null, unlimited: number): number =>
    value ? yAt(scale.heightOf(value)) : unlimited;
  const xOf = (position: bigint): number => left + (axis.columnOf(position) + 0.5) * COLUMN;
  const ones = columns.map(({ one }) => yOf(one, bottom + size * 0.4));
  const others = columns.map(({ other }) => yOf(other, top - size * 0.7));

  const faint = { colour: COLOURS.faint };
  const grid = scale.levels.map(
    ({ number }, level) =>
      stroke(`M${round(left)} ${yAt(level)}H${round(right)}`, COLOURS.grid, 1) +
      text(left - 8, yAt(level) + size * 0.35, number, size, { ...faint, anchor: "end" }),
  );
  const spans = spansOf(columns.map(({ differs }) => differs));
  const differing = spans.map(([from, to]) => {
    const [x, wide] = [left + from * COLUMN, Math.max(5, (to - from) * COLUMN)];
    return box(x, top - size * 0.7, wide, bottom - top + size * 1.2, COLOURS.tint);
  });
  // Each difference is marked as it is on a terminal, unless its mark would run into the one before.
  let marked = Number.NEGATIVE_INFINITY;
  const marks = spans.map(([from, to]) => {
    const x = left + ((from + to) / 2) * COLUMN;
    if (x - marked < size * 0.8) return "";
    marked = x;
    return text(x, top - size * 0.85, "≠", size, { colour: COLOURS.bad, anchor: "middle", bold: true });
  });
  // Reads that crowd together are drawn once.
  const dots = new Map(
    reads.map(({ index, value }) => [
      `${Math.round(xOf(index) / 9)} ${Math.round(yOf(value, 0) / 9)}`,
      dot(xOf(index), yOf(value, 0), 5),
    ]),
  );
  const [only] = spans;
  const sliver =
    only && spans.length === 1 && (only[1] - only[0]) * COLUMN <= SLIVER
      ? sliverShapes(
          sliverWords(scene.settings, still.lists),
          { x: left + ((only[0] + only[1]) / 2) * COLUMN, y: others[only[0]]! },
          { left, right, top, bottom, lineAt: (x) => ones[Math.floor((x - left) / COLUMN)] ?? bottom },
          size,
        )
      : "";
  const spacing = axis.scale === "log" ? "position, on a log scale back from n" : "position";
  const edgeOf = (position: bigint): number => left + axis.edgeOf(position) * COLUMN;
  const shapes = [
    key.shapes,
    ...differing,
    ...marks,
    ...grid,
    stroke(pathOf(left, ones), COLOURS.one, 5),
    still.lists.totals.length > 1 ? stroke(pathOf(left, others), COLOURS.other, 3, DASH) : "",
    painted([...dots.values()].join(""), COLOURS.ink),
    sliver,
    latest ? painted(dot(xOf(latest.index), yOf(latest.value, 0), 8), COLOURS.good) : "",
    moved(
      0,
      bottom + size * 0.5,
      rulerOf(axis, xOf, size) + stroke(`M${round(left)} 0H${round(right)}`, COLOURS.faint, 1),
    ),
    text((left + right) / 2, bottom + size * 2.85, spacing, size * 0.9, { ...faint, anchor: "middle" }),
    picture
      ? moved(
          0,
          height - size * 1.5,
          text(0, size * 1.1, picture.label.slice(0, 9), size, faint) +
            pictureRowShapes(picture, edgeOf, right, size),
        )
      : "",
  ];
  const under = pictureRows(still.below ?? [], edgeOf, right, size);
  if (under.shapes) shapes.push(moved(0, height, under.shapes));
  return { shapes: shapes.join(""), height: height + under.height };
}

const dot = (x: number, y: number, radius: number): string =>
  `<circle cx="${round(x)}" cy="${y}" r="${radius}"/>`;
const painted = (dots: string, fill: string): string =>
  `<g fill="${fill}" stroke="${COLOURS.paper}">${dots}</g>`;

/** A staircase through the columns' heights. Its moves are relative, which takes half the characters. */
function pathOf(left: number, ys: readonly number[]): string {
  let [path, from] = [`M${round(left)} ${ys[0]}`, 0];
  for (const [at, y] of ys.entries()) {
    if (y === ys[from]) continue;
    path += `h${(at - from) * COLUMN}v${round(y - ys[from]!)}`;
    from = at;
  }
  return `${path}h${(ys.length - from) * COLUMN}`;
}

/** Finds each run of consecutive true flags. `from` is inclusive and `to` is exclusive. */
function spansOf(flags: readonly boolean[]): [from: number, to: number][] {
  return flags.flatMap((flag, from): [number, number][] => {
    if (!flag || flags[from - 1]) return [];
    const to = flags.indexOf(false, from);
    return [[from, to < 0 ? flags.length : to]];
  });
}

function rulerOf(axis: PositionAxis, xOf: (position: bigint) => number, size: number): string {
  const end = xOf(axis.n);
  let free = 0;
  return [...axis.ticks((size * 5.5) / COLUMN), [axis.n, "n"] as const]
    .map(([position, label], at, all) => {
      const [x, half] = [xOf(position), textWidth(label, size) / 2];
      if (at < all.length - 1 && (x - half < free || x + half + size > end)) return "";
      free = x + half + size / 2;
      return (
        stroke(`M${round(x)} 0v5`, COLOURS.faint, 1) +
        text(x, size * 1.25, label, size, { colour: COLOURS.faint, anchor: "middle" })
      );
    })
    .join("");
}

function keyOf([one, other]: readonly string[], width: number, size: number): Drawing {
  const sample = `M0 ${-size * 0.35}h${size * 1.6}`;
  const read = `<circle cx="${size * 0.8}" cy="${-size * 0.35}" r="5" fill="${COLOURS.ink}"/>`;
  const items = [
    [stroke(sample, COLOURS.one, 5), one, COLOURS.one],
    ...(other ? [[stroke(sample, COLOURS.other, 3, DASH), other, COLOURS.other]] : []),
    [read, "read", COLOURS.ink],
    ...(other
      ? [
          [
            box(0, -size * 0.9, size * 1.6, size * 1.1, COLOURS.tint) +
              text(size * 0.8, 0, "≠", size, { colour: COLOURS.bad, anchor: "middle", bold: true }),
            "they differ",
            COLOURS.ink,
          ],
        ]
      : []),
  ] as [string, string, string][];
  let [x, y, shapes] = [0, size, ""];
  for (const [mark, words, colour] of items) {
    const needed = size * 2 + textWidth(words, size);
    if (x > 0 && x + needed > width) [x, y] = [0, y + size * 1.4];
    shapes += moved(x, y, mark + text(size * 2, 0, words, size, { colour }));
    x += needed + size;
  }
  return { shapes, height: y + size * 0.4 };
}
