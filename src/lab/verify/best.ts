// The third test, which bounds the adversary from above: the correct built-in that survives most cheaply.
import { OutOfReach } from "../../base/errors.js";
import { ALGORITHM_NAMES, algorithmEntry } from "../../catalog.js";
import { playBuiltIn } from "../../game/play-built-in.js";
import type { Judgement } from "../../game/referee.js";
import type { Escape } from "./hold.js";
import { audited, playLimit, playOut, watchedTask } from "./plays.js";

/** A first round under this limit keeps a dear algorithm from running long before a cheap one has had its turn. */
const FIRST_LIMIT = 500;

export const bestTask = watchedTask<null, Escape | null>("verify-best", (opponent, settings) => {
  const names = ALGORITHM_NAMES.filter((name) => {
    const { standing, solves } = algorithmEntry(name);
    return standing === "correct" && solves.includes(settings.problem);
  });
  for (const limit of [FIRST_LIMIT, playLimit(settings)]) {
    let best: { by: string; judgement: Judgement } | undefined;
    for (const by of names) {
      const budget = best?.judgement.queries.length ?? limit;
      try {
        const judgement = playOut(opponent, { ...settings, budget }, (game) =>
          playBuiltIn(algorithmEntry(by).run, game),
        );
        if (judgement.verdict === "survived" && (!best || judgement.queries.length < budget))
          best = { by, judgement };
      } catch (error) {
        if (!(error instanceof OutOfReach)) throw error;
      }
    }
    if (best === undefined) continue;
    audited(settings, best.judgement, { algorithm: best.by, adversary: "", bound: null });
    return { by: best.by, queries: best.judgement.queries };
  }
  return null;
});
