// One or more algorithms against every adversary and the check. It follows the saves of their files.
import { type ReactNode, useCallback, useLayoutEffect, useState } from "react";
import type { Duel } from "../../duel/duel.js";
import type { AlgorithmSource } from "../../players/load.js";
import { oneLine } from "../../support/plain-text.js";
import { line, styled, tailOf } from "../../support/text/line.js";
import type { Binding } from "../bindings.js";
import { Pager, reportLines, textLines } from "../components/pager.js";
import { Screen } from "../components/screen.js";
import { Rows } from "../components/text.js";
import { Bar } from "../components/title-bar.js";
import { type GridCursor, gridKeys } from "../draw/grid.js";
import { pendingWords, type Study, useStudy } from "../hooks/use-study.js";
import type { Choice } from "../live/choice.js";
import { SETTINGS, useSettings } from "../screens/settings.js";
import { type Result, useShell } from "../shell.js";
import { CellDuel, type OpenedCell } from "./cell-duel.js";
import { drawScoreboard } from "./draw-scoreboard.js";
import { type Board, costliest, isEntrant, leagueOf, type Score, statusOfAll } from "./score.js";
import { boardSettingsWords } from "./score-grid.js";
import { fillScoreboard, type Memory } from "./scorer.js";
import { type Column, checkWords, columnsOf, headingOf } from "./words.js";

/** Scores last as long as the choice does, so they are still there after a look at another screen. */
const MEMORIES = new WeakMap<Choice, Memory>();

interface Props {
  readonly choice: Choice;
  /** Algorithms and folders to rank. Without them, the scoreboard is that of the chosen algorithm. */
  readonly sources?: readonly AlgorithmSource[];
  /** The duel under this screen. It decides the exit code unless the check finds a counterexample. */
  readonly watched?: Duel;
  onChoice?(choice: Choice): void;
  onBack?(): void;
}

/** The cursor stays with its algorithm when the ranking changes. */
const keyOf = (score: Score): string => (isEntrant(score) ? score.submission.name : `\0${leagueOf(score)}`);

/** What a cell plays when it is opened. Null if it has no duel. */
function opponentIn(score: Score, column: Column): OpenedCell["against"] | null {
  if (column === "queries") return costliest(score)?.[0] ?? null;
  if (column !== "check") return score.cells[column.adversary]?.kind === "played" ? column.adversary : null;
  const stillFails = score.retried !== undefined && score.retried.verdict !== "survived";
  return score.check?.failure ?? (stillFails ? score.counterexample! : null);
}

export function Scoreboard({ choice, sources, watched, onChoice, onBack }: Props): ReactNode {
  const { session, size, say } = useShell();
  const state = useStudy(
    useCallback<Study<Board>>(
      (tools, chosen) => {
        if (!MEMORIES.has(chosen)) MEMORIES.set(chosen, new Map());
        return fillScoreboard(tools, sources ?? [chosen.algorithm], chosen.options, MEMORIES.get(chosen));
      },
      [sources],
    ),
    choice,
  );
  const board = state.result;
  const settings = useSettings(onChoice ? [SETTINGS.length, SETTINGS.accuracy] : [], choice, onChoice!);
  const [chosen, setChosen] = useState<{ row: string; column: string }>();
  const [opened, setOpened] = useState<OpenedCell | null>(null);
  /** The row whose report is open. */
  const [reading, setReading] = useState<string | null>(null);

  const only = board?.scores[0];
  const ofSeveral = board ? statusOfAll(board) : "unfinished";
  const ofOne = only?.refusal ? "refused" : (only?.check?.failure?.duel ?? watched ?? null);
  const result: Result = state.refusal ? "refused" : sources ? ofSeveral : ofOne;
  useLayoutEffect(() => session.onVerdict(result), [session, result]);

  if (settings.editor) return settings.editor;
  const reported = board?.scores.find((score) => keyOf(score) === reading);
  const report = reading !== null && (
    <Pager
      title="The check's report"
      content={
        reported
          ? reported.check
            ? reportLines(reported.check.report, size.width)
            : checkWords(reported)
          : pendingWords(state)
      }
      onBack={() => setReading(null)}
    />
  );
  const reportKey = (key: string, score: Score): Binding => ({
    keys: [key],
    does: "read the check's report",
    brief: "report",
    urgent: true,
    run: () => setReading(keyOf(score)),
  });
  if (opened) {
    const keys = typeof opened.against === "string" ? [] : [reportKey("c", opened.score)];
    return <CellDuel cell={opened} cover={report} {...{ choice, keys }} onBack={() => setOpened(null)} />;
  }
  if (report) return report;

  const again = {
    keys: ["R"],
    does: "score everything again",
    run() {
      MEMORIES.delete(choice);
      state.restart();
    },
  };
  const keys: Binding[] = [];
  let body = textLines(pendingWords(state), size.width);
  if (board) {
    const columns = columnsOf(board);
    const cursor = {
      row: Math.max(
        0,
        board.scores.findIndex((score) => keyOf(score) === chosen?.row),
      ),
      column: Math.max(0, columns.map(headingOf).indexOf(chosen?.column ?? "")),
    };
    const [score, column] = [board.scores[cursor.row]!, columns[cursor.column]!];
    const setCursor = (to: GridCursor): void =>
      setChosen({ row: keyOf(board.scores[to.row]!), column: headingOf(columns[to.column]!) });
    const against = opponentIn(score, column);
    const open = (): void => {
      if (against !== null) setOpened({ score, against });
      else if (column === "check") setReading(keyOf(score));
      else say("This cell has no duel to open.", "faint");
    };
    const grid = { labels: board.scores.map(keyOf), columns: columns.length };
    keys.push(
      ...gridKeys(grid, cursor, setCursor, "column"),
      {
        keys: ["enter"],
        shown: "Enter",
        does: "open this cell's duel, or the report",
        brief: "open",
        urgent: true,
        run: open,
      },
      reportKey("r", score),
    );
    body = drawScoreboard(board, cursor, state.progress, { width: size.width, height: size.height - 1 });
  }
  const setting = board && boardSettingsWords(board);
  const subject = sources || !only ? "" : ` ${tailOf(oneLine(only.submission.name), 24)}`;
  const follows = board?.scores.some(({ files }) => files.length > 0);
  return (
    <Screen
      keys={[...keys, ...settings.keys.map((key, at) => ({ ...key, brief: ["length", "error"][at] })), again]}
      onBack={onBack}
      loading={!board && !state.refusal}
    >
      <Bar
        left={line(styled("strong", `Scoreboard${subject}`), setting ? ` · ${setting}` : "")}
        right={styled("faint", state.progress !== null ? "working…" : follows ? "follows your saves" : "")}
      />
      <Rows lines={body} />
    </Screen>
  );
}
