// `verify --paper`: the paper's statements, each with its verdict and a duel that shows it.
import { type ReactNode, useState } from "react";
import { readOptions } from "../../options/options.js";
import { clamp, hanging, pointer, wrap } from "../../support/text/layout.js";
import { BLANK, line, styled } from "../../support/text/line.js";
import { refereePaper, STATEMENT_COUNT, type Statement } from "../../verify/paper/paper.js";
import { accountOf, paperHeadline, statementLine } from "../../verify/paper/report.js";
import { scrolling } from "../bindings.js";
import { Screen } from "../components/screen.js";
import { BlankRow, Heading, Paragraph, Rows } from "../components/text.js";
import { type Study, useStudy } from "../hooks/use-study.js";
import type { Choice } from "../live/choice.js";
import { NO_READS, Play } from "../screens/play.js";
import { Watch } from "../screens/watch.js";
import { useShell } from "../shell.js";

const study: Study<readonly Statement[]> = ({ runner, show }) => refereePaper(runner, show);

/** The paper's statements have players of their own, so nothing that the user chose bears on them. */
const NO_CHOICE: Choice = { algorithm: "fu", options: {} };

export function PaperScreen({ onBack }: { onBack(): void }): ReactNode {
  const { width, height } = useShell().size;
  const state = useStudy(study, NO_CHOICE);
  const [wanted, setWanted] = useState(0);
  const [opened, setOpened] = useState<{ choice: Choice; tree?: true } | null>(null);
  if (opened) {
    const props = {
      choice: opened.choice,
      onChoice: (choice: Choice) => setOpened({ ...opened, choice }),
      onBack: () => setOpened(null),
    };
    return opened.tree ? <Play {...props} opensTreeAt={NO_READS} /> : <Watch {...props} />;
  }
  const statements = state.result ?? [];
  const chosen = clamp(wanted, 0, statements.length - 1);
  const account = statements[chosen] && accountOf(statements[chosen]);
  const open = (): void => {
    if (!account) return;
    const { algorithm, options, tree } = account.showing;
    setOpened({ choice: { algorithm, options: readOptions("duel", options) }, tree });
  };
  const keys = [
    {
      keys: ["enter"],
      shown: "Enter",
      does: "open a duel or a game tree that shows it",
      brief: account?.showing.tree ? "game tree" : "duel",
      run: open,
    },
    scrolling((by) => setWanted(clamp(chosen + by, 0, statements.length - 1)), 1)[0]!,
  ];
  const rows = statements.flatMap((statement, at) => {
    const { figures, erratum } = accountOf(statement);
    const [first, ...rest] = wrap(statementLine(statement), width, 2);
    const details = [figures, ...(erratum ? [`Erratum: ${erratum}`] : [])];
    return [
      line(pointer(at === chosen), first!),
      ...rest.map((more) => line("    ", more)),
      ...details.flatMap((words) => hanging("    ", styled(at === chosen ? "plain" : "faint", words), width)),
      ...(height >= 30 ? [BLANK] : []),
    ];
  });
  const headline =
    state.progress === null && !state.refusal
      ? paperHeadline(statements)
      : (state.refusal?.message ?? `Testing statement ${statements.length + 1} of ${STATEMENT_COUNT}…`);
  return (
    <Screen keys={keys} onBack={onBack}>
      <Heading title="The paper, put to the test" remark="each verdict is computed now" />
      <Paragraph text={headline} />
      {rows.length + 3 <= height && <BlankRow />}
      <Rows lines={rows} />
    </Screen>
  );
}
