// Refusals of a Python file, or of the function in it.
import { oneLine, quote } from "../../base/text.js";
import { says, type WordTable } from "../wording.js";

type File = { file: string };

const names = (items: readonly string[]): string => oneLine(items.join(", "));

export const PYTHON_REFUSALS = {
  "no-python": ({ file, tried }: File & { tried: { command: string; said: string } | null }, voice) => ({
    ...says(`No Python 3 was found to run ${voice.path(file)}`, [
      "Install it as python3 or python",
      `use ${voice.option("exec", '"your-python file.py"')}`,
    ]),
    details: tried ? [`${tried.command} said: ${voice.ownText(tried.said)}`] : [],
  }),
  "reads-input-on-import": ({ file, name }: File & { name: string }, { path }) =>
    says(`${path(file)} reads its input as it loads, so ${oneLine(name)} cannot be called`, [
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
