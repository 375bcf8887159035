import { type ReactNode, useEffect, useMemo } from "react";
import type { SavedDuel } from "../../duel/from-certificate.js";
import { savedView } from "../../scene/adversary-view.js";
import { verdictSceneOf } from "../../scene/verdict-scene.js";
import { useShell } from "../shell.js";
import { Replay } from "./replay.js";

export function Certificate({ saved, onBack }: { saved: SavedDuel; onBack(): void }): ReactNode {
  const { duel } = saved;
  const { session } = useShell();
  const verdictScene = useMemo(() => {
    const view = savedView(saved);
    // The first look at the end replays the whole duel, and no key should have to wait for that.
    view.picture(duel.queries.length);
    return verdictSceneOf(duel, view);
  }, [duel, saved]);
  useEffect(() => session.onVerdict(duel), [session, duel]);
  return <Replay verdictScene={verdictScene} onBack={onBack} />;
}
