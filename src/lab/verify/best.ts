// The third of verify's three tests. It finds the correct built-in algorithm that survives in the fewest
// queries, which shows that the adversary cannot force more than that.

import { ALGORITHM_NAMES, algorithmEntry } from "../../catalog.js";
import type { Judgement } from "../../game/referee.js";
import { playBuiltIn } from "../../game/views.js";
import { OutOfReach } from "../../messages/errors.js";
import type { Escape } from "./hold.js";
import { audited, playLimit, playOut, watchedTask } from "./plays.js";

/** A first round under this limit keeps an expensive algorithm from running long before a cheap one has had its turn. */
const FIRST_LIMIT = 500;
const LONG_PLAY_FACTOR = 5;

export const bestTask = watchedTask<{ bound: bigint | null }, Escape | null>(
  "verify-best",
  (adversary, settings, { bound }) => {
    const names = ALGORITHM_NAMES.filter((name) => {
      const { standing, solves } = algorithmEntry(name);
      return standing === "correct" && solves.includes(settings.problem);
    });
    const usual = playLimit(settings);
    // If the bound is above the usual play limit, the other tests stopped their plays well short of it. One
    // more round with a higher limit gives the built-ins a chance to break such a bound.
    const longer = bound !== null && bound > usual ? [LONG_PLAY_FACTOR * usual] : [];
    for (const limit of [FIRST_LIMIT, usual, ...longer]) {
      let best: { by: string; judgement: Judgement } | undefined;
      for (const by of names) {
        const budget = best?.judgement.queries.length ?? limit;
        try {
          const judgement = playOut(adversary, { ...settings, budget }, (game) =>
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
  },
);
