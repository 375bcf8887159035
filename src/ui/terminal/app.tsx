import { Box, type Key, Transform, useInput, useStdout } from "ink";
import { memo, type ReactNode, useEffect, useReducer } from "react";
import { toAnsi } from "../../text/ansi.js";
import type { Shell } from "../shell.js";

const NAMED = {
  upArrow: "up",
  downArrow: "down",
  leftArrow: "left",
  rightArrow: "right",
  pageUp: "pageup",
  pageDown: "pagedown",
  home: "home",
  end: "end",
  return: "enter",
  escape: "escape",
  backspace: "backspace",
  delete: "backspace",
} as const satisfies Partial<Record<keyof Key, string>>;

const CONTROLS: Record<string, string> = {
  "\r": "enter",
  "\n": "enter",
  "\b": "backspace",
  "\x7f": "backspace",
  "\x03": "ctrl-c",
  "\x15": "ctrl-u",
};

/** Fast typing and pasting bring several keys at once. */
function keysOf(input: string, key: Key): string[] {
  const named = Object.entries(NAMED).find(([flag]) => key[flag as keyof Key]);
  if (named) return [named[1]];
  if (key.ctrl) return [`ctrl-${input}`];
  const typed = [...input].flatMap((mark) => CONTROLS[mark] ?? (/\p{Cc}/u.test(mark) ? [] : mark));
  // Esc and then a quick key look like Alt with that key.
  return key.meta ? ["escape", ...typed] : typed;
}

// Rows arrive already cut to fit. Handing them over by a transform spares Ink from measuring each one twice,
// which is over half the cost of a frame, and from keeping every row that it has ever measured.
const Row = memo(
  ({ text }: { text: string }): ReactNode => (
    <Transform transform={() => text} accessibilityLabel={text}>
      {" "}
    </Transform>
  ),
);

export function App({ shell, coloured }: { shell: Shell; coloured: boolean }): ReactNode {
  const { stdout } = useStdout();
  const [, redraw] = useReducer((frames: number) => frames + 1, 0);
  useEffect(() => {
    const unsubscribe = shell.subscribe(redraw);
    stdout.on("reshape", shell.changed);
    shell.changed();
    return () => {
      unsubscribe();
      stdout.off("reshape", shell.changed);
    };
  }, [shell, stdout]);
  useInput((input, key) => {
    for (const name of keysOf(input, key)) shell.press(name);
  });

  const rows = shell.draw({ width: stdout.columns, height: stdout.rows ?? 24 });
  return (
    <Box flexDirection="column">
      {rows.map((row, at) => (
        <Row key={at} text={toAnsi(row, coloured)} />
      ))}
    </Box>
  );
}
