// The keys that look into a finished duel, whether it was watched or played.

import { lstatSync } from "node:fs";
import { basename } from "node:path";
import { type ReactNode, useState } from "react";
import { certify } from "../../duel/certify.js";
import type { Duel } from "../../duel/duel.js";
import { factsOf } from "../../duel/report/duel-facts.js";
import { repeatLines } from "../../duel/report/duel-report.js";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import { verdictSentences } from "../../scene/verdict-words.js";
import { toJson } from "../../support/files/json.js";
import { saveFile } from "../../support/files/save-file.js";
import { hanging, wrap } from "../../support/text/layout.js";
import { BLANK, fit, type Line, styled } from "../../support/text/line.js";
import type { Binding } from "../bindings.js";
import { faultOnScreen } from "../components/fault-view.js";
import { Pager, textLines } from "../components/pager.js";
import { headlineOf } from "../components/verdict-view.js";
import { useShell } from "../shell.js";
import { ListBrowser } from "./list-browser.js";

/** The keys, and the screen that one of them has opened. */
export function useVerdictKeys(verdictScene: VerdictScene | null): { keys: Binding[]; opened: ReactNode } {
  const { size, say } = useShell();
  // `on` records which duel the screen was opened for, so that the screen closes when a new duel arrives.
  const [open, setOpen] = useState<{ on: VerdictScene; screen: "lists" | "verdict" } | null>(null);
  if (verdictScene === null) return { keys: [], opened: null };

  const save = (): void =>
    say(`Saved ${saveUnderFreeName(verdictScene.duel)}, the certificate of this duel.`);
  const keys = [
    {
      keys: ["r"],
      does: "read the verdict in full, with the duel alongside",
      brief: "more",
      urgent: true,
      run: () => setOpen({ on: verdictScene, screen: "verdict" }),
    },
    {
      keys: ["down", "enter"],
      shown: "↓",
      does: "scroll through the lists, down to single entries",
      brief: "lists",
      urgent: true,
      run: () => setOpen({ on: verdictScene, screen: "lists" }),
    },
    { keys: ["s"], does: "save the certificate in this folder", brief: "save", urgent: true, run: save },
  ];
  const close = (): void => setOpen(null);
  return {
    keys,
    opened:
      open?.on === verdictScene &&
      (open.screen === "lists" ? (
        <ListBrowser verdictScene={verdictScene} onBack={close} />
      ) : (
        <Pager title="The verdict in full" content={fullVerdict(verdictScene, size.width)} onBack={close} />
      )),
  };
}

function fullVerdict(verdictScene: VerdictScene, width: number): Line[] {
  const { duel } = verdictScene;
  const extreme =
    duel.lists.length > 1
      ? "as light and as heavy as the replies allow"
      : "the one shown has the least or the greatest total that the replies allow";
  const origin = duel.witness === "proof" ? "the two that the adversary kept during the duel" : extreme;
  const facts = [...factsOf(duel), ...(duel.witness ? [["lists", origin] as const] : [])];
  return [
    ...wrap(headlineOf(verdictScene), width),
    ...(duel.verdict === "fault" ? textLines(faultOnScreen(duel.fault!), width) : []),
    BLANK,
    ...facts.flatMap(([name, fact]) => hanging(fit(styled("faint", name), 11), fact, width)),
    BLANK,
    ...verdictSentences(verdictScene, "screen").flatMap((sentence) =>
      hanging(styled("faint", "· "), sentence, width),
    ),
    ...repeatLines(duel).flatMap((repeat) => [BLANK, ...wrap(repeat, width)]),
  ];
}

const slug = (name: string): string =>
  basename(name)
    .replace(/\.\w+$/, "")
    .replace(/\W+/g, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 40) || "plug-in";

/** Saves in the current folder under a name that is free, and gives that name. */
function saveUnderFreeName(duel: Duel): string {
  const stem = `${slug(duel.algorithm)}-vs-${slug(duel.adversary)}`;
  let name = `${stem}.json`;
  for (let copy = 2; lstatSync(name, { throwIfNoEntry: false }); copy++) name = `${stem}-${copy}.json`;
  saveFile(name, toJson(certify(duel)));
  return name;
}
