// Refusals to load a player, or to let two players meet at some settings.

import { showNumber } from "../../exact/show.js";
import { oneLine, quote, withCommas } from "../../plain-text.js";
import { type EntryFacts, entryWords } from "../breaches.js";
import { type Fault, faultWords, type Role } from "../faults.js";
import {
  type Exit,
  exitWords,
  forTermSetter,
  type Numeral,
  number,
  type Remedy,
  says,
  size,
  type Voice,
  type WordTable,
} from "../wording.js";

type File = { file: string };

const names = (items: readonly string[]): string => oneLine(items.join(", "));

const LOADING = {
  "not-an-algorithm": ({ given }: { given: string }) =>
    says(`${given} is not an algorithm`, "Give a name, a path, a function or a command to run"),
  "not-an-adversary": ({ given }: { given: string }) =>
    says(`${given} is not an adversary`, "Give a name, a path or a function"),
  "adversary-not-a-module": ({ file }: File, { option, path }) =>
    says(
      `${path(file)} is not an adversary, which is a TypeScript or JavaScript file`,
      `For a file of numbers, use ${option("list")}`,
    ),
  "no-such-player": ({ role, name, builtIns }: { role: Role; name: string; builtIns: readonly string[] }) =>
    says(`There is no ${role} ${quote(name)}`, `Give a file, or one of: ${builtIns.join(", ")}`),
  "no-such-package": ({ name }: { name: string }) =>
    says(`${name} is neither a file nor a package installed in this folder`, [
      "Check the name",
      "npm install it",
    ]),
  "not-runnable": ({ file, extensions }: File & { extensions: string }, { option, path }) =>
    says(`${path(file)} is not an algorithm that can be run`, [
      `Give a source file (${extensions})`,
      "an executable (chmod +x)",
      option("exec", '"command"'),
    ]),
  "command-not-found": ({ command, said, exit }: { command: string; said: string; exit: Exit }) => ({
    ...says(`Cannot run ${oneLine(command)}: `, "Check the command and its path"),
    ownText: said || `it ${exitWords(exit)}`,
  }),
  "no-functions-in-language": ({ name, extension }: { name: string; extension: string }) =>
    says(
      `#${name} picks a function of TypeScript, JavaScript or Python. Any other language talks over stdin and stdout`,
      forTermSetter(`See the starter from sumduel new mine${extension}`),
    ),
  "no-such-export": (
    { file, name, functions }: File & { name: string; functions: readonly string[] },
    voice,
  ) =>
    says(
      `${voice.path(file)} has no ${name === "default" ? "default export" : `export ${quote(name)}`} that is a function`,
      functions.length > 0
        ? `Name one of its functions, as in ${voice.path(file)}#${functions[0]}. It has: ${names(functions)}`
        : "Write: export default function (…) { … }",
    ),
  "array-needs-function": (_: object, { option }) =>
    says(`${option("array")} is for a TypeScript or JavaScript function`, ["Drop it", "name such a file"]),
  "takes-list-for-array": ({ key }: { key: string }, { option }) =>
    says(`The function takes its list for an array (it read ${quote(key)})`, [
      `Pass ${option("array")}`,
      "use list.n and list.query(i)",
    ]),
  "no-source-file": ({ folder }: { folder: string }, { path }) =>
    says(`${path(folder)} holds no source file`, "Add one"),
  "unclear-entry-file": ({ folder, files }: { folder: string; files: readonly string[] }, { path }) =>
    says(`It is not clear which file of ${path(folder)} to run: ${names(files)}`, "Name one of them main"),
} satisfies WordTable;

const useExactList = ({ option }: Voice): Remedy[] => [
  "Use list.exact.n and list.exact.query(i), which hold any size",
  forTermSetter(`a smaller ${option("n")}`),
];

