// The five things that a user chooses. Home lists them, and the same keys change them within a duel.

import { type ReactNode, useState } from "react";
import {
  ADVERSARY_NAMES,
  ALGORITHM_NAMES,
  type AlgorithmName,
  adversaryEntry,
  algorithmEntry,
  isAdversaryName,
  isAlgorithmName,
} from "../../catalog.js";
import { wordsOf } from "../../game/problems/words.js";
import { DEFAULTS } from "../../options/settings.js";
import { readCount, readEpsilon, readSize, UNDER_BOUND } from "../../options/values.js";
import { standingWord } from "../../scene/built-in-groups.js";
import { showFactor, showNumber, showSize } from "../../support/exact/show.js";
import { oneLine } from "../../support/plain-text.js";
import type { Binding } from "../bindings.js";
import type { Option } from "../components/picker.js";
import { Prompt } from "../components/prompt.js";
import {
  adversaryName,
  algorithmName,
  type Choice,
  canRunAlongside,
  playsList,
  withAdversary,
  withAlgorithm,
  withOptions,
} from "../live/choice.js";
import { PlayerPicker } from "./player-picker.js";

export interface EditorProps {
  readonly choice: Choice;
  onChange(choice: Choice): void;
  onBack(): void;
}

export interface Setting {
  readonly keys: readonly string[];
  readonly name: string;
  readonly about: string;
  /** Its value, and a line on what that is. */
  show(choice: Choice): readonly [value: string, remark: string];
  Editor(props: EditorProps): ReactNode;
}

const STANDINGS = {
  correct: "It is correct: given the queries it needs, no adversary beats it.",
  randomized: "It is right with high probability on any one fixed list.",
  flawed: "It is flawed: some list makes it answer wrongly.",
};

function algorithmOption(name: AlgorithmName, choose: (name: string) => void): Option {
  const { solves, summary, standing } = algorithmEntry(name);
  const about = `${name} ${wordsOf({ problem: solves[0]! }).goal}. ${STANDINGS[standing]}`;
  return { name, kind: standingWord(standing), summary, about, choose: () => choose(name) };
}

const algorithm: Setting = {
  keys: ["a"],
  name: "Algorithm",
  about: "The code that reads entries and then answers: a built-in, or a file of yours.",
  show(choice) {
    const name = algorithmName(choice);
    return [oneLine(name), isAlgorithmName(name) ? algorithmEntry(name).summary : "your own"];
  },
  Editor({ choice, onChange, onBack }) {
    const choose = (name: string): void => onChange(withAlgorithm(choice, name));
    const builtIns = ALGORITHM_NAMES.map((name) => algorithmOption(name, choose));
    return (
      <PlayerPicker player="algorithm" current={algorithmName(choice)} {...{ builtIns, choose, onBack }} />
    );
  },
};

const alongsideName = ({ options: { beside } }: Choice): string =>
  typeof beside === "string" ? beside : "the paper's";

/** Home does not list this one, since it matters only while a duel is watched. */
export const ALONGSIDE: Setting = {
  keys: ["A"],
  name: "Algorithm alongside",
  about: "It plays its own copy of the adversary, beside your duel.",
  show: (choice) => [oneLine(alongsideName(choice)), ""],
  Editor({ choice, onChange, onBack }) {
    const choose = (beside: string): void => onChange(withOptions(choice, { beside, reference: undefined }));
    const fitting = ALGORITHM_NAMES.filter((name) => canRunAlongside(choice, name));
    const builtIns = fitting.map((name) => algorithmOption(name, choose));
    return (
      <PlayerPicker
        player="algorithm"
        title="Choose the algorithm alongside"
        current={alongsideName(choice)}
        {...{ builtIns, choose, onBack }}
      />
    );
  },
};

