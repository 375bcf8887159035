// The verdict, said to a user who played by hand.
import { countQueries } from "../../base/text.js";
import type { Duel } from "../../duel/record.js";
import { showNumber } from "../../exact/show.js";
import { headline } from "../../report/duel-words.js";

export function handHeadline(duel: Duel): string {
  const asked = countQueries(duel.queries.length);
  switch (duel.verdict) {
    case "survived":
      return `SURVIVED: your answer is right for every list that fits your ${asked}. ${score(duel)}`;
    case "wrong":
      return `WRONG: you read enough, but your answer is wrong for a list that fits your ${asked}. ${score(duel)}`;
    case "forced":
      return `FORCED: after ${asked}, you cannot tell apart two lists that no one answer fits. ${score(duel)}`;
    case "fault":
      return headline(duel);
  }
}

function score({ bound, queries, verdict }: Duel): string {
  if (bound === null) return "This adversary claims no bound.";
  const over = BigInt(queries.length) - bound;
  const mark = `the bound of ${showNumber(bound)}`;
  if (over < 0n)
    return verdict === "forced"
      ? `Under ${mark}, no one can.`
      : `That breaks ${mark} that the adversary claims.`;
  if (over > 0n) return `That is ${showNumber(over)} over ${mark}.`;
  return verdict === "survived" ? `That meets ${mark}: no one can do better.` : `That is just ${mark}.`;
}
