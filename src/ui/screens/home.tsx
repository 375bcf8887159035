import { Box } from "ink";
import { type ReactNode, useState } from "react";
import { ADVERSARY_NAMES, adversaryEntry } from "../../catalog.js";
import { inGroups } from "../../scene/built-in-groups.js";
import { line, styled, widthOf } from "../../support/text/line.js";
import type { Binding } from "../bindings.js";
import { MenuRow } from "../components/picker.js";
import { Screen } from "../components/screen.js";
import {
  BlankRow,
  Heading,
  PANEL_MARGIN,
  Pane,
  Paragraph,
  Rows,
  SidePanel,
  tailOf,
} from "../components/text.js";
import { define, type Entry, TERMS } from "../glossary.js";
import type { Choice } from "../live/choice.js";
import { useShell } from "../shell.js";
import { SETTINGS, useSettings } from "./settings.js";

const INTRODUCTION =
  "An algorithm reads a few entries of a hidden sorted list. An adversary keeps two lists that fit the replies, so that no answer is safe.";

// biome-ignore format: an action's facts on one line, and its words on the next
const ACTIONS = [
  { place: "learn", keys: ["L", "l"], name: "Learn", summary: "the paper in five lessons, step by step",
    about: "The paper's two algorithms (Lemma 4 and Theorem 5), then its three lower bounds (Theorems 6, 8 and 10). Start here." },
  { place: "watch", keys: ["w"], name: "Watch", summary: "the duel, query by query, to its verdict",
    about: "Pause it, step either way, and see the two lists that the algorithm cannot tell apart." },
  { place: "play", keys: ["p"], name: "Play", summary: "be the algorithm: choose the reads",
    about: "Choose the positions to read, then answer. Can you make par? You may read all you like, unless you set a budget." },
  { place: "reply", keys: ["r"], name: "Reply", summary: "be the adversary: choose the replies",
    about: "This algorithm asks, and you make up the list as it is read. How many queries can you force? If it answers too soon, you win." },
  { place: "check", keys: ["c"], name: "Check", summary: "score this algorithm, and hunt for a list that it fails on",
    about: "A scoreboard: the algorithm meets every adversary, and then many lists, with no budget. It follows your saves." },
  { place: "verify", keys: ["V"], name: "Verify", summary: "see why every algorithm loses to this adversary",
    about: "Tests the lower bound at this n and ε. Watch many algorithms lose one query short of it, and walk the game tree that covers all the others." },
  { place: "paper", keys: ["P"], name: "Paper", summary: "test each of the paper's six statements",
    about: "Plays the paper's algorithms and adversaries, and says which statements hold, and which hold only once an error is mended." },
  { place: "sweep", keys: ["S"], name: "Sweep", summary: "plot queries against n, beside the lower bound",
    about: "Plays this algorithm and the paper's against this adversary at many lengths, with no budget." },
] as const;

export type Place = (typeof ACTIONS)[number]["place"];

const MENU_WIDTH = 78;
const ALL_SETTINGS = Object.values(SETTINGS);

interface Props {
  readonly choice: Choice;
  /** The screen that is open over home. */
  readonly cover: ReactNode;
  onChoice(choice: Choice): void;
  onOpen(place: Place): void;
}

export function Home({ choice, cover, onChoice, onOpen }: Props): ReactNode {
  const { width, height } = useShell().size;
  const settings = useSettings(ALL_SETTINGS, choice, onChoice);
  const [chosen, setChosen] = useState(ALL_SETTINGS.length + 1);
  if (cover || settings.editor) return cover || settings.editor;

  const items: Binding[] = [
    ...settings.keys,
    ...ACTIONS.map(({ place, keys, name, summary }) => ({
      keys,
      does: `${name.toLowerCase()}: ${summary}`,
      run: () => onOpen(place),
    })),
  ];
  const move = (key: string): void =>
    setChosen((chosen + items.length + (key === "up" || key === "k" ? -1 : 1)) % items.length);
  const keys = [
    { keys: ["up", "down", "k", "j"], shown: "↑↓", does: "move", brief: "move", run: move },
    { keys: ["enter"], shown: "Enter", does: "open it", brief: "open", run: items[chosen]!.run },
    ...items,
  ];
  const shown = ALL_SETTINGS.map((setting) => setting.show(choice));
  const valueWidth = Math.max(...shown.map(([value]) => widthOf(tailOf(value, 24))));
  const row = (at: number) => ({ chosen: at === chosen, letter: items[at]!.keys[0], nameWidth: 9 });
  const wide = width >= 150;
  const blankFrom = (least: number): ReactNode => height >= least && <BlankRow />;
  const side = width - MENU_WIDTH - PANEL_MARGIN;
  return (
    <Screen keys={keys}>
      <Box flexShrink={0}>
        <Pane width={wide ? MENU_WIDTH : width}>
          <Paragraph text={line(styled("strong", "sumduel"), " · a playground for adversary lower bounds")} />
          {blankFrom(24)}
          <Paragraph text={INTRODUCTION} />
          {blankFrom(23)}
          <Heading title="The duel" />
          {ALL_SETTINGS.map(({ name }, at) => (
            <MenuRow
              key={name}
              {...row(at)}
              name={name}
              value={tailOf(shown[at]![0], 24)}
              valueWidth={valueWidth}
              remark={shown[at]![1]}
            />
          ))}
          {blankFrom(22)}
          <Heading title="What to do" />
          {ACTIONS.map(({ name, summary }, at) => (
            <MenuRow key={name} {...row(ALL_SETTINGS.length + at)} name={name} remark={summary} />
          ))}
          {blankFrom(21)}
          <Paragraph text={styled("faint", [...ALL_SETTINGS, ...ACTIONS][chosen]!.about)} rows={2} />
          {height >= 42 && <Entries title="Terms" entries={TERMS} width={wide ? MENU_WIDTH : width} />}
        </Pane>
        {wide && (
          <SidePanel width={side} height={height}>
            <Heading title="What each adversary proves" />
            <Rows
              lines={inGroups(ADVERSARY_NAMES.map((name) => ({ name }))).flatMap(({ heading, items }) => [
                styled("faint", heading),
                ...items.flatMap(({ name }) => [
                  ...define([[name, adversaryEntry(name).about.theorem ?? ""]], side),
                  [],
                ]),
              ])}
            />
          </SidePanel>
        )}
      </Box>
    </Screen>
  );
}

function Entries({
  title,
  entries,
  width,
}: {
  title: string;
  entries: readonly Entry[];
  width: number;
}): ReactNode {
  return (
    <>
      <BlankRow />
      <Heading title={title} />
      <Rows lines={define(entries, width)} />
    </>
  );
}
