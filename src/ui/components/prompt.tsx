import { Box } from "ink";
import { type ReactNode, useState } from "react";
import { UsageError } from "../../support/messages/errors.js";
import { refusalWords } from "../../support/messages/refusals.js";
import { TERMINAL, type Voice } from "../../support/messages/wording.js";
import { oneLine } from "../../support/plain-text.js";
import { marksOf, styled, widthOf } from "../../support/text/line.js";
import { restIn } from "../terminal/paste.js";
import { Screen } from "./screen.js";
import { BlankRow, Caret, Heading, Paragraph, Span, tailOf, useWidth } from "./text.js";

const SETTING_NAMES: Record<string, string> = { epsilon: "ε", budget: "The budget" };

/** Someone who types a value at a prompt has used no flag, so a refusal names the setting itself. */
const PROMPT: Voice = { ...TERMINAL, option: (name) => SETTING_NAMES[name] ?? name };

/**
 * Returns `text` as edited by this key, or null if the key does not edit text. Unless `takesLetters` is set,
 * `q` and `?` remain commands. The exception is a `q` after an `s`, so that `sqrt` can be typed.
 */
export function afterKey(text: string, key: string, takesLetters = false): string | null {
  const isCommand = key === "?" || (key === "q" && !text.endsWith("s"));
  if (key === "backspace") return marksOf(text).slice(0, -1).join("");
  if (key === "ctrl-u") return "";
  if (restIn(key) !== null) return text + restIn(key);
  return [...key].length === 1 && (takesLetters || !isCommand) ? text + key : null;
}

/** A line being typed. */
export function Field({
  lead = "",
  text,
  remark = "",
}: {
  lead?: string;
  text: string;
  remark?: string;
}): ReactNode {
  const room = Math.max(8, useWidth() - widthOf(lead) - widthOf(remark) - 5);
  return (
    <Box flexShrink={0} height={1} justifyContent="space-between" columnGap={1}>
      <Box flexShrink={0}>
        <Span look="latest">
          » {lead}
          <Span look="strong">{tailOf(oneLine(text, text.length), room)}</Span>
        </Span>
        <Caret />
      </Box>
      <Span look="faint">{remark}</Span>
    </Box>
  );
}

interface Props {
  readonly title: string;
  readonly about: string;
  readonly takesLetters?: boolean;
  /** Throws a UsageError to ask again. */
  onAccept(text: string): void;
  onBack(): void;
}

export function Prompt({ title, about, takesLetters, onAccept, onBack }: Props): ReactNode {
  const [text, setText] = useState("");
  const [complaint, setComplaint] = useState("");
  const type = (key: string): boolean => {
    const typed = afterKey(text, key, takesLetters);
    if (typed !== null) setText(typed);
    return typed !== null;
  };
  const submit = (): void => {
    try {
      onAccept(text.trim());
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      setComplaint(oneLine(refusalWords(error.refusal, PROMPT), 600));
    }
  };
  const keys = [{ keys: ["enter"], shown: "Enter", does: "accept", brief: "accept", run: submit }];
  return (
    <Screen keys={keys} onBack={onBack} onType={type} takesLetters={takesLetters}>
      <Heading title={title} />
      <BlankRow />
      <Paragraph text={about} />
      <BlankRow />
      <Field text={text} />
      <BlankRow />
      <Paragraph text={styled("bad", complaint)} />
    </Screen>
  );
}
