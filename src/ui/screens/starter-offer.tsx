// What the user sees on naming a source file that is not there.
import type { ReactNode } from "react";
import type { Options } from "../../options/options.js";
import { writeStarter } from "../../players/starters.js";
import type { Role } from "../../support/messages/faults.js";
import { oneLine } from "../../support/plain-text.js";
import { Screen } from "../components/screen.js";
import { BlankRow, Heading, Paragraph, Rows, tailOf, useWidth } from "../components/text.js";
import { define } from "../glossary.js";
import { useShell } from "../shell.js";

interface Props {
  readonly path: string;
  readonly role: Role;
  readonly problem?: Options["problem"];
  onWritten(): void;
  onBack(): void;
}

export function StarterOffer({ path, role, problem, onWritten, onBack }: Props): ReactNode {
  const { say } = useShell();
  const write = (empty: boolean) => (): void => {
    writeStarter(path, role, { problem: role === "algorithm" ? problem : undefined, empty });
    onWritten();
    say(`Wrote ${path}. Open it in your editor: each save plays it again.`);
  };
  const keys = [
    {
      keys: ["enter"],
      shown: "Enter",
      does: `Write a small working ${role}, for you to improve.`,
      brief: "starter",
      run: write(false),
    },
    {
      keys: ["e"],
      shown: "e",
      does: "Write an empty one, with the task and no solution.",
      brief: "empty",
      run: write(true),
    },
  ];
  return (
    <Screen keys={keys} onBack={onBack}>
      <Heading title={`There is no file ${tailOf(oneLine(path), 50)}`} />
      <BlankRow />
      <Paragraph text="Would you like a starter by that name?" />
      <BlankRow />
      <Rows
        lines={define(
          keys.map(({ shown, does }) => [shown, does]),
          useWidth(),
        )}
      />
    </Screen>
  );
}
