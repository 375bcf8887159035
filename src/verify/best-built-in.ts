// The third test. If a correct built-in algorithm survives in k queries, this adversary cannot force more than k.
// So the built-in that survives in the fewest queries puts a ceiling on the bound.

import { ALGORITHM_NAMES, algorithmEntry, QUICK_ALGORITHMS } from "../catalog.js";
import type { Judgement } from "../game/referee.js";
import { runBuiltIn } from "../game/run-in-place.js";
import { OutOfReach } from "../support/messages/errors.js";
import { audited, judgedRun, runLimit, watchedTask } from "./runs.js";
import type { Win } from "./under-bound/under-bound.js";

/** The first round is short, so that a costly algorithm does not run long before a cheap one has had its turn. */
const FIRST_LIMIT = 500;
const LONG_RUN_FACTOR = 5;

export const bestBuiltInTask = watchedTask<{ bound: bigint | null }, Win | null>(
  "verify-best",
  (adversary, settings, { bound }) => {
    // The solver has already done its work for an adversary that plays from it.
    const names = (adversary.stillForces ? ALGORITHM_NAMES : QUICK_ALGORITHMS).filter((name) => {
      const { standing, solves } = algorithmEntry(name);
      return standing === "correct" && solves.includes(settings.problem);
    });
    const usual = runLimit(settings);
    // The other tests stop every run at the usual limit. A bound above it gets one longer round, which may break it.
    const longer = bound !== null && bound > usual ? [LONG_RUN_FACTOR * usual] : [];
    for (const limit of [FIRST_LIMIT, usual, ...longer]) {
      let best: { by: string; judgement: Judgement } | undefined;
      for (const by of names) {
        const budget = best?.judgement.queries.length ?? limit;
        try {
          const judgement = judgedRun(adversary, { ...settings, budget }, (game) =>
            runBuiltIn(algorithmEntry(by).run, game),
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
