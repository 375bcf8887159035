// What the opening duel offers once it has ended.

import { type ReactNode, useState } from "react";
import { rule } from "../../support/text/layout.js";
import { fit, type Line, line, styled } from "../../support/text/line.js";
import type { Binding } from "../bindings.js";
import { type Choice, withAlgorithm } from "../live/choice.js";
import type { Place } from "./home.js";
import { FilePrompt } from "./player-picker.js";

const COLUMN = 36;

export interface NextSteps {
  readonly keys: readonly Binding[];
  /** The prompt for the user's own file, while it is open. */
  readonly prompt: ReactNode;
}

export function useNextSteps(
  choice: Choice,
  onChoice: (choice: Choice) => void,
  onOpen: (place: Place) => void,
): NextSteps {
  const [naming, setNaming] = useState(false);
  const choose = (path: string): void => {
    setNaming(false);
    onChoice(withAlgorithm(choice, path));
  };
  return {
    keys: [
      { keys: ["1"], does: "see why every algorithm loses", run: () => onOpen("verify") },
      { keys: ["2"], does: "take the algorithm's seat", run: () => onOpen("play") },
      { keys: ["3"], does: "take the adversary's seat", run: () => onOpen("reply") },
      { keys: ["4"], does: "plug in an algorithm of your own", run: () => setNaming(true) },
    ],
    prompt: naming && <FilePrompt player="algorithm" choose={choose} onBack={() => setNaming(false)} />,
  };
}

export function drawNextSteps({ keys }: NextSteps, width: number): Line[] {
  const [one, two, three, four] = keys.map(({ keys: [key], does }) =>
    fit(line(styled("key", key!), "  ", does), COLUMN),
  );
  return [rule("What next?", "", width), line(one!, three!), line(two!, four!)];
}
