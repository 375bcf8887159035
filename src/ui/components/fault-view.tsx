// What went wrong in a duel that ended in a fault: the cause, the code at that line, and what it printed.

import type { ReactNode } from "react";
import { type CodeShape, codeAtEnd } from "../../duel/views/code.js";
import type { Scale } from "../../scene/position-axis.js";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import { caveats } from "../../scene/verdict-words.js";
import { causeOf, type Fault, faultWords } from "../../support/messages/faults.js";
import { TERMINAL, type Voice } from "../../support/messages/wording.js";
import { countQueries, oneLine, plainText } from "../../support/plain-text.js";
import { wrap } from "../../support/text/layout.js";
import { BLANK, line, type Size, styled } from "../../support/text/line.js";
import { BAND_KEY, drawBand } from "../draw/band.js";
import { drawPanel } from "../draw/code.js";
import { axisFor } from "../draw/lists-picture.js";
import { drawQueryTable } from "../draw/tables.js";
import { Heading, Rows } from "./text.js";

/** A key changes n, so it is not spelled as a flag. */
const ON_SCREEN: Voice = {
  ...TERMINAL,
  option: (name, value) => (name === "n" && value === undefined ? name : TERMINAL.option(name, value)),
};

export const faultOnScreen = (fault: Fault): string => faultWords(fault, ON_SCREEN);

const OVER_BUDGET = "It had read enough to answer, but asked again. A larger budget lets it finish.";
/** With fewer rows than this to spare, the lists that fit are left out. */
const LEAST_BAND = 12;

interface Props extends Size {
  readonly verdictScene: VerdictScene;
  readonly scale: Scale;
  readonly code: CodeShape | undefined;
  /** False where a side panel lists the queries. */
  readonly showsQueries: boolean;
}

export function FaultView({
  verdictScene,
  code: shape,
  showsQueries,
  scale,
  width,
  height,
}: Props): ReactNode {
  const { duel, scene } = verdictScene;
  const count = scene.timeline.length;
  const advice = [...(causeOf(duel.fault) === "budget" ? [OVER_BUDGET] : []), ...caveats(verdictScene)];
  const account = [
    ...wrap(styled("strong", oneLine(faultOnScreen(duel.fault!), 1000)), width),
    ...advice.flatMap((sentence) => wrap(sentence, width)),
    BLANK,
  ];
  const printed = plainText(duel.output).replaceAll("\t", "  ").trimEnd();
  const output = (printed ? printed.split("\n") : []).slice(height < 26 ? -3 : -6).map((row) => line(row));
  const queryRows = height >= 26 ? 7 : shape && printed ? 2 : 4;
  const queries = count > 0 && showsQueries ? drawQueryTable(scene, count, count, queryRows) : [];
  const used = [account, output, queries].reduce((sum, { length }) => sum + (length && length + 1), 0);
  const view = shape && scene.algorithmView;
  const code = view && codeAtEnd(view, duel);
  // What it printed has a section of its own here.
  const panel =
    shape && code && shape.lines > 0
      ? drawPanel(
          scene,
          { ...code, printed: "" },
          { ...shape, hasWords: code.said.length > 0 },
          { width, height: height - used },
        )
      : [];
  const rows = count > 0 ? height - used - panel.length - 3 : 0;
  return (
    <>
      <Heading title="What happened" />
      <Rows lines={[...account, ...panel]} />
      {printed !== "" && <Heading title="The end of its output" remark="o shows all" />}
      <Rows lines={output} />
      {queries.length > 0 && <Heading title="Its last queries" remark={countQueries(count)} />}
      <Rows lines={queries} />
      {rows >= LEAST_BAND && (
        <>
          <Rows lines={[BLANK]} />
          <Heading title="Lists that still fit" remark={BAND_KEY} />
          <Rows lines={drawBand(scene.timeline, count, axisFor(scene, width, scale), rows)} />
        </>
      )}
    </>
  );
}
