import { type Exit, exitWords } from "../exits.js";
import { type CodePlace, codePlace, forTermSetter, says, type WordTable } from "../wording.js";

type File = { file: string };

export const COMPILE_REFUSALS = {
  /** `said` is the compiler's first error, and `source` is the line of code that it points to. */
  "does-not-compile": (facts: File & { said: string; place?: CodePlace; source?: string }, voice) => ({
    ...says(`${voice.path(facts.file)} does not compile`, "Fix it and run again"),
    details: [
      `${facts.place ? `${codePlace(facts.place, voice)}: ` : ""}${voice.ownText(facts.said)}`,
      ...(facts.source ? [`  ${voice.ownText(facts.source)}`] : []),
    ],
  }),
  "python-syntax": ({ file, said, place }: File & { said: string; place?: CodePlace }, voice) =>
    says(
      `${voice.path(file)} does not compile: ${voice.ownText(said)}${place ? ` (at ${codePlace(place, voice)})` : ""}`,
      "Fix it and run again",
    ),
  "compile-timeout": ({ file, seconds }: File & { seconds: number }, { option, path }) =>
    says(`${path(file)} was still compiling after ${seconds} s`, [
      "Simplify it",
      forTermSetter(`raise ${option("timeout")} past that`),
    ]),
  "no-compiler": (facts: File & { compiler: string; language: string; variable?: string }, { path }) =>
    says(`Cannot run the compiler ${facts.compiler} for ${path(facts.file)}`, [
      `Install one for ${facts.language}`,
      facts.variable && `set ${facts.variable}`,
      "give the compiled program",
    ]),
  "toolchain-broken": ({ file, compiler, said }: File & { compiler: string; said: string }, voice) => ({
    ...says(
      `The compiler ${compiler} does not work on this machine: it cannot build even an empty program. This says nothing about ${voice.path(file)}`,
      "Repair the compiler's set-up, and run again",
    ),
    details: [voice.ownText(said)],
  }),
  "compiler-killed": ({ file, compiler, exit }: File & { compiler: string; exit: Exit }, { path }) =>
    says(
      `The compiler ${compiler} ${exitWords(exit)} before it had finished ${path(file)}`,
      "Check that the machine has memory to spare, and run again",
    ),
  "java-too-old": ({ file, release }: File & { release: number }, { path }) =>
    says(
      `${path(file)} has its main method outside any class. That needs JDK 21 or later, and javac here is from JDK ${release}`,
      ["Put main inside a class, as public static void main(String[] args)", forTermSetter("install JDK 25")],
    ),
  "no-main-method": ({ file }: File, { path }) =>
    says(
      `${path(file)} has no main method. A Java program talks over stdin and stdout`,
      forTermSetter("sumduel new Main.java writes an example"),
    ),
} satisfies WordTable;
