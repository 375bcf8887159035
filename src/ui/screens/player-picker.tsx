// Choosing a player: a built-in, or a file of the user's.

import { readdirSync, statSync } from "node:fs";
import { type ReactNode, useState } from "react";
import { isClutter } from "../../grade/submission.js";
import { languageOf } from "../../players/languages.js";
import { couldBeStarter } from "../../players/starters.js";
import { fileError } from "../../support/messages/errors.js";
import type { Role } from "../../support/messages/faults.js";
import { type Option, Picker } from "../components/picker.js";
import { Prompt } from "../components/prompt.js";
import { StarterOffer } from "./starter-offer.js";

const FILE_ABOUT = "A file of yours. It runs in a process of its own, and saving it plays the duel again.";

interface FileProps {
  readonly player: Role;
  choose(name: string): void;
  onBack(): void;
}

interface Props extends FileProps {
  readonly builtIns: readonly Option[];
  readonly title?: string;
  readonly current: string;
}

/** The built-ins, the fitting files of the current folder, and a way to name any other. */
export function PlayerPicker({ title, builtIns, current, ...props }: Props): ReactNode {
  const { player, choose, onBack } = props;
  const [naming, setNaming] = useState(false);
  const [here] = useState(() => filesHere().filter((name) => languageOf(name, player) && !isClutter(name)));
  if (naming) return <FilePrompt {...props} />;

  const file = { kind: "file", about: FILE_ABOUT };
  const options = [
    ...builtIns,
    ...here.map((name) => ({
      ...file,
      name: `./${name}`,
      summary: "in this folder",
      choose: () => choose(`./${name}`),
    })),
    {
      ...file,
      name: "another file…",
      summary: "type its path, or a new name for a starter",
      choose: () => setNaming(true),
    },
  ];
  const listed = here.includes(current) ? `./${current}` : current;
  return (
    <Picker title={title ?? `Choose the ${player}`} options={options} current={listed} onBack={onBack} />
  );
}

/** Asks for a file's name, and offers a starter if there is no such file. */
export function FilePrompt({ player, choose, onBack }: FileProps): ReactNode {
  const [missing, setMissing] = useState<string | null>(null);
  if (missing !== null)
    return (
      <StarterOffer
        path={missing}
        role={player}
        onWritten={() => choose(missing)}
        onBack={() => setMissing(null)}
      />
    );
  const accept = (path: string): void => {
    if (couldBeStarter(path, player)) {
      setMissing(path);
      return;
    }
    try {
      statSync(path.replace(/#\w+$/, ""));
    } catch (error) {
      throw fileError("read", path, error);
    }
    choose(path);
  };
  const about =
    "Its path, such as mine.ts or mine.py, or mine.ts#name for a named export. If there is no such file, you are offered a starter.";
  return <Prompt title="Name a file" about={about} takesLetters onAccept={accept} onBack={onBack} />;
}

function filesHere(): string[] {
  try {
    return readdirSync(".").sort();
  } catch {
    return [];
  }
}
