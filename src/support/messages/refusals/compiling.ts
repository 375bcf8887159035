import { oneLine, quote } from "../../plain-text.js";
import {
  type CodePlace,
  codePlace,
  type Exit,
  exitWords,
  forTermSetter,
  says,
  type WordTable,
} from "../wording.js";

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

// Refusals of a Python file, or of the function in it.

const names = (items: readonly string[]): string => oneLine(items.join(", "));

export const PYTHON_REFUSALS = {
  "no-python": ({ file, tried }: File & { tried: { command: string; said: string } | null }, voice) => ({
    ...says(`No Python 3 was found to run ${voice.path(file)}`, [
      "Install it as python3 or python",
      `use ${voice.option("exec", '"your-python file.py"')}`,
    ]),
    details: tried ? [`${tried.command} said: ${voice.ownText(tried.said)}`] : [],
  }),
  "reads-input-on-import": ({ place, name }: { place: CodePlace; name: string }, voice) =>
    says(`${codePlace(place, voice)} reads its input as it loads, so ${oneLine(name)} cannot be called`, [
      'Put that code under if __name__ == "__main__":',
      "drop the # if it talks the protocol",
    ]),
  "unclear-function": (
    { file, likely, functions }: File & { likely: string; functions: string[] },
    { path },
  ) =>
    says(
      `It is not clear which function of ${path(file)} to run`,
      `Name one, as in ${path(file)}#${likely}. It has: ${names(functions)}`,
    ),
  "no-such-function": ({ file, name, functions }: File & { name: string; functions: string[] }, { path }) =>
    says(`${path(file)} has no function ${quote(name)}`, `It has: ${names(functions) || "none"}`),
  "takes-no-list": ({ name }: { name: string }) =>
    says(`${oneLine(name)} takes no list`, "Its first parameter must be the list"),
  "unknown-parameters": ({ name, unknown, known }: { name: string; unknown: string[]; known: string[] }) =>
    says(
      `${oneLine(name)} needs ${names(unknown)}, which sumduel cannot give it. After the list it can give, by name: ${names(known)}`,
      "Rename the parameter, or if it is none of those, give it a default",
    ),
} satisfies WordTable;
