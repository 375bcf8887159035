// `verify` at the setting on the home screen: the answer, and every run behind it.
import { type ReactNode, useCallback, useMemo, useState } from "react";
import { settingsWords } from "../../duel/report/duel-words.js";
import { Breakdown } from "../../game/breakdown.js";
import { DEFAULT_PROBLEM, problemAgainst } from "../../game/problems/rules.js";
import { lowerClaimAt } from "../../options/claim.js";
import { settingsOf } from "../../options/settings.js";
import { readClaim } from "../../options/values.js";
import { loadAdversary } from "../../players/load.js";
import type { Runner } from "../../players/runner.js";
import { capitalised } from "../../scene/story.js";
import { UsageError } from "../../support/messages/errors.js";
import { countQueries, oneLine } from "../../support/plain-text.js";
import { clamp, rule, toHeight, wrap } from "../../support/text/layout.js";
import { type Line, line, styled } from "../../support/text/line.js";
import { Inspector } from "../../verify/confirm.js";
import { type Theory, theoryTask } from "../../verify/distribution/curve.js";
import type { VerifyResult } from "../../verify/results.js";
import { ownBoundPlan, type Tested } from "../../verify/settings.js";
import { type Wall, wallTask } from "../../verify/under-bound/under-bound.js";
import { verifySetting } from "../../verify/verify-setting.js";
import type { Binding } from "../bindings.js";
import { MarksOld } from "../components/marks-old.js";
import { textLines } from "../components/pager.js";
import { Prompt } from "../components/prompt.js";
import { Screen } from "../components/screen.js";
import { Rows, tailOf } from "../components/text.js";
import { Bar } from "../components/title-bar.js";
import { drawGrid, type GridCursor, gridKeys } from "../draw/grid.js";
import { type Study, type StudyTools, useStudy } from "../hooks/use-study.js";
import { adversaryName, type Choice, forTree, playsList, problemOf } from "../live/choice.js";
import type { DuelProps } from "../screens/duel-props.js";
import { NO_READS, Play } from "../screens/play.js";
import { SETTINGS, useSettings } from "../screens/settings.js";
import { useShell } from "../shell.js";
import { ReadsReplay } from "../tree/reads-replay.js";
import { answerOf } from "./answer.js";
import { OtherSettings } from "./other-settings.js";
import { drawSuccess, type Point, pointWords } from "./success-plot.js";
import { drawWall, rowWords, wallGrid, wallRows } from "./wall.js";
import { useWhy } from "./why.js";

interface Tests {
  readonly tested: Tested;
  /** Null against a distribution, and where the adversary broke down. */
  readonly wall: Wall | null;
  /** Null except against a distribution. */
  readonly theory: Theory | null;
  readonly result?: VerifyResult;
}

async function testedOf(runner: Runner, choice: Choice): Promise<Tested> {
  if (playsList(choice)) throw new UsageError({ kind: "list-claims-no-bound" });
  const adversary = await loadAdversary(runner, { vs: choice.options.vs ?? adversaryName(choice) });
  const own = adversary.plays?.[0] ?? DEFAULT_PROBLEM;
  const problem = problemAgainst(problemOf(choice) ?? own, adversary.plays) ?? own;
  return {
    adversary,
    settings: settingsOf({
      ...choice.options,
      problem,
      n: choice.options.n ?? adversary.n,
      budget: undefined,
    }),
  };
}

async function test(
  { runner, show, tell, follow }: StudyTools<Tests>,
  choice: Choice,
  formula: string | null,
): Promise<Tests> {
  void runner.warm().catch(() => {});
  const tested = await testedOf(runner, choice);
  follow(tested.adversary.files);
  const claim = formula === null ? null : lowerClaimAt(formula, tested.settings);
  // These two are quick, so they are shown first. A fault that stops them is met again by the tests, which explain it.
  const unlessBroken = (error: unknown): null => {
    if (error instanceof Breakdown) return null;
    throw error;
  };
  const wall = await new Inspector(runner, tested).inspect(wallTask, claim).catch(unlessBroken);
  const theory = wall
    ? null
    : await runner.inspect(theoryTask, tested.adversary, tested.settings, claim).catch(unlessBroken);
  show({ tested, wall, theory });
  return {
    tested,
    wall,
    theory,
    result: await verifySetting(runner, tested, { ...ownBoundPlan(), claim, onStage: tell }),
  };
}

type Opened =
  | { readonly screen: "claim" | "settings" }
  | { readonly screen: "tree"; readonly choice: Choice }
  | {
      readonly screen: "run";
      readonly name: string;
      readonly positions: readonly bigint[];
      readonly of: Tested;
    };

const OWN_SETTINGS = [SETTINGS.adversary, SETTINGS.length, SETTINGS.accuracy];

