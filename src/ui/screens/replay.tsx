// A recorded duel, played step by step to its verdict.

import { type ReactNode, useState } from "react";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import { withCommas } from "../../support/plain-text.js";
import { type Line, line, styled } from "../../support/text/line.js";
import { positionsOf } from "../../verify/runs.js";
import type { Tested } from "../../verify/settings.js";
import type { Binding } from "../bindings.js";
import { Pager } from "../components/pager.js";
import { Screen } from "../components/screen.js";
import { StepView } from "../components/step-view.js";
import { Rows } from "../components/text.js";
import { TitleBar } from "../components/title-bar.js";
import { headlineOf, VerdictView } from "../components/verdict-view.js";
import { useCode } from "../hooks/use-code.js";
import { useLook } from "../hooks/use-look.js";
import { type Playback, usePlayback } from "../hooks/use-playback.js";
import { useShell } from "../shell.js";
import { TreeView, treeKey } from "../tree/tree-view.js";
import { MOST_READS, useTree } from "../tree/use-tree.js";
import { QueryList } from "./query-list.js";
import { useVerdictKeys } from "./verdict-keys.js";

interface Props {
  readonly verdictScene: VerdictScene | null;
  /** Keep the place when the duel changes. */
  readonly resume?: boolean;
  /** A counter that rises when more of the adversary's data arrives from the host, to force a redraw. */
  readonly arrivals?: number;
  /** Shown in place of the duel, which keeps its place meanwhile. */
  readonly standIn?: ReactNode;
  /** A whole screen that is open over this one. */
  readonly cover?: ReactNode;
  readonly status?: Line;
  /** Shown under the verdict. */
  readonly afterword?: readonly Line[];
  /** Show the algorithm's code from the start, even on a small terminal. */
  readonly opensWithCode?: boolean;
  /** The adversary and the settings, where the game tree can be searched. */
  readonly tested?: Tested;
  /** Opens the tree to be walked from these reads. */
  onWalk?(reads: readonly bigint[]): void;
  readonly keys?: readonly Binding[];
  onBack(): void;
}

