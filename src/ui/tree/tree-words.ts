// What the game tree says, in words.

import type { Scene } from "../../scene/scene.js";
import { namesOf, type Step, totalWords } from "../../scene/step.js";
import { showAbout, showEntry, showSize } from "../../support/exact/show.js";
import { countQueries } from "../../support/plain-text.js";
import { BLANK, type Line, line, styled } from "../../support/text/line.js";
import type { Searched } from "../../verify/fewest/fewest.js";
import { LISTED, type Move, settled } from "../../verify/fewest/search.js";
import { fewestWords } from "../../verify/report/words.js";
import type { TreeFacts } from "./use-tree.js";

const endsOf = ({
  atLeast,
  queries,
  covers,
}: Searched): Pick<Move, "enough"> & { atLeast: number | null } => ({
  atLeast: covers === "some" && atLeast !== queries?.length ? null : atLeast,
  enough: queries?.length ?? null,
});

/** What holds for every algorithm, and whether that is proved. */
export function treeHeadline({ adversary }: Scene, { root, failure }: TreeFacts): [words: Line, badge: Line] {
  if (!root) return [line("The game tree"), styled("faint", failure ? "" : "searching…")];
  const { atLeast, enough } = endsOf(root);
  if (atLeast === null)
    return [
      line(`The best run against ${adversary} takes ${fewestWords({ atLeast, enough })}`),
      styled("latest", "NOT PROVED"),
    ];
  const needs = atLeast === enough ? countQueries(atLeast) : `at least ${countQueries(atLeast)}`;
  return [styled("strong", `Every algorithm needs ${needs} against ${adversary}`), styled("good", "PROVED")];
}

/** Where the run stands after k queries: won, at a dead end, or still in doubt. It always gives both lists' totals. */
export function standingWords({ settings }: Scene, { k, lists, doubt }: Step, { root }: TreeFacts): Line {
  const best = root?.queries?.length;
  if (!doubt.forced) {
    const isBest = root?.atLeast === k;
    return line(
      styled("good", `WON in ${countQueries(k)}: `),
      `one answer is right for every list that fits.${isBest ? " No run does better." : ""}`,
    );
  }
  const [names, totals] = [namesOf(lists), totalWords(settings, lists)];
  const pair = `${names.map((name, at) => `${name} (${totals[at]})`).join(" and ")} both fit, and no answer is right for both.`;
  return best !== undefined && k >= best
    ? line(styled("bad", `DEAD END after ${countQueries(k)}: `), pair)
    : line(`${k === 0 ? "At the start" : `After ${countQueries(k)}`}, ${pair}`);
}

/** Says why the tree's figure is above the lower bound that a lesson or a duel gave. */
export function aboveBoundWords({ bound }: Scene, { root }: TreeFacts): Line {
  return root && root.covers !== "some" && bound && root.atLeast > bound
    ? line(`Its lower bound is only ${showSize(bound)}: the search proves more than its argument does.`)
    : BLANK;
}

/** What the read at the cursor would bring. */
export function moveWords(
  { settings }: Scene,
  tree: TreeFacts,
  cursor: bigint | undefined,
  byHand: boolean,
): Line {
  const { here, failure, root } = tree;
  if (failure) return styled("bad", failure);
  if (!here) return styled("faint", "Searching the tree…");
  const move = here.moves.find(({ index }) => index === cursor);
  const isPartial = settings.n > LISTED && " Only the positions that matter most are shown.";
  if (!move) return line(`The best run from here takes ${fewestWords(endsOf(here.best))}.`, isPartial);
  const entry = showEntry(move.index, settings.n);
  const ends = root?.covers === "some" && settled(move) === null ? { ...move, atLeast: null } : move;
  return line(
    `${byHand ? `Reading ${entry}` : `Next it reads ${entry}, and`} gets ${showAbout(move.value)}. A win from there takes ${fewestWords(ends)}${settled(move) === null ? " in all; the search cannot tell more" : " in all"}.`,
    isPartial,
  );
}

/** At which query the whole run left best play. `who` is "It" or "You". */
export function departureWords(
  { timeline, settings }: Scene,
  { departure, root }: TreeFacts,
  who: string,
): Line {
  if (departure === undefined || !root || timeline.length === 0) return BLANK;
  if (departure === null)
    return styled(
      "faint",
      root.covers === "some" || root.atLeast !== root.queries?.length
        ? "No query is known to have lost ground."
        : `${who} kept to best play at every query.`,
    );
  const { query, atLeast, best, isFirst } = departure;
  const entry = showEntry(timeline.queries[query - 1]!.index, settings.n);
  return line(
    styled("bad", `! ${who} left best play ${isFirst ? "at" : "by"} query ${query}`),
    `: after ${entry} a win takes ${isFirst ? "" : "at least "}${atLeast}, and not ${best}.`,
  );
}
