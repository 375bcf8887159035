import { ADVERSARY_NAMES, adversaryEntry } from "../../catalog.js";
import { beside, DIVIDER, hanging, pointer, rule, table, toHeight, wrap } from "../../text/layout.js";
import { BLANK, fit, type Line, line, type Size, styled, widthOf } from "../../text/line.js";
import { tailOf } from "../draw/title-bar.js";
import type { Shell } from "../shell.js";
import { glossary } from "./help.js";
import { Play } from "./play.js";
import type { Binding, Screen } from "./screen.js";
import { SETTINGS, settingBinding } from "./settings.js";
import { studyScreen, sweepStudy, verifyStudy } from "./study-screen.js";
import { Watch } from "./watch.js";

const INTRODUCTION =
  "An algorithm reads a few entries of a hidden sorted list, then estimates its sum. An adversary invents the list as it is read. If two lists that are far apart both fit the replies, no answer can be safe: that is a lower bound.";

interface Action {
  readonly key: string;
  readonly name: string;
  readonly summary: string;
  readonly about: string;
  open(shell: Shell): Screen;
}

const ACTIONS: readonly Action[] = [
  {
    key: "w",
    name: "Watch",
    summary: "the duel, query by query, to its verdict",
    about:
      "Pause it, step either way, and at the end see the two lists that the algorithm could not tell apart.",
    open: (shell) => new Watch(shell),
  },
  {
    key: "p",
    name: "Play",
    summary: "be the algorithm yourself",
    about:
      "Choose the positions to read, then answer. How near the bound can you get? Only a budget given as a number binds you.",
    open: (shell) => new Play(shell),
  },
  {
    key: "V",
    name: "Verify",
    summary: "put this adversary's bound to the test",
    about:
      "Holds many algorithms one query under the bound, and on small lists searches every algorithm there is. This is sumduel verify.",
    open: (shell) => studyScreen(shell, "Verify", verifyStudy),
  },
  {
    key: "S",
    name: "Sweep",
    summary: "plot queries against n, beside the bound",
    about:
      "Plays this algorithm and the real one against this adversary at many lengths, with no budget. This is sumduel sweep.",
    open: (shell) => studyScreen(shell, "Sweep", sweepStudy),
  },
];

const MENU_WIDTH = 80;

const lowerBounds = (width: number): Line[] => [
  rule("The adversaries", "", width),
  ...ADVERSARY_NAMES.flatMap((name) => [
    ...hanging(fit(styled("key", name), 12), adversaryEntry(name).about.story ?? "", width),
    BLANK,
  ]),
];

interface Item extends Binding {
  readonly name: string;
  readonly about: string;
  readonly cells: readonly Line[];
}

export class Home implements Screen {
  private chosen = Object.keys(SETTINGS).length;

  constructor(private readonly shell: Shell) {}

  draw({ width, height }: Size): Line[] {
    if (width >= 150) {
      const side = width - MENU_WIDTH - widthOf(DIVIDER);
      return beside(this.drawMenu({ width: MENU_WIDTH, height }), MENU_WIDTH, [
        ...lowerBounds(side),
        ...glossary(side),
      ]);
    }
    const fuller = [...toHeight(this.drawMenu({ width, height }), 22, width), ...lowerBounds(width)];
    return fuller.length <= height ? fuller : this.drawMenu({ width, height });
  }

  private drawMenu({ width, height }: Size): Line[] {
    const [settings, actions] = this.items();
    const menu = (items: readonly Item[], offset: number): Line[] =>
      table(
        items.map(({ keys, name, cells }, at) => {
          const chosen = offset + at === this.chosen;
          const title = styled(chosen ? "latest" : "plain", name.padEnd(9));
          return [line(pointer(chosen), styled("key", keys[0]!)), title, ...cells];
        }),
      );
    const gap = height >= 22 ? [BLANK] : [];
    return [
      line(styled("strong", "sumduel"), " · a playground for adversary lower bounds"),
      ...gap,
      ...wrap(INTRODUCTION, width),
      ...gap,
      rule("The duel", "", width),
      ...menu(settings, 0),
      ...gap,
      rule("What to do", "", width),
      ...menu(actions, settings.length),
      BLANK,
      ...wrap(styled("faint", [...settings, ...actions][this.chosen]!.about), width),
    ];
  }

  bindings(): Binding[] {
    const items = this.items().flat();
    const move = (key: string): void => {
      this.chosen = (this.chosen + items.length + (key === "up" || key === "k" ? -1 : 1)) % items.length;
    };
    return [
      { keys: ["up", "down", "k", "j"], shown: "↑↓", does: "move", brief: "move", run: move },
      {
        keys: ["enter"],
        shown: "Enter",
        does: "open it",
        brief: "open",
        run: (key) => items[this.chosen]!.run(key),
      },
      ...items,
    ];
  }

  private items(): [settings: Item[], actions: Item[]] {
    const { shell } = this;
    return [
      Object.values(SETTINGS).map((setting) => {
        const [value, remark] = setting.show(shell.choice);
        const cells = [styled("strong", tailOf(value, 24)), styled("faint", remark)];
        return {
          ...settingBinding(shell, setting, shell.changed),
          name: setting.name,
          about: setting.about,
          cells,
        };
      }),
      ACTIONS.map(({ key, name, summary, about, open }) => ({
        keys: [key],
        name,
        about,
        does: `${name.toLowerCase()}: ${summary}`,
        cells: [styled("faint", summary)],
        run: () => shell.open(open(shell)),
      })),
    ];
  }
}
