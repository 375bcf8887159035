import { type ReactNode, useEffect, useMemo } from "react";
import { type SavedDuel, savedViews } from "../../duel/from-certificate.js";
import { verdictSceneOf } from "../../scene/verdict-scene.js";
import { useShell } from "../shell.js";
import { Replay } from "./replay.js";

export function Certificate({ saved, onBack }: { saved: SavedDuel; onBack(): void }): ReactNode {
  const { duel } = saved;
  const { session } = useShell();
  const verdictScene = useMemo(() => {
    const { adversaryView: view, ...views } = savedViews(saved);
    // The first call of `picture` for the last step replays the whole duel. Make it now, so that no key press
    // has to wait for it.
    view.picture(duel.queries.length);
    return verdictSceneOf(duel, view, views);
  }, [duel, saved]);
  useEffect(() => session.onVerdict(duel), [session, duel]);
  return <Replay verdictScene={verdictScene} onBack={onBack} />;
}
