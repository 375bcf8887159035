import { type ReactNode, useState } from "react";
import { readPosition } from "../../options/values.js";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import { firstWhere, greatest, least } from "../../support/exact/integer.js";
import { UsageError } from "../../support/messages/errors.js";
import { scrolling } from "../bindings.js";
import { Prompt } from "../components/prompt.js";
import { Screen } from "../components/screen.js";
import { Heading, Rows } from "../components/text.js";
import { drawSliceTable, type Grain, rowAt } from "../draw/tables.js";
import { useShell } from "../shell.js";

/** The lists behind a verdict, stretch by stretch or entry by entry. */
export function ListBrowser({
  verdictScene,
  onBack,
}: {
  verdictScene: VerdictScene;
  onBack(): void;
}): ReactNode {
  const { width, height } = useShell().size;
  const { layers, duel } = verdictScene;
  const { differences } = layers;
  const { n } = duel.settings;
  const [grain, setGrain] = useState<Grain>("stretches");
  const [position, setPosition] = useState(differences[0]?.from ?? 1n);
  const [asking, setAsking] = useState(false);

  const goTo = (text: string): void => {
    const wanted = readPosition(text, n);
    if (wanted < 1n || wanted > n)
      throw new UsageError({ kind: "no-such-position", index: String(wanted), n: String(n) });
    setPosition(wanted);
    setGrain("entries");
    setAsking(false);
  };
  if (asking)
    return (
      <Prompt
        title="Go to a position"
        about="Such as 500, n-10, n/2 or 2^40."
        onAccept={goTo}
        onBack={() => setAsking(false)}
      />
    );

  const move = (rows: number): void => {
    let reached = Number.isFinite(rows) ? position : rows < 0 ? 1n : n;
    for (let left = Number.isFinite(rows) ? Math.abs(rows) : 0; left > 0; left--) {
      const { from, to } = rowAt(layers, grain, reached);
      reached = rows < 0 ? greatest(1n, from - 1n) : least(n, to + 1n);
    }
    setPosition(reached);
  };
  const nextDifference = (): void => {
    const next = firstWhere(differences.length, (at) => differences[at]!.from > position);
    setPosition(differences[next % differences.length]!.from);
  };
  const other = grain === "stretches" ? "entries" : "stretches";
  const keys = [
    {
      keys: ["enter"],
      shown: "Enter",
      does: "switch between stretches and single entries",
      brief: other,
      run: () => setGrain(other),
    },
    ...(differences.length > 0
      ? [
          {
            keys: ["d"],
            does: "go to the next place where the lists differ",
            brief: "next ≠",
            run: nextDifference,
          },
        ]
      : []),
    { keys: ["/"], does: "go to a position", brief: "go to", run: () => setAsking(true) },
    ...scrolling(move, height - 2),
  ];
  const what = ["What the replies settle", "The list it fails on", "The two lists"][duel.lists.length];
  return (
    <Screen keys={keys} onBack={onBack}>
      <Heading
        title={`${what}, ${grain === "stretches" ? "a stretch to each row" : "an entry to each row"}`}
        remark={duel.lists.length > 1 ? "≠ they differ  ● read" : "● read"}
      />
      <Rows
        lines={drawSliceTable(
          verdictScene,
          { grain, position, pointed: true },
          { width, height: height - 1 },
        )}
      />
    </Screen>
  );
}
