// The frame of every exported page: one file, with no outside resources, that steps through its sections.
import type { Scene } from "../scene/scene.js";
import { namesOf, type Still, totalWords } from "../scene/step.js";
import { boardFigure } from "./board.js";
import { linesFigure } from "./lines.js";
import { SCRIPT } from "./page-script.js";
import { STYLE } from "./page-style.js";
import { box, COLOURS, type Drawing, escaped, round } from "./svg.js";

/** Each figure is drawn in three layouts: wide for a projector, medium for a tablet or paper, and narrow for a phone. */
const SHAPES = [
  { name: "wide", width: 1200, height: 330, boardHeight: 330, type: 17 },
  { name: "medium", width: 720, height: 310, boardHeight: 330, type: 16 },
  { name: "narrow", width: 360, height: 380, boardHeight: 1200, type: 14 },
] as const;
type Shape = (typeof SHAPES)[number];

/** A figure is scaled only so far that its type stays between these shares of the size of the page's text. */
const [LEAST_TYPE, MOST_TYPE] = [0.78, 1.1];

export interface PageParts {
  readonly title: string;
  /** HTML that stands above every section. */
  readonly header: string;
  /**
   * Each is a `<section data-name="…">`. Its address is its `id`, or else its place, counted from 1. A child of
   * class `code` is a panel: on a wide screen, the text that follows it stands beside it.
   */
  readonly sections: readonly string[];
  /** The label of the button that goes to the last section. */
  readonly lastName: string;
}

export function pageShell({ title, header, sections, lastName }: PageParts): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${escaped(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>${escaped(title)}</h1>
${header}
</header>
<main>
<p role="status"></p>
${sections.join("\n")}
</main>
<nav aria-label="Steps">
<button title="Home">Start</button><button title="Left arrow">← Back</button><button title="Right arrow or Space">Next →</button><button title="End">${escaped(lastName)}</button>
<input type="range" min="0" max="${sections.length - 1}" value="0" aria-label="Step"><output aria-live="polite"></output>
</nav>
<script>${SCRIPT}</script>
</body>
</html>
`;
}

/**
 * Draws the figure once for each of SHAPES. The page's CSS shows the one that suits the screen.
 * `description` is what a screen reader says in its place.
 */
export function figures(title: string, draw: (shape: Shape) => Drawing, description = title): string {
  const drawn = SHAPES.map((shape) => {
    const { shapes, height, type = shape.type } = draw(shape);
    // A browser that forces its own colours on a page leaves figures alone, so each brings its background.
    const paper = box(0, 0, shape.width, height, COLOURS.paper);
    const limits = `--least:${round((LEAST_TYPE * shape.width) / type)}rem;--most:${round((MOST_TYPE * shape.width) / shape.type)}rem`;
    return `<svg class="${shape.name}" style="${limits}" viewBox="0 0 ${shape.width} ${round(height)}" role="img" aria-label="${escaped(description)}">${paper}${shapes}</svg>`;
  });
  return `<figure>${title && `<h2>${escaped(title)}</h2>`}${drawn.join("")}</figure>`;
}

/** `shrink` is the share of the usual height to aim for. A board grows taller rather than take smaller type. */
export function listsOf(scene: Scene, still: Still, shrink = 1): string {
  const { lists } = still;
  const totals = totalWords(scene.settings, lists).map((total, at) => `${namesOf(lists)[at]} has ${total}`);
  const draw = ({ width, height, boardHeight, type }: Shape): Drawing => {
    const board = boardFigure(scene, still, { width, height: boardHeight * shrink }, width / 24);
    return board && board.type! >= type
      ? board
      : (boardFigure(scene, still, { width, height: Number.POSITIVE_INFINITY }, type) ??
          linesFigure(scene, still, { width, height: height * shrink }, type));
  };
  return figures(lists.title, draw, `${lists.title}: ${totals.join(", and ")}`);
}
