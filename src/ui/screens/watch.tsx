// The chosen duel: run, replayed, and run again when a setting or a file changes.
import { type ReactNode, useState } from "react";
import { LESSONS } from "../../scene/lessons/lessons.js";
import { oneLine } from "../../support/plain-text.js";
import { line, styled } from "../../support/text/line.js";
import { textLines } from "../components/pager.js";
import { BlankRow, Heading, Paragraph, Rows, useWidth } from "../components/text.js";
import { useLiveDuel } from "../hooks/use-live-duel.js";
import { adversaryName, algorithmName, type Choice, forTree } from "../live/choice.js";
import { Check } from "./check.js";
import type { DuelProps } from "./duel-props.js";
import { Learn } from "./learn.js";
import { Play } from "./play.js";
import { Replay } from "./replay.js";
import { ALONGSIDE, SETTINGS, useSettings } from "./settings.js";

export function Watch({ choice, onChoice, onFirst, onBack }: DuelProps): ReactNode {
  const width = useWidth();
  const { verdictScene, match, refusal, running, reloaded, followsFiles, arrivals, rerun } = useLiveDuel(
    choice,
    onFirst,
  );
  const settings = useSettings([...Object.values(SETTINGS), ALONGSIDE], choice, onChoice);
  const [open, setOpen] = useState<"check" | "learn" | null>(null);
  const close = (): void => setOpen(null);
  const [walk, setWalk] = useState<{ choice: Choice; reads: readonly bigint[] } | null>(null);
  const onWalk = (reads: readonly bigint[]): void =>
    setWalk({ choice: forTree(choice, match!.settings), reads });

  const [algorithm, ...others] = settings.keys;
  const isOpening = choice.isDemo === true && choice.options.vs === undefined;
  const keys = [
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
      does: "check this algorithm, and open its counterexample",
      brief: "check",
      run: () => setOpen("check"),
    },
    { keys: ["R"], does: "run the duel again", run: rerun },
  ];
  const cover = walk ? (
    <Play
      choice={walk.choice}
      opensTreeAt={walk.reads}
      onChoice={(next) => setWalk({ choice: next, reads: [] })}
      onBack={() => setWalk(null)}
    />
  ) : open === "check" ? (
    <Check choice={choice} onBack={close} />
  ) : open === "learn" ? (
    <Learn lessons={LESSONS} onBack={close} />
  ) : (
    settings.editor
  );

  const [one, other] = [algorithmName(choice), adversaryName(choice)].map((name) =>
    styled("strong", oneLine(name)),
  );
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
  const status = running ? styled("latest", "running again…") : undefined;
  return (
    <Replay
      resume={reloaded}
      tested={match}
      {...{ onWalk, verdictScene, arrivals, standIn, cover, status, keys, onBack }}
    />
  );
}
