import { Command, Option as Flag } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { optionsOf, readOptions } from "../options/options.js";
import { type CommandName, GROUPS } from "../options/table.js";
import { flagOf } from "../support/messages/wording.js";
import { oneLine } from "../support/plain-text.js";
import { type CommandFile, print, printNotice } from "./command.js";
import { mayBeSlow, startHeartbeat } from "./heartbeat.js";

/** A command's file is loaded only when it is needed, to keep start-up short. */
type Loader = () => Promise<CommandFile>;

/** The commands under their headings, in the order of --help. */
const COMMAND_GROUPS = {
  "Explore the paper:": {
    learn: () => import("./commands/learn.js"),
    watch: () => import("./commands/watch.js"),
    play: () => import("./commands/play.js"),
    experiment: () => import("./commands/experiment.js"),
    list: () => import("./commands/list.js"),
  },
  "Test an algorithm:": {
    new: () => import("./commands/new.js"),
    duel: () => import("./commands/duel.js"),
    check: () => import("./commands/check.js"),
    audit: () => import("./commands/audit.js"),
  },
  "Study the bounds:": {
    bounds: () => import("./commands/bounds.js"),
    verify: () => import("./commands/verify.js"),
    sweep: () => import("./commands/sweep.js"),
  },
  "Use it on your data:": {
    sum: () => import("./commands/sum.js"),
  },
} satisfies Record<string, Partial<Record<CommandName, Loader>>>;

const COMMANDS = Object.entries(COMMAND_GROUPS).flatMap(([heading, loaders]) =>
  Object.entries<Loader>(loaders).map(([name, load]) => ({ name: name as CommandName, heading, load })),
);

/** This command explains the flags for reading a file. The others only name them, to keep their help short. */
const EXPLAINS_TABLES: CommandName = "sum";

/** These draw the whole terminal, so nothing else may write to it. */
const SCREENS: readonly CommandName[] = ["learn", "watch", "play"];

const usageLine = (text: string): string =>
  `sumduel: ${oneLine(
    text
      .replace(/^error: /, "")
      .trim()
      .replaceAll("\n", " "),
    400,
  )}. See --help.\n`;

/** Declares the command that is named, or all of them if it is none of ours. */
export async function createProgram(wanted = ""): Promise<Command> {
  const program = new Command("sumduel")
    .description("Duel a query algorithm against the adversaries that prove lower bounds for sorted lists.")
    .version(manifest.version)
    .exitOverride()
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({
      writeOut: print,
      writeErr: printNotice,
      outputError: (text, write) => write(usageLine(text)),
    })
    .addHelpText(
      "after",
      "\nWith no command, sumduel opens the playground.\n\nExample:\n  sumduel duel stride --vs blocks",
    );

  const named = COMMANDS.filter(({ name }) => name === wanted);
  for (const { name, heading, load } of named.length > 0 ? named : COMMANDS)
    declare(program.commandsGroup(heading), name, await load());
  program.commandsGroup("Help:").helpCommand("help [command]", "show a command's flags, and an example");
  return program;
}

function declare(program: Command, name: CommandName, { declaration, run }: CommandFile): void {
  const { operands = "", summary, example } = declaration;
  const command = program.command(`${name} ${operands}`.trim()).description(summary);
  const onlyNamed: string[] = [];
  for (const [option, { value, optional, negated, repeats, help, group }] of optionsOf(name)) {
    const spelling = negated ? flagOf(option).replace("--", "--no-") : flagOf(option);
    const flag = new Flag(
      value ? `${spelling} ${optional ? `[${value}]` : `<${value}>`}` : spelling,
      help,
    ).helpGroup(GROUPS[group]);
    if (repeats) flag.argParser((item, earlier: string[] = []) => [...earlier, item]);
    if (group === "table" && name !== EXPLAINS_TABLES) onlyNamed.push(flag.hideHelp().long!);
    command.addOption(flag);
  }
  command.optionsGroup(GROUPS.output).helpOption("-h, --help", "show this help");
  if (onlyNamed.length > 0) {
    const pointer = `These go with --list. sumduel ${EXPLAINS_TABLES} --help explains them.`;
    command.addHelpText("after", `\n${GROUPS.table}\n  ${onlyNamed.join(" ")}\n  ${pointer}`);
  }
  command.addHelpText("after", `\nExample:\n  ${example}`).action(async () => {
    const given = Object.entries(command.opts()).filter(
      ([key]) => command.getOptionValueSource(key) === "cli",
    );
    const options = readOptions(name, Object.fromEntries(given));
    // `audit` always gets the heartbeat, because its settings are in a certificate that is not yet read.
    if (name === "audit" || (!SCREENS.includes(name) && mayBeSlow(options))) startHeartbeat();
    process.exitCode = await run(options, command.args);
  });
}