export function VerifyScreen({ choice, onChoice, onBack }: Omit<DuelProps, "onFirst">): ReactNode {
  const { width, height } = useShell().size;
  const [claim, setClaim] = useState<string | null>(null);
  const state = useStudy(
    useCallback<Study<Tests>>((tools, chosen) => test(tools, chosen, claim), [claim]),
    choice,
  );
  const { tested, wall, theory, result } = state.result ?? {};
  const settings = useSettings(OWN_SETTINGS, choice, onChoice);
  const [opened, setOpened] = useState<Opened | null>(null);
  // The cursor belongs to one set of tests, and starts afresh when they are run again.
  const [moved, setMoved] = useState<GridCursor & { of: Tested }>();
  const rows = useMemo(() => wall && wallRows(wall, result), [wall, result]);
  const bound = result?.bound ?? (wall ?? theory)?.bound?.toString() ?? null;
  const { headline, reasons } = result
    ? answerOf(result)
    : {
        headline: state.refusal
          ? styled("bad", "This cannot be tested.")
          : styled(
              "strong",
              `Testing${bound === null ? "" : ` whether every algorithm needs ${countQueries(BigInt(bound))}`}…`,
            ),
        reasons: [state.refusal?.message ?? capitalised(state.progress ?? "")],
      };
  const why = useWhy(choice, headline, reasons);

  const close = (): void => setOpened(null);
  if (settings.editor || why.opened) return settings.editor || why.opened;
  if (opened?.screen === "claim") {
    const accept = (text: string): void => {
      const formula = text === "" ? null : readClaim(text, "claim");
      if (formula !== null && tested) lowerClaimAt(formula, tested.settings);
      setClaim(formula);
      close();
    };
    const about =
      "A number of queries, or a formula in n, eps, d and ratio, such as log(n)/log(d^2). Leave it empty for the adversary's own bound.";
    return (
      <Prompt
        title="Test a lower bound of your own"
        about={about}
        takesLetters
        onAccept={accept}
        onBack={close}
      />
    );
  }
  if (opened?.screen === "settings")
    return <OtherSettings choice={choice} onBack={close} Row={VerifyScreen} />;
  if (opened?.screen === "tree")
    return (
      <MarksOld choice={opened.choice}>
        <Play
          choice={opened.choice}
          opensTreeAt={NO_READS}
          onChoice={(next) => setOpened({ screen: "tree", choice: next })}
          onBack={close}
        />
      </MarksOld>
    );
  // A run of an adversary that has since been saved again would be out of date, so it closes.
  if (opened?.screen === "run" && opened.of === tested)
    return <ReadsReplay {...opened} {...{ choice, tested }} onBack={close} />;

  const curve: readonly Point[] | undefined = result ? result.distribution?.points : theory?.points;
  const start = curve
    ? {
        row: 0,
        column: Math.max(
          0,
          curve.findIndex(({ queries }) => String(queries + 1) === bound),
        ),
      }
    : {
        row: result?.counterexample ? 1 : 0,
        column: clamp(Number(bound ?? result?.enough ?? 1) - 1, 0, wall?.most ?? 0),
      };
  const cursor = moved && moved.of === tested ? moved : start;
  const setCursor = (to: GridCursor): void => setMoved({ ...to, of: tested! });
  const openTree = (): void => setOpened({ screen: "tree", choice: forTree(choice, tested!.settings) });

  const top = wall || curve ? why.lines : [...wrap(headline, width), ...textLines(reasons.join(" "), width)];
  const room = height - 1 - top.length;
  const keys: Binding[] = [];
  let body: Line[] = [];
  if (curve) {
    const columns = { labels: [""], columns: curve.length };
    keys.push(gridKeys(columns, cursor, setCursor, "budget")[0]!);
    const plot = drawSuccess(curve, tested!.settings.failureRate, bound, cursor.column, {
      width,
      height: Math.min(room - 4, 25),
    });
    body = [
      rule("The chance of a right answer", "", width),
      ...plot,
      ...wrap(pointWords(curve[cursor.column]!), width),
    ];
  } else if (wall && rows) {
    const [grid, row, budget] = [wallGrid(rows, wall), rows[cursor.row]!, cursor.column];
    const { cells, tally } = drawWall(rows, budget, width);
    const openRow = (): void => {
      if (row.positions === null) openTree();
      else
        setOpened({
          screen: "run",
          name: row.name,
          positions: row.positions.slice(0, Math.min(budget, row.winsAt ?? budget)),
          of: tested!,
        });
    };
    keys.push(
      ...gridKeys(grid, cursor, setCursor, "budget"),
      {
        keys: ["enter"],
        shown: "Enter",
        does: "open this run as a duel, or the game tree",
        brief: "open",
        urgent: true,
        run: openRow,
      },
      { keys: ["t"], does: "walk the game tree", brief: "tree", run: openTree },
    );
    body = [
      rule(`Each run, cut off at ${countQueries(budget)}`, tally, width),
      ...cells,
      ...toHeight(
        drawGrid(grid, cursor, { width, height: room - cells.length - 2 }),
        room - cells.length - 2,
        width,
      ),
      styled("faint", rowWords(row, budget, !result)),
    ];
  }
  keys.push(
    ...why.keys,
    {
      keys: ["o"],
      does: "test the grid of other settings",
      brief: "others",
      urgent: true,
      run: () => setOpened({ screen: "settings" }),
    },
    {
      keys: ["c"],
      does: "test a lower bound of your own",
      brief: "claim",
      run: () => setOpened({ screen: "claim" }),
    },
    ...settings.keys,
  );
  const title = line(
    styled("strong", `Verify ${tailOf(oneLine(adversaryName(choice)), 24)}`),
    tested !== undefined &&
      ` · ${tested.settings.problem}, ${settingsWords(tested.settings, { brief: true })}`,
  );
  const status = state.progress !== null ? "working…" : state.saves > 0 ? "tested again" : "";
  return (
    <Screen keys={keys} onBack={onBack} loading={!state.result && !state.refusal}>
      <Bar left={title} right={styled("faint", status)} />
      <Rows lines={[...top, ...body]} />
    </Screen>
  );
}
