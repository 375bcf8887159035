// --svg and --html, for a duel or a certificate.

import type { AdversaryView } from "../duel/adversary-view.js";
import type { Duel } from "../duel/duel.js";
import type { Options } from "../options/options.js";
import { saveOutput } from "./command.js";

export const wantsFigures = ({ svg, html }: Options): boolean => svg !== undefined || html !== undefined;

export async function saveFigures(options: Options, duel: Duel, view: AdversaryView): Promise<void> {
  const [{ verdictSceneOf }, { slideOf }, { pageOf }] = await Promise.all([
    import("../scene/verdict-scene.js"),
    import("../report/figure/slide.js"),
    import("../report/figure/page.js"),
  ]);
  await view.load(duel.queries.length);
  const verdictScene = verdictSceneOf(duel, view);
  if (options.svg !== undefined) saveOutput("figure", options.svg, await slideOf(verdictScene), options);
  if (options.html !== undefined) saveOutput("page", options.html, await pageOf(verdictScene), options);
}
