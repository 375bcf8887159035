// The reference of flags in docs/commands.md, made from the table of options.
import { type CommandName, GROUPS, OPTIONS, type Option } from "../src/options/table.js";
import { flagOf } from "../src/support/messages/wording.js";

export const PAGE = new URL("../docs/commands.md", import.meta.url);

const MARK = "<!-- scripts/make-flags.ts writes the rest of this page from src/options/table.ts. -->";

/** Help is plain text, so Markdown must not take its stars for emphasis. */
const plain = (help: string): string => help.replaceAll("*", "\\*");

function entry(name: string, { commands, series, value, optional, negated, help, in: own }: Option): string {
  const flag = negated ? flagOf(name).replace("--", "--no-") : flagOf(name);
  const operand = value && (optional ? `[${value.toUpperCase()}]` : value.toUpperCase());
  const commandsBy = new Map<string, CommandName[]>();
  for (const command of commands) {
    // Where a flag takes several values, a command's own help only says so, as the star does.
    const words = (series ? undefined : own?.[command]?.help) ?? help;
    commandsBy.set(words, [...(commandsBy.get(words) ?? []), command]);
  }
  const meanings = [...commandsBy].map(([words, sharing]) => {
    const names = sharing.map((command) => (series?.includes(command) ? `${command}\\*` : command));
    return `(${names.join(", ")}): ${plain(words)}`;
  });
  const head = `- \`${operand ? `${flag} ${operand}` : flag}\``;
  return [head, ...meanings].join(meanings.length > 1 ? "\n  - " : " ");
}

/** The page with a fresh reference in place of all that follows its mark. */
export function withFlags(page: string): string {
  if (!page.includes(MARK)) throw new Error(`The page lacks the line ${MARK}`);
  const sections = Object.entries(GROUPS).flatMap(([group, heading]) => [
    `### ${heading.replace(/:$/, "")}`,
    Object.entries<Option>(OPTIONS)
      .filter(([, option]) => option.group === group)
      .map(([name, option]) => entry(name, option))
      .join("\n"),
  ]);
  return `${[page.slice(0, page.indexOf(MARK)) + MARK, ...sections].join("\n\n")}\n`;
}
