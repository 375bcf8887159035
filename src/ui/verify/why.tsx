// The head of the Verify screen: its answer, and the adversary's argument. Keys open the whole of each.

import { type ReactNode, useState } from "react";
import { adversaryEntry, isAdversaryName } from "../../catalog.js";
import { LESSONS } from "../../scene/lessons/lessons.js";
import { toHeight, wrap } from "../../support/text/layout.js";
import { BLANK, type Line, line, styled } from "../../support/text/line.js";
import type { Binding } from "../bindings.js";
import { Pager } from "../components/pager.js";
import { adversaryName, type Choice } from "../live/choice.js";
import { Learn } from "../screens/learn.js";
import { useShell } from "../shell.js";

const [REASON_ROWS, STORY_ROWS] = [2, 3];
const RUNS =
  'Each run is a built-in algorithm, or a numbered strategy that picks its reads by some rule. The runs are only examples. The row "every algorithm" covers all the others, since against this adversary an algorithm is only a choice of positions.';

export function useWhy(
  choice: Choice,
  headline: Line,
  reasons: readonly string[],
): { lines: Line[]; keys: Binding[]; opened: ReactNode } {
  const { width } = useShell().size;
  const [open, setOpen] = useState<"all" | "lesson" | null>(null);
  const name = adversaryName(choice);
  const { story, source } = isAdversaryName(name) ? adversaryEntry(name).about : {};
  const lessons = LESSONS.filter((lesson) => lesson.name === source);
  const argument = story ? wrap(line(styled("strong", "Why: "), story), width) : [];
  const all = [
    wrap(headline, width),
    ...reasons.map((reason) => wrap(reason, width)),
    argument,
    wrap(RUNS, width),
  ];
  const brief = (lines: Line[], rows: number): Line[] => toHeight(lines, rows, width, "… (r: more)");
  const close = (): void => setOpen(null);
  return {
    lines: [
      ...wrap(headline, width),
      ...brief(wrap(reasons.join(" "), width), story ? REASON_ROWS : REASON_ROWS + 1),
      ...brief(argument, Math.min(argument.length, STORY_ROWS)),
    ],
    keys: [
      { keys: ["r"], does: "read the answer in full", run: () => setOpen("all") },
      ...lessons.map(() => ({
        keys: ["L"],
        does: "learn this adversary's proof, step by step",
        brief: "lesson",
        urgent: true,
        run: () => setOpen("lesson"),
      })),
    ],
    opened:
      open === "lesson" ? (
        <Learn lessons={lessons} onBack={close} />
      ) : (
        open && (
          <Pager
            title="The answer in full"
            content={all.flatMap((lines) => (lines.length > 0 ? [...lines, BLANK] : []))}
            onBack={close}
          />
        )
      ),
  };
}
