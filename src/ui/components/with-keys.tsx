// Lays out a screen's body, with the notice and the footer below. Only one frame is shown at a time, and that
// frame handles the key presses.
import { Box } from "ink";
import { memo, type ReactNode, useContext, useEffect, useLayoutEffect } from "react";
import { wrap } from "../../support/text/layout.js";
import { type Line, line, styled, unstyled, widthOf } from "../../support/text/line.js";
import { type Binding, keyName } from "../bindings.js";
import { NoticeContext, useShell } from "../shell.js";
import { pastedIn, restKey } from "../terminal/paste.js";
import { Rows, Span, spansOf } from "./text.js";

export interface WithKeysProps {
  readonly keys: readonly Binding[];
  /** What Esc does. Home has nothing to go back to. */
  readonly onBack?: () => void;
  /** Called with each key before the bindings are. It returns true if it used the key as typed text. */
  readonly onType?: (key: string) => boolean;
  /** Set while the screen takes free text, so `q` and `?` are typed and do not quit or open the help. */
  readonly takesLetters?: boolean;
  /**
   * Set on a placeholder for a screen that is still loading. Keys that the placeholder has no binding for are
   * saved, and replayed to the real screen.
   */
  readonly loading?: boolean;
  readonly children: ReactNode;
}

export function WithKeys({ children, ...props }: WithKeysProps): ReactNode {
  const { keys, onBack, onType, loading } = props;
  const { session, size, helping, setHelping, onKey, typedAhead, replay, say } = useShell();
  /** A paste is typed only if the screen takes its first character as text. */
  const paste = ([first, ...rest]: string): void => {
    if (first === undefined) return;
    if (onType?.(first)) replay([restKey(rest.join(""))]);
    else say("Pasted text was left out, since it is never taken for keys.", "faint");
  };
  useLayoutEffect(() => {
    onKey.current = (key) => {
      const pasted = pastedIn(key);
      if (pasted !== null) return paste(pasted);
      if (onType?.(key)) return;
      const binding = keys.find((each) => each.keys.includes(key));
      if (key === "q") session.quit(null);
      else if (key === "escape") {
        typedAhead.current = [];
        onBack?.();
      } else if (key === "?") setHelping(!helping);
      // Once one key is saved, later keys are saved even if they have a binding. Otherwise the "e" of a typed
      // "1e9" would open the ε setting.
      else if (loading && (!binding || typedAhead.current.length > 0)) typedAhead.current.push(key);
      else binding?.run(key);
    };
  });
  useEffect(() => {
    if (!loading && !helping && typedAhead.current.length > 0) replay(typedAhead.current.splice(0));
  });
  const notice = wrap(useContext(NoticeContext), size.width).slice(0, 4);
  return (
    <>
      <Box flexDirection="column" flexShrink={0} height={size.height + 1 - notice.length} overflowY="hidden">
        <Box flexDirection="column" flexShrink={0} height={size.height}>
          {children}
        </Box>
      </Box>
      <Rows lines={notice} />
      <Footer words={footerOf(props, size.width)} />
    </>
  );
}

const Footer = memo(
  ({ words }: { words: Line }): ReactNode => <Span>{spansOf(words)}</Span>,
  (before, after) => unstyled(before.words) === unstyled(after.words),
);

function footerOf({ keys, onBack, takesLetters }: Omit<WithKeysProps, "children">, width: number): Line {
  const item = (key: string, word: string): Line => line(styled("key", key), styled("faint", ` ${word}  `));
  const always = takesLetters
    ? line(item("Esc", "back"), item("Ctrl-C", "quit"))
    : line(onBack !== undefined && item("Esc", "back"), item("?", "keys"), item("q", "quit"));
  const offered = keys
    .filter(({ brief }) => brief)
    .map((binding) => ({ ...binding, words: item(binding.briefKeys ?? keyName(binding), binding.brief!) }));
  let room = width - widthOf(always) + 2;
  const fitting = offered
    .toSorted((a, b) => Number(b.urgent ?? false) - Number(a.urgent ?? false))
    .filter(({ words }) => {
      const fits = widthOf(words) <= room;
      if (fits) room -= widthOf(words);
      return fits;
    });
  const own = offered.flatMap((offer) => (fitting.includes(offer) ? offer.words : []));
  const { text, style } = always.at(-1)!;
  return [...own, ...always.slice(0, -1), { text: text.trimEnd(), style }];
}
