import { useMemo, useState } from "react";
import { type CodeShape, codeShape } from "../../duel/views/code.js";
import type { Scene } from "../../scene/scene.js";
import type { Binding } from "../bindings.js";
import { useShell } from "../shell.js";

/** The algorithm's side on a screen. With `showsBars`, its own picture takes the place of the two lists. */
export interface CodeLook {
  readonly shape: CodeShape;
  readonly showsBars: boolean;
}

type Mode = "hidden" | "code" | "bars";

/** The room that a terminal of 100×32 leaves inside its margins. From this size the code is shown unasked. */
const ROOMY = { width: 98, height: 29 };

/** Whether the algorithm's side is shown, and the key that changes that. A verdict shows it only when asked, or for a fault. */
export function useCode(
  scene: Scene | undefined,
  { atVerdict, isFault, opensWithCode }: { atVerdict: boolean; isFault: boolean; opensWithCode: boolean },
): { code: CodeLook | null; keys: Binding[] } {
  const { size } = useShell();
  const [chosen, setChosen] = useState<{ step?: Mode; verdict?: Mode }>({});
  const shape = useMemo(
    () => scene?.algorithmView && codeShape(scene.algorithmView, scene.timeline.queries),
    [scene],
  );
  if (!shape) return { code: null, keys: [] };

  const isRoomy = size.width >= ROOMY.width && size.height >= ROOMY.height;
  const where = atVerdict ? "verdict" : "step";
  const shownUnasked = isFault || (!atVerdict && (isRoomy || opensWithCode));
  const wanted = chosen[where] ?? (shownUnasked ? "code" : "hidden");
  const mode = wanted === "bars" && !shape.hasBars ? "code" : wanted;
  const next: Mode = mode === "hidden" ? "code" : mode === "code" && shape.hasBars ? "bars" : "hidden";
  const view = scene?.algorithmView;
  const panel = view?.listing || view?.sources.size ? "code" : "notes";
  const key = {
    keys: ["x"],
    does: "show or hide the algorithm's code (or its notes on why it reads) and variables; for fu, press it again to see the sum as rectangles",
    brief: { hidden: `hide ${panel}`, code: panel, bars: "regions" }[next],
    urgent: !atVerdict,
    run: () => setChosen({ ...chosen, [where]: next }),
  };
  return { code: mode === "hidden" ? null : { shape, showsBars: mode === "bars" }, keys: [key] };
}
