// A duel as a page or a figure may show it. These are passed on, so they hold no string that the user's code made
// as it ran, nothing that it printed, and no folder outside the working one.

import type { TraceStep, Variable } from "../game/trace.js";
import type { Fault } from "../support/messages/faults.js";
import type { Note } from "../support/messages/notes.js";
import type { CodePlace } from "../support/messages/wording.js";
import type { Duel } from "./duel.js";
import type { AlgorithmView } from "./views/algorithm-view.js";
import { sourceText } from "./views/source-text.js";

const WITHHELD = "…";

/** From the start of a path that leads out of the working folder, up to the last slash. */
const OUTER_FOLDERS = /(?<=^|[\s"'=(<>])(?:file:|[a-z]:|\.\.|~)?[\\/](?:.*[\\/])?(?=\S)/i;
/** A variable that a command sets, as in `TOKEN=abc ./mine`. */
const SETTING = /(?<=^|\s)[A-Za-z_]\w*=(?:"[^"]*"|'[^']*'|\S)*\s+/g;

const withoutFolders = (path: string): string => path.replace(OUTER_FOLDERS, "");
const playerName = (name: string): string => withoutFolders(name.replace(SETTING, ""));
const shareablePlace = (place: CodePlace): CodePlace => ({ ...place, file: withoutFolders(place.file) });

/** The facts of a fault that can quote a value of the user's. */
const QUOTING = ["given", "call", "key"] as const;

/** An error's message stays only if the file that raised it spells it out. Otherwise just its class does. */
function shareableError(error: string, source: string): string {
  const [, name = "", message = error] = /^([\w.:$]*(?:Error|Exception))(?:: |$)(.*)/s.exec(error) ?? [];
  if (source.includes(message)) return withoutFolders(error);
  return name === "" ? WITHHELD : name;
}

function shareableFault(fault: Fault, files: readonly string[]): Fault {
  if (fault.kind === "saved") return { ...fault, message: fault.message && withoutFolders(fault.message) };
  const facts: Record<string, unknown> = { ...fault, place: fault.place && shareablePlace(fault.place) };
  if ("line" in fault) facts.line = WITHHELD;
  if ("error" in fault)
    facts.error = shareableError(fault.error, fault.place ? sourceText(fault.place.file, files) : "");
  // A string is described in quotes, and an object by its keys or its class.
  for (const key of QUOTING) if (/["'{<]/.test(String(facts[key]))) facts[key] = WITHHELD;
  return facts as Fault;
}

function shareableNotes(notes: readonly Note[], files: readonly string[]): Note[] {
  const shareable = (note: Note): Note => {
    if ("fault" in note) return { ...note, fault: shareableFault(note.fault, files) };
    return "place" in note ? { ...note, place: shareablePlace(note.place) } : note;
  };
  return notes.map(shareable);
}

/** `files` are the players' source files. */
export function shareableDuel(duel: Duel, files: readonly string[]): Duel {
  const { fault, alongside } = duel;
  return {
    ...duel,
    algorithm: playerName(duel.algorithm),
    adversary: playerName(duel.adversary),
    fault: fault && shareableFault(fault, files),
    alongside: alongside && {
      ...alongside,
      algorithm: playerName(alongside.algorithm),
      fault: alongside.fault && shareableFault(alongside.fault, files),
    },
    notes: shareableNotes(duel.notes, files),
    output: "",
    args: null,
    openQuestion: undefined,
  };
}

/** The text of a note stays, since its author wrote it for the reader. */
export function shareableTrace(view: AlgorithmView): AlgorithmView {
  if (!view.hasLines) return { ...view, steps: view.steps.map((step) => ({ ...step, printed: "" })) };
  // Two files that would get one name are told apart by a number.
  const names = new Map<string, string>();
  for (const file of view.sources.keys()) {
    const name = withoutFolders(file);
    names.set(file, [...names.values()].includes(name) ? `${name} (${names.size + 1})` : name);
  }
  const numeric = (variables: readonly Variable[]): Variable[] =>
    variables.filter(({ isNumeric }) => isNumeric);
  const steps = view.steps.map(
    ({ frame, notes }): TraceStep => ({
      frame: frame && {
        place: { ...frame.place, file: names.get(frame.place.file)! },
        variables: numeric(frame.variables),
      },
      printed: "",
      notes: notes.flatMap((note) => (note.failed ? [] : { ...note, variables: numeric(note.variables) })),
    }),
  );
  return {
    ...view,
    steps,
    sources: new Map([...view.sources].map(([file, lines]) => [names.get(file)!, lines])),
  };
}
