import type { UsageError } from "../../support/messages/errors.js";
import type { Choice } from "../live/choice.js";

/** What the screens for watching and for playing a duel are both given. */
export interface DuelProps {
  readonly choice: Choice;
  onChoice(choice: Choice): void;
  /** Hears how the first run ended: null if it could be played. */
  onFirst?(refusal: UsageError | null): void;
  onBack(): void;
}
