// A chart as one self-contained SVG in the shape of a slide.

import { ALGORITHM_NAMES } from "../../catalog.js";
import { COLOURS, filled, GLYPH, round, SLIDE, stroke, svgFile, text } from "../../figure/svg.js";
import { alarmsIn, type Chart, isPlottable, type Line, MARK_WORDS, type Point } from "../sweep/chart.js";
import { spacedTicks } from "./scales.js";

const { width: WIDTH, height: HEIGHT } = SLIDE;
const [LEFT, BOTTOM] = [140, 600];
const { ink: INK, faint: FAINT, grid: GRID, bad: ALARM } = COLOURS;
/**
 * One colour for each built-in algorithm, in the catalog's order, so that it looks the same in every figure.
 * The algorithms most often compared get the Okabe–Ito palette, which is safe for red–green colour blindness.
 * Marker shapes tell the curves apart in greyscale.
 */
// biome-ignore format: a row of colours
const CURVE_COLOURS = [
  "#e69f00", "#d55e00", "#8c6d31", "#b5a642", "#0072b2", "#56b4e9", "#cc79a7", "#7a5195", "#332288",
  "#44aa99", "#009e73", "#999933", "#117733", "#777777", "#aa4499", "#882255", "#ee8866", "#004d40",
];
const SHAPES = [
  "m-6 0a6 6 0 1 0 12 0a6 6 0 1 0-12 0",
  "m0-8l7 13h-14z",
  "m-6-6h12v12h-12z",
  "m0-8l8 8l-8 8l-8-8z",
  "m0 8l7-13h-14z",
];
const DASHES = ["10 6", "3 5", "14 5 3 5", "20 8"];
/** A curve's dashes say which adversary it met. */
const CURVE_DASHES = [undefined, "7 4", "2 4", "12 4 2 4"];
const LONGEST_LABEL = 34;

interface Pen {
  readonly colour: string;
  readonly shape?: string;
  readonly dash?: string;
}

const strokeWith = (path: string, { colour, dash }: Pen): string => stroke(path, colour, 3, dash);

function marker(x: number, y: number, mark: Point["mark"], { colour, shape }: Pen): string {
  const at = `M${round(x)} ${round(y)}`;
  if (mark === "refuted") return stroke(`${at}m-8-8l16 16m0-16l-16 16`, ALARM, 4);
  if (mark === "above") return stroke(`${at}m-8 5l8-13l8 13z`, ALARM, 3);
  if (mark === "fault") return filled(`${at}m-8-8h16v16h-16z`, "#ffffff", ALARM, 3);
  return shape ? filled(`${at}${shape}`, colour) : "";
}

/** A user's algorithm takes the first colour that nothing else in the chart has. */
function coloursOf(algorithms: readonly string[]): string[] {
  const own = algorithms.map((name) => CURVE_COLOURS[(ALGORITHM_NAMES as string[]).indexOf(name)]);
  const free = CURVE_COLOURS.filter((colour) => !own.includes(colour));
  return own.map(
    (colour, at) =>
      colour ?? free.splice(free.length > 4 ? 4 : 0, 1)[0] ?? CURVE_COLOURS[at % CURVE_COLOURS.length]!,
  );
}

export function svgPlot(chart: Chart): string {
  const top = chart.titled ? 130 : 30;
  const fitted = (words: string, size: number): number =>
    Math.min(size, (WIDTH - 80) / (words.length * GLYPH));
  const heading = [
    text(40, 56, chart.title, fitted(chart.title, 32), { bold: true }),
    text(40, 92, chart.subtitle, fitted(chart.subtitle, 22), { colour: FAINT }),
  ];
  const body = isPlottable(chart) ? plot(chart, top) : countsTable(chart, top);
  return chart.titled
    ? svgFile(HEIGHT, [...heading, ...body], { title: `${chart.title} (${chart.subtitle})` })
    : svgFile(HEIGHT, body, {});
}

