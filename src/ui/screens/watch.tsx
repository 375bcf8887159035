// The chosen duel: run, replayed, and run again when a setting or a file changes.
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import { algorithmEntry, isAlgorithmName } from "../../catalog.js";
import { couldBeStarter } from "../../players/starters.js";
import { LESSONS } from "../../scene/lessons/lessons.js";
import type { Role } from "../../support/messages/faults.js";
import { oneLine } from "../../support/plain-text.js";
import { line, styled } from "../../support/text/line.js";
import { MarksOld } from "../components/marks-old.js";
import { textLines } from "../components/pager.js";
import { BlankRow, Heading, Paragraph, Rows, useWidth } from "../components/text.js";
import { useLiveDuel } from "../hooks/use-live-duel.js";
import { adversaryName, algorithmName, type Choice, forTree, namedFiles, OPENING } from "../live/choice.js";
import { FileWatcher } from "../live/file-watcher.js";
import { useShell } from "../shell.js";
import { Check } from "./check.js";
import type { DuelProps } from "./duel-props.js";
import { Learn } from "./learn.js";
import { drawNextSteps, TRY_THE_CHECK, useNextSteps } from "./next-steps.js";
import { Play } from "./play.js";
import { Replay } from "./replay.js";
import { ALONGSIDE, SETTINGS, useSettings } from "./settings.js";
import { StarterOffer } from "./starter-offer.js";

/** A source file that the choice names and that is not there. */
function missingFile({ algorithm, options: { vs } }: Choice): { path: string; role: Role } | undefined {
  if (typeof algorithm === "string" && couldBeStarter(algorithm, "algorithm"))
    return { path: algorithm, role: "algorithm" };
  return typeof vs === "string" && couldBeStarter(vs, "adversary")
    ? { path: vs, role: "adversary" }
    : undefined;
}

export function Watch(props: DuelProps): ReactNode {
  const { choice, onBack } = props;
  const { session } = useShell();
  const [missing, setMissing] = useState(() => missingFile(choice));
  useEffect(() => {
    if (!missing) return;
    session.onVerdict("refused");
    session.ready();
    // The user may write the file in an editor instead.
    const watcher = new FileWatcher(() => setMissing(missingFile(choice)));
    watcher.follow(namedFiles(choice));
    return () => watcher.close();
  }, [missing, choice, session]);
  if (!missing) return <WatchedDuel {...props} />;
  const onWritten = (): void => setMissing(missingFile(choice));
  return <StarterOffer {...missing} problem={choice.options.problem} {...{ onWritten, onBack }} />;
}

function WatchedDuel({ choice, onChoice, onFirst, onBack }: DuelProps): ReactNode {
  const { session, say } = useShell();
  const width = useWidth();
  const { verdictScene, match, refusal, running, reloaded, followsFiles, arrivals, rerun } = useLiveDuel(
    choice,
    onFirst,
  );
  const settings = useSettings([...Object.values(SETTINGS), ALONGSIDE], choice, onChoice);
  const next = useNextSteps(choice, onChoice);
  const [open, setOpen] = useState<"check" | "learn" | null>(null);
  const close = (): void => setOpen(null);
  const [walk, setWalk] = useState<{ choice: Choice; reads: readonly bigint[] } | null>(null);
  const onWalk = (reads: readonly bigint[]): void =>
    setWalk({ choice: forTree(choice, match!.settings), reads });

  // While the duel runs again, or cannot be played, its last verdict is old and must not be reported.
  const duel = running || refusal ? undefined : verdictScene?.duel;
  const result = duel ?? (running ? null : "refused");
  useLayoutEffect(() => {
    if (open !== "check") session.onVerdict(result);
  }, [result, open, session]);
  const isOld = running && verdictScene !== null && !refusal;
  const news = isOld
    ? "This result is old. Running the duel again…"
    : duel && reloaded
      ? `Reloaded: ${duel.verdict}.`
      : "";
  const isCovered = useRef(false);
  isCovered.current = open !== null || walk !== null;
  useEffect(() => {
    if (news === "" || isCovered.current) return;
    say(news, "strong");
    return () => say("");
  }, [news, say]);

  const [algorithm, ...others] = settings.keys;
  const isOpening = choice === OPENING;
  // One duel says little of an algorithm that is not known to be correct.
  const name = algorithmName(choice);
  const wantsCheck =
    duel?.verdict === "survived" && !(isAlgorithmName(name) && algorithmEntry(name).standing !== "flawed");
  const keys = [
    ...(isOpening ? next.keys : []),
    {
      keys: ["L"],
      does: "learn the paper's algorithms and proofs, step by step",
      brief: isOpening ? "learn" : undefined,
      urgent: isOpening,
      run: () => setOpen("learn"),
    },
    { ...algorithm!, brief: "algorithm", urgent: !isOpening },
    ...others,
    {
      keys: ["c"],
      does: "open the scoreboard: every adversary, and then the check",
      brief: "check",
      urgent: !isAlgorithmName(name),
      run: () => setOpen("check"),
    },
    { keys: ["R"], does: "run the duel again", run: rerun },
  ];
  const cover = walk ? (
    <MarksOld choice={walk.choice}>
      <Play
        choice={walk.choice}
        opensTreeAt={walk.reads}
        onChoice={(next) => setWalk({ choice: next, reads: [] })}
        onBack={() => setWalk(null)}
      />
    </MarksOld>
  ) : open === "check" ? (
    <Check choice={choice} watched={duel} onChoice={onChoice} onBack={close} />
  ) : open === "learn" ? (
    <Learn lessons={LESSONS} onBack={close} />
  ) : (
    settings.editor || next.opened
  );

  const [one, other] = [name, adversaryName(choice)].map((player) => styled("strong", oneLine(player)));
  const remedy = `${followsFiles ? "Save the file and the duel runs again. Or change" : "Change"} the algorithm (a), adversary (v), n, ε (e) or budget (b).`;
  const standIn = (!verdictScene || refusal) && (
    <>
      <Paragraph text={line(one!, " vs ", other!)} rows={1} />
      <BlankRow />
      {running || !refusal ? (
        <Paragraph text="Running the duel… It is recorded first, and then shown step by step." />
      ) : (
        <>
          <Heading title="This duel cannot be played" look="bad" />
          <Rows lines={textLines(refusal.message, width)} />
          <BlankRow />
          <Paragraph text={styled("faint", remedy)} />
        </>
      )}
    </>
  );
  const status = running ? styled("latest", "old result") : undefined;
  return (
    <Replay
      resume={reloaded}
      tested={match}
      afterword={isOpening ? drawNextSteps(width) : wantsCheck ? [TRY_THE_CHECK] : []}
      {...{ onWalk, verdictScene, arrivals, standIn, cover, status, keys, onBack }}
    />
  );
}
