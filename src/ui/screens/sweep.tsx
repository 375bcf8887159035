// The queries of the chosen algorithm and of others, as n, ε or the ratio varies. Each point opens as a duel.
import { type ReactNode, useCallback, useMemo, useState } from "react";
import { takes } from "../../game/problems/rules.js";
import { oneLine } from "../../support/plain-text.js";
import { clamp, rule } from "../../support/text/layout.js";
import { styled, widthOf } from "../../support/text/line.js";
import { sweepTables } from "../../verify/sweep/report.js";
import type { Axis } from "../../verify/sweep/results.js";
import type { Binding } from "../bindings.js";
import { Pager, textLines } from "../components/pager.js";
import { Screen } from "../components/screen.js";
import { Rows, tailOf } from "../components/text.js";
import { sweepLines, viewChart } from "../draw/sweep.js";
import { pendingWords, type Study, useStudy } from "../hooks/use-study.js";
import { type Choice, withOptions } from "../live/choice.js";
import { choiceAt, type SweepView, sweepStudy } from "../live/sweep-study.js";
import { useShell } from "../shell.js";
import { ALONGSIDE } from "./settings.js";
import { Watch } from "./watch.js";

const AXES: Record<string, Axis> = { n: "n", e: "epsilon", r: "ratio" };

export function SweepScreen({ choice, onBack }: { choice: Choice; onBack(): void }): ReactNode {
  const { size, say } = useShell();
  const [over, setOver] = useState<Axis>("n");
  const [added, setAdded] = useState<readonly string[]>([]);
  const study: Study<SweepView> = useCallback(
    (tools, chosen) => sweepStudy(tools, chosen, over, added),
    [over, added],
  );
  const state = useStudy(study, choice);
  const { result: view, progress } = state;
  const chart = useMemo(() => view && viewChart(view), [view]);

  // Until it is moved, the cursor is on the home screen's setting.
  const [moved, setMoved] = useState<number | null>(null);
  const [curve, setCurve] = useState(0);
  const [open, setOpen] = useState<Choice | "add" | "table" | null>(null);
  const close = (): void => setOpen(null);
  const place = view && {
    value: clamp(moved ?? homeIndex(view), 0, view.values.length - 1),
    curve: Math.min(curve, view.curves.length - 1),
  };

  if (open === "add") {
    const add = ({ options: { beside } }: Choice): void => {
      close();
      const at = view?.curves.findIndex(({ source }) => source === beside) ?? -1;
      if (at < 0) setAdded([...new Set([...added, beside as string])]);
      setCurve(at < 0 ? Number.POSITIVE_INFINITY : at);
    };
    const problem = view?.home.problem ?? choice.options.problem;
    return <ALONGSIDE.Editor choice={withOptions(choice, { problem })} onChange={add} onBack={close} />;
  }
  if (open === "table") {
    const content = view ? sweepTables(view.sweep, size.width) : pendingWords(state);
    return <Pager title={chart?.title ?? "Sweep"} content={content} onBack={close} />;
  }
  if (open !== null) return <Watch choice={open} onChoice={setOpen} onBack={close} />;

  const vary = (key: string): void => {
    const next = AXES[key]!;
    if (next === "n" && view?.fixesLength) say("This list has a length of its own, so n cannot vary.", "bad");
    else if (next === "ratio" && view && !takes(view.home.problem, "ratio"))
      say(`The problem ${view.home.problem} has no ratio to vary.`, "bad");
    else {
      setOver(next);
      setMoved(null);
    }
  };
  const remove = (): void => {
    const chosen = place && view.curves[place.curve]!.source;
    const name = added.find((each) => each === chosen) ?? added.at(-1);
    setAdded(added.filter((each) => each !== name));
  };
  // biome-ignore format: a table
  const keys: Binding[] = [
    ...(view && place ? [
      { keys: ["left", "right", "h", "l"], shown: "←→", does: "move the cursor along the axis", brief: "point", briefKeys: "←→↑↓", urgent: true,
        run: (key: string) => setMoved(place.value + (key === "left" || key === "h" ? -1 : 1)) },
      { keys: ["up", "down", "k", "j"], shown: "↑↓", does: "move it to another algorithm",
        run: (key: string) => setCurve((place.curve + view.curves.length + (key === "up" || key === "k" ? -1 : 1)) % view.curves.length) },
      { keys: ["g", "G", "home", "end"], shown: "g G", does: "jump to the first or the last point",
        run: (key: string) => setMoved(key === "g" || key === "home" ? 0 : view.values.length) },
      { keys: ["enter"], shown: "Enter", does: "watch the duel at the cursor", brief: "duel", urgent: true,
        run: () => setOpen(choiceAt(choice, view, view.curves[place.curve]!, view.values[place.value]!)) },
    ] : []),
    { keys: ["a", "A"], does: "add an algorithm", brief: "add", urgent: true, run: () => setOpen("add") },
    ...(added.length > 0 ? [{ keys: ["x"], does: "remove an algorithm that you added", brief: "remove", run: remove }] : []),
    { keys: Object.keys(AXES), shown: "n e r", does: "vary n, ε or the ratio", brief: "vary", urgent: true, run: vary },
    { keys: ["t"], does: "show the table of all the points, with notes", brief: "table", run: () => setOpen("table") },
  ];

  const title = chart?.title ?? "Sweep";
  const room = Math.max(2, size.width - widthOf(title) - 6);
  const status = progress ? styled("latest", tailOf(oneLine(progress, 200), room)) : "";
  const body =
    view && chart && place
      ? sweepLines(view, chart, place, progress !== null, { ...size, height: size.height - 1 })
      : textLines(pendingWords(state), size.width);
  return (
    <Screen keys={keys} onBack={onBack} loading={!view && progress !== null}>
      <Rows lines={[rule(title, view ? status : "", size.width), ...body]} />
    </Screen>
  );
}

function homeIndex({ sweep, values, home }: SweepView): number {
  const own = home[sweep.over];
  return own === undefined ? 0 : values.findIndex((value) => value.eq(own));
}