export function Replay(props: Props): ReactNode {
  const { verdictScene, resume = false, arrivals = 0, standIn, cover, keys: given = [], onBack } = props;
  const { size, helping } = useShell();
  const [open, setOpen] = useState<"queries" | "output" | null>(null);
  const verdict = useVerdictKeys(verdictScene);
  const watched = !(helping || standIn || cover || open || verdict.opened);
  const playback = usePlayback(verdictScene?.duel, resume, watched);
  const { atVerdict, position } = playback;
  const { scale, more, keys: lookKeys } = useLook(verdictScene?.duel.settings, atVerdict);

  const isFault = verdictScene?.duel.verdict === "fault";
  const { code, keys: codeKeys } = useCode(verdictScene?.scene, {
    atVerdict,
    isFault,
    opensWithCode: props.opensWithCode ?? false,
  });

  const [wantsTree, setWantsTree] = useState(false);
  const hasTree = props.tested !== undefined && !verdictScene?.duel.distribution;
  const run = verdictScene?.duel.queries ?? [];
  const [showsTree, k] = [wantsTree && hasTree, Math.min(position, run.length)];
  const tree = useTree(props.tested, run, k, showsTree);

  if (cover) return cover;
  if (standIn || !verdictScene)
    return (
      <Screen keys={given} onBack={onBack}>
        {standIn}
      </Screen>
    );
  if (verdict.opened) return verdict.opened;

  const { scene, duel } = verdictScene;
  const close = (): void => setOpen(null);
  const jump = (k: number): void => {
    playback.seek(k);
    close();
  };
  if (open === "queries") return <QueryList scene={scene} from={position} onJump={jump} onBack={close} />;
  if (open === "output")
    return <Pager title="Its own output" content={duel.output || "It printed nothing."} onBack={close} />;

  const count = scene.timeline.length;
  const toggleTree = (): void => {
    setWantsTree(!showsTree);
    playback.seek(atVerdict && !showsTree ? 0 : position);
  };
  const [moving, speed] = playbackKeys(playback, count);
  const keys = [
    ...moving,
    ...(hasTree ? [treeKey(showsTree, toggleTree)] : []),
    ...(showsTree && props.onWalk
      ? [
          {
            keys: ["enter"],
            shown: "Enter",
            does: "walk the tree yourself from here",
            brief: "walk",
            urgent: true,
            run: () => props.onWalk!(positionsOf(run.slice(0, Math.min(k, MOST_READS)))),
          },
        ]
      : []),
    // The detailed view has no room for the code.
    ...((more && !atVerdict) || showsTree ? [] : codeKeys),
    ...(showsTree ? [] : lookKeys),
    {
      keys: ["o"],
      does: "show what the plug-in printed",
      brief: duel.output && "output",
      urgent: true,
      run: () => setOpen("output"),
    },
    ...verdict.keys.map((key) => (atVerdict ? key : { ...key, brief: undefined })),
    ...given,
    { keys: ["l"], does: "list the queries", brief: "queries", run: () => setOpen("queries") },
    speed,
  ];
  const afterword = (atVerdict && props.afterword) || [];
  const body = { width: size.width, height: size.height - 1 - afterword.length };
  return (
    <Screen keys={keys} onBack={onBack}>
      <TitleBar scene={scene} status={props.status ?? statusOf(playback, count)} />
      {showsTree && !atVerdict ? (
        <TreeView
          {...{ scene, k, tree, scale, arrivals }}
          cursor={run[k]?.index}
          byHand={false}
          size={body}
        />
      ) : atVerdict && (isFault || !code) ? (
        <VerdictView
          verdictScene={verdictScene}
          scale={scale}
          arrivals={arrivals}
          code={code?.shape}
          {...body}
        />
      ) : (
        <StepView
          {...{ scene, scale, arrivals, code }}
          k={k}
          more={more && !atVerdict}
          // A budget stops the code just before a query, which must not be shown as if it had been made.
          isEnd={atVerdict && duel.answer !== null}
          words={atVerdict ? headlineOf(verdictScene) : undefined}
          size={body}
        />
      )}
      <Rows lines={afterword} />
    </Screen>
  );
}

function playbackKeys(playback: Playback, count: number): [moving: Binding[], speed: Binding] {
  const { atVerdict, position, playing } = playback;
  const seek = (back: readonly string[], steps: number) => (key: string) =>
    playback.seek(position + (back.includes(key) ? -steps : steps));
  const moving = [
    {
      keys: [" "],
      shown: "Space",
      does: "play or pause",
      brief: atVerdict ? "replay" : playing ? "pause" : "play",
      run: playback.toggle,
    },
    {
      keys: ["left", "right"],
      shown: "←→",
      does: "step back or on by one query",
      brief: "step",
      run: seek(["left"], 1),
    },
    {
      keys: ["pageup", "pagedown"],
      shown: "PgUp PgDn",
      does: "step by a tenth of the duel",
      run: seek(["pageup"], Math.ceil((count + 1) / 10)),
    },
    {
      keys: ["g", "G", "home", "end"],
      shown: "g G",
      does: "jump to the start, or to the verdict",
      brief: atVerdict ? undefined : "verdict",
      briefKeys: "G",
      run: seek(["g", "home"], Number.POSITIVE_INFINITY),
    },
  ];
  const speed = {
    keys: ["+", "=", "-", "_"],
    shown: "+ -",
    does: "play faster or slower",
    brief: atVerdict ? undefined : "speed",
    run: (key: string) => playback.scaleSpeed("+=".includes(key) ? 2 : 1 / 2),
  };
  return [moving, speed];
}

function statusOf({ atVerdict, playing, position, speed }: Playback, count: number): Line {
  if (atVerdict) return styled("strong", "verdict");
  const pace = speed === 1 ? "" : speed > 1 ? `${speed}× ` : `1/${1 / speed}× `;
  return line(
    styled("key", `${playing ? "►" : "paused"} ${pace}`),
    `${withCommas(position)} of ${withCommas(count)}`,
  );
}
