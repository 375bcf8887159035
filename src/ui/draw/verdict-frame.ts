// The last frame: why the verdict is what it is.
import { countQueries, oneLine, plainText, withCommas } from "../../base/text.js";
import type { Cause } from "../../core/types.js";
import { showWithin } from "../../scene/numbers.js";
import { moralOf } from "../../scene/story.js";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import { beside, DIVIDER, hanging, rule, toHeight, wrap } from "../../text/layout.js";
import { BLANK, type Line, line, type Size, styled, widthOf } from "../../text/line.js";
import { BAND_KEY, drawBand } from "./band.js";
import { drawNumberLine } from "./number-line.js";
import { GUTTER, PositionAxis, type Scale } from "./position-axis.js";
import { drawQueryTable } from "./query-table.js";
import { drawSliceTable } from "./slice-table.js";
import { drawWitness, PAIR_KEY, SINGLE_KEY } from "./witness-plot.js";

const SIDE_WIDTH = 66;

const REMEDIES: Partial<Record<Cause, string>> = {
  timeout: "Look for a loop that never ends, or allow more time with --timeout.",
  memory: "Look for something that grows with n, or allow more with --memory.",
  budget: "It had read enough to answer, but asked again. A larger budget lets it finish.",
};

export function drawVerdict(verdictScene: VerdictScene, scale: Scale, size: Size): Line[] {
  if (size.width < 150) return drawReasons(verdictScene, scale, size);
  const width = size.width - SIDE_WIDTH - widthOf(DIVIDER);
  const { n } = verdictScene.scene.settings;
  const side = [
    rule(
      verdictScene.duel.lists.length > 0 ? "Run by run" : "What the replies settle",
      "↓ scrolls",
      SIDE_WIDTH,
    ),
    ...drawSliceTable(
      verdictScene,
      { grain: "runs", position: n, pointed: false },
      { width: SIDE_WIDTH, height: size.height - 1 },
    ),
  ];
  return beside(
    toHeight(drawReasons(verdictScene, scale, { ...size, width }), size.height, width),
    width,
    side,
  );
}

export function headlineOf({ headline, duel }: VerdictScene): Line {
  const split = headline.indexOf(":") + 1;
  return line(
    styled(duel.verdict === "survived" ? "good" : "bad", headline.slice(0, split)),
    headline.slice(split),
  );
}

function drawReasons(verdictScene: VerdictScene, scale: Scale, { width, height }: Size): Line[] {
  const { duel, scene } = verdictScene;
  const gap = height >= 28 ? [BLANK] : [];
  const lead = wrap(headlineOf(verdictScene), width);
  const top = [...gap, ...toHeight(lead, Math.min(lead.length, 3), width), ...gap];
  if (duel.verdict === "fault")
    return [...top, ...drawFault(verdictScene, scale, { width, height: height - top.length })];

  const [plotTitle, plotKey, lineTitle] = titlesOf(verdictScene);
  const answers = [
    ...gap,
    rule(lineTitle, scoreOf(verdictScene), width),
    ...drawNumberLine(verdictScene, width),
    ...gap,
  ];
  const sentences = [...(duel.verdict === "forced" ? [moralOf(verdictScene)] : []), ...verdictScene.findings];
  const room = height - top.length - answers.length - 2;
  const findings = asManyAsFit(sentences, width, Math.max(room - 18, Math.floor(room * 0.4)));
  const axis = new PositionAxis(scene.settings.n, width - GUTTER, scale);
  const rows = Math.max(3, room - findings.length);
  return [
    ...top,
    rule(plotTitle, plotKey, width),
    ...(duel.lists.length > 0
      ? drawWitness(verdictScene, axis, rows)
      : drawBand(scene.timeline, scene.timeline.length, axis, rows)),
    ...answers,
    ...findings,
  ];
}

/** Whole sentences, since half a number would mislead. */
function asManyAsFit(sentences: readonly string[], width: number, height: number): Line[] {
  const more = styled("faint", " (r:\u00a0more)");
  for (let count = sentences.length; ; count--) {
    const lines = sentences.slice(0, count).flatMap((sentence, at) => {
      const isCut = at === count - 1 && count < sentences.length;
      return hanging(styled("faint", "· "), line(sentence, isCut && more), width);
    });
    if (lines.length <= height || count <= 1) return toHeight(lines, Math.min(height, lines.length), width);
  }
}

function scoreOf({ scene: { timeline, bound, real } }: VerdictScene): Line {
  const takes =
    real && `${real.algorithm} takes ${real.verdict === null ? "over " : ""}${withCommas(real.count)}`;
  return line(
    countQueries(timeline.length),
    bound !== null && `, bound ${showWithin(bound, 9)}`,
    takes && line(", ", styled("real", takes)),
  );
}

function titlesOf({ duel }: VerdictScene): [plot: string, key: Line, numberLine: string] {
  if (duel.verdict === "forced")
    return ["Two lists that give the same replies", PAIR_KEY, "No answer is right for both"];
  if (duel.verdict === "wrong")
    return ["A list that gives these replies", SINGLE_KEY, "The answer is wrong for it"];
  return ["Lists that still fit", BAND_KEY, "The answer is right for all"];
}

function drawFault({ duel, scene, findings }: VerdictScene, scale: Scale, { width, height }: Size): Line[] {
  const { cause, message } = duel.fault!;
  const printed = plainText(duel.output).replaceAll("\t", "  ").trimEnd();
  const count = scene.timeline.length;
  const account = [
    rule("What happened", "", width),
    ...wrap(styled("strong", oneLine(message, 1000)), width),
    ...[REMEDIES[cause] ?? [], findings].flat().flatMap((sentence) => wrap(sentence, width)),
  ];
  const output = printed
    ? [
        rule("The end of its output", "o shows all", width),
        ...printed
          .split("\n")
          .slice(-3)
          .map((row) => line(row)),
      ]
    : [];
  const queries =
    count === 0
      ? []
      : [rule("Its last queries", countQueries(count), width), ...drawQueryTable(scene, count, count, 4)];
  const words = [...account, ...output, ...queries];
  const rows = height - words.length - 2;
  if (rows < 3 || count === 0) return words;
  const axis = new PositionAxis(scene.settings.n, width - GUTTER, scale);
  return [
    ...words,
    rule("Lists that still fit", BAND_KEY, width),
    ...drawBand(scene.timeline, count, axis, rows),
  ];
}
