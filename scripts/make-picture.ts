// Runs the built program in tmux and draws two of its screens as docs/playground.svg.
// Usage: npm run build && npx tsx scripts/make-picture.ts
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const [COLUMNS, ROWS] = [84, 26];
const CELL = { width: 9, height: 19 };
const MARGIN = 12;
const [PAPER, INK] = ["#15181d", "#d8dde4"];

interface Look {
  colour: string;
  bold: boolean;
}

/** A colour of the 256-colour table, past its first 16. */
function colourOf(index: number): string {
  const cube = [36, 6, 1].map((step) => Math.floor((index - 16) / step) % 6);
  const levels = cube.map((level) => (index >= 232 ? 8 + 10 * (index - 232) : level && 55 + 40 * level));
  return `#${levels.map((level) => level.toString(16).padStart(2, "0")).join("")}`;
}

function restyle(look: Look, parameters: string): void {
  const codes = parameters.split(";").map(Number);
  for (let code = codes.shift(); code !== undefined; code = codes.shift()) {
    if (code === 38) look.colour = colourOf(codes.splice(0, 2)[1]!);
    if (code === 0 || code === 39) look.colour = INK;
    if (code === 0 || code === 1 || code === 22) look.bold = code === 1;
  }
}

/** Blocks and rules are drawn as shapes, since fonts leave seams between them: thickness and opacity. */
const BARS: Record<string, [number, number]> = {
  "█": [CELL.height, 1],
  "░": [CELL.height, 0.3],
  "─": [1, 1],
  "━": [3, 1],
};

/** The lines of a plot: the arms that each mark has from the middle of its cell, and its thickness. */
// biome-ignore format: a table
const JOINTS: Record<string, [arms: string, thickness: number]> = {
  "│": ["ud", 1], "┘": ["ul", 1], "┌": ["dr", 1], "┃": ["ud", 3], "┛": ["ul", 3], "┏": ["dr", 3],
  "║": ["ud", 5], "╝": ["ul", 5], "╔": ["dr", 5], "═": ["lr", 5],
};

function drawJoint(mark: string, x: number, y: number, colour: string): string {
  const [arms, thickness] = JOINTS[mark]!;
  const [middle, centre] = [y + CELL.height / 2, x + CELL.width / 2];
  const ends: Record<string, string> = {
    u: `${centre} ${y}`,
    d: `${centre} ${y + CELL.height}`,
    l: `${x} ${middle}`,
    r: `${x + CELL.width} ${middle}`,
  };
  const path = (pen: string, width: number): string =>
    `<path d="M${ends[arms[0]!]}L${centre} ${middle}L${ends[arms[1]!]}" fill="none" stroke="${pen}" stroke-width="${width}"/>`;
  // A double line is a thick one with its middle taken out.
  return path(colour, thickness) + (thickness === 5 ? path(PAPER, 2) : "");
}

function drawRun(text: string, column: number, row: number, { colour, bold }: Look): string {
  const [x, y] = [column * CELL.width, row * CELL.height];
  if (Object.hasOwn(JOINTS, text)) return drawJoint(text, x, y, colour);
  const bar = BARS[text[0]!];
  if (bar) {
    const box = `x="${x}" y="${y + (CELL.height - bar[0]) / 2}" width="${text.length * CELL.width}" height="${bar[0]}"`;
    return `<rect ${box} fill="${colour}" opacity="${bar[1]}"/>`;
  }
  const places = [...text].map((_, at) => x + at * CELL.width).join(" ");
  const escaped = text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return `<text x="${places}" y="${y + 14}" fill="${colour}"${bold ? ' font-weight="bold"' : ""}>${escaped}</text>`;
}

function drawScreen(capture: string): string[] {
  const look = { colour: INK, bold: false };
  return capture.split("\n").flatMap((line, row) => {
    let column = 0;
    return line.split("\x1b[").flatMap((part, at) => {
      const end = at === 0 ? -1 : part.indexOf("m");
      if (at > 0) restyle(look, part.slice(0, end));
      const [text, start] = [part.slice(end + 1), column];
      column += text.length;
      return [...text.matchAll(/([█░─━])\1*|[│┘┌┃┛┏║╝╔═]|[^█░─━│┘┌┃┛┏║╝╔═ ]+/g)].map((run) =>
        drawRun(run[0], start + run.index, row, look),
      );
    });
  });
}

/** Captures of a terminal, with their colours, one under another. */
export function toSvg(captures: readonly string[], columns: number, rows: number): string {
  const [width, height] = [columns * CELL.width + 2 * MARGIN, rows * CELL.height + 2 * MARGIN];
  const total = captures.length * (height + MARGIN) - MARGIN;
  const screens = captures.flatMap((capture, at) => [
    `<rect y="${at * (height + MARGIN)}" width="${width}" height="${height}" rx="8" fill="${PAPER}"/>`,
    `<g transform="translate(${MARGIN} ${at * (height + MARGIN) + MARGIN})">`,
    ...drawScreen(capture),
    "</g>",
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${total}" viewBox="0 0 ${width} ${total}" font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="15">`,
    "<title>The sumduel playground: an estimator after its last query, with the paper's algorithm alongside, and its verdict</title>",
    ...screens,
    "</svg>\n",
  ].join("\n");
}

async function capturePlayground(): Promise<string[]> {
  const folder = mkdtempSync(join(tmpdir(), "sumduel-picture-"));
  const tmux = (...words: string[]): string =>
    execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", join(folder, "socket"), ...words], {
      encoding: "utf8",
      env: { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, LC_ALL: "C.UTF-8" },
    });
  const after = async (keys: string[], wanted: string): Promise<string> => {
    if (keys.length > 0) tmux("send-keys", ...keys);
    for (
      const deadline = Date.now() + 30_000;
      !tmux("capture-pane", "-p").includes(wanted);
      await delay(50)
    ) {
      if (Date.now() > deadline) throw new Error(`The playground never showed "${wanted}". Is it built?`);
    }
    return tmux("capture-pane", "-p", "-e").trimEnd();
  };
  const cli = fileURLToPath(new URL("../dist/cli.cjs", import.meta.url));
  tmux(
    "new-session",
    "-d",
    "-c",
    folder,
    "-x",
    `${COLUMNS}`,
    "-y",
    `${ROWS}`,
    process.execPath,
    cli,
    ";",
    "set",
    "status",
    "off",
  );
  try {
    await after([], " of 20");
    const board = await after(["G", "Left"], "20 of 20");
    return [board, await after(["G"], "FORCED")];
  } finally {
    tmux("kill-server");
    rmSync(folder, { recursive: true, force: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(
    new URL("../docs/playground.svg", import.meta.url),
    toSvg(await capturePlayground(), COLUMNS, ROWS),
  );
}
