// --svg and --html, for a duel or a certificate.

import type { Duel } from "../duel/duel.js";
import type { Views } from "../duel/views/load-view.js";
import type { Options } from "../options/options.js";
import { oneLine } from "../support/plain-text.js";
import { saveOutput } from "./command.js";

export const wantsFigures = ({ svg, html }: Options): boolean => svg !== undefined || html !== undefined;

export async function saveFigures(
  options: Options,
  duel: Duel,
  { adversaryView, ...views }: Views,
): Promise<void> {
  const [{ verdictSceneOf }, { slideOf }, { pageOf }] = await Promise.all([
    import("../scene/verdict-scene.js"),
    import("../figure/slide.js"),
    import("../figure/page.js"),
  ]);
  await adversaryView.load(duel.queries.length);
  const verdictScene = verdictSceneOf(duel, adversaryView, views);
  if (options.svg !== undefined) saveOutput("figure", options.svg, await slideOf(verdictScene), options);
  if (options.html === undefined) return;
  saveOutput("page", options.html, await pageOf(verdictScene), options);
  const files = [...(views.algorithmView?.sources.keys() ?? [])].map((file) => oneLine(file));
  if (files.length > 0)
    process.stderr.write(
      `The page shows the source of ${files.join(", ")}, with its variables and what it printed.\n` +
        "For a page without them, add --save duel.json, and then run: sumduel watch duel.json --html other.html\n",
    );
}