/** Valid settings that one of the players cannot take. */
const SETTINGS = {
  "n-past-double": ({ n }: { n: Numeral }, voice) =>
    says(`n = ${size(n)} is past 2^53 − 1, where a number stops being exact`, useExactList(voice)),
  "entry-past-double": ({ entry }: { entry: EntryFacts }, voice) =>
    says(`${entryWords(entry)} does not fit in a double`, useExactList(voice)),
  "n-past-len": ({ bits }: { bits: number }, { option }) =>
    says(`Python's len() stops at 2^${bits} − 1`, [
      "Give the function a parameter n, which holds any size",
      forTermSetter(`use a smaller ${option("n")}`),
    ]),
  "no-exact-decimal": (facts: { option: string | null; value: Numeral; near: Numeral }, { option }) =>
    says(
      `${facts.option ? option(facts.option) : "A value of the list"} is ${facts.value}, which has no exact decimal to send to a program`,
      `Use one that has, such as ${facts.near}`,
    ),
  "ladder-too-long": ({ n, rungs, limit }: { n: Numeral; rungs: number; limit: number }, { option }) =>
    says(
      `At n = ${size(n)} and this epsilon the ladder of ranks has about ${showNumber(rungs)} rungs, past the limit of ${withCommas(limit)}`,
      `Use a smaller ${option("n")} or a larger ${option("epsilon")}`,
    ),
  "needs-two-to-cancel": (_: object, { option }) =>
    says("The negative adversary needs two entries to cancel", `Use an ${option("n")} of at least 2`),
  "needs-zero-and-one": (_: object, { option }) =>
    says("The region adversary needs a zero and a one", `Use an ${option("n")} of at least 2`),
  "draws-every-entry": ({ adversary, most }: { adversary: string; most: Numeral }, { option }) =>
    says(
      `The ${adversary} adversary draws every entry, so it stops at n = ${number(most)}`,
      `Use a smaller ${option("n")}`,
    ),
} satisfies WordTable;

type Plays = { adversary: string; plays: readonly string[] };

const MEETING = {
  "beside-without-reference": (_: object, { option }) =>
    says(
      `${option("beside")} names an algorithm to run alongside, but that has been turned off`,
      "Give only one of the two options",
    ),
  "beside-solves-other-problem": (facts: { algorithm: string; solves: string; asked: string }, { option }) =>
    says(
      `${oneLine(facts.algorithm)} solves the ${facts.solves} problem, so it cannot run alongside a duel on the ${facts.asked} problem`,
      `Give ${option("beside")} an algorithm for ${facts.asked}`,
    ),
  "solves-other-problem": (facts: { algorithm: string; solves: string; asked: string }, { option, path }) =>
    says(`${path(facts.algorithm)} solves ${facts.solves}, not ${facts.asked}`, [
      `Drop ${option("problem")}`,
      "choose another algorithm",
    ]),
  "cannot-meet": (facts: Plays & { algorithm: string; solves: string; fitting: readonly string[] }, voice) =>
    says(
      `${voice.path(facts.adversary)} plays ${facts.plays.join(" and ")}, but ${voice.path(facts.algorithm)} solves ${facts.solves}`,
      `Use ${voice.option("vs", facts.fitting.join(" or "))}`,
    ),
  "n-differs-from-list": ({ length, n }: { length: Numeral; n: Numeral }, { option }) =>
    says(`The list has ${number(length)} entries, but ${option("n")} is ${number(n)}`, `Drop ${option("n")}`),
  "list-at-fault": ({ fault }: { fault: Fault }, voice) => ({
    ...says("", "Fix the list"),
    inner: faultWords(fault, { ...voice, adversary: "The list" }),
  }),
  "no-bound-to-be-under": ({ adversary }: { adversary: string }, { option, path }) =>
    says(
      `${path(adversary)} claims no bound at these settings, so ${option("budget", "bound-1")} names no number`,
      "Give the budget as a number",
    ),
  "plays-other-problem": ({ adversary, plays }: Plays, { option, path }) =>
    says(
      `${path(adversary)} plays ${plays.join(" and ")}, and these flags ask for another problem`,
      `Drop ${["problem", "threshold", "ratio", "min"].map((name) => option(name)).join(", ")} and ${option("max")}`,
    ),
} satisfies WordTable;

export const PLAYER_REFUSALS = { ...LOADING, ...SETTINGS, ...MEETING };
