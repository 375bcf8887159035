import { useState } from "react";
import type { Settings } from "../../game/types.js";
import { defaultScale, type Scale } from "../../scene/position-axis.js";
import type { Binding } from "../bindings.js";

/** How a duel is drawn, and the keys that change that. */
export function useLook(
  settings: Settings | undefined,
  atVerdict: boolean,
): { scale: Scale; more: boolean; keys: Binding[] } {
  const [chosen, setScale] = useState<Scale | null>(null);
  const [more, setMore] = useState(false);
  const scale = chosen ?? (settings ? defaultScale(settings) : "log");
  const workings = {
    keys: ["m"],
    does: "show more: every list that fits, the duel alongside, the adversary's state",
    brief: more ? "less" : "more",
    run: () => setMore(!more),
  };
  const rescale = {
    keys: ["z"],
    does: "space the positions evenly, or by the log of their rank",
    run: () => setScale(scale === "log" ? "even" : "log"),
  };
  return { scale, more, keys: atVerdict ? [rescale] : [workings, rescale] };
}