const adversary: Setting = {
  keys: ["v"],
  name: "Adversary",
  about: "It makes up the list as it is read, so as to leave the answer in doubt for as long as it can.",
  show(choice) {
    const name = adversaryName(choice);
    const own = playsList(choice) ? "a fixed list" : "your own";
    return [oneLine(name), isAdversaryName(name) ? (adversaryEntry(name).about.summary ?? "") : own];
  },
  Editor({ choice, onChange, onBack }) {
    const choose = (name: string): void => onChange(withAdversary(choice, name));
    const builtIns = ADVERSARY_NAMES.map((name): Option => {
      const { source = "", summary = "", story: about = summary } = adversaryEntry(name).about;
      return { name, kind: source, summary, about, choose: () => choose(name) };
    });
    return (
      <PlayerPicker player="adversary" current={adversaryName(choice)} {...{ builtIns, choose, onBack }} />
    );
  },
};

function typed(setting: Omit<Setting, "Editor">, read: (choice: Choice, text: string) => Choice): Setting {
  return {
    ...setting,
    Editor: ({ choice, onChange, onBack }) => (
      <Prompt
        title={`${setting.name}, now ${setting.show(choice)[0]}`}
        about={setting.about}
        onAccept={(text) => onChange(read(choice, text))}
        onBack={onBack}
      />
    ),
  };
}

const length = typed(
  {
    keys: ["n", "N"],
    name: "Length n",
    about: "How many entries the list has, such as 1000, 1e12 or 2^4096. Leave it empty for the default.",
    show(choice) {
      const name = adversaryName(choice);
      const n = choice.options.n ?? (isAdversaryName(name) ? adversaryEntry(name).defaultN : undefined);
      const fromList = n === undefined && choice.options.list !== undefined;
      return [fromList ? "the list's" : showSize(n ?? DEFAULTS.n), "entries in the hidden list"];
    },
  },
  (choice, text) => withOptions(choice, { n: text ? readSize(text, "n") : undefined }),
);

const accuracy = typed(
  {
    keys: ["e"],
    name: "Error ε",
    about:
      "An answer may be off by the factor d = 1 + ε. Give ε, such as 0.1 or 1%. Leave it empty for the default.",
    show({ options }) {
      const { epsilon = DEFAULTS.epsilon } = options;
      return [showNumber(epsilon), `an answer may be off by ${showFactor(epsilon.add(1n))}`];
    },
  },
  (choice, text) => withOptions(choice, { epsilon: text ? readEpsilon(text, "epsilon") : undefined }),
);

const budget = typed(
  {
    keys: ["b"],
    name: "Budget",
    about:
      "The most entries that it may read: a number, or bound-1 for one fewer than the lower bound. Leave it empty for no limit.",
    show({ options }) {
      if (options.underBound) return ["lower bound − 1", "one query too few, so it must lose"];
      if (options.budget === undefined) return ["none", "it may read all it likes"];
      return [showNumber(options.budget), "the most entries it may read"];
    },
  },
  (choice, text) => {
    const underBound = UNDER_BOUND.test(text);
    const budget = underBound || /^(none)?$/.test(text) ? undefined : readCount("budget", text, 0);
    return withOptions(choice, { budget, underBound });
  },
);

export const SETTINGS = { algorithm, adversary, length, accuracy, budget };

/** The keys that open these settings, and the editor while one is open. */
export function useSettings(
  settings: readonly Setting[],
  choice: Choice,
  onChange: (choice: Choice) => void,
): { keys: Binding[]; editor: ReactNode } {
  const [open, setOpen] = useState<Setting | null>(null);
  const change = (next: Choice): void => {
    setOpen(null);
    onChange(next);
  };
  return {
    keys: settings.map((setting) => ({
      keys: setting.keys,
      does: `change the ${setting.name[0]!.toLowerCase()}${setting.name.slice(1)}`,
      run: () => setOpen(setting),
    })),
    editor: open && <open.Editor choice={choice} onChange={change} onBack={() => setOpen(null)} />,
  };
}
