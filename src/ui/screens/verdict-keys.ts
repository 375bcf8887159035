// The keys that look into a finished duel, whether it was watched or played.

import { lstatSync } from "node:fs";
import { basename } from "node:path";
import { toJson } from "../../base/json.js";
import { saveFile } from "../../base/save-file.js";
import { certify } from "../../duel/certify.js";
import type { Duel } from "../../duel/duel.js";
import { factsOf } from "../../duel/words.js";
import { repeatLines } from "../../report/duel-report.js";
import type { VerdictScene } from "../../scene/verdict-scene.js";
import { hanging, wrap } from "../../text/layout.js";
import { BLANK, fit, type Line, styled } from "../../text/line.js";
import { headlineOf } from "../draw/verdict-frame.js";
import type { Shell } from "../shell.js";
import { ListBrowser } from "./list-browser.js";
import { Pager, textLines } from "./pager.js";
import type { Binding } from "./screen.js";

/** The footer offers them once the verdict is `shown`. */
export function verdictKeys(shell: Shell, verdictScene: VerdictScene, shown: boolean): Binding[] {
  const save = (): void => {
    const name = saveUnderFreeName(verdictScene.duel);
    shell.say(`Saved ${name}. sumduel audit checks it, and watch replays it.`);
  };
  const bindings = [
    {
      keys: ["down", "enter"],
      shown: "↓",
      does: "scroll through the lists, down to single entries",
      brief: "lists",
      urgent: true,
      run: () => shell.open(new ListBrowser(shell, verdictScene)),
    },
    { keys: ["s"], does: "save the certificate in this folder", brief: "save", urgent: true, run: save },
    {
      keys: ["r"],
      does: "read the verdict in full",
      run: () =>
        shell.open(new Pager("The verdict in full", ({ width }) => fullVerdict(verdictScene, width))),
    },
  ];
  return shown ? bindings : bindings.map(({ brief, ...binding }) => binding);
}

function fullVerdict(verdictScene: VerdictScene, width: number): Line[] {
  const { duel, findings } = verdictScene;
  const origin =
    duel.witness === "proof" ? "the proof's own pair" : "from the lightest and heaviest that fit the replies";
  const facts = [...factsOf(duel), ...(duel.witness ? [["lists", origin] as const] : [])];
  return [
    ...wrap(headlineOf(verdictScene), width),
    ...(duel.verdict === "fault" ? textLines(duel.fault!.message, width) : []),
    BLANK,
    ...facts.flatMap(([name, fact]) => hanging(fit(styled("faint", name), 9), fact, width)),
    BLANK,
    ...findings.flatMap((sentence) => hanging(styled("faint", "· "), sentence, width)),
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
export function saveUnderFreeName(duel: Duel): string {
  const stem = `${slug(duel.algorithm)}-vs-${slug(duel.adversary)}`;
  let name = `${stem}.json`;
  for (let copy = 2; lstatSync(name, { throwIfNoEntry: false }); copy++) name = `${stem}-${copy}.json`;
  saveFile(name, toJson(certify(duel)));
  return name;
}
