// The score so far: how far apart the lists that fit still are, and the queries against the bound.

import { withCommas } from "../../base/text.js";
import type { Envelope } from "../../core/envelope.js";
import type { Settings } from "../../core/types.js";
import { measureName } from "../../duel/words.js";
import { Exact } from "../../exact/exact.js";
import { greatest } from "../../exact/integer.js";
import { log2Of } from "../../exact/round.js";
import { digitsToTellApart, showFactor, showNumber } from "../../exact/show.js";
import { isForced } from "../../game/referee.js";
import { reach, rulesOf } from "../../problems/rules.js";
import { showSpread, spreadOf } from "../../scene/numbers.js";
import type { Scene } from "../../scene/scene.js";
import { clamp, rule } from "../../text/layout.js";
import { type Line, line, styled } from "../../text/line.js";
import { Strip } from "../../text/strip.js";
import { labelled } from "./position-axis.js";

export function drawMeters(scene: Scene, k: number, width: number): Line[] {
  const { settings, timeline } = scene;
  const envelope = timeline.envelopeAt(k);
  const forced = isForced(settings, envelope);
  const style = forced ? "bad" : "good";
  const barWidth = clamp(width - 58, 10, 60);
  const question = line(
    styled("strong", "Is one answer right for all of them? "),
    styled(style, forced ? "No" : "Yes"),
  );
  return [
    rule(question, knownWords(settings, envelope), width),
    labelled(
      `${measureName(settings)}s`,
      line(
        spreadBar(settings, envelope, forced, barWidth),
        " ",
        styled(style, `${showSpread(envelope)} apart`),
        rulesOf(settings).signed && spreadOf(envelope) === null
          ? "; no answer covers two signs"
          : `; one answer covers ${showFactor(reach(settings))}`,
      ),
    ),
    labelled("queries", line(queriesBar(scene, k, barWidth), " ", queriesWords(scene, k))),
  ];
}

function knownWords(settings: Settings, { low, high }: Envelope): string {
  const digits = low && high ? digitsToTellApart([low, high]) : 6;
  const what = measureName(settings);
  if (low && high?.eq(low)) return `${what} = ${showNumber(low)}`;
  return `${low ? showNumber(low, digits) : "−∞"} ≤ ${what} ≤ ${high ? showNumber(high, digits) : "∞"}`;
}

const logOf = (factor: Exact): number =>
  factor.lt(2n) ? Math.log1p(factor.sub(1n).toNumber()) : log2Of(factor) * Math.LN2;

/** Left of the mark is what one answer can cover. Which side the bar ends on is decided exactly. */
function spreadBar(settings: Settings, envelope: Envelope, forced: boolean, width: number): Line {
  const mark = Math.round(width / 5);
  const beyond = width - mark - 1;
  const factor = spreadOf(envelope);
  const times = factor ? logOf(factor) / logOf(reach(settings)) : Number.POSITIVE_INFINITY;
  const end = forced
    ? mark + clamp(Math.ceil(beyond * (1 - 1 / (1 + Math.log(Math.max(1, times)) / 3))), 1, beyond)
    : Math.min(mark, Math.ceil(mark * times)) - 1;
  return new Strip(width)
    .fill(0, width - 1, "·", "faint")
    .fill(0, end, "■", forced ? "bad" : "good")
    .put(mark, "┃", "strong")
    .toLine();
}

/** The mark is the bound: the bar passes it with the query that meets the bound. */
function queriesBar({ bound, timeline }: Scene, k: number, width: number): Line {
  const full = greatest(greatest(bound ?? 0n, BigInt(timeline.length)), 1n);
  const cellsFor = (count: bigint): number => Number(Exact.of(count * BigInt(width - 1), full).ceil());
  const strip = new Strip(width).fill(0, width - 1, "·", "faint");
  const filled = cellsFor(BigInt(k));
  if (!bound) return strip.fill(0, filled - 1, "■", "plain").toLine();
  const mark = cellsFor(bound - 1n);
  const end = k >= bound ? Math.max(filled, mark + 1) : filled - 1;
  return strip.fill(0, end, "■", "plain").put(mark, "┃", "strong").toLine();
}

function queriesWords({ bound, real }: Scene, k: number): Line {
  const standing =
    bound === null
      ? ", no bound claimed"
      : `, ${k < bound ? "under the" : "against a"} bound of ${showNumber(bound)}`;
  const needs = real && `${real.verdict === null ? "over " : ""}${withCommas(real.count)}`;
  return line(
    styled("strong", withCommas(k)),
    standing,
    real && line("; ", styled("real", `${real.algorithm} takes ${needs}`)),
  );
}
