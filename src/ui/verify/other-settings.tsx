// The adversary's bound over the usual grid of settings. Each row opens as a Verify screen of its own.
import { type ReactNode, useCallback, useState } from "react";
import { playersOf } from "../../catalog.js";
import { readOptions } from "../../options/options.js";
import { showNumber, showSize } from "../../support/exact/show.js";
import { oneLine } from "../../support/plain-text.js";
import { clamp, pointer, table, windowAround } from "../../support/text/layout.js";
import { line, styled, type Text } from "../../support/text/line.js";
import { provedWords, resultWords } from "../../verify/report/report.js";
import { fewestCell, showExact } from "../../verify/report/words.js";
import type { VerifyResult } from "../../verify/results.js";
import { runVerify } from "../../verify/verify.js";
import { scrolling } from "../bindings.js";
import { Screen } from "../components/screen.js";
import { BlankRow, Heading, Paragraph, Rows } from "../components/text.js";
import { pendingWords, type Study, useStudy } from "../hooks/use-study.js";
import { adversaryName, type Choice } from "../live/choice.js";
import type { DuelProps } from "../screens/duel-props.js";
import { useShell } from "../shell.js";

interface Props {
  readonly choice: Choice;
  /** The screen on which a row opens. It is passed in, since that screen also opens this one. */
  Row(props: Omit<DuelProps, "onFirst">): ReactNode;
  onBack(): void;
}

function choiceAt(choice: Choice, { problem, n, d, ratio }: VerifyResult): Choice {
  const options = readOptions("duel", {
    vs: choice.options.vs ?? adversaryName(choice),
    problem,
    n,
    d,
    ratio,
  });
  return { algorithm: playersOf(problem).paper, options };
}

function cellsOf(result: VerifyResult): Text[] {
  const { problem, n, d, ratio, bound, status, distribution } = result;
  const style = result.boundProved && status === "holds" ? "good" : result.holds === false ? "bad" : "latest";
  return [
    problem,
    showSize(BigInt(n)),
    showExact(d),
    ratio ? showExact(ratio) : "",
    bound ? showNumber(BigInt(bound)) : "–",
    distribution ? "" : fewestCell(result),
    line(
      styled(style, status === "fault" ? "FAULT" : resultWords(result)),
      provedWords(result) && `, ${provedWords(result)}`,
    ),
  ];
}

const HEADINGS = ["problem", "n", "d", "ratio", "bound", "fewest", "result"];

export function OtherSettings({ choice, Row, onBack }: Props): ReactNode {
  const { height } = useShell().size;
  const study = useCallback<Study<readonly VerifyResult[]>>(async ({ runner, show, tell }, chosen) => {
    const onProgress = (words: string, soFar: readonly VerifyResult[]): void => {
      show([...soFar]);
      tell(words);
    };
    return (await runVerify(runner, chosen.options.vs ?? adversaryName(chosen), {}, onProgress)).results;
  }, []);
  const state = useStudy(study, choice);
  const [wanted, setWanted] = useState(0);
  const [opened, setOpened] = useState<Choice | null>(null);
  if (opened) return <Row choice={opened} onChoice={setOpened} onBack={() => setOpened(null)} />;

  const results = state.result ?? [];
  const chosen = clamp(wanted, 0, results.length - 1);
  const [headings, ...rows] = table(
    [HEADINGS.map((heading) => styled("faint", heading)), ...results.map(cellsOf)],
    "lrrrrr",
  );
  const open = (): void => setOpened(results[chosen] ? choiceAt(choice, results[chosen]) : null);
  const keys = [
    { keys: ["enter"], shown: "Enter", does: "open this setting", brief: "open", run: open },
    ...scrolling((by) => setWanted(clamp(chosen + by, 0, results.length - 1)), height - 4),
  ];
  const key =
    "proof: no algorithm beats this adversary. counted: counting lists proves the bound. exactly: a built-in never needs more.";
  return (
    <Screen keys={keys} onBack={onBack}>
      <Heading title={`${oneLine(adversaryName(choice), 40)} at other settings`} />
      <Rows
        lines={[
          line("  ", headings!),
          ...windowAround(chosen, rows.length, height - 5).map((at) =>
            line(pointer(at === chosen), rows[at]!),
          ),
        ]}
      />
      <BlankRow />
      <Paragraph
        text={styled("faint", state.progress === null && !state.refusal ? key : pendingWords(state))}
        rows={2}
      />
    </Screen>
  );
}
