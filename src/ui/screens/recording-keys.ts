// The keys that look into a finished duel, whether it was watched or played.
import { repeatLines } from "../../report/duel-report.js";
import { answerWords, envelopeWords, queriesWords, settingsWords } from "../../report/duel-words.js";
import { headlineOf } from "../draw/verdict-frame.js";
import { saveUnderFreeName } from "../live/save-certificate.js";
import type { Recording } from "../model/recording.js";
import type { Shell } from "../shell.js";
import { flow, hang } from "../text/layout.js";
import { BLANK, fit, type Line, styled } from "../text/line.js";
import { ListBrowser } from "./list-browser.js";
import { Pager, textLines } from "./pager.js";
import type { Binding } from "./screen.js";

/** The footer offers them once the verdict is `shown`. */
export function recordingKeys(shell: Shell, recording: Recording, shown: boolean): Binding[] {
  const save = (): void => {
    const name = saveUnderFreeName(recording.duel);
    shell.say(`Saved ${name}. sumduel audit checks it, and watch replays it.`);
  };
  const bindings = [
    {
      keys: ["down", "enter"],
      shown: "↓",
      does: "scroll through the lists, down to single entries",
      brief: "lists",
      urgent: true,
      run: () => shell.open(new ListBrowser(shell, recording)),
    },
    { keys: ["s"], does: "save the certificate in this folder", brief: "save", urgent: true, run: save },
    {
      keys: ["r"],
      does: "read the verdict in full",
      run: () => shell.open(new Pager("The verdict in full", ({ width }) => fullVerdict(recording, width))),
    },
  ];
  return shown ? bindings : bindings.map(({ brief, ...binding }) => binding);
}

function fullVerdict(recording: Recording, width: number): Line[] {
  const { duel, scene, digits, findings } = recording;
  const origin =
    duel.witness === "proof" ? "the proof's own pair" : "from the lightest and heaviest that fit the replies";
  const facts = {
    duel: `${scene.algorithm} vs ${scene.adversary}`,
    setting: settingsWords(duel.settings),
    queries: queriesWords(duel),
    known: envelopeWords(duel),
    answer: answerWords(duel, digits),
    ...(duel.witness && { lists: origin }),
  };
  return [
    ...flow(headlineOf(recording), width),
    ...(duel.verdict === "fault" ? textLines(duel.fault!.message, width) : []),
    BLANK,
    ...Object.entries(facts).flatMap(([name, fact]) => hang(fit(styled("faint", name), 9), fact, width)),
    BLANK,
    ...findings.flatMap((sentence) => hang(styled("faint", "· "), sentence, width)),
    ...repeatLines(duel).flatMap((repeat) => [BLANK, ...flow(repeat, width)]),
  ];
}
