// What a watched duel offers under its verdict. Each step opens over the duel, so that Esc comes back to the offer.

import { type ReactNode, useState } from "react";
import { rule } from "../../support/text/layout.js";
import { fit, type Line, line, styled } from "../../support/text/line.js";
import type { Binding } from "../bindings.js";
import { MarksOld } from "../components/marks-old.js";
import { type Choice, withAlgorithm } from "../live/choice.js";
import { AdversarySeat } from "../seat/seat-screen.js";
import { VerifyScreen } from "../verify/verify-screen.js";
import { Play } from "./play.js";
import { FilePrompt } from "./player-picker.js";

const COLUMN = 37;

const STEPS = {
  verify: "see why too few reads must lose",
  play: "take the algorithm's seat",
  reply: "take the adversary's seat",
  file: "plug in an algorithm of your own",
};

type Step = keyof typeof STEPS;

export const TRY_THE_CHECK: Line = line(
  "That was one duel. Press ",
  styled("key", "c"),
  " to hunt for a list that it gets wrong.",
);

export function useNextSteps(
  given: Choice,
  onChoice: (choice: Choice) => void,
): { keys: Binding[]; opened: ReactNode } {
  const [open, setOpen] = useState<{ step: Step; choice: Choice } | null>(null);
  const keys = (Object.keys(STEPS) as Step[]).map((step, at) => ({
    keys: [String(at + 1)],
    does: STEPS[step],
    run: () => setOpen({ step, choice: given }),
  }));
  if (!open) return { keys, opened: null };

  const { step, choice } = open;
  const onBack = (): void => setOpen(null);
  const props = { choice, onBack, onChoice: (next: Choice) => setOpen({ step, choice: next }) };
  const choose = (path: string): void => {
    onBack();
    onChoice(withAlgorithm(choice, path));
  };
  const screens = {
    verify: <VerifyScreen {...props} />,
    play: (
      <MarksOld choice={choice}>
        <Play {...props} />
      </MarksOld>
    ),
    reply: (
      <MarksOld choice={choice} opponent="algorithm">
        <AdversarySeat {...props} />
      </MarksOld>
    ),
    file: <FilePrompt player="algorithm" {...{ choose, onBack }} />,
  };
  return { keys, opened: screens[step] };
}

export function drawNextSteps(width: number): Line[] {
  const [one, two, three, four] = Object.values(STEPS).map((words, at) =>
    fit(line(styled("key", String(at + 1)), "  ", words), COLUMN),
  );
  return [rule("What next?", "", width), line(one!, three!), line(two!, four!)];
}
