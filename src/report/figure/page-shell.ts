// The frame of every exported page: one file, with no outside resources, that steps through its sections.
import { fitsBoard } from "../../scene/board.js";
import type { Scene } from "../../scene/scene.js";
import type { Still } from "../../scene/step.js";
import { SCRIPT, STYLE } from "./page-assets.js";
import { listsFigure } from "./slide.js";
import { type Drawing, escaped, round } from "./svg.js";

/** Each figure is drawn in two layouts: wide for a projector, and narrow for a phone. */
const SHAPES = [
  { name: "wide", width: 1200, height: 330, boardHeight: 330, type: 17 },
  { name: "narrow", width: 400, height: 320, boardHeight: 1200, type: 13 },
] as const;

export interface PageParts {
  readonly title: string;
  /** HTML that stands above every section. */
  readonly header: string;
  /** Each is a `<section data-name="…">`. */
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
<h1>${escaped(title)}</h1>
${header}
<main>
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

/** Draws the figure once for each of SHAPES. The page's CSS shows the one that suits the screen. */
export function figures(title: string, draw: (shape: (typeof SHAPES)[number]) => Drawing): string {
  const drawn = SHAPES.map((shape) => {
    const { shapes, height } = draw(shape);
    return `<svg class="${shape.name}" viewBox="0 0 ${shape.width} ${round(height)}" role="img" aria-label="${escaped(title)}">${shapes}</svg>`;
  });
  return `<h2>${escaped(title)}</h2>${drawn.join("")}`;
}

export const listsOf = (scene: Scene, still: Still, shrink = 1): string =>
  figures(still.lists.title, ({ width, height, boardHeight, type }) =>
    listsFigure(
      scene,
      still,
      { width, height: (fitsBoard(scene.settings.n) ? boardHeight : height) * shrink },
      type,
    ),
  );
