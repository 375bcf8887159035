// What all screens share: the terminal's size, the keys, the notice above the footer, and the way out.
import { Box, Text, useStdout } from "ink";
import {
  createContext,
  type ReactNode,
  useCallback,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import type { Duel } from "../duel/duel.js";
import { UsageError } from "../support/messages/errors.js";
import { oneLine } from "../support/plain-text.js";
import { BLANK, type Line, type Size, type Style, styled } from "../support/text/line.js";
import { WidthContext } from "./components/text.js";
import { useKeyQueue } from "./hooks/use-key-queue.js";
import type { Status } from "./start.js";

const SMALLEST: Size = { width: 72, height: 22 };

/** A finished duel, or what stands in place of one. Null takes back a verdict that has become old. */
export type Result = Duel | Status | null;

/** The calls through which the screens control the terminal and the process. */
export interface Session {
  /** Call this when the first screen has something to show. The playground then takes over the terminal. */
  ready(): void;
  /** A screen reader is in use, so nothing may move by itself. */
  readonly isSpoken: boolean;
  /** Reports what is on show. The last report decides the exit code. */
  onVerdict(result: Result): void;
  suspend(): void;
  quit(signal: NodeJS.Signals | null): void;
  fail(error: unknown): void;
}

interface ShellState {
  readonly session: Session;
  /** The room for a screen's body. */
  readonly size: Size;
  /** The list of keys is open, in place of the screen. */
  readonly helping: boolean;
  setHelping(helping: boolean): void;
  /** Shows a notice above the footer until the next key is pressed. */
  say(text: string, style?: Style): void;
  /** The screen on show puts its handler here. */
  readonly onKey: { current: (key: string) => void };
  /** Keys that came while a screen was being set up. */
  readonly typedAhead: { current: string[] };
  replay(keys: readonly string[]): void;
}

const ShellContext = createContext<ShellState | null>(null);
export const NoticeContext = createContext<Line>(BLANK);
export const useShell = (): ShellState => useContext(ShellContext)!;

function useTerminalSize(): Size {
  const { stdout } = useStdout();
  const [width, setWidth] = useState(stdout.columns);
  const [height, setHeight] = useState(stdout.rows);
  const [, repaint] = useState({});
  useEffect(() => {
    const measure = (): void => {
      setWidth(stdout.columns);
      setHeight(stdout.rows);
      repaint({});
    };
    stdout.on("reshape", measure);
    return () => void stdout.off("reshape", measure);
  }, [stdout]);
  return { width, height };
}

export function Shell({ session, children }: { session: Session; children: ReactNode }): ReactNode {
  const { width, height } = useTerminalSize();
  const [notice, setNotice] = useState(BLANK);
  const [helping, setHelping] = useState(false);
  const onKey = useRef((_: string): void => {});
  const typedAhead = useRef<string[]>([]);
  const say = useCallback(
    (text: string, style: Style = "good") => setNotice(styled(style, oneLine(text, 600))),
    [],
  );

  const press = useCallback(
    (key: string): void => {
      setNotice(BLANK);
      try {
        if (key === "ctrl-c") session.quit("SIGINT");
        else if (key === "ctrl-z") session.suspend();
        else onKey.current(key);
      } catch (error) {
        if (error instanceof UsageError) say(error.message, "bad");
        else session.fail(error);
      }
    },
    [session, say],
  );
  const { behind, replay } = useKeyQueue(press);

  const shell = useMemo(() => {
    const size = {
      width: Math.max(width, SMALLEST.width) - 2,
      height: Math.max(height, SMALLEST.height) - 2,
    };
    return { session, size, helping, setHelping, say, onKey, typedAhead, replay };
  }, [session, width, height, helping, say, replay]);
  const cramped = width < SMALLEST.width || height < SMALLEST.height;
  return (
    <ShellContext value={shell}>
      <NoticeContext value={notice}>
        <WidthContext value={shell.size.width}>
          <Box width={width} height={height} paddingX={1} display={behind ? "none" : "flex"}>
            {cramped && (
              <Text>
                {`More room, please: this needs ${SMALLEST.width}×${SMALLEST.height}, and the terminal is ${width}×${height}. Enlarge it, or press q to quit.`}
              </Text>
            )}
            {/* Hidden, not unmounted, so that a duel keeps its place. */}
            <Box
              flexDirection="column"
              flexShrink={0}
              width={shell.size.width}
              display={cramped ? "none" : "flex"}
            >
              {children}
            </Box>
          </Box>
        </WidthContext>
      </NoticeContext>
    </ShellContext>
  );
}
