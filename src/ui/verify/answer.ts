// The answer that leads the Verify screen, and what stands behind it.

import { capitalised } from "../../scene/story.js";
import { countQueries, oneLine } from "../../support/plain-text.js";
import { type Line, line, type Style, styled } from "../../support/text/line.js";
import { brokenWords } from "../../verify/report/curve.js";
import { fewestWords, flawWords, proofSentences, weaknessWords } from "../../verify/report/words.js";
import type { VerifyResult } from "../../verify/results.js";

function lead(result: VerifyResult): Line {
  const { status, basis, proof, bound, distribution, enough } = result;
  const [name, queries] = [oneLine(result.adversary), countQueries(BigInt(bound ?? 0))];
  const said = (style: Style, verdict: string, words: string): Line =>
    line(styled(style, `${verdict}: `), styled("strong", words));
  if (status === "fault")
    return said("bad", "FAULT", `${name} broke down, so its bound could not be tested.`);
  if (status === "bad-pair")
    return said("bad", "FAULT", `no algorithm beat ${name}, but its two lists are flawed.`);
  if (status === "no-claim")
    return said("latest", "NO CLAIM", `${name} states no lower bound. Press c to test one.`);
  if (status === "broken") {
    const how = distribution
      ? ""
      : result.counterexample
        ? `: a run wins in ${enough}`
        : ": there are fewer entries than that";
    return said("bad", "BROKEN", `the claim of ${queries} is false for ${name}${how}.`);
  }
  if (basis === "proof")
    return said(
      "good",
      "PROVED",
      `every algorithm${distribution ? ", even a random one," : ""} needs ${queries} against ${name}.`,
    );
  if (proof) return said("good", "PROVED by counting", `every algorithm needs ${queries} on some list.`);
  return said("latest", "EVIDENCE", `no algorithm tried beats ${name} in fewer than ${queries}.`);
}

export function answerOf(result: VerifyResult): { headline: Line; reasons: string[] } {
  const { status, basis, proof, bound, fault, weak, distribution, atLeast, enough } = result;
  const isTight = atLeast === enough && String(enough) === bound;
  const isAbove = bound !== null && atLeast !== null && atLeast > BigInt(bound);
  const best = isAbove
    ? "That is its lower bound. The search proves more: the best run"
    : "The best run against it";
  const reasons = [
    fault && oneLine(flawWords(fault.flaw), 400),
    status === "broken" && distribution && capitalised(brokenWords(result)),
    ...proofSentences(result),
    status === "holds" &&
      basis === "evidence" &&
      proof &&
      "That this adversary forces it is only borne out by the runs.",
    (atLeast ?? enough) !== null &&
      status !== "broken" &&
      (isTight ? "A run wins in just that many." : `${best} takes ${fewestWords(result)}.`),
    weak && weaknessWords(weak, BigInt(bound!)),
  ];
  return { headline: lead(result), reasons: reasons.filter((reason) => typeof reason === "string") };
}
