// --svg and --html, for a duel or a certificate.
import { resolve } from "node:path";
import { UsageError } from "../base/errors.js";
import { checkSavable, saveFile } from "../base/save-file.js";
import { plainText } from "../base/text.js";
import type { Duel } from "../duel/duel.js";
import type { Options } from "../options/options.js";
import type { AdversaryView } from "../scene/adversary-view.js";

export const wantsFigures = ({ svg, html }: Options): boolean => svg !== undefined || html !== undefined;

/** Refuses a bad file before the work. */
export function checkFigures(options: Options): void {
  const { svg, html, save } = options;
  for (const path of [svg, html]) if (path !== undefined) checkSavable(path, options);
  const paths = [svg, html, save].flatMap((path) => (path === undefined ? [] : resolve(path)));
  if (new Set(paths).size < paths.length)
    throw new UsageError("Two of --svg, --html and --save name the same file. Give each its own.");
}

export async function saveFigures(options: Options, duel: Duel, view: AdversaryView): Promise<void> {
  const [{ verdictSceneOf }, { slideOf }, { pageOf }] = await Promise.all([
    import("../scene/verdict-scene.js"),
    import("../report/figure/slide.js"),
    import("../report/figure/page.js"),
  ]);
  await view.load(duel.queries.length);
  const verdictScene = verdictSceneOf(duel, view);
  const figures = [
    ["figure", options.svg, slideOf],
    ["page", options.html, pageOf],
  ] as const;
  for (const [name, path, draw] of figures) {
    if (path === undefined) continue;
    saveFile(path, await draw(verdictScene), options);
    process.stderr.write(`Saved the ${name} to ${plainText(path)}\n`);
  }
}
