import { Box } from "ink";
import type { ReactNode } from "react";
import { settingsWords } from "../../duel/report/duel-words.js";
import type { Scene } from "../../scene/scene.js";
import { line, styled, type Text, widthOf } from "../../support/text/line.js";
import { Span, spansOf, tailOf, useWidth } from "./text.js";

const USUAL_STATUS = "paused 10 of 20".length;

/** A line with text at its left and right ends. The left text is truncated if both do not fit. */
export function Bar({ left, right }: { left: Text; right: Text }): ReactNode {
  return (
    <Box flexShrink={0} height={1} justifyContent="space-between" columnGap={1}>
      <Span>{spansOf(left)}</Span>
      <Box flexShrink={0}>
        <Span>{spansOf(right)}</Span>
      </Box>
    </Box>
  );
}

/** The players and the settings, with a status at the right. Long names give way before the settings do. */
export function TitleBar({ scene, status }: { scene: Scene; status: Text }): ReactNode {
  const { algorithm, adversary, settings, about } = scene;
  // Drop the problem's name and the default threshold. The task line already states the problem, and this
  // leaves room to show the budget.
  const setting = ` · ${settingsWords(settings, { brief: true })}`;
  const free = useWidth() - widthOf(setting) - 5;
  const room = Math.max(24, free - widthOf(status));
  const [first, second] = [
    tailOf(algorithm, Math.max(room >> 1, room - widthOf(adversary))),
    tailOf(adversary, Math.max(room >> 1, room - widthOf(algorithm))),
  ];
  const source = about.source ? ` (${about.source})` : "";
  // The status is taken to be at least its usual length, so that the source does not come and go at each step.
  const aside =
    widthOf(source + first + second) <= free - Math.max(USUAL_STATUS, widthOf(status)) &&
    styled("faint", source);
  return (
    <Bar
      left={line(styled("strong", first), " vs ", styled("strong", second), aside, setting)}
      right={status}
    />
  );
}
