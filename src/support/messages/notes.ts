// A note is a remark for the user. It does not affect any verdict.
import { quote } from "../plain-text.js";
import { type PairFlaw, pairFlawWords } from "./breaches.js";
import { type Fault, faultWords, MAIN_GUARD } from "./faults.js";
import { FILE_NOTES } from "./file-notes.js";
import {
  applyRow,
  type CodePlace,
  codePlace,
  type Exit,
  exitWords,
  forTermSetter,
  type MessageIn,
  says,
  sentencesOf,
  TERMINAL,
  type WordTable,
} from "./wording.js";

/** `check` adds these when it gives a function the values of parameters that the function has misnamed. */
const ON_PARAMETERS = {
  "misnamed-accuracy": ({ name, meant }: { name: string; meant: "d" | "epsilon" }) =>
    says(
      `Its parameter ${quote(name)} is not given ${meant === "d" ? "d: take a parameter named eps, and use 1 + eps" : "ε: name it eps"}`,
    ),
  "parameters-as-number": () =>
    says("It uses its second argument as a number, but that is an object: write (list, { epsilon })"),
  "unknown-parameter": ({ name, meant }: { name: string; meant: string }) =>
    says(`It reads the parameter ${quote(name)}, which does not exist: write ${meant}`),
} satisfies WordTable;

const ON_A_DUEL = {
  "read-outside-array": ({ key }: { key: string }) =>
    says(`It read array[${key}], which is no index of the array, and got undefined`),
  "reads-whole-list": ({ place }: { place: CodePlace }, voice) =>
    says(
      `The cost is at ${codePlace(place, voice)}, which goes through the whole list at one query an entry`,
      "Index the list itself, and only where an entry is needed",
    ),
  "operator-of-lists": ({ place, sign }: { place: CodePlace; sign: "+" | "*" }, voice) =>
    says(
      `At ${codePlace(place, voice)}, ${sign === "+" ? "+ joined two slices" : "* repeated a slice"}, as it does for lists`,
      "If it should work entry by entry, annotate the list's parameter as np.ndarray",
    ),
  "given-real-array": () =>
    says(
      "It does something that only a real NumPy array allows, so it was given one, at one query an entry",
      "To query less, index the list first, and pass only those entries to np.array",
    ),
  "read-input-on-load": ({ place }: { place: CodePlace }, voice) =>
    says(`At ${codePlace(place, voice)}, the file read its input as it loaded, and got none`, MAIN_GUARD),
  "output-cut": () => says("It printed a flood of output, so only the start and the end are kept"),
  "failed-after-answer": ({ exit }: { exit: Exit }) =>
    says(`After it had answered, the program ${exitWords(exit)}`),
  "ran-on-after-answer": () => says("The program kept running after it had answered, and was ended"),
  "crashed-before-asking": ({ parameters }: { parameters: readonly string[] }, { option }) =>
    says(
      `It broke down before its first query. The line it was sent has the form "${["n", "d", ...parameters].join(" ")}"`,
      parameters.length === 0 &&
        forTermSetter(`A region search gets its threshold under ${option("problem", "region")}`),
    ),
  "truth-unknown": () => says("The list is too long to read whole, so the error on it is not known"),
  "flawed-pair": ({ flaw }: { flaw: PairFlaw }, voice) =>
    says(`The adversary's own pair of lists was set aside: ${pairFlawWords(flaw, voice)}`),
  "pair-failed": ({ fault }: { fault: Fault }, voice) => ({
    ...says("The adversary's own pair of lists was set aside"),
    inner: faultWords(fault, voice),
  }),
  "from-certificate": ({ boundChecked }: { boundChecked: boolean }) =>
    says(
      `This is a certificate, and it stands. Nothing was run, so the names, ${boundChecked ? "" : "the bound, "}the rerun and the figures of the paper's algorithm are taken on trust`,
    ),
  "not-the-built-in": ({ adversary }: { adversary: string }) =>
    says(`Its replies are not those that the built-in ${adversary} gives`),
} satisfies WordTable;

const NOTES = { ...ON_PARAMETERS, ...ON_A_DUEL, ...FILE_NOTES };

export type Note = MessageIn<typeof NOTES>;

export const isAboutParameter = (note: Note): boolean => Object.hasOwn(ON_PARAMETERS, note.kind);

export const noteWords = (note: Note, voice = TERMINAL): string =>
  sentencesOf(applyRow(NOTES, note, voice), voice);
