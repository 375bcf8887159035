import { type ReactNode, useState } from "react";
import type { Scene } from "../../scene/scene.js";
import { stepWords } from "../../scene/story.js";
import { countQueries } from "../../support/plain-text.js";
import { clamp } from "../../support/text/layout.js";
import { line, styled } from "../../support/text/line.js";
import { scrolling } from "../bindings.js";
import { Screen } from "../components/screen.js";
import { BlankRow, Heading, Paragraph, Rows } from "../components/text.js";
import { drawQueryTable } from "../draw/tables.js";
import { useShell } from "../shell.js";

const WORD_ROWS = 4;

interface Props {
  readonly scene: Scene;
  readonly from: number;
  onJump(k: number): void;
  onBack(): void;
}

/** Every query of a duel, to scroll through and jump to. */
export function QueryList({ scene, from, onJump, onBack }: Props): ReactNode {
  const rows = useShell().size.height - 3 - WORD_ROWS;
  const count = scene.timeline.length;
  const [wanted, setWanted] = useState(from);
  const k = clamp(wanted, Math.min(1, count), count);
  const { lead, text } = stepWords(scene, k);
  const keys = [
    ...scrolling((by) => setWanted(k + by), rows),
    {
      keys: ["enter"],
      shown: "Enter",
      does: "show the duel at this query",
      brief: "show",
      run: () => onJump(k),
    },
  ];
  return (
    <Screen keys={keys} onBack={onBack}>
      <Heading title="Queries" remark={countQueries(count)} />
      <Rows lines={drawQueryTable(scene, k, count, rows + 1)} />
      <BlankRow />
      <Paragraph text={line(styled("good", lead), text)} rows={WORD_ROWS} />
    </Screen>
  );
}