/** Draws a table of the query counts, used in place of a plot when there are only one or two x values. */
function countsTable({ x, curves, bounds }: Chart, top: number): string[] {
  const lines = [...curves, ...bounds];
  const pitch = Math.min(40, (HEIGHT - top - 40) / (lines.length + 1));
  const cell = (at: number, level: number, words: string): string =>
    text(800 + 400 * at, level, words, pitch * 0.55, { anchor: "end" });
  return [
    ...x.ticks.map(({ at, label }) => cell(at, top + pitch, label)),
    stroke(`M40 ${round(top + 1.3 * pitch)}H1240`, FAINT, 1.5),
    ...lines.flatMap(({ label, points }, row) => [
      text(40, top + (row + 2.2) * pitch, label, pitch * 0.55),
      ...points.map((point) =>
        cell(
          point.x,
          top + (row + 2.2) * pitch,
          point.mark === "plain" ? point.label : `${point.label} (${MARK_WORDS[point.mark]})`,
        ),
      ),
    ]),
  ];
}

function plot(chart: Chart, top: number): string[] {
  const { x, y } = chart;
  const algorithms = [...new Set(chart.curves.map(({ algorithm }) => algorithm))];
  const colours = coloursOf(algorithms);
  const lines: (Line & Pen)[] = [
    ...chart.curves.map((line) => ({
      ...line,
      colour: colours[algorithms.indexOf(line.algorithm)]!,
      shape: SHAPES[algorithms.indexOf(line.algorithm) % SHAPES.length]!,
      dash: CURVE_DASHES[line.opponent % CURVE_DASHES.length],
    })),
    ...chart.bounds.map((line, at) => ({ ...line, colour: INK, dash: DASHES[at % DASHES.length]! })),
  ];
  const key = legend(lines, top);
  const right = key.left - 50;
  const across = (at: number): number => round(LEFT + at * (right - LEFT));
  const up = (at: number): number => round(BOTTOM - at * (BOTTOM - top));
  const centred = { anchor: "middle" } as const;
  const middle = (top + BOTTOM) / 2;

  return [
    ...y.ticks.flatMap(({ at, label }) => [
      stroke(`M${LEFT} ${up(at)}H${right}`, GRID, 1),
      text(LEFT - 14, up(at) + 7, label, 19, { anchor: "end" }),
    ]),
    ...spacedTicks(x.ticks, right - LEFT, (label) => (label.length + 1.5) * 19 * GLYPH).flatMap(
      ({ at, label }) => [
        stroke(`M${across(at)} ${BOTTOM}v8`, FAINT, 1.5),
        text(across(at), BOTTOM + 32, label, 19, centred),
      ],
    ),
    stroke(`M${LEFT} ${top}V${BOTTOM}H${right}`, FAINT, 1.5),
    text((LEFT + right) / 2, BOTTOM + 68, x.label, 22, centred),
    chart.titled
      ? text((LEFT + right) / 2, BOTTOM + 98, chart.reading, 18, { ...centred, colour: FAINT })
      : "",
    text(28, middle, y.label, 22, { ...centred, upright: true }),
    ...lines.map((line) => {
      const corners = line.points.map((point) => `${across(point.x)} ${up(point.y)}`);
      // A bound with a single point would be invisible as a line, so it is drawn as a short horizontal one.
      return strokeWith(
        corners.length === 1 && !line.shape ? `M${corners[0]}m-30 0h60` : `M${corners.join("L")}`,
        line,
      );
    }),
    ...["plain", ...alarmsIn(lines).reverse()].flatMap((wanted) =>
      lines.flatMap((line) =>
        line.points
          .filter(({ mark }) => mark === wanted)
          .map((point) => marker(across(point.x), up(point.y), point.mark, line)),
      ),
    ),
    ...key.parts,
  ];
}

function legend(lines: readonly (Line & Pen)[], top: number): { left: number; parts: string[] } {
  const marks = alarmsIn(lines);
  const labels = [...lines.map(({ label }) => label), ...marks.map((mark) => MARK_WORDS[mark])].map(
    (label) => (label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label),
  );
  const pitch = Math.min(36, (HEIGHT - top - 20) / labels.length);
  const size = Math.min(20, pitch * 0.8);
  const left = WIDTH - 74 - Math.max(...labels.map(({ length }) => length)) * size * GLYPH;
  const parts = labels.flatMap((label, at) => {
    const [line, level] = [lines[at], round(top + 10 + at * pitch)];
    return [
      line ? strokeWith(`M${round(left)} ${level}h44`, line) : "",
      marker(left + 22, level, marks[at - lines.length] ?? "plain", line ?? { colour: ALARM }),
      text(left + 54, level + size / 3, label, size),
    ];
  });
  return { left: round(left), parts };
}
