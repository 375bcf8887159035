// --svg and --html, for a duel or a certificate.

import type { Duel } from "../duel/duel.js";
import type { AlgorithmView } from "../duel/views/algorithm-view.js";
import type { Views } from "../duel/views/load-view.js";
import type { Options } from "../options/options.js";
import { algorithmKind } from "../players/kinds/algorithm-kinds.js";
import type { Match } from "../players/players.js";
import type { Runner } from "../players/runner.js";
import { oneLine } from "../support/plain-text.js";
import { saveOutput } from "./command.js";

export const wantsFigures = ({ svg, html }: Options): boolean => svg !== undefined || html !== undefined;

/** The figures of a duel that has just been played. `trace` is given if the duel has been traced already. */
export async function saveDuelFigures(
  options: Options,
  runner: Runner,
  match: Match,
  duel: Duel,
  trace?: AlgorithmView | null,
): Promise<void> {
  const [{ viewOf }, { traceDuel }] = await Promise.all([
    import("../duel/views/load-view.js"),
    import("../duel/views/trace-duel.js"),
  ]);
  const { algorithm, adversary, alongside } = match;
  const { isBuiltIn, isUsersFunction } = algorithmKind(algorithm.code);
  const showsCode = options.html !== undefined && (isBuiltIn || isUsersFunction);
  const algorithmView = !showsCode
    ? null
    : trace === undefined
      ? await traceDuel(runner, algorithm, duel)
      : trace;
  const adversaryView = viewOf(runner, match, duel.queries, undefined, false);
  const files = [algorithm, adversary, alongside].flatMap((player) => player?.files ?? []);
  await saveFigures(options, duel, { adversaryView, algorithmView }, files);
}

/** `files` are the players' source files. */
export async function saveFigures(
  options: Options,
  duel: Duel,
  views: Views,
  files: readonly string[] = [],
): Promise<void> {
  const [{ shareableDuel, shareableTrace }, { verdictSceneOf }, { slideOf }, { pageOf }] = await Promise.all([
    import("../duel/shareable.js"),
    import("../scene/verdict-scene.js"),
    import("../figure/slide.js"),
    import("../figure/page.js"),
  ]);
  const { adversaryView } = views;
  const trace = options.html === undefined ? null : views.algorithmView;
  const algorithmView = trace && shareableTrace(trace);
  await adversaryView.load(duel.queries.length);
  const verdictScene = verdictSceneOf(shareableDuel(duel, files), adversaryView, { algorithmView });
  if (options.svg !== undefined) saveOutput("figure", options.svg, slideOf(verdictScene), options);
  if (options.html === undefined) return;
  saveOutput("page", options.html, await pageOf(verdictScene), options);
  const shown = [...(algorithmView?.sources.keys() ?? [])].map((file) => oneLine(file));
  if (shown.length > 0)
    process.stderr.write(
      `The page shows the source of ${shown.join(", ")}, with its notes and the numbers in its variables.\n` +
        "For a page without them, add --save duel.json, and then run: sumduel watch duel.json --html other.html\n",
    );
}
